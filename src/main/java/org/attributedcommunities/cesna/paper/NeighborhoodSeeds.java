package org.attributedcommunities.cesna.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Triangles;

/** Starting communities from the neighbourhoods of least conductance (Gleich and Seshadhri, 2012). */
public final class NeighborhoodSeeds {
    /** More than this share of a neighbourhood must lie outside the earlier ones. Empirical. */
    private static final double FRESH_SHARE = 0.5;

    /**
     * Smaller neighbourhoods come last, or tiny components would take every place by their conductance of 0. Empirical,
     * and the value of the authors' program.
     */
    private static final int LEAST_DEGREE = 5;

    private NeighborhoodSeeds() {}

    /**
     * Neighbourhoods in order of conductance, locally minimal ones first. One is passed over if its centre, or half of
     * it, lies in earlier ones.
     */
    public static List<int[]> of(Graph graph, int limit, Job job) {
        long[] triangles = Triangles.perNode(graph, job);
        float[] conductances = new float[graph.nodeCount()];
        job.forChunks(conductances.length, 2048, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                conductances[node] = conductance(graph, node, triangles[node]);
            }
        });
        long[] order = IntStream.range(0, conductances.length)
                .filter(node -> graph.degree(node) >= 2)
                .mapToLong(node -> {
                    job.checkAt(node);
                    float rank = conductances[node]
                            + (isLocallyMinimal(graph, node, conductances) ? 0 : 1)
                            + (graph.degree(node) < LEAST_DEGREE ? 2 : 0);
                    return (long) Float.floatToIntBits(rank) << 32 | node;
                })
                .toArray();
        Arrays.sort(order);
        boolean[] covered = new boolean[conductances.length];
        List<int[]> seeds = new ArrayList<>();
        for (int i = 0; i < order.length && seeds.size() < limit; i++) {
            job.checkAt(i);
            int centre = (int) order[i];
            if (covered[centre]) {
                continue;
            }
            int[] nodes = Arrays.copyOfRange(graph.columns(), graph.start(centre), graph.end(centre) + 1);
            nodes[nodes.length - 1] = centre;
            if (Arrays.stream(nodes).filter(node -> !covered[node]).count() > FRESH_SHARE * nodes.length) {
                Arrays.sort(nodes);
                Arrays.stream(nodes).forEach(node -> covered[node] = true);
                seeds.add(nodes);
            }
        }
        return seeds;
    }

    private static float conductance(Graph graph, int node, long triangles) {
        long volume = graph.degree(node);
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            volume += graph.degree(graph.target(slot));
        }
        long cut = volume - 2 * (graph.degree(node) + triangles);
        long smaller = Math.min(volume, graph.slotCount() - volume);
        return smaller == 0 ? 1 : cut / (float) smaller;
    }

    private static boolean isLocallyMinimal(Graph graph, int node, float[] conductances) {
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            if (conductances[graph.target(slot)] < conductances[node]) {
                return false;
            }
        }
        return true;
    }
}
