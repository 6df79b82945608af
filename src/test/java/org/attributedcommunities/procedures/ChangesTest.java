package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.attributedcommunities.benchmark.Rewiring;
import org.attributedcommunities.benchmark.Skewed;
import org.attributedcommunities.benchmark.Stored;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.attributedcommunities.testing.Stores;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a seeded run says has changed. */
class ChangesTest extends InHarness {
    private static Object rerun(String method) {
        return call(method, "write", "writeProperty", "c", "seedProperty", "c", "communityLabel", "Circle")
                .get("changes");
    }

    private static Object idOf(int node) {
        return CYPHER.value("MATCH (p:P {n: " + node + "}) RETURN p.c");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void itNamesWhatCameWentAndChangedAndNothingElse(String method) {
        run(Groups.CREATE);
        assertThat(rerun(method)).isEqualTo(Stores.changes(List.of(0L, 1L, 2L), List.of(), List.of(), 0));
        assertThat(rerun(method)).isEqualTo(Stores.noChanges());
        assertThat(call(method, "stats", "seedProperty", "c")).containsEntry("changes", Stores.noChanges());
        assertThat(call(method, "stats")).containsEntry("changes", null);

        run("""
        MATCH (p:P {n: 5})-[r:R]-() DELETE r;
        MATCH (p:P {n: 5}) SET p.city = 'Rome', p.age = 41, p.tags = ['t1'], p.active = false
        WITH p MATCH (q:P) WHERE q.n / 12 = 1 CREATE (p)-[:R]->(q)""");
        assertThat(rerun(method))
                .isEqualTo(Stores.changes(
                        List.of(),
                        List.of(),
                        Stream.of(idOf(0), idOf(12)).sorted().toList(),
                        1));

        run("MATCH (p:P {n: 7}) DETACH DELETE p");
        assertThat(rerun(method)).isEqualTo(Stores.changes(List.of(), List.of(), List.of(idOf(0)), 0));

        Object gone = idOf(30);
        run("""
        MATCH (p:P) WHERE p.n >= 24 DETACH DELETE p;
        UNWIND range(36, 45) AS n CREATE (:P {n: n, city: 'Kyiv', age: 80, tags: ['t3'], active: false});
        MATCH (a:P), (b:P) WHERE 36 <= a.n < b.n CREATE (a)-[:R]->(b)""");
        assertThat(rerun(method)).isEqualTo(Stores.changes(List.of(3L), List.of(gone), List.of(), 0));
    }

    @ParameterizedTest
    @CsvSource({"cesna,", "lict,", "lict, 20"})
    void noisyDataThatIsUnchangedChangesNothingAlsoAfterAChange(String method, Integer cap) {
        Stored stored = Stored.load(CYPHER, new Skewed(1200, 6, 0.4, 0.2).tagged(1));
        Map<String, Object> config = stored.config("writeProperty", "c", "seedProperty", "c");
        Supplier<Object> rerun = () -> CYPHER.call(
                        method + ".write", cap == null ? config : Cypher.with(config, "maxCommunitySize", cap))
                .get("changes");
        assertThat(rerun.get()).isNotEqualTo(Stores.noChanges());
        assertThat(rerun.get()).isEqualTo(Stores.noChanges());
        Rewiring.change(stored, 0.4);
        assertThat(rerun.get()).isNotEqualTo(Stores.noChanges());
        assertThat(rerun.get()).isEqualTo(Stores.noChanges());
    }
}
