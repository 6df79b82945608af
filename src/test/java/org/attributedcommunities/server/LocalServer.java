package org.attributedcommunities.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;

/** A server process made from the jars in target/servers/. With GDS, it has authentication on. */
final class LocalServer extends Server {
    static final String PASSWORD = "only-for-tests";
    static final String BRIEF = "@src/test/resources/brief-jvm.args";

    /** For a server that computes little. */
    static final String NO_OPTIMISER = "-XX:TieredStopAtLevel=1";

    private final Path home = Files.createTempDirectory(JARS, "home");
    private final List<String> command = new ArrayList<>();
    private final int port;
    private Process process;
    private Driver driver;

    LocalServer(List<String> settings, String heap, boolean withGds) throws IOException {
        this(settings, List.of("-Xmx" + heap, BRIEF, NO_OPTIMISER), withGds);
    }

    LocalServer(List<String> settings, List<String> javaOptions, boolean withGds) throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path plugins = Files.createDirectories(home.resolve("plugins"));
        Files.copy(JAR, plugins.resolve(JAR.getFileName()));
        Path libraries = JARS.resolve("neo4j-" + VERSION);
        if (withGds) {
            try (Stream<Path> jars = Files.list(JARS.resolve("gds"))) {
                for (Path jar : jars.filter(file -> !Files.exists(libraries.resolve(file.getFileName())))
                        .toList()) {
                    Files.copy(jar, plugins.resolve(jar.getFileName()));
                }
            }
        }
        boolean five = VERSION.startsWith("5.");
        List<String> lines = new ArrayList<>(List.of(
                "server.bolt.enabled=true",
                "server.bolt.listen_address=127.0.0.1:" + port,
                "server.http.enabled=false",
                "dbms.usage_report.enabled=false",
                "dbms.security.auth_enabled=" + withGds,
                "server.memory.pagecache.size=512m",
                "db.tx_log.preallocate=false",
                "server.directories.import="
                        + Path.of("test-data").toAbsolutePath().toString().replace('\\', '/')));
        lines.addAll(
                five
                        ? List.of("internal.dbms.bolt.netty_server_shutdown_quiet_period=0")
                        : List.of("dbms.fleet_manager.enabled=false"));
        lines.addAll(settings);
        Files.write(Files.createDirectories(home.resolve("conf")).resolve("neo4j.conf"), lines);
        command.add(Path.of(System.getProperty("server.java"), "bin", "java").toString());
        command.addAll(javaOptions);
        Collections.addAll(
                command,
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseG1GC",
                "-XX:+DisableExplicitGC",
                "-Xlog:gc",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "--add-opens=java.base/java.io=ALL-UNNAMED",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-cp",
                libraries + File.separator + "*" + File.pathSeparator + plugins + File.separator + "*",
                five ? "org.neo4j.server.CommunityEntryPoint" : "org.neo4j.server.Neo4jCommunity",
                "--home-dir=" + home,
                "--config-dir=" + home.resolve("conf"));
        start();
        if (withGds) {
            try (Driver first = connect("neo4j", "neo4j");
                    Session session = first.session(SessionConfig.forDatabase("system"))) {
                session.run("ALTER CURRENT USER SET PASSWORD FROM 'neo4j' TO $password", Map.of("password", PASSWORD))
                        .consume();
            }
        }
    }

    Driver connect(String user, String password) {
        return GraphDatabase.driver(uri(), AuthTokens.basic(user, password));
    }

    void start() throws IOException {
        Files.write(Files.createDirectories(home.resolve("logs")).resolve("neo4j.log"), new byte[0]);
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("output").toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        await("the server", () -> {
            assertThat(process.isAlive()).as(this::log).isTrue();
            return log().contains("Started.");
        });
        driver = connect("neo4j", PASSWORD);
    }

    /** After a clean shutdown, with further settings. */
    void restart(List<String> settings) throws IOException {
        driver.close();
        process.destroy();
        process.onExit().join();
        Files.write(home.resolve("conf").resolve("neo4j.conf"), settings, StandardOpenOption.APPEND);
        start();
    }

    /** Ends the process at once, as a power cut would. */
    void kill() {
        process.destroyForcibly().onExit().join();
        driver.close();
    }

    /** The names and stacks of the server's threads. */
    String threads() {
        try {
            Process dump = new ProcessBuilder(
                            Path.of(System.getProperty("server.java"), "bin", "jcmd")
                                    .toString(),
                            String.valueOf(process.pid()),
                            "Thread.print")
                    .start();
            return new String(dump.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    /** SHOW TRANSACTIONS does not tell this of a batch, because that runs no query. */
    void awaitBlockedTransaction() {
        await("a wait for a lock", () -> threads().contains("ForsetiClient.waitFor("));
    }

    @Override
    String uri() {
        return "bolt://127.0.0.1:" + port;
    }

    @Override
    Driver driver() {
        return driver;
    }

    @Override
    String log() {
        try {
            return new String(Files.readAllBytes(home.resolve("logs").resolve("neo4j.log")), StandardCharsets.UTF_8)
                    + new String(Files.readAllBytes(home.resolve("output")), StandardCharsets.UTF_8);
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    @Override
    public void close() {
        kill();
    }
}
