package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;

/** Centroids against the mean that Cypher takes over the members. */
class CentroidTest extends InHarness {
    private static final List<String> ATTRIBUTES = List.of("city", "age", "v");
    private static final String STORED = "MATCH (c:Circle) RETURN c.mean ORDER BY c.id";

    /** Every fifth node has no vector. */
    private static void create() {
        run(
                Groups.CREATE
                        + ";\nMATCH (p:P) WHERE p.n % 5 > 0 SET p.v = [i IN range(0, 9) | CASE i WHEN p.n / 12 THEN 7 ELSE 0 END + sin(p.n * 3.3 + i)]");
    }

    private static String write(String method, Object... pairs) {
        Map<String, Object> keys = config(
                method,
                "attributes",
                ATTRIBUTES,
                "seedProperty",
                "c",
                "writeProperty",
                "c",
                "communityLabel",
                "Circle",
                "centroidProperty",
                "mean");
        return CYPHER.call(method + ".write", Cypher.with(keys, pairs))
                .get("warnings")
                .toString();
    }

    private static Map<String, Object> placing(Object... pairs) {
        return Cypher.with(Map.of("nodeLabels", "P", "communityProperty", "c", "attributes", List.of()), pairs);
    }

    /** Links a node, which may be new, to the group of another alone, and places it. */
    private static void place(int n, int beside, String edit, @Nullable Integer batchSize) {
        Object id = CYPHER.value("""
                MERGE (p:P {n: %d}) %s WITH p CALL (p) { MATCH (p)-[r:R]-() DELETE r }
                MATCH (q:P) WHERE q.n / 6 = %d AND q <> p CREATE (p)-[:R]->(q) RETURN DISTINCT elementId(p)""".formatted(n, edit, beside / 6));
        CYPHER.call("communities.assign.write", placing("nodes", id, "batchSize", batchSize));
    }

