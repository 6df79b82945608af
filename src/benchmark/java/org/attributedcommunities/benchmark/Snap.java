package org.attributedcommunities.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Features;
import org.attributedcommunities.graph.Graph;

/** Runs the CESNA authors' program, which the user has built, on a data set. */
record Snap(Path binary) {
    /** The likelihood is the program's own figure: the links' plus half of the attributes'. */
    record Run(List<int[]> communities, double seconds, double likelihood) {}

    /** A count of -1 lets the program choose. */
    Run run(Dataset data, int count) {
        try {
            Path folder = Files.createTempDirectory(Path.of("target"), "snap");
            writeInput(data, folder);
            Path log = folder.resolve("log");
            long start = System.nanoTime();
            int status = new ProcessBuilder(binary.toAbsolutePath().toString(), "-i:edges", "-a:features", "-n:names", "-nt:2", "-c:" + count)
                    .directory(folder.toFile()).redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();
            double seconds = (System.nanoTime() - start) / 1e9;
            if (status != 0) {
                throw new IllegalStateException("SNAP failed: see " + log);
            }
            double likelihood = Pattern.compile("Likelihood: (-[\\d.]+)").matcher(Files.readString(log)).results()
                    .mapToDouble(match -> Double.parseDouble(match.group(1))).reduce(Double.NaN, (earlier, later) -> later);
            List<int[]> communities = Files.readAllLines(folder.resolve("cmtyvv.txt")).stream()
                    .filter(line -> !line.isBlank())
                    .map(line -> Pattern.compile("\\s+").splitAsStream(line.strip()).mapToInt(Integer::parseInt).sorted().toArray())
                    .toList();
            return new Run(communities, seconds, likelihood);
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        } catch (InterruptedException cause) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(cause);
        }
    }

    private static void writeInput(Dataset data, Path folder) throws IOException {
        Graph graph = data.graph();
        Features features = new Features(data.nodeCount(), data.attributes(), Job.unattended(1));
        try (BufferedWriter edges = Files.newBufferedWriter(folder.resolve("edges"));
                BufferedWriter held = Files.newBufferedWriter(folder.resolve("features"))) {
            for (int node = 0; node < graph.nodeCount(); node++) {
                for (int slot = graph.start(node); slot < graph.end(node) && graph.target(slot) < node; slot++) {
                    edges.write(node + "\t" + graph.target(slot) + "\n");
                }
                for (int feature : graph.degree(node) > 0 ? features.rows().row(node) : new int[0]) {
                    held.write(node + "\t" + feature + "\n");
                }
            }
        }
        Files.write(folder.resolve("names"), IntStream.range(0, features.count()).mapToObj(i -> i + "\t" + features.name(i)).toList());
    }
}
