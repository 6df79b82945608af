package org.attributedcommunities.core.graph;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.Sorting;

/**
 * Numbers nodes by a hash of their surroundings, so that the same graph gives the same result whatever ids the database
 * gave its nodes. Only nodes that look alike three steps out keep their stored order.
 */
public final class CanonicalOrder {
    /** How many steps out a hash sees. Empirical: 2 to 4 work. */
    private static final int ROUNDS = 3;

    private CanonicalOrder() {}

    /** The old number of each node, by new number. */
    public static int[] of(Graph graph, Job job) {
        int[] hashes = new int[graph.nodeCount()];
        Arrays.setAll(hashes, node -> (int) Hashing.mix(0, graph.degree(node)));
        for (int round = 0; round < ROUNDS; round++) {
            hashes = refine(graph, hashes, job);
        }
        long[] keyed = new long[hashes.length];
        for (int node = 0; node < keyed.length; node++) {
            keyed[node] = (long) hashes[node] << 32 | node;
        }
        Sorting.sort(keyed, job);
        return Arrays.stream(keyed).mapToInt(key -> (int) key).toArray();
    }

    /** The new number of each node, from the old number of each. */
    public static int[] inverse(int[] order) {
        int[] inverse = new int[order.length];
        for (int node = 0; node < order.length; node++) {
            inverse[order[node]] = node;
        }
        return inverse;
    }

    private static int[] refine(Graph graph, int[] hashes, Job job) {
        int[] refined = new int[hashes.length];
        job.forChunks(hashes.length, 2048, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                long sum = 0;
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    sum += hashes[graph.target(slot)];
                }
                refined[node] = (int) Hashing.mix(sum, hashes[node]);
            }
        });
        return refined;
    }

    /** The graph renumbered, with its weights {@link #scaled}. */
    public static Graph apply(Graph graph, int[] order, Job job) {
        return scaled(renumbered(graph, order, job), job);
    }

    /** With its weights at a mean of 1, so that their unit does not matter. It shares the other arrays. */
    public static Graph scaled(Graph graph, Job job) {
        if (!graph.isWeighted()) {
            return graph;
        }
        double scale = graph.slotCount() / graph.volume();
        float[] weights = new float[graph.slotCount()];
        job.forEach(
                weights.length, slot -> weights[slot] = (float) Math.max(Float.MIN_NORMAL, graph.weight(slot) * scale));
        return new Graph(graph.offsets(), graph.columns(), weights);
    }

    /** {@code order} has the old number of each node. */
    public static Graph renumbered(Graph graph, int[] order, Job job) {
        int[] positions = inverse(order);
        List<LongArrayList> scratch = job.perWorker(LongArrayList::new);
        SparseRows rows = SparseRows.filled(
                order.length,
                order.length,
                graph.isWeighted(),
                node -> graph.degree(order[node]),
                (worker, node, matrix) -> {
                    LongArrayList edges = scratch.get(worker);
                    edges.clear();
                    for (int slot = graph.start(order[node]); slot < graph.end(order[node]); slot++) {
                        edges.add((long) positions[graph.target(slot)] << 32 | slot);
                    }
                    Arrays.sort(edges.elements(), 0, edges.size());
                    for (int i = 0; i < edges.size(); i++) {
                        matrix.set(matrix.start(node) + i, (int) (edges.getLong(i) >>> 32), graph.weight((int)
                                edges.getLong(i)));
                    }
                },
                job);
        return Graph.of(rows);
    }
}
