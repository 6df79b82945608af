package org.attributedcommunities.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.attributedcommunities.demo.csv.BadInput;
import org.attributedcommunities.demo.csv.CsvGraph;

/** Starts Neo4j with the packaged plugin, runs it on the user's files or the recipes in cypher/ on the example, and writes the report. */
public final class Demo {
    private Demo() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try {
            run(Options.fromSystemProperties());
        } catch (BadInput refusal) {
            System.err.println("\n" + refusal.getMessage() + "\n");
            System.exit(1);
        }
    }

    private static void run(Options options) throws IOException, InterruptedException {
        Optional<Serving> serving =
                options.serve() ? Optional.of(Serving.on(options.boltPort(), options.httpPort())) : Optional.empty();
        Optional<CsvGraph> own = options.relationships()
                .map(file -> CsvGraph.read(options.nodes(), file, options.charset(), options.numerals()));
        own.ifPresent(graph -> System.out.println(String.join("\n", graph.notes()) + "\n"));
        try (Embedded server = new Embedded(settings(serving))) {
            server.closeOnExit();
            Cypher cypher = server.cypher();
            Optional<String> page = own.isPresent()
                    ? new OwnGraph(cypher, System.out).run(own.get(), options.method(), options.config())
                    : Optional.of(example(cypher));
            if (page.isPresent()) {
                System.out.println("The report is in " + Files.writeString(options.report(), page.get()));
            } else {
                System.out.println("There is no community, so no report was written."
                        + (Files.exists(options.report()) ? " " + options.report() + " is from an earlier run." : ""));
            }
            if (serving.isPresent()) {
                System.out.println(serving.get().announcement());
                new CountDownLatch(1).await();
            }
        }
    }

    private static Map<String, String> settings(Optional<Serving> serving) throws IOException {
        Path plugins = Files.createDirectories(Path.of("target", "demo-plugins").toAbsolutePath());
        Files.copy(
                Path.of(System.getProperty("plugin.jar")),
                plugins.resolve("plugin.jar"),
                StandardCopyOption.REPLACE_EXISTING);
        Map<String, String> settings = new HashMap<>(Map.of(
                "server.directories.plugins",
                plugins.toString(),
                "server.directories.import",
                Path.of("test-data").toAbsolutePath().toString(),
                "dbms.security.auth_enabled",
                "false"));
        serving.map(Serving::settings).ifPresent(settings::putAll);
        return settings;
    }

    private static String example(Cypher cypher) throws IOException {
        for (Path recipe : recipes()) {
            run(recipe, cypher);
        }
        System.out.println("That was the example. -Dnodes=FILE -Drelationships=FILE runs on your own CSV files.");
        return page(
                cypher,
                Map.of(
                        "nodeLabels",
                        "Person",
                        "relationshipTypes",
                        "KNOWS",
                        "attributes",
                        List.of("school", "skills", "age"),
                        "communityProperty",
                        "community"));
    }

    public static String page(Cypher cypher, Map<String, Object> config) {
        return (String) cypher.call("communities.report", config).get("html");
    }

    /** Those that need nothing but the example, in order. The others need GDS, a parameter or a graph of their own. */
    public static List<Path> recipes() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("cypher"))) {
            return files.filter(file -> !file.getFileName().toString().matches(".*(gds|ingestion|graphrag|fraud).*"))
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
