package org.attributedcommunities.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;

/** Starts Neo4j with the packaged plugin, runs the recipes in cypher/ on the example people, and writes the report. */
public final class Demo {
    private Demo() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path plugins = Files.createDirectories(Path.of("target", "demo-plugins").toAbsolutePath());
        Files.copy(
                Path.of(System.getProperty("plugin.jar")),
                plugins.resolve("plugin.jar"),
                StandardCopyOption.REPLACE_EXISTING);
        boolean serve = Boolean.getBoolean("serve");
        String address = "127.0.0.1:" + Integer.getInteger("port", 7687);
        try (Embedded server = new Embedded(Map.of(
                "server.directories.plugins", plugins.toString(),
                "server.directories.import",
                        Path.of("test-data").toAbsolutePath().toString(),
                "dbms.security.auth_enabled", "false",
                "server.bolt.enabled", String.valueOf(serve),
                "server.bolt.listen_address", address))) {
            Cypher cypher = server.cypher();
            for (Path recipe : recipes()) {
                run(recipe, cypher);
            }
            Path report = Files.writeString(Path.of("target", "report.html"), Report.of(cypher));
            System.out.println("The report is in " + report);
            if (serve) {
                System.out.println("Serving bolt://" + address + " without a password. Press Ctrl-C to stop.");
                new CountDownLatch(1).await();
            }
        }
    }

    /** Those that need nothing but the example, in order. The others need GDS, a parameter or a knowledge graph. */
    public static List<Path> recipes() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("cypher"))) {
            return files.filter(file -> !file.getFileName().toString().matches(".*(gds|ingestion|graphrag).*"))
                    .sorted()
                    .toList();
        }
    }

    private static void run(Path recipe, Cypher cypher) throws IOException {
        System.out.println("== " + recipe + "\n");
        for (String statement : Cypher.statements(Files.readString(recipe))) {
            String table = ProgressBar.during(cypher, System.out, () -> cypher.table(statement));
            if (!table.isEmpty()) {
                statement
                        .lines()
                        .takeWhile(line -> line.startsWith("//"))
                        .forEach(line -> System.out.println(line.substring(2).strip()));
                System.out.println(table);
            }
        }
    }
}
