package org.attributedcommunities.update.revision;

import java.util.Arrays;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.stats.Evidence;

/**
 * A degree-corrected block model, in which each community has a rate of its own, and all other pairs share one. That one is
 * the fresh run's. Fitted to the stored result, it would excuse the very links that the stored result fails to explain.
 */
final class LinkEvidence {
    /** A group counts as a ring in full once this share of its pairs are linked. Empirical: 0.35 to 0.7 work. */
    private static final double RING_DENSITY = 0.5;

    /** Of its members' links, at least this share counts as made before the ring. Empirical: 0.03 to 0.08 work. */
    private static final double LEAST_OLD_SHARE = 0.05;

    final Graph graph;
    private final float[] discounts;
    private final double[] strengths;
    private final double volume;
    private final double natsPerWeight;
    private final double rateBetween;

    LinkEvidence(Graph graph, double weight, Communities fresh, Job job) {
        this.graph = graph;
        int nodeCount = graph.nodeCount();
        discounts = new float[nodeCount];
        job.forEach(nodeCount, node -> discounts[node] = (float) Math.sqrt(Evidence.discount(graph.degree(node))));
        strengths = new double[nodeCount];
        double between = job.sum(nodeCount, 1024, (worker, from, to) -> {
            double sum = 0;
            for (int node = from; node < to; node++) {
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    strengths[node] += weight(node, slot);
                    sum += NodeSets.shared(fresh.setOf(node), fresh.setOf(graph.target(slot))) == 0
                            ? weight(node, slot)
                            : 0;
                }
            }
            return sum;
        });
        volume = Math.max(Double.MIN_NORMAL, Arrays.stream(strengths).sum());
        double within = fresh.members().stream()
                .mapToDouble(members -> expected(Arrays.stream(members)
                        .mapToDouble(node -> strengths[node] / fresh.setOf(node).length)
                        .sum()))
                .sum();
        // Where next to no link lies between communities, a single stray one would outweigh any price.
        rateBetween = Math.max(Proportions.STRAYS, between / (Math.max(0, volume - within) + 1));
        // Uneven weights are worth fewer links, and each link is met from both ends.
        natsPerWeight = graph.edgeCount() == 0 ? 0 : weight * graph.volume() / graph.squaredWeights() / 2;
    }

    double weight(int node, int slot) {
        return (double) graph.weight(slot) * (discounts[node] * discounts[graph.target(slot)]);
    }

    double strength(int node) {
        return strengths[node];
    }

    private double expected(double ownVolume) {
        return ownVolume * ownVolume / volume;
    }

    /** In nats. */
    double ofCommunity(Totals of) {
        return ofCount(of.inner, rateBetween * expected(of.volume));
    }

    /**
     * The nats by which the links within a group exceed chance and the {@code explained} ones. A ring adds its links to those
     * that its members had, so only those others say how many to expect. A group gets no credit for one link end for each member.
     */
    double ofSurplus(Totals of, double explained) {
        if (of.size < 2 || of.inner <= of.size) {
            return 0;
        }
        double ring = Math.min(1, of.inner / (RING_DENSITY * of.size * (of.size - 1)));
        double oldShare = Math.max(LEAST_OLD_SHARE, 1 - ring * of.inner / of.volume);
        return (1 - of.size / of.inner)
                * ofCount(of.inner, oldShare * oldShare * (rateBetween * expected(of.volume) + explained));
    }

    private double ofCount(double seen, double expected) {
        return expected > 0 ? natsPerWeight * Evidence.ofCount(seen, expected) : 0;
    }

    /** The link ends that a community adds among some of its members. */
    double explainedAmong(double theirVolume, Totals whole) {
        return Math.max(0, whole.inner / expected(whole.volume) - rateBetween) * expected(theirVolume);
    }

    /** The nats that a link end loses, because its nodes give only a share to each of the communities that could make it. */
    double ofSharing(int shared, int[] first, int[] second) {
        int pairs = first.length * second.length;
        return shared == 0 || pairs == 1 ? 0 : natsPerWeight * Math.log(shared / (double) pairs);
    }
}
