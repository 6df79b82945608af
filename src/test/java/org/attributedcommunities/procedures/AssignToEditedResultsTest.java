package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.Stores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;

/** Placing where the stored result is shared, edited, replaced meanwhile, or not quite what it seems. */
class AssignToEditedResultsTest extends WithNewNodes {
    private static List<Object> where(String condition) {
        return column("MATCH (p:P) WHERE " + condition + " RETURN elementId(p)");
    }

    @Test
    void twoResultsUnderOnePropertyAreKeptApart() {
        store("lict", "nodes", where("p.n < 12"), "attributes", List.of(), "communityCount", 1);
        store("lict", "nodes", where("p.n >= 12"), "communityLabel", "Team");
        add(100, Map.of(), 1, 2);
        add(101, Map.of(), 14, 15);
        assertThatThrownBy(WithNewNodes::assign).hasMessageContainingAll("several results", "Circle", "Team");
        assertThat(assign("communityLabel", "Team")).containsEntry("unassignedCount", 1L);
        assertThat(assign("communityLabel", "Circle")).containsEntry("unassignedCount", 0L);
        assertThat(
                        column(
                                "MATCH (p:P)-->(c:Circle|Team)<--(q:P) WHERE [p.n, q.n] IN [[100, 1], [101, 14]] RETURN c.size"))
                .containsExactly(13L, 13L);
        assertThatThrownBy(() -> assign("communityLabel", "P"))
                .hasMessageContaining("no community nodes with that label");
    }

    @ParameterizedTest
    @CsvSource({"cesna, Circle,", "lict,,", "lict, Circle, 4"})
    void membersThatAreListedTogetherKeepTheirPlaceAndShowItToNewOnes(String method, String label, Integer cap) {
        if (cap == null) {
            store(method, "communityLabel", label);
        } else {
            store(method, "maxCommunitySize", cap);
        }
        add(100, Map.of(), 3, 4, 5);
        List<Object> listed = where("p.n < 12 OR p.n = 100");
        assertThat(CYPHER.rows(
                        "CALL communities.assign.stream($config) YIELD communityIds RETURN communityIds AS ids, count(*) AS nodes",
                        Map.of("config", config("lict", "communityProperty", "c", "nodes", listed))))
                .containsExactly(Map.of("ids", of(3, "c"), "nodes", 13L));
        Map<String, Object> row = assign("nodes", listed);
        assertThat(row)
                .containsEntry("nodeCount", 13L)
                .containsEntry("unassignedCount", 0L)
                .containsEntry("nodePropertiesWritten", cap == null ? 5L : 6L);
        assertThat(row.get("warnings").toString()).contains("12 of the nodes keep");
        assertWith(100, 3);
    }

    @Test
    void noLeafIsEmptied() {
        store("lict", "maxCommunitySize", 3);
        assign("nodes", column("MATCH (q:P {n: 20}), (p:P) WHERE p.cPath = q.cPath RETURN elementId(p)"));
        Stores.assertWhole(CYPHER);
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = "Circle")
    void aRerunThatOnlySplitsLeavesOutdatesAPlacing(String label) {
        store("lict", "communityLabel", label, "maxCommunitySize", 8);
        add(100, Map.of(), 1, 2, 3);
        CompletableFuture<Map<String, Object>> placing;
        try (Transaction rerun = CYPHER.database().beginTx()) {
            rerun.execute(
                            "CALL lict.write($config)",
                            Map.of(
                                    "config",
                                    config(
                                            "lict",
                                            "writeProperty",
                                            "c",
                                            "seedProperty",
                                            "c",
                                            "communityLabel",
                                            label,
                                            "maxCommunitySize",
                                            2)))
                    .resultAsString();
            placing = CompletableFuture.supplyAsync(WithNewNodes::assign);
            while (!placing.isDone()
                    && column("SHOW TRANSACTIONS YIELD status WHERE status STARTS WITH 'Blocked'")
                            .isEmpty()) {
                Thread.onSpinWait();
            }
            rerun.commit();
        }
        assertThatThrownBy(placing::join).hasMessageContaining("changed while the nodes were being placed");
    }

    @Test
    void aListOfTheUsersOwnIsNotTakenForAnotherScopesResult() {
        run("CREATE (:Other {c: 0, cIds: [0], cScores: [0.7]})");
        run(Groups.setting("p.cIds = [g], p.c = 99"));
        add(100, Map.of(), 14, 15);
        assign("communityProperty", "cIds");
        assertThat(of(100, "cIds")).isEqualTo(List.of(1L));
        assertThat(of(100, "c")).isNull();
    }

