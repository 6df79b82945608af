package org.attributedcommunities.acm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Dimensions;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.graph.Graph;

/**
 * The ends of a fixed sample of edges. Means over edges come from it, so that they cost the same in a graph of any
 * size.
 */
record EdgeSample(Dimensions dimensions, int[] tails, int[] heads) {
    /** A limit on the time that trying a subspace takes. */
    private static final int SIZE = 1024;

    static EdgeSample of(Graph graph, Dimensions dimensions, long seed) {
        int[] slots = IntStream.range(0, Math.min(SIZE, graph.slotCount()))
                .map(i -> graph.slotCount() <= SIZE ? i : Hashing.below(seed, i, graph.slotCount()))
                .toArray();
        return new EdgeSample(
                dimensions,
                Arrays.stream(slots).map(graph::source).toArray(),
                Arrays.stream(slots).map(graph::target).toArray());
    }

    int size() {
        return tails.length;
    }

    double meanDifference(int dimension) {
        return IntStream.range(0, size())
                .mapToDouble(i -> dimensions.between(dimension, tails[i], heads[i]))
                .filter(difference -> !Double.isNaN(difference))
                .average()
                .orElse(0);
    }
}
