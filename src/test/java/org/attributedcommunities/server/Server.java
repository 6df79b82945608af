package org.attributedcommunities.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.exceptions.Neo4jException;
import org.testcontainers.DockerClientFactory;

/** A real Neo4j with the packaged jar in its plugins folder, reached over Bolt. */
abstract class Server implements AutoCloseable {
    /** The tag of the tests that rely on what Neo4j does not promise to keep. They also run on its newest release. */
    static final String VERSION_DEPENDENT = "version-dependent";

    static final String VERSION = System.getProperty("server.version");
    static final Path JAR = Path.of(System.getProperty("plugin.jar"));
    static final Path JARS = Path.of("target", "servers").toAbsolutePath();

    /** With default settings: in a container where Docker answers, and otherwise as a local process. */
    static Server untouched() throws IOException {
        boolean docker = DockerClientFactory.instance().isDockerAvailable();
        System.out.println("Neo4j " + VERSION + " runs " + (docker ? "in a container" : "as a local process"));
        return docker
                ? new ContainerServer()
                : new LocalServer(List.of(), List.of("-Xmx1g", LocalServer.NO_OPTIMISER), false);
    }

    abstract String uri();

    abstract Driver driver();

    abstract String log() throws IOException;

    @Override
    public abstract void close();

    final List<Map<String, Object>> rows(String query, Map<String, Object> config) {
        return rows(query, config, TransactionConfig.empty());
    }

    private List<Map<String, Object>> rows(String query, Map<String, Object> config, TransactionConfig settings) {
        try (Session session = driver().session()) {
            return session.run(query, Map.of("config", config), settings).list(row -> row.asMap());
        }
    }

    final List<Map<String, Object>> rows(String query) {
        return rows(query, Map.of());
    }

    final Object value(String query) {
        return rows(query).get(0).values().iterator().next();
    }

    final Map<String, Object> call(String procedure, Map<String, Object> config) {
        return taggedRows(procedure, config).get(0);
    }

    private List<Map<String, Object>> taggedRows(String procedure, Map<String, Object> config) {
        TransactionConfig tag = TransactionConfig.builder()
                .withMetadata(Map.of("called", procedure))
                .build();
        return rows("CALL " + procedure + "($config)", config, tag);
    }

    /** Leaves the graph of {@link Groups} and nothing else. */
    final void resetToGroups() {
        rows("MATCH (n) CALL (n) { DETACH DELETE n } IN TRANSACTIONS OF 500 ROWS");
        rows(Groups.CREATE);
    }

    /** Starts a call. The future gives its row, or fails with the driver's exception. */
    final CompletableFuture<Map<String, Object>> begin(String procedure, Map<String, Object> config) {
        return CompletableFuture.supplyAsync(() -> taggedRows(procedure, config), task -> new Thread(task).start())
                .thenApply(rows -> assertThat(rows).singleElement().actual());
    }

    /** An open transaction that has run the query, and holds its locks and its memory. */
    final Transaction hold(String query) {
        Transaction transaction = driver().session().beginTransaction();
        transaction.run(query).consume();
        return transaction;
    }

    /** Terminates the one running {@link #call}. It goes by a tag, because currentQuery may show an inner query. */
    final void terminate(String procedure) {
        List<Map<String, Object>> terminated = rows("""
                SHOW TRANSACTIONS YIELD transactionId AS id, metaData WHERE metaData.called = $config.procedure
                TERMINATE TRANSACTIONS id YIELD message RETURN message""", Map.of("procedure", procedure));
        assertThat(terminated).extracting(row -> row.get("message")).containsExactly("Transaction terminated.");
    }

    /** The error that a call ends with. */
    static Neo4jException failureOf(CompletableFuture<?> call) {
        Throwable failure = catchThrowable(() -> call.get(3, TimeUnit.MINUTES));
        assertThat(failure).hasCauseInstanceOf(Neo4jException.class);
        return (Neo4jException) failure.getCause();
    }

    /** Runs a script through the real cypher-shell, and returns what it printed. */
    final String shell(Path script) throws IOException, InterruptedException {
        List<String> command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                LocalServer.BRIEF,
                LocalServer.NO_OPTIMISER,
                "-cp",
                JARS.resolve("shell") + File.separator + "*",
                "org.neo4j.shell.Main",
                "-a",
                uri(),
                "-u",
                "neo4j",
                "-p",
                LocalServer.PASSWORD,
                "--non-interactive",
                "--format",
                "plain",
                "-f",
                script.toString());
        Process shell = new ProcessBuilder(command).redirectErrorStream(true).start();
        shell.getOutputStream().close();
        String output = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(shell.waitFor()).as(output).isZero();
        return output;
    }

    final void assertNothingDeprecated(Path script) throws IOException {
        try (Session session = driver().session()) {
            for (String statement : Cypher.statements(Files.readString(script))) {
                assertThat(session.run("EXPLAIN " + statement).consume().notifications())
                        .as(statement)
                        .noneMatch(notice -> notice.code().contains("Deprecat"));
            }
        }
    }

    /** Polls until the condition holds. The limit only keeps a broken test from hanging. */
    static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
        while (!condition.getAsBoolean()) {
            assertThat(deadline - System.nanoTime())
                    .as("time left to wait for " + what)
                    .isPositive();
            LockSupport.parkNanos(10_000_000);
        }
    }
}
