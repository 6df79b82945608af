package org.attributedcommunities.focusco;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Flooding;

/** The connected sets that clusters grow from (procedure P2). */
final class Cores {
    /** The normal distribution is first fitted to this many edges. Empirical: 5 to 20 work. The paper says "the top few". */
    private static final int BOOTSTRAP_EDGES = 10;

    /** The edges that are tested. A limit on time. */
    private static final int TESTED_EDGES = 100_000;

    /** Derived: 95% of a normal distribution lies within this many standard deviations. */
    private static final double DEVIATIONS = 1.96;

    private Cores() {}

    static List<int[]> of(Graph graph, Reweighting weights, FocusParameters parameters, Job job) {
        List<int[]> cores = new ArrayList<>();

        // Unlike the paper's, our search also starts from the exemplars, whose own edges need not be the heaviest.
        if (parameters.keepExemplars()
                || parameters.expandFrom() == FocusParameters.ExpandFrom.EXEMPLARS
                || (parameters.isGuarded() && parameters.exemplars().length > 0)) {
            Graph among = graph.filter(
                    (node, slot) -> parameters.isExemplar(node) && parameters.isExemplar(graph.target(slot)), job);
            cores.addAll(
                    Flooding.components(among, job).only(parameters::isExemplar).groups(1, job));
        }
        if (parameters.expandFrom() == FocusParameters.ExpandFrom.CORES) {
            double bar = weights.kernel.coreBar(lowestPassing(graph, weights));
            Graph heavy = graph.filter((node, slot) -> weights.similarity(slot) >= bar, job);
            cores.addAll(weights.kernel.cores(heavy, job).groups(2, job));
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
