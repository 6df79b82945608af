package org.attributedcommunities.store.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.store.write.RandomWrite.Ending;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.TransientFailureException;

/** A client that creates nodes in a write's scope and places them, while that write runs. */
final class Placings {
    /** The label of its nodes. */
    static final String LABEL = "Placed";

    private static final int DURING_THE_WRITE = 3;

    private final Cypher cypher;
    private final RandomWrite write;
    private final Random random;

    Placings(Cypher cypher, RandomWrite write, long seed) {
        this.cypher = cypher;
        this.write = write;
        random = new Random(seed);
    }

    /** The first is placed before the write starts, and committed once that has read its scope. The others race it. */
    Ending beside(Supplier<Ending> writing) {
        CompletableFuture<Ending> running;
        try (Transaction first = cypher.database().beginTx()) {
            boolean placed = place(first);
            running = CompletableFuture.supplyAsync(writing, task -> new Thread(task).start());
            while (!running.isDone() && !isWriting()) {
                LockSupport.parkNanos(1_000_000);
            }
            if (placed) {
                first.commit();
            }
        }
        for (int i = 0; i < DURING_THE_WRITE && !running.isDone(); i++) {
            try (Transaction next = cypher.database().beginTx()) {
                if (place(next)) {
                    next.commit();
                }
            } catch (TransientFailureException deadlock) {
                assertThat(deadlock).hasMessageContaining("can't acquire");
            }
        }
        return running.join();
    }

    private boolean isWriting() {
        return cypher.rows("CALL communities.jobs()").stream()
                .anyMatch(job -> job.get("phase").equals(Phase.WRITING.name()));
    }

    /** False where there is no one result to place it in, or the write has got in the way. */
    private boolean place(Transaction transaction) {
        String query = """
                MATCH (q:%1$s) WITH q ORDER BY (q.n * 7 + $pick) %% 37 LIMIT 2 WITH collect(q) AS known
                CREATE (p:P:%1$s:%2$s {n: 100 + $pick, city: known[0].city}) FOREACH (q IN known | CREATE (p)-[:R]->(q))
                WITH p CALL communities.assign.write({nodes: [p], nodeLabels: $scope, attributes: [], communityProperty: $property})
                YIELD unassignedCount RETURN unassignedCount = 0 AS placed""".formatted(write.scope(), LABEL);
        try (Result result = transaction.execute(
                query, Map.of("pick", random.nextInt(1000), "scope", write.scope(), "property", write.property()))) {
            return (Boolean) result.next().get("placed");
        } catch (QueryExecutionException refusal) {
            assertThat(refusal.getMessage())
                    .containsAnyOf(
                            "several results", "which no node has", "would mix", "changed while", "can't acquire");
            return false;
        }
    }
}
