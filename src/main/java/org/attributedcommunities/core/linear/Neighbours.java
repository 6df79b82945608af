package org.attributedcommunities.core.linear;

import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.SparseRows;

/** Each node's most similar others, the best first. */
public final class Neighbours {
    /** The fewest neighbours that show where a node belongs. Empirical: 10 to 16 work. */
    public static final int LEAST = 12;

    final int capacity;
    private final int[] nodes;
    private final float[] similarities;
    private final int[] sizes;

    public Neighbours(int nodeCount, int capacity) {
        this.capacity = capacity;
        similarities = DenseRows.zeros(nodeCount, capacity).values();
        nodes = new int[similarities.length];
        sizes = new int[nodeCount];
    }

    public int size(int node) {
        return sizes[node];
    }

    public int node(int node, int rank) {
        return nodes[node * capacity + rank];
    }

    public float similarity(int node, int rank) {
        return similarities[node * capacity + rank];
    }

    void set(int node, Nearest found) {
        sizes[node] = found.finish();
        for (int rank = 0; rank < sizes[node]; rank++) {
            nodes[node * capacity + rank] = found.candidate(rank);
            similarities[node * capacity + rank] = found.similarity(rank);
        }
    }

    /** For each node, the neighbours that are more similar than the cut-off, in rows that are not sorted. */
    public SparseRows above(double cutoff, Job job) {
        return SparseRows.filled(
                sizes.length,
                sizes.length,
                false,
                node -> {
                    int count = sizes[node];
                    while (count > 0 && similarity(node, count - 1) <= cutoff) {
                        count--;
                    }
                    return count;
                },
                (worker, node, rows) ->
                        System.arraycopy(nodes, node * capacity, rows.columns(), rows.start(node), rows.size(node)),
                job);
    }
}
