package org.attributedcommunities.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.attributedcommunities.benchmark.scoreboard.Peers;
import org.attributedcommunities.benchmark.scoreboard.Scoreboard;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.demo.Embedded;
import org.attributedcommunities.procedures.AcmProcedures;
import org.attributedcommunities.procedures.CesnaProcedures;
import org.attributedcommunities.procedures.FocusCoProcedures;
import org.attributedcommunities.procedures.HelperProcedures;
import org.attributedcommunities.procedures.LictProcedures;
import org.neo4j.exceptions.KernelException;
import org.neo4j.io.fs.FileUtils;
import org.neo4j.kernel.api.procedure.GlobalProcedures;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** Measures the procedures beside their peers, and prints the tables of docs/benchmarks.md. */
public final class Benchmark {
    static final Path GDS = Path.of("target", "servers", "gds").toAbsolutePath();

    private static final String TRANSACTION_LIMIT = "1g";

    private Benchmark() {}

    public static void main(String[] arguments) {
        Map<String, Runnable> parts = new LinkedHashMap<>();
        parts.put("scoreboard", Scoreboard::run);
        parts.put("cesna", CesnaAccuracy::run);
        parts.put("speed", Speed::run);
        parts.put("lict-sizing", Scaling::lictAtScale);
        parts.put("million", CesnaScale::million);
        parts.put("focusco", FocusCoBenchmark::run);
        parts.put("resemblance", ResemblanceBenchmark::run);
        parts.put("acm", AcmBenchmark::run);
        parts.put("lict", LictBenchmark::run);
        parts.put("levels", LevelsBenchmark::run);
        parts.put("stability", StabilityBenchmark::run);
        parts.put("assign", AssignBenchmark::run);
        parts.put("first-call", FirstCallBenchmark::run);
        parts.put("selections", SelectionBenchmark::run);
        parts.put("boundaries", BoundaryBenchmark::run);
        parts.put("fraud", FraudBenchmark::run);
        parts.put("report", ReportBenchmark::run);
        parts.put("operations", OperationsBenchmark::run);
        parts.put("writes", WriteBenchmark::run);
        List<String> usual = List.copyOf(parts.keySet());
        parts.put("race", () -> Speed.run(times -> new Race(times).run()));
        parts.put("scaling", () -> Speed.run(Scaling::run));
        parts.put("peers", Peers::run);
        parts.put("ceiling", CesnaScale::ceiling);
        List<String> chosen = choice("parts", parts.keySet()).orElse(usual);
        if (PublicData.configured().isEmpty()) {
            System.out.println("No -Ddatasets folder was given, so only generated graphs are measured.");
        }
        chosen.forEach(part -> parts.get(part).run());
        System.exit(0);
    }

    public static Optional<String> option(String name) {
        return Optional.ofNullable(System.getProperty(name)).filter(value -> !value.isEmpty());
    }

    /** An option that lists some of the known names, with commas between them. */
    public static Optional<List<String>> choice(String name, Collection<String> known) {
        Optional<List<String>> chosen = option(name)
                .map(names -> Pattern.compile(",")
                        .splitAsStream(names)
                        .map(String::strip)
                        .toList());
        if (!known.containsAll(chosen.orElse(List.of()))) {
            throw new IllegalArgumentException("-D" + name + " takes some of " + known + ", separated by commas.");
        }
        return chosen;
    }

    /** Runs the work against a server that has this plugin and GDS. */
    private static <T> T withServer(String transactionLimit, Consumer<Path> prepare, Function<Cypher, T> work) {
        try (Embedded server = new Embedded(
                Map.of(
                        "server.directories.plugins",
                        GDS.toString(),
                        "dbms.security.procedures.unrestricted",
                        "gds.*",
                        "db.memory.transaction.max",
                        transactionLimit,
                        "server.memory.pagecache.size",
                        "2g"),
                prepare)) {
            GlobalProcedures registry = ((GraphDatabaseAPI) server.cypher().database())
                    .getDependencyResolver()
                    .resolveDependency(GlobalProcedures.class);
            for (Class<?> procedures : List.of(
                    CesnaProcedures.class,
                    FocusCoProcedures.class,
                    AcmProcedures.class,
                    LictProcedures.class,
                    HelperProcedures.class)) {
                registry.registerProcedure(procedures);
            }
            return work.apply(server.cypher());
        } catch (IOException | KernelException cause) {
            throw new IllegalStateException(cause);
        }
    }

    /** Runs the work against an empty server. */
    public static void onServer(Consumer<Cypher> work) {
        withServer(TRANSACTION_LIMIT, home -> {}, cypher -> {
            work.accept(cypher);
            return true;
        });
    }

    /** Runs the work against a server with a copy of the databases in another's home. */
    static void onCopyOf(Path other, Consumer<Cypher> work) {
        Consumer<Path> copy = home -> {
            try {
                FileUtils.copyDirectory(other.resolve("data"), home.resolve("data"));
            } catch (IOException cause) {
                throw new UncheckedIOException(cause);
            }
        };
        withServer(TRANSACTION_LIMIT, copy, cypher -> {
            work.accept(cypher);
            return true;
        });
    }

    /** Runs the work against a server that holds this data alone. */
    static <T> T with(Dataset data, Function<Stored, T> work) {
        return with(data, TRANSACTION_LIMIT, work);
    }

    private static <T> T with(Dataset data, String transactionLimit, Function<Stored, T> work) {
        return withServer(
                transactionLimit,
                home -> BulkImport.into(home, data),
                cypher -> work.apply(BulkImport.finish(cypher, data)));
    }

    static void on(Dataset data, Consumer<Stored> work) {
        on(data, TRANSACTION_LIMIT, work);
    }

    /** The limit is on a transaction's memory, as neo4j.conf spells it: 0 is none. */
    static void on(Dataset data, String transactionLimit, Consumer<Stored> work) {
        with(data, transactionLimit, stored -> {
            work.accept(stored);
            return true;
        });
    }
}
