package org.attributedcommunities.focusco;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.partition.Labels;
import org.attributedcommunities.partition.LocalMoving;

/** The connected sets that clusters grow from (procedure P2). */
final class Cores {
    private static final int BOOTSTRAP_EDGES = 10;
    private static final int TESTED_EDGES = 100_000;
    private static final double DEVIATIONS = 1.96;
    /** Under the Gaussian kernel, edges above the first always count, and edges below the second never do. */
    private static final double SURELY_ALIKE = 0.8;

    private static final double SURELY_UNLIKE = 0.5;

    private Cores() {}

    static List<int[]> of(Graph graph, Reweighting weights, FocusParameters parameters, Job job) {
        List<int[]> cores = new ArrayList<>();
        int[] exemplars = parameters.exemplars();
        if (parameters.keepExemplars() || parameters.expandFrom() == FocusParameters.ExpandFrom.EXEMPLARS) {
            IntPredicate exemplar = node -> Arrays.binarySearch(exemplars, node) >= 0;
            int[] labels = Labels.components(
                    graph.filter((node, slot) -> exemplar.test(node) && exemplar.test(graph.target(slot)), job), job);
            Arrays.setAll(labels, node -> exemplar.test(node) ? labels[node] : -1);
            cores.addAll(Labels.groups(labels, 1, job));
        }
        if (parameters.expandFrom() == FocusParameters.ExpandFrom.CORES) {
            double tested = lowestPassing(graph, weights);
            double bar = parameters.kernel() == FocusParameters.Kernel.GAUSSIAN
                    ? Math.max(SURELY_UNLIKE, Math.min(SURELY_ALIKE, tested))
                    : tested;
            Graph heavy = graph.filter((node, slot) -> weights.similarity(slot) >= bar, job);
            // A few stray edges join two clusters that happen to look alike, so components are cut where they are thin.
            int[] labels = parameters.kernel() == FocusParameters.Kernel.GAUSSIAN
                    ? LocalMoving.run(heavy, heavy.strengths(), 0, 20, 0, job)
                    : Labels.components(heavy, job);
            cores.addAll(Labels.groups(labels, 2, job));
        }
        return cores;
    }

    /** Fits a normal distribution to the heaviest edges, and admits lighter ones while they could belong to it. */
    private static double lowestPassing(Graph graph, Reweighting weights) {
        float[] sample = new float[Math.min(graph.slotCount(), TESTED_EDGES)];
        for (int i = 0; i < sample.length; i++) {
            sample[i] = weights.similarity((int) ((long) i * graph.slotCount() / sample.length));
        }
        Arrays.sort(sample);
        double mean = 0;
        double squares = 0;
        for (int count = 0; count < sample.length; count++) {
            double weight = sample[sample.length - 1 - count];
            if (count >= 2 * BOOTSTRAP_EDGES && weight < mean - DEVIATIONS * Math.sqrt(squares / (count - 1))) {
                return sample[sample.length - count];
            }
            double gap = weight - mean;
            mean += gap / (count + 1);
            squares += gap * (weight - mean);
        }
        return sample[0];
    }
}
