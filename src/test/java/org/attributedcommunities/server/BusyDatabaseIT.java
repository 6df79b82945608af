package org.attributedcommunities.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Result;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.exceptions.ClientException;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.exceptions.TransientException;

/** Calls beside other transactions that create, delete and take memory. */
@Tag(Server.VERSION_DEPENDENT)
class BusyDatabaseIT extends WithGroups {
    private static final String POOL_IS_FULL = "Neo.TransientError.General.MemoryPoolOutOfMemoryError";

    @ParameterizedTest
    @NullSource
    @ValueSource(ints = 5)
    void aNodeThatIsDeletedUnderTheWriteIsSkipped(Integer batchSize) {
        write();
        try (Transaction other = server.hold("MATCH (p:P) WHERE p.n IN [7, 20] DETACH DELETE p")) {
            CompletableFuture<Map<String, Object>> running = server.begin("lict.write", config("batchSize", batchSize));
            server.awaitBlockedTransaction();
            other.commit();
            assertThat(running.join()).containsEntry("nodePropertiesWritten", 5L * 34);
            assertThat(running.join().get("warnings").toString()).contains("2 nodes were deleted", "skipped");
        }
        assertThat(server.value(WHOLE)).isEqualTo(34L);
        assertThat(server.value("MATCH (c:Circle) RETURN sum(c.size)")).isEqualTo(34L);
    }

    @Test
    void listedNodesThatAreGoneAreSkipped() {
        Object nodes = server.value("MATCH (p:P) RETURN collect(elementId(p))");
        Object links = server.value("MATCH (a)-[:R]->(b) RETURN collect([elementId(a), elementId(b)])");
        server.rows("MATCH (p:P {n: 7}) DETACH DELETE p");
        assertThat(write("nodes", nodes, "links", links))
                .contains("1 nodes that nodes lists have been deleted", "out of scope or deleted");
        assertThat(server.value(WHOLE)).isEqualTo(35L);
    }

    @Test
    void aNodeThatIsDeletedWhileTheClientFetchesIsSkipped() {
        server.rows("UNWIND range(1, 3000) AS n CREATE (:P)");
        try (Session session = server.driver()
                .session(SessionConfig.builder().withFetchSize(10).build())) {
            Result rows = session.run("CALL lict.stream($config)", Map.of("config", config()));
            rows.next();
            // Neo4j makes a few rows ahead, so the nodes of the next ones stay.
            server.rows(IN_STORED_ORDER + "SKIP 200 DETACH DELETE p");
            assertThat(rows.list()).hasSize(199);
        }
    }

    @Test
    void everyModeWorksWhileNodesComeAndGo() {
        // The other nodes make the scope small enough to be read node by node.
        server.rows("UNWIND range(1, 4000) AS i CREATE (:Other)");
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Integer> churn =
                CompletableFuture.supplyAsync(() -> churn(done), task -> new Thread(task).start());
        List<Object> attributes = List.of("city", "age", Map.of("relationshipType", "R", "property", "tags"));
        StringBuilder warnings = new StringBuilder();
        try {
            for (int round = 0; round < 24; round++) {
                String method = Groups.METHODS.get(round % 4);
                Map<String, Object> config = Cypher.with(
                        Groups.config(method),
                        "attributes",
                        attributes,
                        "writeProperty",
                        "c",
                        "communityLabel",
                        "Circle",
                        "seedProperty",
                        round % 3 == 0 ? "c" : null,
                        "nodeLabels",
                        round % 5 == 0 ? null : "P");
                warnings.append(server.call(method + ".write", config).get("warnings"));
                warnings.append(server.call(method + ".write", Cypher.with(config, "batchSize", 50))
                        .get("warnings"));
                assertThat(server.rows("CALL " + method + ".stream($config) YIELD node RETURN node.n", config))
                        .hasSizeGreaterThanOrEqualTo(36);
                assertThat(server.rows(
                                "CALL " + method
                                        + ".communities($config) YIELD size, members RETURN size, [m IN members | m.n] AS members",
                                config))
                        .allMatch(row -> row.get("size").equals((long) ((List<?>) row.get("members")).size()));
                assertThat(server.rows("CALL communities.profile({nodeLabels: 'P'})"))
                        .isNotEmpty();
                assertThat(server.rows("CALL communities.evaluate({nodeLabels: 'P', communityProperty: 'c'})"))
                        .hasSize(1);
                assertThat(server.rows("CALL communities.report({nodeLabels: 'P', communityProperty: 'city'})"))
                        .hasSize(1);
            }
        } finally {
            done.set(true);
        }
        assertThat(churn.join()).isGreaterThan(24);
        assertThat(warnings).contains("were deleted", "skipped").doesNotContain("your own");
    }

