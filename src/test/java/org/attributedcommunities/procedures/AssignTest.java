package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.list;
import static org.assertj.core.api.InstanceOfAssertFactories.map;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.benchmark.HeldBack;
import org.attributedcommunities.benchmark.Skewed;
import org.attributedcommunities.benchmark.Stored;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.Stores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;

/** Placing new nodes, which have numbers from 100 on. */
class AssignTest extends WithNewNodes {
    private static final String OLD_NODES =
            "MATCH (p:P) WHERE p.n < 100 RETURN [[key IN keys(p) | [key, [value IN [] + p[key] | value]]], [(p)-[r]->(:Circle) | [elementId(r), properties(r)]]] ORDER BY p.n";

    @ParameterizedTest
    @CsvSource({"cesna,", "cesna, 2", "lict,", "focusco,", "acm, 1"})
    void nodesArePlacedByLinksOrEachOtherOrAttributesAndNoOtherChanges(String method, Integer batchSize) {
        store(method, "membershipType", "IN");
        List<Object> before = column(OLD_NODES);
        add(100, Map.of(), 1, 2, 3, 30);
        add(101, Map.of(), 100);
        add(102, Map.of("city", "Rome", "age", 41, "tags", List.of("t1")));
        add(103, Map.of("city", "Lima", "tags", List.of("t2")));
        add(104, Map.of(), 103);
        add(105, Map.of());
        add(106, Map.of("city", "Kyiv"));
        List<Map<String, Object>> streamed = CYPHER.rows(
                "CALL communities.assign.stream($config) YIELD node, communityIds, scores RETURN node.n AS n, communityIds, scores ORDER BY n",
                Map.of("config", config("lict", "communityProperty", "c")));
        assertThat(assign("batchSize", batchSize))
                .containsEntry("nodeCount", 7L)
                .containsEntry("unassignedCount", 2L)
                .extractingByKey("changes")
                .extracting(Stores::lists)
                .isEqualTo(Stores.changes(List.of(), List.of(), List.of(0L, 1L, 2L), 0));
        Map.of(100, 1, 101, 1, 102, 15, 103, 33, 104, 33).forEach(AssignTest::assertWith);
        assertThat(of(102, "cAttributes")).isEqualTo(of(15, "cAttributes"));
        assertThat(
                        CYPHER.rows(
                                "MATCH (p:P) WHERE p.n >= 100 RETURN p.n AS n, [id IN coalesce(p.cIds, []) | id] AS communityIds, [s IN coalesce(p.cScores, []) | s] AS scores ORDER BY n"))
                .isEqualTo(streamed);
        assertThat(column("MATCH ()-[r]->(:Circle) RETURN DISTINCT type(r)")).containsExactly("IN");
        assertThat(column(OLD_NODES)).isEqualTo(before);
        Stores.assertWhole(CYPHER);
        assertThat(call(method, "write", "writeProperty", "c", "communityLabel", "Circle", "overwrite", false)
                        .get("warnings"))
                .asInstanceOf(list(String.class))
                .noneMatch(warning -> warning.contains("of your own"));
        Stores.assertWhole(CYPHER);
    }

    @Test
    void aNodeGetsAWholePathAndEveryAncestorGrows() {
        store("lict", "maxCommunitySize", 4);
        List<Integer> leaf = Cypher.listOf(
                        Long.class, CYPHER.value("MATCH (:P {n: 20})-->(:Circle)<--(p:P) RETURN collect(p.n) + 20"))
                .stream()
                .map(Long::intValue)
                .toList();
        add(100, Map.of("city", "Rome"), leaf.toArray(Integer[]::new));
        add(101, Map.of("city", "Oslo", "tags", List.of("t0")));
        assign("attributes", "auto");
        assertThat(of(100, "cPath")).isEqualTo(of(20, "cPath"));
        assertWith(101, 5);
        Stores.assertWhole(CYPHER);
    }

    @Test
    void aBridgeJoinsSeveralCommunitiesOfAResultThatOverlaps() {
        add(99, Map.of(), 0, 1, 2, 3, 4, 5, 6, 7, 12, 13, 14, 15, 16, 17, 18, 19);
        store("cesna");
        add(100, Map.of(), 99, 4, 5, 6, 7, 8, 20, 21, 22, 23);
        assign();
        assertThat(of(100, "cIds")).isEqualTo(CYPHER.value("MATCH (a:P {n: 8}), (b:P {n: 20}) RETURN [a.c, b.c]"));
        Stores.assertWhole(CYPHER);
    }

