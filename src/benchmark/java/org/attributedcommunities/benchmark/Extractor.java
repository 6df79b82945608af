package org.attributedcommunities.benchmark;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Scanner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.local.EdgeWeights;
import org.attributedcommunities.focusco.FocusParameters;
import org.attributedcommunities.focusco.FocusedWeights;

/** Runs the FocusCO authors' extractor, which the user has built, on the edge weights that our defaults give. */
record Extractor(String classPath) {
    /** The clusters include one of outliers and one of all other nodes, which the program's output does not mark. */
    record Run(List<int[]> clusters, double seconds) {}

    static Optional<Extractor> configured() {
        return Benchmark.option("focusco").map(Extractor::new);
    }

    /** Only the program is timed, without the learning of the weights. It counts nodes from 1. */
    Run run(FocusGraph planted) {
        Graph graph = planted.data().graph();
        EdgeWeights weights = FocusedWeights.of(
                planted.data().input(),
                FocusParameters.of(draft -> draft.exemplars = planted.exemplars()),
                Job.unattended(2));
        List<String> lines = IntStream.range(0, graph.slotCount())
                .filter(slot -> graph.target(slot) < graph.source(slot))
                .mapToObj(slot -> (graph.source(slot) + 1) + " " + (graph.target(slot) + 1) + " "
                        + weights.of(graph.source(slot), slot))
                .toList();
        Program program = Program.run(
                Map.of("edges", lines),
                List.of(
                        Launcher.java(),
                        "-cp",
                        classPath,
                        "edu.stonybrook.focused.main.CommunityClusterer",
                        "-input",
                        "edges",
                        "-output_directory",
                        "."));
        Map<Integer, IntArrayList> clusters = new TreeMap<>();
        Scanner pairs = new Scanner(program.read("task.guess.clustering"));
        while (pairs.hasNextInt()) {
            int node = pairs.nextInt() - 1;
            clusters.computeIfAbsent(pairs.nextInt(), id -> new IntArrayList()).add(node);
        }
        return new Run(clusters.values().stream().map(IntArrayList::toIntArray).toList(), program.seconds());
    }
}
