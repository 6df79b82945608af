package org.attributedcommunities.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Session;
import org.neo4j.driver.TransactionConfig;

/** A server with a 512 MB heap, a transaction memory limit and an allowlist, under strain. */
class OperationsIT {
    private static final long NODES = 120_000;
    private static final String WRITTEN = "MATCH (p:P) RETURN count(p.c)";
    private static final List<String> READING = Stream.of(
                    Phase.READING_NODES, Phase.READING_RELATIONSHIPS, Phase.READING_ATTRIBUTES)
            .map(Phase::name)
            .toList();
    private static LocalServer server;

    @BeforeAll
    static void start() throws IOException {
        server = new LocalServer(
                List.of(
                        "dbms.security.procedures.allowlist=cesna.*,focusco.*,acm.*,lict.*,communities.*",
                        "db.memory.transaction.max=96m",
                        "db.transaction.monitor.check.interval=10ms"),
                "512m",
                false);
        server.rows("""
                UNWIND range(0, $config.groups - 1) AS g
                CALL (g) {
                  UNWIND range(0, 5) AS i CREATE (p:P {n: 6 * g + i, city: 'c' + g % 50}) WITH collect(p) AS members
                  UNWIND members AS a UNWIND members AS b WITH a, b WHERE a.n < b.n CREATE (a)-[:R]->(b)
                } IN TRANSACTIONS OF 500 ROWS""", Map.of("groups", NODES / 6));
        server.rows("MATCH (p:P) WHERE p.n < 24000 SET p:Few");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static Map<String, Object> config(String method, Object... pairs) {
        return Cypher.with(Cypher.with(Groups.config(method), "attributes", "city"), pairs);
    }

    private static CompletableFuture<String> inBackground(String procedure, Map<String, Object> config) {
        return server.begin(procedure, config).handle((row, failure) -> failure == null ? "done" : failure.toString());
    }

    private static void awaitProgress(double least, CompletableFuture<String> running) {
        Server.await("progress", () -> {
            assertThat(running.getNow("running")).isEqualTo("running");
            return server.rows("CALL communities.jobs()").stream()
                    .filter(job -> !job.get("phase").equals("starting"))
                    .anyMatch(job -> Cypher.number(job.get("progress")) >= least);
        });
    }

    private static void assertNothingLeftRunning() {
        assertThat(server.rows("CALL communities.jobs()")).isEmpty();
        Server.await("the threads to end", () -> {
            String threads = server.threads();
            return threads.contains("neo4j.") && !threads.contains("attributed-communities-");
        });
    }

    @Test
    void whatCannotFitIsRefusedAndTheNextQueryWorks() {
        assertThatThrownBy(() -> server.call("lict.stats", config("lict", "topK", 1000)))
                .hasMessageContainingAll("needs at least", "MiB", "limit", "Narrow the scope");
        List<CompletableFuture<String>> calls = Stream.of("cesna", "acm", "focusco", "lict")
                .map(method -> inBackground(method + ".stats", config(method)))
                .toList();
        assertThat(calls.stream().map(CompletableFuture::join))
                .allMatch(outcome -> outcome.equals("done") || outcome.contains("needs at least"))
                .contains("done");
        assertThat(server.call("cesna.stats", config("cesna"))).containsEntry("communityCount", NODES / 6);
    }

    /** Committing each node on its own keeps the run going long enough to be caught in any phase. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 0.962})
    void terminationStopsAnyPhaseAndLeavesNoThread(double progress) {
        CompletableFuture<String> running = inBackground(
                "cesna.write",
                config(
                        "cesna",
                        "writeProperty",
                        "slow",
                        "batchSize",
                        1,
                        "communityLabel",
                        "Slow",
                        "readConcurrency",
                        2,
                        "jobId",
                        "mine\nforged " + progress));
        awaitProgress(progress, running);
        server.terminate("cesna.write");
        assertThat(running.join()).containsIgnoringCase("terminated");
        String prefix = "cesna.write [mine forged " + progress + "]: ";
        assertThat(server.log()).containsSubsequence(prefix + "reading nodes", prefix + "terminated, at ");
        assertNothingLeftRunning();
    }

    /**
     * No one timeout falls within the method on every machine, so it is moved until one does. A method that ignored it
     * would always go on to collect its results, and none would.
     */
    @ParameterizedTest
    @ValueSource(strings = {"cesna", "focusco", "acm", "lict"})
    void aTimeoutStopsEveryMethod(String method) {
        long millis = 200;
        for (int attempt = 0; attempt < 30; attempt++) {
            List<String> phases = phasesUntilTimeout(method, method + attempt, millis);
            if (READING.containsAll(phases)) {
                millis += millis / 2 + 1;
            } else if (phases.contains(Phase.COLLECTING.name())) {
                millis -= millis / 4;
            } else {
                assertNothingLeftRunning();
                return;
            }
        }
        fail("No timeout stopped " + method + " in a phase of its own:\n" + server.log());
    }

    /** The phases that the call logged. Committing each node on its own keeps it from ending before its time is up. */
    private static List<String> phasesUntilTimeout(String method, String jobId, long millis) {
        try (Session session = server.driver().session()) {
            Map<String, Object> parameters = Map.of(
                    "config",
                    config(method, "nodeLabels", "Few", "writeProperty", "slow", "batchSize", 1, "jobId", jobId));
            TransactionConfig timeout = TransactionConfig.builder()
                    .withTimeout(Duration.ofMillis(millis))
                    .build();
            assertThatThrownBy(() -> session.run("CALL " + method + ".write($config)", parameters, timeout)
                            .consume())
                    .hasMessageContaining("timeout");
        }
        // An early answer would leave the log short of the phases that a method still went through.
        assertThat(server.rows("CALL communities.jobs()")).isEmpty();
        return Pattern.compile("\\[" + jobId + "]: (.+), from \\d+ ms")
                .matcher(server.log())
                .results()
                .map(line -> line.group(1))
                .toList();
    }

    @Test
    void batchesFitTheMemoryLimitAndARerunRepairsAnInterruptedWrite() throws IOException {
        Map<String, Object> whole = config("cesna", "writeProperty", "c", "communityLabel", "Circle");
        assertThatThrownBy(() -> server.call("cesna.write", whole)).hasMessageContaining("db.memory.transaction.max");
        assertThat(server.value(WRITTEN)).isEqualTo(0L);
        Map<String, Object> batched = Cypher.with(whole, "batchSize", 2000);
        awaitProgress(0.965, inBackground("cesna.write", batched));
        server.kill();
        server.start();
        assertThat((Long) server.value(WRITTEN)).isBetween(1L, NODES - 1);
        server.call("cesna.write", batched);
        assertThat(server.value("MATCH (p:P)-[:MEMBER_OF]->(c:Circle) WHERE c.id = p.c RETURN count(*)"))
                .isEqualTo(NODES);
        assertThat(server.value("MATCH (c:Circle) RETURN count(c)")).isEqualTo(NODES / 6);
    }

    @Test
    void aCrashLeavesAWholeResultAndARestartChangesNone() throws IOException {
        Map<String, Object> config = config("cesna", "nodeLabels", "Fewer", "writeProperty", "whole");
        server.rows("MATCH (p:Few) WHERE p.n < 6000 SET p:Fewer");
        String result = "MATCH (p:Fewer) RETURN p.whole, p.wholeScores, p.wholeAttributes ORDER BY p.n";
        server.call("cesna.write", config);
        List<Map<String, Object>> before = server.rows(result);
        // An open transaction that holds the whole new result is the latest moment before the commit.
        server.driver()
                .session()
                .beginTransaction()
                .run("CALL cesna.write($config)", Map.of("config", Cypher.with(config, "minCommunitySize", 7)))
                .consume();
        server.kill();
        server.start();
        assertThat(server.rows(result).equals(before)).isTrue();
        server.call("cesna.write", config);
        assertThat(server.rows(result).equals(before)).isTrue();
    }
}
