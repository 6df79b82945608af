package org.attributedcommunities.acm;

import java.util.Arrays;
import org.attributedcommunities.graph.Dimensions;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.local.EdgeWeights;

/**
 * The objective: how a subspace weighs an edge (equation 4), and a community's fitness under those weights (equation 3).
 * The deviation over edges comes from the space's sample, so a subspace costs the same in a graph of any size.
 */
final class SubspaceFitness {
    /** Keeps weights within a range where sums and differences of them stay accurate. */
    private static final double LEAST_WEIGHT = 1e-9;
    /** In a guarded search, an average edge weighs at least e^-2, so that links still count where values differ. */
    private static final double SHARPEST = 2;

    private SubspaceFitness() {}

    /** Where the norm does not vary over the sample, the kernel takes its deviation to be a half. */
    static EdgeWeights weights(Space space, int[] subspace) {
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < space.tails.length; i++) {
            double norm = norm(space.dimensions, subspace, space.tails[i], space.heads[i]);
            sum += norm;
            squares += norm * norm;
        }
        double mean = sum / space.tails.length;
        double deviation = Math.sqrt(Math.max(0, squares / space.tails.length - mean * mean));
        double width = space.parameters.search() == AcmParameters.Search.GUARDED
                ? Math.max(deviation, mean / SHARPEST)
                : deviation;
        double scale = space.parameters.theta() * (width > 1e-6 ? width : 1 / SHARPEST);
        double unlike = Math.max(LEAST_WEIGHT, Math.exp(-1 / scale));
        return (node, slot) -> {
            double norm = norm(space.dimensions, subspace, node, space.graph.target(slot));
            return space.graph.weight(slot) * (norm == 1 ? unlike : Math.max(LEAST_WEIGHT, Math.exp(-norm / scale)));
        };
    }

    private static double norm(Dimensions dimensions, int[] subspace, int node, int other) {
        double sum = 0;
        double weights = 0;
        for (int dimension : subspace) {
            double difference = dimensions.between(dimension, node, other);
            sum += dimensions.weight(dimension) * (Double.isNaN(difference) ? 1 : difference * difference);
            weights += dimensions.weight(dimension);
        }
        return Math.sqrt(sum / weights);
    }

    /** From the edges that touch the ascending {@code members} alone. */
    static double of(Space space, int[] members, EdgeWeights weights) {
        Graph graph = space.graph;
        double inner = 0;
        double volume = 0;
        for (int node : members) {
            space.job.checkAt(node);
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                double weight = weights.of(node, slot);
                volume += weight;
                inner += Arrays.binarySearch(members, graph.target(slot)) >= 0 ? weight : 0;
            }
        }
        return volume > 0 ? inner / volume : 0;
    }
}
