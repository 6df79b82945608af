package org.attributedcommunities.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;

/** Runs the CESNA authors' program, which the user has built, on a data set. */
record Snap(Path binary) {
    /** The likelihood is the program's own figure: the links' plus half of the attributes'. */
    record Run(List<int[]> communities, double seconds, double likelihood) {}

    static Optional<Snap> configured() {
        return Benchmark.option("snap").map(path -> new Snap(Path.of(path).toAbsolutePath()));
    }

    /** A count of -1 lets the program choose. */
    Run run(Dataset data, int count) {
        Graph graph = data.graph();
        Features features = new Features(data.nodeCount(), data.attributes(), Job.unattended(1));
        List<String> edges = new ArrayList<>();
        List<String> held = new ArrayList<>();
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int slot = graph.start(node), end = graph.endOfEarlier(node); slot < end; slot++) {
                edges.add(node + "\t" + graph.target(slot));
            }
            for (int feature : graph.degree(node) > 0 ? features.rows().row(node) : new int[0]) {
                held.add(node + "\t" + feature);
            }
        }
        List<String> names = IntStream.range(0, features.count())
                .mapToObj(i -> i + "\t" + features.name(i))
                .toList();
        Program program = Program.run(
                Map.of("edges", edges, "features", held, "names", names),
                List.of(binary.toString(), "-i:edges", "-a:features", "-n:names", "-nt:2", "-c:" + count));
        double likelihood = Pattern.compile("Likelihood: (-[\\d.]+)")
                .matcher(program.read(Program.LOG))
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .reduce(Double.NaN, (earlier, later) -> later);
        List<int[]> communities = program.read("cmtyvv.txt")
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> Pattern.compile("\\s+")
                        .splitAsStream(line.strip())
                        .mapToInt(Integer::parseInt)
                        .sorted()
                        .toArray())
                .toList();
        return new Run(communities, program.seconds(), likelihood);
    }
}
