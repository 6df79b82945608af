package org.attributedcommunities.store.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.list;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.attributedcommunities.testing.Stores;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Opens a store as the first release wrote it. */
class Format1Test extends InHarness {
    private static final String PAIRS_OF_MEMBER_AND_COMMUNITY =
            "MATCH (p:P) RETURN sum(size(p.cIds)) = sum(COUNT { (p)-[r]->(c:Circle) WHERE r.membershipType = type(r) AND c.id IN p.cIds AND r.score IN p.cScores })";

    @BeforeEach
    void load() throws IOException {
        CYPHER.rows(Groups.CREATE);
        Cypher.statements(Files.readString(Path.of("src", "test", "resources", "released", "format-1.cypher")))
                .forEach(CYPHER::rows);
    }

    @Test
    void itIsScoredAndSeedsARunAndIsNoInput() {
        assertThat(CYPHER.call("communities.evaluate", Map.of("communityProperty", "c", "truthProperty", "city")))
                .containsEntry("f1", 1.0)
                .containsEntry("nodeCount", 36L);
        assertThat(stream("cesna", "seedProperty", "c"))
                .extracting(row -> row.get("communityId"))
                .isEqualTo(CYPHER.value("MATCH (p:P) WITH p ORDER BY p.n RETURN collect(p.c)"));
    }

    @ParameterizedTest
    @CsvSource({"cesna, c, Circle,", "lict, c, Team, 5", "focusco, f, Cluster,", "acm, f, , 5"})
    void aRewriteKnowsAllOfItForItsOwn(String method, String property, String label, Integer batchSize) {
        String other =
                "MATCH (p:P)-[r]->(c {writeProperty: $other}) RETURN r, properties(r), properties(c), p[$other] ORDER BY p.n, c.id";
        Map<String, Object> names = Map.of("own", property, "other", property.equals("c") ? "f" : "c");
        Object untouched =
                CYPHER.rows(other, names).stream().map(row -> row.get("r")).toList();
        Object earlier = CYPHER.value("MATCH (c {writeProperty: '" + property + "'}) RETURN collect(elementId(c))");
        assertThat(call(
                        method,
                        "write",
                        "writeProperty",
                        property,
                        "communityLabel",
                        label,
                        "batchSize",
                        batchSize,
                        "overwrite",
                        false))
                .containsEntry("warnings", List.of());
        assertThat(CYPHER.rows("MATCH (c) WHERE elementId(c) IN $ids RETURN c", Map.of("ids", earlier)))
                .isEmpty();
        assertThat(CYPHER.rows(other, names).stream().map(row -> row.get("r")).toList())
                .hasSizeGreaterThan(30)
                .isEqualTo(untouched);
    }

    @ParameterizedTest
    @CsvSource({"MEMBER_OF,", "MEMBER_OF, 4", "BELONGS_TO,", "BELONGS_TO, 4"})
    void aSeededRewriteTellsItsMembershipsFromTheUsers(String type, Integer batchSize) {
        CYPHER.rows("MATCH (p:P {n: 35}) REMOVE p:P SET p:Former");
        CYPHER.rows("MATCH (p:P {n: 3}) REMOVE p.c, p.cIds");
        CYPHER.rows("MATCH (:P {n: 4})-[r:MEMBER_OF]->() SET r.score = 0.5");
        Object own = CYPHER.value("""
                MATCH (c:Circle), (p:P {n: 0}) SET c.note = 'mine'
                CREATE (:Staff)-[a:MEMBER_OF]->(c), (:Staff)-[b:MEMBER_OF {score: 1.0}]->(c), (p)-[d:MEMBER_OF {score: 1.0}]->(c), (p)-[e:FOLLOWS {score: p.cScores[0]}]->(c)
                WITH [a, b, d, e] AS own UNWIND own AS r WITH r ORDER BY elementId(r) RETURN collect(elementId(r))""");
        for (int night = 0; night < 2; night++) {
            Map<String, Object> stats = call(
                    "cesna",
                    "write",
                    "writeProperty",
                    "c",
                    "seedProperty",
                    "c",
                    "communityLabel",
                    "Circle",
                    "membershipType",
                    type,
                    "batchSize",
                    batchSize);
            assertThat(stats.get("warnings").toString()).doesNotContain("your own");
            assertThat(
                            CYPHER.value(
                                    "MATCH ()-[r]->(:Circle {note: 'mine'}) WHERE r.membershipType IS NULL WITH r ORDER BY elementId(r) RETURN collect(elementId(r))"))
                    .isEqualTo(own);
            assertThat(CYPHER.value(PAIRS_OF_MEMBER_AND_COMMUNITY)).isEqualTo(true);
            assertThat(CYPHER.value("MATCH (:Former)-->(c:Circle) RETURN count(c)"))
                    .isEqualTo(0L);
        }
    }

