package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.benchmark.Rewiring;
import org.attributedcommunities.benchmark.Stored;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.store.values.Named;
import org.attributedcommunities.store.write.WriteKeys;
import org.attributedcommunities.store.write.WriteSettings;
import org.attributedcommunities.store.write.WriteTurn;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.attributedcommunities.testing.RandomData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;

class WriteTest extends InHarness {
    private static final String WRITTEN =
            "MATCH (p:P) RETURN p.n, p.c, [i IN p.cIds | i] AS ids, COUNT { (p)-[:MEMBER_OF]->(c:Circle) WHERE c.id IN p.cIds } AS linked ORDER BY p.n";

    @BeforeEach
    void create() {
        CYPHER.rows(Groups.CREATE);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aRerunLeavesNothingStaleAndTouchesNothingElse(String method) {
        CYPHER.rows("CREATE (:Circle {id: 0, c: 9})");
        call(method, "write", "writeProperty", "c", "communityLabel", "Circle");
        call(method, "write", "writeProperty", "other", "communityLabel", "Circle", "membershipType", "IN");
        CYPHER.rows("MATCH (p:P)-[r:R]-() WHERE p.n >= 24 DELETE r REMOVE p.city, p.age, p.tags, p.active");
        Map<String, Object> stats = call(
                method,
                "write",
                "writeProperty",
                "c",
                "communityLabel",
                "Circle",
                "nodeLabels",
                List.of("P", "_AttributedCommunity"));
        assertThat(stats).containsEntry("communityCount", 2L).containsEntry("nodeCount", 36L);
        assertThat(
                        CYPHER.value(
                                "MATCH (p:P) WHERE p.n >= 24 AND any(key IN keys(p) WHERE key STARTS WITH 'c') RETURN count(p)"))
                .isEqualTo(0L);
        assertThat(CYPHER.value("MATCH (c:Circle) RETURN count(c)")).isEqualTo(1L + 3 + 2);
        assertThat(CYPHER.value("MATCH (c:Circle) RETURN sum(c.c)")).isEqualTo(9L);
        assertThat(
                        CYPHER.value(
                                "MATCH (p)-[r:MEMBER_OF]->(c {size: 12}) WHERE r.score = p.cScores[0] AND c.attributes = p.cAttributes RETURN count(r)"))
                .isEqualTo(24L);
    }

    @Test
    void anOutlierIsWrittenWithItsReasonUntilItFits() {
        Object[] keys = {"writeProperty", "c", "focusWeights", Map.of("age", 1)};
        CYPHER.rows("MATCH (p {n: 5}) SET p.age = 90");
        call("focusco", "write", keys);
        String outliers =
                "MATCH (p:P), (q:P {n: 4}) WHERE p.cOutlierScore > 0.5 RETURN collect([p.n, p.cOutlierOf = [q.c], p.cOutlierAttributes[0], p.c IS NULL])";
        assertThat(CYPHER.value(outliers)).isEqualTo(List.of(List.of(5L, true, "age", true)));
        CYPHER.rows("MATCH (p {n: 5}) SET p.age = 21");
        call("focusco", "write", keys);
        assertThat(CYPHER.value(outliers)).isEqualTo(List.of());
    }

    @Test
    void uncommittedChangesAreSeenAndARollbackUndoesTheWrite() {
        try (Transaction transaction = CYPHER.database().beginTx()) {
            transaction
                    .execute("MATCH (p:P) WHERE p.n < 12 CREATE (p)-[:R]->(:P {n: 50})")
                    .close();
            assertThat(transaction
                            .execute(
                                    "CALL cesna.write($config)",
                                    Map.of("config", config("cesna", "writeProperty", "c", "communityLabel", "Circle")))
                            .next())
                    .containsEntry("nodeCount", 48L);
        }
        assertThat(CYPHER.value("MATCH (n) RETURN [count(n), count(n.c)]")).isEqualTo(List.of(36L, 0L));
    }

    @Test
    void twoWritesAtOnceLeaveOneWholeResult() {
        List<Map<String, Object>> configs = IntStream.of(2, 3)
                .mapToObj(count ->
                        config("lict", "writeProperty", "c", "communityLabel", "Circle", "communityCount", count))
                .toList();
        List<Object> whole = configs.stream()
                .<Object>map(config -> {
                    CYPHER.call("lict.write", config);
                    return CYPHER.rows(WRITTEN);
                })
                .toList();
        for (int round = 0; round < 10; round++) {
            configs.stream()
                    .map(config -> CompletableFuture.runAsync(
                            () -> CYPHER.call("lict.write", config), task -> new Thread(task).start()))
                    .toList()
                    .forEach(CompletableFuture::join);
            assertThat((Object) CYPHER.rows(WRITTEN)).isIn(whole);
            assertThat(CYPHER.value("MATCH (c:Circle) RETURN count(c)"))
                    .isEqualTo(CYPHER.value("MATCH (p:P) RETURN count(DISTINCT p.c)"));
        }
    }

    @Test
    void anotherScopeUnderAnotherLabelKeepsItsCommunityNodes() {
        CYPHER.rows("MATCH (p:P) WHERE p.n < 12 SET p:Q REMOVE p:P");
        call("lict", "write", "writeProperty", "c", "communityLabel", "Circle");
        call("lict", "write", "writeProperty", "c", "communityLabel", "Team", "nodeLabels", "Q");
        assertThat(CYPHER.value("MATCH (p)-[:MEMBER_OF]->() RETURN count(p)")).isEqualTo(36L);
    }

    @Test
    void communityNodesAreNeitherReadAsNeighboursNorHandedToANewCommunity() {
        call("cesna", "write", "writeProperty", "c", "communityLabel", "Circle");
        assertThatThrownBy(
                        () -> stream("cesna", "attributes", Map.of("relationshipType", "MEMBER_OF", "property", "id")))
                .hasMessageContaining("no neighbour");
        CYPHER.rows("MATCH (c:Circle), (p:P {c: 2}) SET c.note = 'mine' REMOVE p.c, p.cIds");
        call("cesna", "write", "writeProperty", "c", "communityLabel", "Circle", "seedProperty", "c");
        assertThat(CYPHER.value("MATCH (c:Circle) RETURN [count(c), count(c.note)]"))
                .isEqualTo(List.of(3L, 2L));
    }

    @Test
    void aSeededPartitionDropsIsolatedNodesAndTakesInNewOnes() {
        call("lict", "write", "writeProperty", "c", "attributes", List.of());
        CYPHER.rows("MATCH ({n: 5})-[r]-() DELETE r");
        CYPHER.rows(
                "MATCH (p:P {n: 6}) CREATE (p)-[:R]->(:P {n: 40})-[:R]->(:P {n: 41}), (:P {n: 50})-[:R]->(:P {n: 51})-[:R]->(:P {n: 52})");
        assertThat(stream("lict", "seedProperty", "c", "attributes", List.of()))
                .filteredOn(row -> row.get("communityId") == null)
                .extracting(row -> row.get("n"))
                .containsExactly(5L);
    }

    @Test
    void aBatchedWriteCannotOverlapWithAnother() {
        for (boolean batchedFirst : List.of(true, false)) {
            WriteSettings first = WriteKeys.settings(
                    Methods.CESNA.configure(
                            config("cesna", "writeProperty", "c", "batchSize", batchedFirst ? 5 : null)),
                    Named.NONE,
                    false);
            WriteTurn running = WriteTurn.take("neo4j", first, WriteTurn.Kind.RENUMBERS, RandomData.JOB);
            try (running) {
                assertThatThrownBy(() ->
                                call("cesna", "write", "writeProperty", "c", "batchSize", batchedFirst ? null : 5))
                        .hasMessageContaining("would mix");
            }
        }
        assertThat(call("cesna", "write", "writeProperty", "c", "batchSize", 5)).containsEntry("communityCount", 3L);
    }

    @Test
    void noIdIsReusedWhileAnOlderTransactionIsOpen() {
        Object deleted = CYPHER.value("MATCH (p:P) WITH p, elementId(p) AS id DETACH DELETE p RETURN collect(id)");
        // Freed ids would be released by a job that runs every second.
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(3));
        assertThat((List<?>) CYPHER.value("UNWIND range(1, 5000) AS i CREATE (p:P) RETURN collect(elementId(p))"))
                .noneMatch(((List<?>) deleted)::contains);
    }

