package org.attributedcommunities.focusco.topic;

import java.util.Arrays;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;

/** Personalised PageRank. */
public final class PageRank {
    /** The chance that a step starts afresh at a source. Empirical: 0.1 to 0.25 work. The customary value. */
    private static final double RESTART = 0.15;

    /** The steps taken. Empirical: 8 to 20 work. */
    private static final int STEPS = 12;

    private PageRank() {}

    /** Each node's rank over the one that its strength alone would give it, so that hubs have no advantage. 0 without links. */
    public static double[] lift(Graph graph, int[] sources, Job job) {
        double[] strengths = graph.strengths();
        double injected = Arrays.stream(strengths).sum() / sources.length;
        double[] lift = new double[graph.nodeCount()];
        double[] next = new double[lift.length];
        for (int step = 0; step <= STEPS; step++) {
            for (int node = 0; node < lift.length && step > 0; node++) {
                job.checkAt(node);
                next[node] =
                        strengths[node] > 0 ? (1 - RESTART) * neighbourSum(graph, node, lift) / strengths[node] : 0;
            }
            for (int node : sources) {
                next[node] += strengths[node] > 0 ? (step == 0 ? 1 : RESTART) * injected / strengths[node] : 0;
            }
            System.arraycopy(next, 0, lift, 0, lift.length);
        }
        return lift;
    }

    static double neighbourSum(Graph graph, int node, double[] values) {
        double sum = 0;
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            sum += graph.weight(slot) * values[graph.target(slot)];
        }
        return sum;
    }
}