    @ParameterizedTest
    @CsvSource({"p.n = 4, Circle", "true, Team"})
    void itsMembershipsAreKnownAfterTheirMembersPropertiesWereRemoved(String which, String label) {
        CYPHER.rows("MATCH (p:P {n: 4})-[r:MEMBER_OF]->() SET r.score = 1.0");
        CYPHER.rows("MATCH (p:P) WHERE " + which + " REMOVE p.c, p.cIds, p.cScores, p.cAttributes, p.cRelevance");
        assertThat(call("lict", "write", "writeProperty", "c", "seedProperty", "c", "communityLabel", label)
                        .get("warnings")
                        .toString())
                .doesNotContain("your own");
        assertThat(CYPHER.value("MATCH ()-[r:MEMBER_OF]->() RETURN count(r)")).isEqualTo(36L);
    }

    @Test
    void aNewNodeThatTheUserPlacedByHandKeepsItsRelationship() {
        CYPHER.rows("MATCH (c:Circle {id: 0}) CREATE (:P {n: 50})-[:MEMBER_OF {score: 1.0}]->(c)");
        call("cesna", "write", "writeProperty", "c", "seedProperty", "c", "communityLabel", "Circle");
        assertThat(CYPHER.value("MATCH (:P {n: 50})-[r]->(:Circle {id: 0}) RETURN collect(properties(r))"))
                .isEqualTo(List.of(Map.of("score", 1.0)));
    }

    @Test
    void aResultWhoseExplanationsWereRemovedIsStillOurs() {
        CYPHER.rows("MATCH (p:P) REMOVE p.fAttributes, p.fRelevance");
        assertThat(call("focusco", "write", "writeProperty", "f", "overwrite", false))
                .containsEntry("warnings", List.of());
    }

    @Test
    void aLookalikeToAnotherScopesCommunityWithTheSameIdIsTheUsers() {
        CYPHER.rows("MATCH (p:P) WHERE p.n >= 24 SET p:B, p.c = 0, p.cIds = [0], p.cScores = [1.0]");
        CYPHER.rows("MATCH (c:Circle {id: 2})<-[r]-() SET c:Team, c.id = 0, r.score = 1.0 REMOVE c:Circle");
        CYPHER.rows("MATCH (p:B {n: 30}), (c:Circle {id: 0}) CREATE (p)-[:MEMBER_OF {score: 1.0}]->(c)");
        call("lict", "write", "nodeLabels", "B", "writeProperty", "c", "communityLabel", "Team");
        assertThat(CYPHER.value("MATCH (c:Circle {id: 0}) RETURN [c.size, COUNT { (c)<--() }]"))
                .isEqualTo(List.of(13L, 14L));
    }

    @Test
    void newNodesArePlacedInItAndARewriteStillKnowsEveryMembership() {
        run(
                "MATCH (q:P) WHERE q.n IN [3, 4] MERGE (p:P {n: 100}) CREATE (p)-[:R]->(q);\nCREATE (:P {n: 101, city: 'Rome', tags: ['t1']})");
        assertThat(CYPHER.call("communities.assign.write", config("lict", "communityProperty", "c")))
                .containsEntry("unassignedCount", 0L);
        Stores.assertWhole(CYPHER);
        assertThat(call(
                                "lict",
                                "write",
                                "writeProperty",
                                "c",
                                "seedProperty",
                                "c",
                                "communityLabel",
                                "Circle",
                                "maxCommunitySize",
                                5)
                        .get("warnings"))
                .asInstanceOf(list(String.class))
                .allMatch(warning -> warning.contains("is missing on"));
        Stores.assertWhole(CYPHER);
    }
}
