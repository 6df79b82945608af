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
import org.junit.jupiter.api.Test;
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
        assertThat(Stores.lists(rerun(method))).isEqualTo(Stores.changes(List.of(0L, 1L, 2L), List.of(), List.of(), 0));
        assertThat(rerun(method)).isEqualTo(Stores.noChanges());
        assertThat(call(method, "stats", "seedProperty", "c")).containsEntry("changes", Stores.noChanges());
        assertThat(call(method, "stats")).containsEntry("changes", null);

        run("""
        MATCH (p:P {n: 5})-[r:R]-() DELETE r;
        MATCH (p:P {n: 5}) SET p.city = 'Rome', p.age = 41, p.tags = ['t1'], p.active = false
        WITH p MATCH (q:P) WHERE q.n / 12 = 1 CREATE (p)-[:R]->(q)""");
        assertThat(Stores.lists(rerun(method)))
                .isEqualTo(Stores.changes(
                        List.of(),
                        List.of(),
                        Stream.of(idOf(0), idOf(12)).sorted().toList(),
                        1));

        run("MATCH (p:P {n: 7}) DETACH DELETE p");
        assertThat(Stores.lists(rerun(method))).isEqualTo(Stores.changes(List.of(), List.of(), List.of(idOf(0)), 0));

        Object gone = idOf(30);
        run("""
        MATCH (p:P) WHERE p.n >= 24 DETACH DELETE p;
        UNWIND range(36, 45) AS n CREATE (:P {n: n, city: 'Kyiv', age: 80, tags: ['t3'], active: false});
        MATCH (a:P), (b:P) WHERE 36 <= a.n < b.n CREATE (a)-[:R]->(b)""");
        assertThat(Stores.lists(rerun(method))).isEqualTo(Stores.changes(List.of(3L), List.of(gone), List.of(), 0));
    }

    private static Map<String, Object> detail(
            Object id, long size, long joined, long left, List<?> from, List<?> into) {
        return Map.of("id", id, "size", size, "joined", joined, "left", left, "from", from, "into", into);
    }

    private static List<Object> details(Object changes) {
        return Cypher.listOf(Object.class, ((Map<?, ?>) changes).get("details"));
    }

    @Test
    void detailsSayWhoCameFromWhereAndWentWhere() {
        run(Groups.CREATE);
        rerun("lict");
        Object first = idOf(0);
        Object second = idOf(12);
        Object third = idOf(24);
        run("""
        MATCH (p:P) WHERE p.n >= 24 MATCH (q:P) WHERE q.n / 12 = p.n % 2 AND (p.n + q.n) % 5 > 0 CREATE (p)-[:R]->(q);
        MATCH (p:P)-[r:R]->(q:P) WHERE p.n >= 24 AND q.n >= 24 DELETE r;
        MATCH (p:P) WHERE p.n >= 24 REMOVE p.city, p.age, p.tags, p.active;
        MATCH (p:P) WHERE p.n IN [3, 35] DETACH DELETE p""");
        assertThat(details(rerun("lict")))
                .containsExactlyInAnyOrder(
                        detail(first, 17, 6, 1, List.of(third), List.of()),
                        detail(second, 17, 5, 0, List.of(third), List.of()),
                        detail(third, 0, 0, 12, List.of(), List.of(first, second)));

        run("MATCH (p:P {n: 1}) CREATE (:P {n: 100})-[:R]->(p)");
        assertThat(details(CYPHER.call("communities.assign.write", config("lict", "communityProperty", "c"))
                        .get("changes")))
                .containsExactly(detail(first, 18, 1, 0, List.of(), List.of()));
    }

    @Test
    void theChildrenOfALeafThatIsSplitComeFromThatLeaf() {
        run(Groups.CREATE);
        call("lict", "write", "writeProperty", "c");
        assertThat(details(call("lict", "stats", "seedProperty", "c", "maxCommunitySize", 8, "maxLevels", 2)
                        .get("changes")))
                .extracting(detail -> ((Map<?, ?>) detail).get("from"))
                .hasSizeGreaterThanOrEqualTo(6)
                .<Object>map(from -> from)
                .containsOnly(List.of(0L), List.of(1L), List.of(2L));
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
        Rewiring.change(stored, 1.4);
        run("MATCH (a), (b) WHERE a.n < b.n < 40 CREATE (a)-[:LINK]->(b) SET a.tags = [1000, 1001], b.tags = a.tags");
        assertThat(rerun.get()).isNotEqualTo(Stores.noChanges());
        assertThat(rerun.get()).isEqualTo(Stores.noChanges());
    }
}