    /** Returns how many times it replaced its nodes. */
    private static int churn(AtomicBoolean done) {
        int rounds = 0;
        try (Session session = server.driver().session()) {
            while (!done.get() && rounds < 100_000) {
                Map<String, Object> parameters = Map.of("round", rounds++);
                // Without the driver's retry, which would pause for a second.
                try {
                    session.run(
                                    "MATCH (p:P) WHERE p.n < 36 AND p.n % 3 = $round % 3 CREATE (p)-[:R]->(:P:Passing {n: 100, round: $round, city: p.city, tags: p.tags})",
                                    parameters)
                            .consume();
                    session.run("MATCH (p:Passing) WHERE p.round < $round - 1 DETACH DELETE p", parameters)
                            .consume();
                } catch (TransientException deadlock) {
                    assertThat(deadlock.code()).containsAnyOf("Deadlock", "Outdated");
                }
            }
        }
        return rounds;
    }

    @Test
    void aFullPoolIsTransientButARunLargerThanThePoolIsNot() {
        server.rows("UNWIND range(1, 8000) AS n CREATE (:Many {city: 'c' + n % 7})");
        Map<String, Object> middling = config("nodeLabels", "Many", "attributes", "city", "topK", 40);
        long need = (Long) server.call("lict.estimate", middling).get("bytesMax");
        assertThat(need).isBetween(12L << 20, 50L << 20);
        try (Transaction other = hog(54)) {
            Neo4jException refusal = Server.failureOf(server.begin("lict.stats", middling));
            assertThat(refusal).hasMessageContainingAll("needs at least", "Other work");
            assertThat(refusal.code()).isEqualTo(POOL_IS_FULL);
            other.rollback();
        }
        assertThat(server.call("lict.stats", middling)).containsEntry("nodeCount", 8000L);
        assertThat(Server.failureOf(server.begin("lict.stats", Cypher.with(middling, "topK", 200))))
                .isInstanceOf(ClientException.class)
                .hasMessageContainingAll("needs at least", "dbms.memory.transaction.total.max");
    }

    @Test
    void aBatchThatFindsThePoolFullIsTransient() {
        server.rows("UNWIND range(1, 4000) AS n CREATE (a:Many)-[:R]->(:Many)-[:R]->(:Many)-[:R]->(a)");
        Map<String, Object> config = config("nodeLabels", "Many", "attributes", List.of(), "batchSize", 12_000);
        try (Transaction lock = server.hold("MATCH (n:Many) WITH n LIMIT 1 SET n.x = 1")) {
            CompletableFuture<?> running = server.begin("lict.write", config);
            server.awaitBlockedTransaction();
            try (Transaction other = hog(40)) {
                lock.rollback();
                Neo4jException failure = Server.failureOf(running);
                assertThat(failure).hasMessageContaining("A batch failed");
                assertThat(failure.code()).isEqualTo(POOL_IS_FULL);
                other.rollback();
            }
        }
    }

    /** An open transaction that holds about this many MiB. */
    private static Transaction hog(int mebibytes) {
        Transaction transaction = server.driver().session().beginTransaction();
        for (int i = 0; i < mebibytes; i++) {
            transaction
                    .run("CREATE ({bytes: $bytes})", Map.of("bytes", new byte[1 << 20]))
                    .consume();
        }
        return transaction;
    }

    @Test
    void aSmallCallNeitherReadsOtherCommunitiesNorLogs() {
        write();
        long alone = pageHits();
        server.rows("UNWIND range(1, 6000) AS id CREATE (:_AttributedCommunity:Team {writeProperty: 'c', id: id})");
        assertThat(pageHits()).isLessThan(alone + 600);
        assertThat(server.value("MATCH (c:Team) RETURN count(c)")).isEqualTo(6000L);
        for (int i = 0; i < 50; i++) {
            write("jobId", "small");
        }
        // A call that the machine holds up for 2 s may log its few phases.
        assertThat(server.log().lines().filter(line -> line.contains("[small]")).count())
                .isLessThan(50);
    }

    private static long pageHits() {
        try (Transaction transaction = server.hold("RETURN 1")) {
            transaction
                    .run("CALL lict.write($config)", Map.of("config", config()))
                    .consume();
            return transaction
                    .run(
                            "SHOW TRANSACTIONS YIELD pageHits, currentQuery WHERE currentQuery STARTS WITH 'SHOW' RETURN pageHits")
                    .single()
                    .get(0)
                    .asLong();
        }
    }
}