    private static void assertMeans() {
        assertThat(column("""
        MATCH (c:_AttributedCommunity)
        WITH c, COLLECT { MATCH (p:P)-[:MEMBER_OF]->()-[:PARENT_COMMUNITY*0..]->(c) WHERE size(p.v) = 10 RETURN p.v } AS vectors
        RETURN CASE WHEN vectors = [] THEN c.mean IS NULL ELSE size(c.mean) = 10
          AND all(i IN range(0, 9) WHERE abs(c.mean[i] - reduce(sum = 0.0, v IN vectors | sum + v[i]) / size(vectors)) < 1e-5) END""")).hasSizeGreaterThan(2).containsOnly(true);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aWriteStoresTheMeanOfThoseThatHaveAVector(String method) {
        create();
        write(method);
        assertThat(column(STORED)).doesNotContainNull();
        assertMeans();
    }

    @ParameterizedTest
    @CsvSource({"cesna,,", "lict, 8,", "lict, 8, 1"})
    void placingKeepsThemRightAsNodesJoinMoveAndChange(String method, Integer cap, Integer batchSize) {
        create();
        write(method, "maxCommunitySize", cap, "batchSize", batchSize == null ? null : 20);
        Random random = new Random(1);
        List<String> edits = List.of(
                "",
                "SET p.v = [i IN range(0, 9) | p.n % 7 * i]",
                "",
                "REMOVE p.v",
                "SET p.v = [i IN range(0, 9) | cos(p.n + i)]",
                "SET p.v = [1.0]");
        for (int step = 0; step < 18; step++) {
            place(
                    random.nextBoolean() ? 100 + random.nextInt(3) : random.nextInt(36),
                    random.nextInt(36),
                    edits.get(step % 6),
                    batchSize);
            assertMeans();
        }
    }

    @Test
    void movingANodeReadsNoOtherMember() {
        create();
        write("lict");
        run("MATCH (p:P) WHERE p.n <> 1 SET p.kept = p.v, p.v = null");
        place(1, 20, "", null);
        run("MATCH (p:P) WHERE p.n <> 1 SET p.v = p.kept");
        assertThat(column("MATCH (p:P) WHERE p.n IN [1, 20] RETURN DISTINCT p.c"))
                .hasSize(1);
        assertMeans();
    }

    /** The placing holds its locks until the write has begun. Without a seed, its community is replaced. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aNodeThatIsPlacedDuringARerunCounts(boolean seeded) {
        create();
        write("lict", "maxCommunitySize", 8);
        CompletableFuture<String> rerun;
        try (Transaction client = CYPHER.database().beginTx()) {
            client.execute("""
                    MATCH (q:P {n: 1}) CREATE (p:P {n: 100, v: [i IN range(0, 9) | 50.0]})-[:R]->(q)
                    WITH p CALL communities.assign.write($keys) YIELD nodeCount RETURN nodeCount""", Map.of("keys", placing())).resultAsString();
            rerun = CompletableFuture.supplyAsync(
                    () -> write("lict", "maxCommunitySize", 8, "seedProperty", seeded ? "c" : null),
                    task -> new Thread(task).start());
            while (!rerun.isDone()
                    && !column("CALL communities.jobs() YIELD phase RETURN phase")
                            .contains(Phase.WRITING.name())) {
                LockSupport.parkNanos(1_000_000);
            }
            client.commit();
        }
        assertThat(rerun.join().contains("They were placed again")).isEqualTo(!seeded);
        assertThat(column("MATCH (:P {n: 100})-[:MEMBER_OF]->(c) RETURN c.id")).hasSize(1);
        assertMeans();
    }

    @Test
    void aVectorThatIsEditedAndRestoredOrSpeltAsStringsCountsAsItIs() {
        create();
        write("lict");
        run("MATCH (p:P) WHERE p.n IN [1, 2] SET p.was = p.v, p.v = [x IN p.v | x + 5]");
        place(1, 30, "", null);
        place(2, 30, "SET p.v = p.was", null);
        assertMeans();
        run("MATCH (p:P) SET p.was = p.v, p.v = [x IN p.v | toString(x)]");
        write("lict", "attributes", List.of("city", Map.of("property", "v", "type", "vector")));
        run("MATCH (p:P) SET p.v = p.was");
        assertMeans();
    }

    @Test
    void theNodesOfAnotherScopeFollowWhenTheyLoseMembers() {
        create();
        write("lict", "maxCommunitySize", 8, "communityLabel", "Earlier");
        write("lict", "seedProperty", null, "nodes", column("MATCH (p:P) WHERE p.n % 12 < 5 RETURN elementId(p)"));
        assertThat(column("MATCH (c:Earlier {level: 0}) RETURN c.size")).containsExactly(7L, 7L, 7L);
        assertMeans();
    }

    @Test
    void aCommunityWithoutADirectionHasNoneUntilItGainsOne() {
        create();
        run("MATCH (p:P) WHERE p.n < 24 SET p.v = CASE WHEN p.n < 12 THEN [i IN range(0, 9) | p.n % 2 - 0.5] END");
        write("acm");
        assertThat(column("MATCH (p:P)-->(c:Circle) WHERE p.n % 12 = 1 RETURN c.mean IS NULL ORDER BY p.n"))
                .containsExactly(true, true, false);
        place(100, 1, "SET p.v = range(0, 9)", null);
        place(101, 13, "SET p.v = range(0, 9)", null);
        assertMeans();
    }

    @Test
    void oursGoesWithItsKeyAndTheUsersStays() {
        create();
        write("lict");
        assertThat(write("lict", "seedProperty", null)).doesNotContain("your own");
        run("MATCH (c:Circle {id: 0}) SET c.mean = 'mine'");
        assertThat(write("lict")).contains("1 community nodes have a 'mean' of your own");
        place(100, 1, "SET p.v = range(0, 9)", null);
        write("lict", "centroidProperty", "other");
        assertThat(column(STORED)).containsExactly("mine", null, null);
        write("lict", "overwrite", true);
        assertMeans();
        write("lict", "centroidProperty", null);
        assertThat(column("MATCH ()-[m:MEMBER_OF]->(c) UNWIND keys(c) + keys(m) AS key RETURN DISTINCT key"))
                .contains("digest")
                .doesNotContain("mean", "other", "_written", "_centroidOf", "_centroidSum", "_vectorHash");
    }

    @Test
    void whatCannotWorkIsRefusedBeforeAnythingIsWritten() {
        create();
        run("MATCH (p:P) SET p.w = p.v, p.text = '1.5;' + p.n");
        assertThatThrownBy(() -> write("lict", "communityLabel", null)).hasMessageContaining("needs communityLabel");
        assertThatThrownBy(() -> write("lict", "attributes", "city")).hasMessageContaining("there is none");
        assertThatThrownBy(() -> write("lict", "attributes", List.of("v", "w")))
                .hasMessageContaining("there are [v, w]");
        assertThatThrownBy(() ->
                        write("lict", "attributes", Map.of("property", "text", "type", "vector", "separator", ";")))
                .hasMessageContaining("as a list of numbers");
        for (String name : List.of("size", "path", "digest", "stability", "_centroidSum")) {
            assertThatThrownBy(() -> write("lict", "centroidProperty", name)).hasMessageContaining("another purpose");
        }
        assertThat(column(STORED)).isEmpty();

        write("lict");
        run("MATCH (q:P {n: 1}) CREATE (:P {n: 100, v: q.v})-[:R]->(q)");
        assertThatThrownBy(() -> CYPHER.call("communities.assign.write", placing("centroidProperty", "other")))
                .hasMessageContaining("the stored communities have 'mean'");
        assertThat(CYPHER.call("communities.assign.write", placing("centroidProperty", "mean")))
                .containsEntry("unassignedCount", 0L);
        assertMeans();
    }
}
