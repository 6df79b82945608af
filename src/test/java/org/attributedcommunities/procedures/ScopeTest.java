package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every method on graphs as people really keep them. */
class ScopeTest extends InHarness {
    @ParameterizedTest
    @MethodSource("methods")
    void allModesAgreeAndTheConfigurationRepeatsTheRun(String method) {
        CYPHER.rows(Groups.CREATE);
        assertThat(members(method)).isEqualTo(Groups.TRUTH);
        Map<String, Object> stats = call(method, "write", "writeProperty", "c");
        assertThat(stats)
                .containsEntry("communityCount", 3L)
                .containsEntry("nodeCount", 36L)
                .containsEntry("nodePropertiesWritten", 180L)
                .containsEntry("warnings", List.of());
        assertThat(
                        CYPHER.rows(
                                "MATCH (p:P) RETURN p.n AS n, p.c AS communityId, [i IN p.cIds | i] AS communityIds, [s IN p.cScores | s] AS scores ORDER BY n"))
                .isEqualTo(stream(method))
                .isEqualTo(stream(method, "concurrency", 1))
                .isEqualTo(stream(method, "concurrency", 8));
        assertThat(CYPHER.rows("CALL " + method + ".stats($config)", Map.of("config", stats.get("configuration")))
                        .get(0))
                .containsEntry("metrics", stats.get("metrics"))
                .containsEntry("configuration", stats.get("configuration"));
        assertThat(call(method, "estimate"))
                .containsEntry("nodeCount", 36L)
                .containsEntry("relationshipCount", stats.get("relationshipCount"));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void directionDuplicatesLoopsGapsAndOtherLabelsChangeNothing(String method) {
        CYPHER.rows(Groups.CREATE);
        List<Map<String, Object>> clean = stream(method);
        CYPHER.rows("MATCH (n) DETACH DELETE n");
        CYPHER.rows(Groups.NODES + " CREATE (:Other), (:Other), (:Other), (:Other), (:Gone)");
        CYPHER.rows("MATCH (n:Gone) DELETE n");
        CYPHER.rows(
                Groups.PAIRS
                        + "CREATE (b)-[:R]->(a) WITH a, b WHERE a.n % 2 = 0 CREATE (a)-[:R]->(b), (a)-[:R]->(b), (a)-[:R]->(a) SET a:Both");
        CYPHER.rows("MATCH (a:P {n: 3}), (b:Other), (c:P {n: 20}) CREATE (a)-[:R]->(b), (a)-[:ELSE]->(c)");
        assertThat(stream(method, "nodeLabels", List.of("P", "Both"), "relationshipTypes", "R"))
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void nodesAndLinksStandInForLabelsAndRelationships(String method) {
        CYPHER.rows(Groups.CREATE);
        List<Map<String, Object>> stored = stream(method);
        Object links = CYPHER.value(Groups.PAIRS + "RETURN collect([elementId(a), elementId(b)])");
        CYPHER.rows("MATCH ()-[r]->() DELETE r");
        assertThat(stream(method, "links", links)).isEqualTo(stored);
        Object some = CYPHER.value("MATCH (p:P) WHERE p.n < 24 RETURN collect(elementId(p))");
        assertThat(members(method, "links", links, "nodes", some)).hasSize(2).isSubsetOf(Groups.TRUTH);
        assertThat(warnings(method, "links", links, "nodes", some)).contains("out of scope");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void degenerateGraphsGiveARowForEveryNode(String method) {
        CYPHER.rows(Groups.CREATE);
        for (String damage : List.of(
                "MATCH (p:P)-[r]-() WHERE p.n % 12 < 3 DELETE r",
                "MATCH ()-[r]->() DELETE r", "MATCH (p:P) WHERE p.n > 0 DELETE p", "MATCH (p:P) DELETE p")) {
            CYPHER.rows(damage);
            List<Map<String, Object>> rows = stream(method);
            assertThat((long) rows.size()).isEqualTo(CYPHER.value("MATCH (p:P) RETURN count(p)"));
            assertThat(call(method, "stats"))
                    .containsEntry(
                            "unassignedCount",
                            rows.stream()
                                    .filter(row -> row.get("communityId") == null)
                                    .count());
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void hubsDoNotHideTheGroups(String method) {
        CYPHER.rows(Groups.CREATE);
        CYPHER.rows(
                "UNWIND [100, 101] AS n CREATE (hub:P {n: n}) WITH hub MATCH (p:P) WHERE p.n < 36 CREATE (hub)-[:R]->(p)");
        assertThat(members(method).stream()
                        .map(group -> group.stream().filter(n -> n < 36).toList()))
                .containsAll(Groups.TRUTH);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aTinySymmetricGraphEndsWithMoreThreadsThanNodes(String method) {
        CYPHER.rows("UNWIND range(0, 3) AS n CREATE (:P {n: n, city: 'Oslo'})");
        CYPHER.rows("MATCH (a:P), (b:P) WHERE b.n = (a.n + 1) % 4 CREATE (a)-[:R]->(b)");
        assertThat(call(method, "stats", "attributes", "city", "concurrency", 64))
                .containsEntry("nodeCount", 4L)
                .containsEntry("didConverge", true);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void weightsMatterAndBadOnesAreRefused(String method) {
        CYPHER.rows(Groups.CREATE);
        CYPHER.rows("MATCH (a)-[r]->(b) WHERE a.n > 0 SET r.w = CASE WHEN a.n % 2 = 0 THEN 5 ELSE '0.5' END");
        assertThat(stream(method, "relationshipWeightProperty", "w")).isNotEqualTo(stream(method));
        assertThat(warnings(method, "relationshipWeightProperty", "w")).contains("no weight, and count as 1");
        for (String bad : List.of("-1", "'heavy'")) {
            CYPHER.rows("MATCH ({n: 0})-[r]->({n: 12}) SET r.w = " + bad);
            assertThatThrownBy(() -> stream(method, "relationshipWeightProperty", "w"))
                    .hasMessageContainingAll("'w'", bad, "must be a number");
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void twoTinyCliquesAreFound(String method) {
        CYPHER.rows("UNWIND range(0, 9) AS n CREATE (:P {n: n, city: 'c' + n / 5})");
        CYPHER.rows(
                "MATCH (a:P), (b:P) WHERE a.n < b.n AND (a.city = b.city OR b.n = 5 AND a.n = 4) CREATE (a)-[:R]->(b)");
        assertThat(members(method, "attributes", "city"))
                .containsExactlyInAnyOrder(List.of(0L, 1L, 2L, 3L, 4L), List.of(5L, 6L, 7L, 8L, 9L));
    }

    @Test
    void cesnaSplitsTwoBridgedTriangles() {
        CYPHER.rows("UNWIND range(0, 5) AS n CREATE (:P {n: n})");
        CYPHER.rows(
                "MATCH (a:P), (b:P) WHERE a.n < b.n AND (a.n / 3 = b.n / 3 OR b.n = 3 AND a.n = 2) CREATE (a)-[:R]->(b)");
        assertThat(members("cesna", "attributes", List.of()))
                .containsExactlyInAnyOrder(List.of(0L, 1L, 2L), List.of(3L, 4L, 5L));
    }

    @Test
    void nodesThatTwoCliquesShareAreInBoth() {
        CYPHER.rows("UNWIND range(0, 17) AS n CREATE (:P {n: n})");
        CYPHER.rows("MATCH (a:P), (b:P) WHERE a.n < b.n AND (b.n < 10 OR a.n >= 8) CREATE (a)-[:R]->(b)");
        assertThat(members("cesna", "attributes", List.of()))
                .containsExactlyInAnyOrder(
                        LongStream.range(0, 10).boxed().toList(),
                        LongStream.range(8, 18).boxed().toList());
        assertThat(stream("cesna", "attributes", List.of())).allSatisfy(row -> {
            assertThat(Cypher.listOf(Long.class, row.get("communityIds")))
                    .first()
                    .isEqualTo(row.get("communityId"));
            assertThat(Cypher.listOf(Double.class, row.get("scores"))).isSortedAccordingTo(Comparator.reverseOrder());
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "lict"})
    void tooManyOrTooFewCommunitiesDrawAWarning(String method) {
        CYPHER.rows("UNWIND range(0, 29) AS n CREATE (:P {n: n})");
        CYPHER.rows("MATCH (a:P), (b:P) WHERE b.n = a.n + 1 OR (b.n = a.n + 2 AND a.n % 5 = 0) CREATE (a)-[:R]->(b)");
        Object[] hundred = {"attributes", List.of(), "communityCount", 100};
        assertThat(warnings(method, hundred))
                .contains("Found " + members(method, hundred).size() + " communities");
        CYPHER.rows("MATCH (a:P), (b:P) WHERE a.n < b.n CREATE (a)-[:R]->(b)");
        assertThat(warnings(method, "attributes", List.of(), "communityCount", 1))
                .contains("giant");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "lict"})
    void aNodeWithoutLinksIsPlacedByItsAttributes(String method) {
        CYPHER.rows(Groups.CREATE);
        CYPHER.rows("MATCH ({n: 5})-[r]-() DELETE r");
        assertThat(members(method)).isEqualTo(Groups.TRUTH);
    }

    @Test
    void exemplarsMayLieInTwoComponentsButNotOutOfScope() {
        CYPHER.rows(Groups.CREATE);
        CYPHER.rows("MATCH (a)-[r]->(b) WHERE a.n / 12 <> b.n / 12 DELETE r");
        CYPHER.rows("MATCH (p:P) WHERE p.n >= 24 SET p.city = 'Oslo'");
        Object exemplars = CYPHER.value("MATCH (p:P) WHERE p.n IN [0, 1, 2, 25, 26, 27] RETURN collect(elementId(p))");
        assertThat(members("focusco", "focusWeights", null, "exemplars", exemplars, "attributes", "city"))
                .isEqualTo(Groups.TRUTH);
        assertThat(members(
                        "focusco",
                        "focusWeights",
                        null,
                        "exemplars",
                        exemplars,
                        "attributes",
                        "city",
                        "expandFrom",
                        "exemplars"))
                .hasSize(2);
        CYPHER.rows("MATCH (p:P {n: 0}) REMOVE p:P");
        assertThatThrownBy(() -> members("focusco", "exemplars", exemplars))
                .hasMessageContainingAll("exemplars", "out of scope");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void strangeNamesStayText(String method) {
        String name = "a` 'b\" <script>%s{}";
        String quoted = "`" + name.replace("`", "``") + "`";
        CYPHER.rows(Groups.CREATE);
        CYPHER.rows("MATCH (p:P) SET p:" + quoted + ", p." + quoted + " = p.city + $name", Map.of("name", name));
        Object[] keys = {
            "nodeLabels",
            name,
            "attributes",
            List.of("city", name),
            "writeProperty",
            name + "!",
            "communityLabel",
            name + "?",
            "membershipType",
            name,
            "jobId",
            name
        };
        assertThat(call(method, "write", keys)).containsEntry("communityCount", 3L);
        assertThat(CYPHER.value("MATCH ()-[r:" + quoted + "]->() RETURN count(r)"))
                .isEqualTo(36L);
        assertThat(members(method, keys)).isEqualTo(Groups.TRUTH);
    }
}
