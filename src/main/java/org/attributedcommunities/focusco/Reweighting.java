package org.attributedcommunities.focusco;

import java.util.stream.IntStream;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.local.EdgeWeights;

/** Each edge's similarity on the focus, and the weight that follows from it. */
final class Reweighting implements EdgeWeights {
    /** Unlike nodes keep this much weight, or a node's nearest neighbours would decide however far they are. */
    private static final double FLOOR = 0.02;
    /** The kernel is this many times wider than the typical squared distance inside a cluster. */
    private static final double WIDTH = 6;

    private static final double NARROWEST = 0.005;
    private static final double WIDEST = 0.4;
    /** Without exemplars, this share of the edges is taken to lie inside focused clusters. */
    private static final double CLOSEST_SHARE = 0.02;

    /** The squared distance up to which two nodes are alike. */
    final double scale;

    private final Graph graph;
    private final float[] similarities;
    private final double floor;

    Reweighting(Graph graph, Focus focus, FocusParameters parameters, Job job) {
        this.graph = graph;
        double typical =
                parameters.exemplars().length >= 2 ? focus.spread(parameters.exemplars()) : closestEdges(graph, focus);
        scale = Math.max(NARROWEST, Math.min(WIDEST, WIDTH * typical));
        boolean gaussian = parameters.kernel() == FocusParameters.Kernel.GAUSSIAN;
        floor = gaussian ? FLOOR : 0;
        similarities = new float[graph.slotCount()];
        job.forChunks(graph.nodeCount(), 64, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    double square = focus.squaredDistance(node, graph.target(slot));
                    double kernel = square > 20 * scale ? 0 : Math.exp(-square / scale);
                    similarities[slot] = (float) (gaussian ? kernel : 1 / (1 + Math.sqrt(square * focus.magnitude)));
                }
            }
        });
    }

    private static double closestEdges(Graph graph, Focus focus) {
        int step = graph.slotCount() / 8192 + 1;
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