    @Test
    void aListedNodeMovesAndItsFormerCommunityShrinks() {
        store("lict");
        run(
                "MATCH (p:P {n: 5})-[r:R]-() DELETE r;\nMATCH (p:P {n: 5}), (q:P) WHERE q.n / 12 = 1 SET p.city = 'Rome', p.tags = [], p.age = null, p.active = null CREATE (p)-[:R]->(q)");
        add(100, Map.of(), 1, 2);
        assertThat(assign("nodes", column("MATCH (p:P {n: 5}) RETURN elementId(p)")))
                .extractingByKey("changes")
                .extracting(Stores::lists)
                .isEqualTo(Stores.changes(
                        List.of(), List.of(), column("MATCH (p:P) WHERE p.n IN [0, 12] RETURN p.c ORDER BY p.c"), 1));
        assertWith(5, 12);
        assertThat(of(100, "c")).isNull();
        Stores.assertWhole(CYPHER);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "g",
                "'team ' + g",
                "[g]",
                "[n / 6, 10 + g]",
                "[10 + g, n / 6]",
                "CASE WHEN n = 0 THEN [0, 1] ELSE [g] END"
            })
    void anotherToolsResultKeepsItsForm(String value) {
        run(Groups.setting("p.c = " + value));
        add(100, Map.of("city", "Rome"), 18, 19, 20, 3);
        assertThat(assign()).containsEntry("nodePropertiesWritten", 1L);
        assertThat(CYPHER.value("MATCH (p:P {n: 100}), (q:P {n: 19}) RETURN p.c = q.c AND size(keys(p)) = 3"))
                .isEqualTo(true);
    }

    @Test
    void weightsAndSharedNeighboursAndGivenLinksCount() {
        store("lict");
        add(100, Map.of(), 1, 2, 15);
        run(
                "MATCH (:P {n: 100})-[r]->(:P {n: 15}) SET r.w = 20;\nCREATE (d:Device) WITH d MATCH (p:P) WHERE p.n IN [100, 27, 28, 29] CREATE (p)-[:USED]->(d)");
        Map<List<Object>, Integer> cases = Map.of(
                List.of(), 1,
                List.of("relationshipWeightProperty", "w"), 15,
                List.of("via", "Device", "relationshipTypes", "USED"), 27,
                List.of("links", column("MATCH (p:P {n: 100}), (q:P {n: 33}) RETURN [elementId(p), elementId(q)]")),
                        33);
        cases.forEach((keys, member) -> assertThat(CYPHER.call(
                                "communities.assign.stream",
                                Cypher.with(config("lict", "communityProperty", "c"), keys.toArray()))
                        .get("communityIds"))
                .as("%s", keys)
                .isEqualTo(of(member, "c")));
    }

    @Test
    void itSaysWhenARerunIsDueAndWhenNothingIsNew() {
        store("cesna");
        assertThat(assign().get("warnings").toString()).contains("none to place");
        IntStream.range(100, 106)
                .forEach(node -> add(
                        node,
                        Map.of("city", "Kyiv", "tags", List.of("t9")),
                        IntStream.range(100, node).boxed().toArray(Integer[]::new)));
        assertThat(assign().get("warnings").toString()).contains("6 of the 6 nodes", "a rerun is due");
        run("MATCH (p:P {n: 100}), (q:P {n: 1}) CREATE (p)-[:R]->(q)");
        assertThat(assign().get("warnings").toString()).contains("may be new communities");
    }

    @Test
    void withoutCommunityNodesOnlyLinksPlaceInALargeScopeAndItSaysSo() {
        store("lict", "communityLabel", null);
        add(100, Map.of("city", "Rome"));
        assign();
        assertWith(100, 15);
        add(101, Map.of("city", "Rome"));
        add(102, Map.of(), 15);
        run("UNWIND range(1000, 6999) AS n CREATE (:P {n: n, c: 7, cIds: [7], cScores: [1.0]})");
        Map<String, Object> summary = assign();
        assertThat(summary.get("warnings").toString()).contains("1 of the 2", "communityLabel");
        assertThat(summary.get("metrics"))
                .asInstanceOf(map(String.class, Double.class))
                .hasEntrySatisfying("nodesRead", read -> assertThat(read).isLessThan(600));
        assertWith(102, 15);
    }

    /** Groups of unequal size with skewed degrees, of which a fifth is labelled. A vote of the labelled neighbours gets 264 of 480. */
    @Test
    void aFewLabelsSpreadToTheirOwnGroupsAndNotToTheLargest() {
        run("""
        UNWIND range(0, 599) AS i WITH i, CASE WHEN i < 160 THEN i / 80 ELSE 2 + (i - 160) / 20 END AS g
        CREATE (q:Q {i: i, g: g, w: 0.15 + 3 * (i * 37 % 101 / 101.0) ^ 3, label: CASE WHEN i % 5 = 0 THEN g END})
        WITH collect({node: q, i: i, g: g, w: q.w}) AS all UNWIND all AS a UNWIND all[a.i + 1..] AS b
        WITH a, b WHERE abs(sin(a.i * 12.9898 + b.i * 78.233) * 43758.5453) % 1 < a.w * b.w * CASE WHEN a.g = b.g THEN 1.0 ELSE 0.06 END
        WITH a.node AS from, b.node AS to CREATE (from)-[:R]->(to)""");
        assertThat((Long) CYPHER.value("""
        CALL communities.assign.stream({nodeLabels: 'Q', attributes: [], communityProperty: 'label'}) YIELD node, communityId
        RETURN count(CASE WHEN communityId = node.g THEN 1 END)""")).isGreaterThan(430);
    }

    @Test
    void labelsOfOneKindAloneAreAWarningAndThoseOfEachKindAreNone() {
        run(Groups.setting("p.c = CASE WHEN n = 1 THEN g END, p.d = CASE WHEN n % 12 = 1 THEN g END"));
        assertThat(assign().get("warnings").toString()).contains("Only one community is known");
        assertThat(assign("communityProperty", "d")).containsEntry("warnings", List.of());
        assertThat(column("MATCH (p:P) RETURN p.d = p.n / 12")).containsOnly(true);
    }

    @Test
    void aChainFollowsItsSmallCommunityHoweverLargeAnotherIs() {
        run(Groups.setting("p.c = CASE WHEN n = 35 THEN 1 ELSE 0 END"));
        add(100, Map.of(), 35);
        IntStream.range(101, 106).forEach(node -> add(node, Map.of(), node - 1));
        assign();
        assertWith(105, 35);
    }

    @Test
    void itReadsNoMoreOfALargerGraph() {
        store("lict");
        add(100, Map.of(), 1, 2);
        run("UNWIND range(1000, 2999) AS n CREATE (:P {n: n, c: 7})");
        assertThat(assign().get("metrics")).isEqualTo(Map.of("nodesRead", 37.0));
    }

    @Test
    void aRollbackLeavesNothingAndUncommittedNodesArePlaced() {
        store("lict");
        try (Transaction transaction = CYPHER.database().beginTx()) {
            assertThat(transaction.execute("""
        MATCH (q:P {n: 1}) CREATE (p:P {n: 100})-[:R]->(q)
        WITH p, q CALL communities.assign.write({nodes: [p], communityProperty: 'c'}) YIELD nodeCount
        MATCH (p)-->(c:Circle)<--(q) RETURN c.size AS size""").next()).containsEntry("size", 13L);
        }
        Stores.assertWhole(CYPHER);
    }

    @Test
    void callsSideBySideKeepTheSizesRight() {
        store("lict", "maxCommunitySize", 6);
        IntStream.range(100, 124).forEach(node -> add(node, Map.of(), node % 36, (node + 1) % 36));
        column("MATCH (p:P) WHERE p.n >= 100 RETURN elementId(p)").parallelStream()
                .forEach(id -> assign("nodes", List.of(id)));
        assertThat(CYPHER.value("MATCH (p:P) RETURN count(p.c)")).isEqualTo(60L);
        Stores.assertWhole(CYPHER);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        communityProperty # nowhere # nowhere
        writeProperty # d # Leave writeProperty out
        membershipType # IN # the stored communities have 'MEMBER_OF'
        communityLabel # Cirle # Did you mean 'Circle'
        attributes # citty # Did you mean 'city'
        jobId # the user has a value in the way # cScores
        """)
    void badInputIsNamedAndNothingIsWritten(String key, String value, String message) {
        store("lict");
        add(100, Map.of(), 1);
        add(101, Map.of("cScores", "mine"), 2);
        assertThatThrownBy(() -> assign(key, value)).hasMessageContaining(message);
        assertThat(of(100, "c")).isNull();
        Stores.assertWhole(CYPHER);
    }

    @Test
    void aPlacingIsTheSameAtAnyConcurrencyAndMostlyThatOfTheFullRun() {
        Stored stored = Stored.load(CYPHER, Skewed.disjoint(2000).tagged(1));
        stored.call("lict.write", "writeProperty", "c", "communityLabel", "Circle", "maxLevels", 3);
        assertThat(HeldBack.of(stored, 1).agreement("c")).isGreaterThan(0.93);
        run("MATCH (p:" + stored.label() + ") WHERE p.n % 4 = 0 REMOVE p.c");
        assertThat(Stream.of(1, 4)
                        .map(threads -> CYPHER.rows(
                                "CALL communities.assign.stream($config)",
                                Map.of("config", stored.config("communityProperty", "c", "concurrency", threads))))
                        .distinct())
                .hasSize(1);
    }
}