    @Test
    void aConstraintViolationRollsBack() {
        CYPHER.rows("CREATE CONSTRAINT once FOR (p:P) REQUIRE p.once IS UNIQUE");
        assertThatThrownBy(() -> call("cesna", "write", "writeProperty", "once", "communityLabel", "Circle"))
                .hasMessageContaining("already exists");
        assertThat(CYPHER.value("MATCH (n) RETURN [count(n), count(n.onceIds)]"))
                .isEqualTo(List.of(36L, 0L));
        CYPHER.rows("DROP CONSTRAINT once");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 64, 1000})
    void batchesGiveTheSameAsOneTransaction(int batchSize) {
        call("cesna", "write", "writeProperty", "c", "communityLabel", "Circle");
        List<Map<String, Object>> expected = CYPHER.rows(WRITTEN);
        call("lict", "write", "writeProperty", "c", "communityLabel", "Circle", "communityCount", 2);
        assertThat(call("cesna", "write", "writeProperty", "c", "communityLabel", "Circle", "batchSize", batchSize))
                .containsEntry("nodePropertiesWritten", 180L);
        assertThat(CYPHER.rows(WRITTEN)).isEqualTo(expected);
        assertThat(CYPHER.value("MATCH (c:Circle) RETURN count(c)")).isEqualTo(3L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {"MATCH (p:P {n: 30}) SET p.x = 1 # waited 10 s for a lock", "CREATE (:P) # not been committed"})
    void batchesNeverHangOnTheCallersOwnChanges(String change, String expected) {
        assertThatThrownBy(() -> CYPHER.rows(
                        change + " WITH count(*) AS changed CALL cesna.write($config) YIELD nodeCount RETURN nodeCount",
                        Map.of("config", config("cesna", "writeProperty", "c", "batchSize", 5))))
                .hasMessageContainingAll(expected, "batchSize");
        assertThat(CYPHER.value("MATCH (n) RETURN count(n.c)")).isEqualTo(0L);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void seededCommunitiesKeepTheirIdsAndNodes(String method) {
        CYPHER.rows("MATCH (p:P) WHERE p.n < 24 SET p.c = 1000000000000 + p.n / 12");
        Object[] keys = {"writeProperty", "c", "seedProperty", "c", "communityLabel", "Circle"};
        call(method, "write", keys);
        CYPHER.rows("MATCH (c:Circle) SET c.note = 'mine'");
        call(method, "write", keys);
        assertThat(
                        CYPHER.value(
                                "MATCH (p:P)-[:MEMBER_OF]->({note: 'mine'}) WHERE p.c = 1000000000000 + p.n / 12 RETURN count(p)"))
                .isEqualTo(36L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "lict"})
    void mostNodesKeepTheirIdWhenFewEdgesChange(String method) {
        Stored stored = Stored.load(CYPHER, Planted.overlap(3000, 1));
        stored.call(method + ".write", "writeProperty", "before");
        Rewiring.change(stored, 0.02);
        stored.call(method + ".write", "writeProperty", "after", "seedProperty", "before");
        assertThat(Rewiring.share(stored, "p.after = p.before")).isGreaterThan(0.95);
    }
}