    @Test
    void aListThatAClientStoredBesideItsFirstIdIsPlacedInByItsOwnName() {
        run(Groups.setting("p.c = g, p.cIds = [g]"));
        add(100, Map.of(), 14, 15);
        assign("communityProperty", "cIds");
        assertThat(of(100, "cIds")).isEqualTo(List.of(1L));
    }

    @Test
    void aResultIsKnownByItsIdsOrPathButNotByItsScores() {
        store("lict", "maxCommunitySize", 6);
        add(100, Map.of(), 14, 15);
        assertThatThrownBy(() -> assign("communityProperty", "cScores")).hasMessageContaining("result under 'c'");
        assign("communityProperty", "cPath");
        assertWith(100, 14);
        Stores.assertWhole(CYPHER);
    }

    @Test
    void theFormOfListsIsJudgedBeyondTheNeighbours() {
        run(Groups.setting("p.c = [10 + g, n / 6], p.d = [n / 6, 10 + g]"));
        add(100, Map.of(), 1, 2);
        for (String property : List.of("c", "d")) {
            assertThat(CYPHER.call("communities.assign.stream", config("lict", "communityProperty", property)))
                    .containsEntry("communityId", 10L)
                    .containsEntry("communityPath", List.of(10L, 0L));
        }
    }

    /** Node 0 alone has the broad id 9, and its fine community belongs to another. */
    @Test
    void aNodeGetsAnIdOnEveryLevelThoughTheLevelsDoNotNestExactly() {
        run(Groups.setting("p.c = [100 + n / 6, CASE n WHEN 0 THEN 9 ELSE g END]"));
        add(100, Map.of(), 0);
        add(101, Map.of(), 1, 2);
        assign("attributes", List.of());
        assertThat(of(100, "c")).isEqualTo(List.of(100L, 9L));
    }

    @Test
    void aBridgeJoinsTwoCommunitiesThoughNoNeighbourIsInTwo() {
        run(Groups.setting("p.c = CASE WHEN n = 35 THEN [2, 0] ELSE [g] END"));
        add(100, Map.of(), 4, 5, 6, 7, 8, 20, 21, 22, 23);
        assign();
        assertThat(of(100, "c")).isEqualTo(List.of(0L, 1L));
    }

    @Test
    void aNeighbourThatWasMovedByHandStillShowsTheFormAndTheMissingMembershipIsReported() {
        store("lict");
        run("MATCH (p:P {n: 5}), (q:P {n: 20}) SET p.c = q.c");
        add(100, Map.of(), 5);
        assertThat(assign("attributes", List.of()).get("warnings").toString()).contains("lack that membership");
        assertThat(of(100, "cIds")).isEqualTo(of(20, "c"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {"g; -1", "[g]; []", "'team ' + g; ''"})
    void aValueThatMeansNoneIsReplacedWithoutAWarning(String value, String none) {
        add(100, Map.of(), 14, 15);
        run(Groups.setting("p.c = CASE WHEN n = 100 THEN " + none + " ELSE " + value + " END"));
        assertThat(assign("overwrite", false)).containsEntry("warnings", List.of());
        assertWith(100, 14);
    }

    @Test
    void anOutlierIsOnlyPlacedIfListedAndIsThenNoLongerOne() {
        store("focusco");
        add(100, Map.of("cOutlierOf", new long[] {0}, "cOutlierScore", 3.5), 1, 2);
        assertThat(assign()).containsEntry("nodeCount", 0L);
        assign("nodes", where("p.n = 100"));
        assertWith(100, 1);
        assertThat(of(100, "cOutlierOf")).isNull();
    }

    @Test
    void aNewNodesOwnPathIsNotOverwritten() {
        store("lict", "maxCommunitySize", 6);
        add(100, Map.of("cPath", new long[] {42, 43}), 1, 2);
        assertThatThrownBy(WithNewNodes::assign).hasMessageContainingAll("cPath", "overwrite");
    }

    @Test
    void theUsersRelationshipsToCommunityNodesDoNotHideTheMembers() {
        store("lict", "membershipType", "JOINED_LATER");
        run("MATCH (c:Circle) UNWIND range(1, 1000) AS i CREATE (:Doc)-[:R]->(c)");
        add(100, Map.of("city", "Rome", "tags", List.of("t1")));
        assign();
        assertWith(100, 15);
    }
}
