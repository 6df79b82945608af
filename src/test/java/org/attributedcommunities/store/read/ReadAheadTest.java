package org.attributedcommunities.store.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.MemoryBudget;
import org.attributedcommunities.core.compute.Progress;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Readers;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.testing.InHarness;
import org.attributedcommunities.testing.RandomData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

class ReadAheadTest extends InHarness {
    private static final int NODES = 400;
    private static final List<String> NAMES = List.of("a", "b", "c", "d", "e", "few");

    private long counted;
    private long mostCounted;

    /** Each of the five lists takes about a megabyte in all. */
    @BeforeEach
    void create() {
        run("UNWIND range(0, " + (NODES - 1) + ") AS n CREATE (p:P {n: n, few: CASE WHEN n % 100 = 3 THEN n END})"
                + " FOREACH (key IN ['a', 'b', 'c', 'd', 'e'] | SET p[key] = range(n, n + 300))");
    }

    private CallContext context(Transaction transaction, int readers, long limit, Runnable terminationCheck) {
        MemoryBudget memory = new MemoryBudget(bytes -> {
            if (counted + bytes > limit) {
                throw new IllegalStateException("over the limit");
            }
            counted += bytes;
            mostCounted = Math.max(mostCounted, counted);
        });
        return new CallContext(
                transaction,
                new Job(2, terminationCheck, new Progress(phase -> {})),
                memory,
                new ArrayList<>(),
                Optional.of(new Readers(CYPHER.database(), readers)).filter(several -> readers > 1));
    }

    private void readAll(int readers, long limit, Runnable terminationCheck) {
        readAll(readers, limit, 0, terminationCheck);
    }

    private void readAll(int readers, long limit, long forTyping, Runnable terminationCheck) {
        try (Transaction transaction = CYPHER.database().beginTx()) {
            CallContext context = context(transaction, readers, limit, terminationCheck);
            try (MemoryBudget memory = context.memory()) {
                List<Node> nodes =
                        new ArrayList<>(transaction.getAllNodes().stream().toList());
                Collections.shuffle(nodes, new Random(1));
                Scope scope = Scope.ofNodes(nodes);
                Source source = new StoreSource(Selection.of(Methods.LICT.configure(Map.of())), context);
                ReadAhead ahead = new ReadAhead(source, context);
                NAMES.forEach(name -> ahead.expect(name, UnaryOperator.identity()));
                for (String name : NAMES) {
                    HeldValues held = ahead.take(scope, name).orElseThrow();
                    memory.claim(forTyping);
                    memory.release(forTyping);
                    HeldValues plain = HeldValues.read(scope, source.property(scope, name), RandomData.JOB);
                    assertThat(held.nodes()).isNotEmpty().isEqualTo(plain.nodes());
                    assertThat(Arrays.deepEquals(held.values(), plain.values())).isTrue();
                }
                assertThat(memory.needed()).isZero();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void allPropertiesAreReadAtOnceWhereTheyFit(int readers) {
        readAll(readers, Long.MAX_VALUE, () -> {});
        assertThat(mostCounted).isGreaterThan(5L * NODES * 300 * Long.BYTES);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void andOtherwiseInSeveralPasses(int readers) {
        readAll(readers, 2 << 20, () -> {});
        assertThat(mostCounted).isPositive();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void oneThatDoesNotFitIsRefused(int readers) {
        assertThatThrownBy(() -> readAll(readers, 1 << 19, () -> {})).hasMessageContaining("needs at least");
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6, 7, 8})
    void theWaitingOnesGiveWayToWhatIsNeeded(int megabytes) {
        readAll(1, (long) megabytes << 20, 3 << 20, () -> {});
        assertThat(mostCounted).isGreaterThan(3 << 20);
    }

    @Test
    void aTerminationLeavesNoReadersTransaction() {
        String open = "SHOW TRANSACTIONS YIELD transactionId RETURN count(*)";
        Object before = CYPHER.value(open);
        assertThatThrownBy(() -> readAll(3, Long.MAX_VALUE, () -> {
                    if (counted > 0) {
                        throw new IllegalStateException("terminated");
                    }
                }))
                .hasMessage("terminated");
        assertThat(mostCounted).isLessThan(3L << 20);
        assertThat(CYPHER.value(open)).isEqualTo(before);
    }
}
