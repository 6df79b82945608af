package org.attributedcommunities.core.attributes;

import java.util.Optional;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.linear.DenseRows;

/**
 * Averages content over links. That removes noise where links stay among like nodes, but where they do not, each step
 * wipes out most of what tells nodes apart. So the number of steps follows from the data.
 */
public record Smoothing(DenseRows content, int steps) {
    /** The correlation along links that earns all the steps. Empirical: 0.28 to 0.45 work. */
    private static final double FULL_CORRELATION = 0.35;

    /** The most steps in a mean that the data can ask for. Empirical: 6 to 12 work. */
    private static final int MAX_MEAN_STEPS = 8;

    /**
     * The mean of the content and of each step, so that a node keeps what is its own. Without {@code given} steps,
     * there are the more the better linked nodes agree.
     */
    public static Smoothing meanOfSteps(Graph graph, DenseRows content, Optional<Integer> given, Job job) {
        int steps = given.orElseGet(() -> stepsFor(correlation(graph, content, job)));
        DenseRows sum = new DenseRows(content.values().clone(), content.count(), content.width());
        DenseRows last = content;
        for (int step = 0; step < steps; step++) {
            DenseRows next = step(graph, last, job);
            job.forEach(next.count(), row -> {
                for (int at = row * next.width(); at < (row + 1) * next.width(); at++) {
                    sum.values()[at] += next.values()[at];
                }
            });
            last = next;
        }
        sum.normalize(job);
        return new Smoothing(sum, steps);
    }

    /** Weak links bring more noise than signal, so the steps grow faster than the correlation. */
    private static int stepsFor(double correlation) {
        double trust = Math.max(0, Math.min(1, correlation / FULL_CORRELATION));
        return (int) Math.round(MAX_MEAN_STEPS * trust * Math.sqrt(trust));
    }

    /**
     * The mean cosine of linked nodes with content. If there are none, links can only hand content to nodes that lack
     * it, and count in full.
     */
    private static double correlation(Graph graph, DenseRows content, Job job) {
        // The weighted cosines, and their weights.
        double[] sums = job.sums(graph.nodeCount(), 2, (from, to, part) -> {
            for (int node = from; node < to; node++) {
                for (int slot = graph.start(node), end = graph.endOfEarlier(node); slot < end; slot++) {
                    float cosine = content.dot(node, content, graph.target(slot));
                    part[0] += graph.weight(slot) * cosine;
                    part[1] += cosine == 0 ? 0 : graph.weight(slot);
                }
            }
        });
        return sums[1] > 0 ? sums[0] / sums[1] : Math.min(1, graph.edgeCount());
    }

    private static DenseRows step(Graph graph, DenseRows rows, Job job) {
        return DenseRows.compute(
                rows.count(),
                rows.width(),
                (node, sum) -> {
                    float share = (float) (1 / (1 + graph.strength(node)));
                    rows.addTo(sum, node, share);
                    rows.addProduct(sum, graph, node, share);
                },
                job);
    }
}
