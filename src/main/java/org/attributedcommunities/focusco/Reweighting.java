package org.attributedcommunities.focusco;

import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.local.EdgeWeights;

/** Each edge's similarity on the focus, and the weight that follows from it. */
final class Reweighting implements EdgeWeights {
    /** The scale is this many times the typical squared distance inside a cluster. Empirical: 4 to 7 work. */
    private static final double WIDTH = 6;

    /** Without exemplars, this share of the edges is taken to lie inside focused clusters. Empirical: 0.01 to 0.04 work. */
    private static final double CLOSEST_SHARE = 0.02;

    /** The edges among which those are looked for. A limit on time. */
    private static final int SAMPLED_EDGES = 8192;

    /** The random pairs that a cluster's spread is compared with. A limit on time. */
    private static final int SAMPLED_PAIRS = 1024;

    /** This spread always beats chance. Derived: it is the lower quartile along one normal dimension. */
    static final double SURELY_TIGHT = 0.1;

    /**
     * No spread counts as tighter, so that equal values neither drown out the others nor make the
     * least difference an outlier. Empirical: 0.002 to 0.005 work.
     */
    static final double TIGHTEST = 0.005;

    /** The squared distance up to which two nodes are alike. */
    final double scale;

    /** The largest median squared distance within a cluster. */
    final double widestSpread;

    final EdgeKernel kernel;

    private final Graph graph;
    private final float[] similarities;
    private final double floor;

    Reweighting(Graph graph, Focus focus, FocusParameters parameters, Job job) {
        this.graph = graph;
        double typical =
                parameters.exemplars().length >= 2 ? focus.spread(parameters.exemplars()) : closestEdges(graph, focus);
        scale = Math.max(TIGHTEST, WIDTH * typical);
        kernel = switch (parameters.kernel()) {
            case GAUSSIAN -> new GaussianKernel(scale);
            case INVERSE -> new InverseKernel(focus.magnitude);
        };
        floor = kernel.floor();
        widestSpread = tighterThanChance(graph, focus);
        similarities = new float[graph.slotCount()];
        job.forChunks(graph.nodeCount(), 64, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    similarities[slot] = (float) kernel.similarity(focus.squaredDistance(node, graph.target(slot)));
                }
            }
        });
    }

    /** The lower quartile of random pairs. On few dimensions, it lies far below their mean. */
    private static double tighterThanChance(Graph graph, Focus focus) {
        double[] squares = IntStream.range(0, SAMPLED_PAIRS)
                .mapToDouble(i -> focus.squaredDistance(
                        Hashing.below(1, i, graph.nodeCount()), Hashing.below(2, i, graph.nodeCount())))
                .sorted()
                .toArray();
        return Math.max(SURELY_TIGHT, squares[SAMPLED_PAIRS / 4]);
    }

    /** The squared distance along the edges that are taken to lie inside focused clusters. */
    static double closestEdges(Graph graph, Focus focus) {
        int step = graph.slotCount() / SAMPLED_EDGES + 1;
        double[] squares = IntStream.range(0, graph.slotCount() / step)
                .mapToDouble(i -> focus.squaredDistance(graph.source(i * step), graph.target(i * step)))
                .sorted()
                .toArray();
        return squares[(int) (CLOSEST_SHARE * squares.length)];
    }

    float similarity(int slot) {
        return similarities[slot];
    }

    @Override
    public double of(int node, int slot) {
        return (floor + similarities[slot]) * graph.weight(slot);
    }
}
