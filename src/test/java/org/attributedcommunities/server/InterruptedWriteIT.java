package org.attributedcommunities.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.exceptions.RetryableException;

/** Writes that meet the locks of others, and are terminated or fail. */
@Tag(Server.VERSION_DEPENDENT)
class InterruptedWriteIT extends WithGroups {
    private static void assertNoWriterIsLeft() {
        assertThat(server.threads()).contains("neo4j.").doesNotContain("attributed-communities-writer");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MATCH (c:Circle {id: 1}) SET c.note = 1",
                "MATCH (c:Circle {id: 1}) CREATE (:Staff)-[:FOLLOWS]->(c)",
                "MATCH (:P {n: 20})-[r:MEMBER_OF]->() SET r.note = 1",
                "MATCH ()-[r:R]->() SET r.note = 1"
            })
    void nothingCommitsAfterATerminatedCallHasEnded(String locking) {
        write();
        Object before = store();
        try (Transaction other = server.hold(locking)) {
            CompletableFuture<?> running = server.begin("lict.write", config("batchSize", 5, "communityCount", 2));
            server.awaitBlockedTransaction();
            server.terminate("lict.write");
            assertThat(Server.failureOf(running)).hasMessageContaining("terminated");
            assertNoWriterIsLeft();
            other.rollback();
        }
        assertThat(store()).isEqualTo(before);
    }

    /** In a wait for a lock, Neo4j notices the termination before the plugin's own check can. */
    @Test
    void aCallThatNeo4jStopsFirstStillLogsWhereItWas() {
        write();
        try (Transaction other = server.hold("MATCH (p:P {n: 20}) SET p.x = 1")) {
            CompletableFuture<?> running = server.begin("lict.write", config("jobId", "waiting"));
            server.awaitBlockedTransaction();
            server.terminate("lict.write");
            assertThat(Server.failureOf(running)).hasMessageContaining("terminated");
            other.rollback();
        }
        assertThat(server.log())
                .containsSubsequence("[waiting]: reading nodes", "[waiting]: writing", "[waiting]: terminated, at ");
    }

    @Test
    void nothingCommitsAfterATimeout() {
        write();
        Object before = store();
        try (Transaction other = server.hold("MATCH (c:Circle) SET c.note = 1");
                Session session = server.driver().session()) {
            assertThatThrownBy(() -> session.run(
                                    "CALL lict.write($config)",
                                    Map.of("config", config("batchSize", 1000, "seedProperty", "c")),
                                    TransactionConfig.builder()
                                            .withTimeout(Duration.ofSeconds(1))
                                            .build())
                            .consume())
                    .hasMessageContaining("timeout");
            assertNoWriterIsLeft();
            other.rollback();
        }
        assertThat(store()).isEqualTo(before);
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = "c")
    void aFailureHalfwayLeavesEveryNodeWithAWholeResult(String seedProperty) {
        write("communityCount", 1);
        // The last node to be written gets the same relevance as another of its city, which the constraint forbids.
        server.rows(IN_STORED_ORDER + """
                DESC LIMIT 1 MATCH (q:P {city: p.city}) WHERE q <> p WITH p, q LIMIT 1
                UNWIND [p, q] AS pair SET pair:Pair, pair.cRelevance = [1.0 * pair.n], pair.cAttributes = ['old']""");
        server.rows("CREATE CONSTRAINT once FOR (p:Pair) REQUIRE p.cRelevance IS UNIQUE");
        String old = "MATCH (p:P)-[r]->(:Circle) WHERE r.old RETURN count(p)";
        server.rows("MATCH ()-[r:MEMBER_OF]->() SET r.old = true");
        try {
            assertThatThrownBy(() -> write(
                            "batchSize",
                            1,
                            "communityCount",
                            3,
                            "seedProperty",
                            seedProperty,
                            "jobId",
                            "half " + seedProperty))
                    .hasMessageContainingAll("A batch failed", "already exists");
        } finally {
            server.rows("DROP CONSTRAINT once");
        }
        assertThat((Long) server.value(old)).isBetween(1L, 35L);
        assertThat(server.value(WHOLE)).isEqualTo(36L);
        assertThat(server.log()).containsPattern("\\[half " + seedProperty + "]: .*a membership that ended");
        write("batchSize", 1, "communityCount", 3, "seedProperty", seedProperty);
        assertThat(server.value(WHOLE)).isEqualTo(36L);
        assertThat(server.value("MATCH (c:Circle) RETURN collect(c.size)")).isEqualTo(List.of(12L, 12L, 12L));
    }

    /** Neo4j picks the transaction with the fewest locks as the victim, so the other one takes many. */
    @ParameterizedTest
    @NullSource
    @ValueSource(ints = 1000)
    void aWriteThatLosesADeadlockTriesAgain(Integer batchSize) {
        server.rows("UNWIND range(1, 500) AS i CREATE (:Ballast)");
        Map<String, Object> ends = server.rows(
                        IN_STORED_ORDER + "WITH collect(p.n) AS ns RETURN ns[0] AS first, ns[-1] AS last")
                .get(0);
        try (Transaction other =
                server.hold("MATCH (n) WHERE n:Ballast OR n.n = " + ends.get("last") + " SET n.x = 1")) {
            CompletableFuture<?> running = server.begin("lict.write", config("batchSize", batchSize));
            server.awaitBlockedTransaction();
            other.run("MATCH (p:P {n: $first}) SET p.x = 1", ends).consume();
            other.commit();
            running.join();
        }
        assertThat(server.value(WHOLE)).isEqualTo(36L);
    }

    @Test
    void whatAUserStoresWhileTheWriteWaitsIsRefusedToo() {
        try (Transaction other = server.hold("MATCH (p:P {n: 20}) SET p.cIds = ['mine']")) {
            CompletableFuture<?> running = server.begin("lict.write", config("batchSize", 5));
            server.awaitBlockedTransaction();
            other.commit();
            assertThat(Server.failureOf(running)).hasMessageContaining("would replace 'cIds'");
        }
        assertThat(server.value("MATCH (p:P) RETURN count(p.c)")).isEqualTo(0L);
    }

    @Test
    void aSecondWriteAndALongWaitAreTransient() {
        try (Transaction other = server.hold("MATCH (p:P {n: 20}) SET p.x = 1")) {
            CompletableFuture<?> running = server.begin("lict.write", config("batchSize", 5, "writeProperty", "100%s"));
            server.awaitBlockedTransaction();
            assertThat(Server.failureOf(server.begin("lict.write", config("writeProperty", "100%s"))))
                    .isInstanceOf(RetryableException.class)
                    .hasMessageContaining("is writing '100%s',");
            assertThat(Server.failureOf(running))
                    .isInstanceOf(RetryableException.class)
                    .hasMessageContaining("waited 10 s for a lock");
            other.rollback();
        }
    }
}
