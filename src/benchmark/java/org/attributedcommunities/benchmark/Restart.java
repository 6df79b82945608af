package org.attributedcommunities.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.neo4j.io.fs.FileUtils;

/** The first call in a new JVM, beside a later one there. */
public final class Restart {
    private static final int LATER_CALLS = 4;

    private Restart() {}

    static void compare(Dataset data, Table times) {
        try {
            Path home = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "restart");
            BulkImport.into(home, data);
            for (String method : Speed.METHODS) {
                List<Measure.Pair> runs = new ArrayList<>();
                for (int run = 0; run < Measure.RUNS; run++) {
                    runs.add(inNewJvm(home, method, data.attributes().get(0).name()));
                }
                times.compare(
                        data.name() + ": the first " + method + ".stats after a restart over a later one",
                        Measure.median(runs.stream().mapToDouble(Measure.Pair::first)),
                        Measure.median(runs.stream().mapToDouble(Measure.Pair::second)));
            }
            FileUtils.deleteDirectory(home);
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    private static Measure.Pair inNewJvm(Path home, String method, String attribute) throws IOException {
        List<String> command = new ArrayList<>(List.of(Launcher.java()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of(
                "-cp",
                System.getProperty("java.class.path"),
                Restart.class.getName(),
                home.toString(),
                method,
                attribute));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        return new Measure.Pair(
                Double.parseDouble(lines.get(lines.size() - 2)), Double.parseDouble(lines.get(lines.size() - 1)));
    }

    /** Takes a server's home, a method and an attribute. Prints the seconds of the first call, and of the last. */
    public static void main(String[] arguments) {
        Benchmark.onCopyOf(Path.of(arguments[0]), cypher -> {
            // Cypher's own start is no part of a call.
            cypher.rows("CALL db.labels()");
            Map<String, Object> config = Map.of("attributes", arguments[2], "concurrency", 2);
            double[] seconds = DoubleStream.generate(
                            () -> Measure.once(() -> cypher.call(arguments[1] + ".stats", config)))
                    .limit(1 + LATER_CALLS)
                    .toArray();
            System.out.println(seconds[0] + "\n" + seconds[LATER_CALLS]);
        });
        System.exit(0);
    }
}
