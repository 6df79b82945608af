package org.attributedcommunities.core.linear;

import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.SparseRows;

/** Each node's most similar others, in no order. */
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

    public int node(int node, int index) {
        return nodes[node * capacity + index];
    }

    public float similarity(int node, int index) {
        return similarities[node * capacity + index];
    }

    /** The highest similarity among the node's, which must have some. */
    public double closest(int node) {
        return IntStream.range(0, sizes[node])
                .mapToDouble(index -> similarity(node, index))
                .max()
                .orElseThrow();
    }

    void set(int node, Nearest found) {
        sizes[node] = found.finish();
        for (int index = 0; index < sizes[node]; index++) {
            nodes[node * capacity + index] = found.candidate(index);
            similarities[node * capacity + index] = found.similarity(index);
        }
    }

    /** For each node, the neighbours that are more similar than the cut-off, in rows that are not sorted. */
    public SparseRows above(double cutoff, Job job) {
        return SparseRows.filled(
                sizes.length,
                sizes.length,
                false,
                node -> {
                    int count = 0;
                    for (int index = 0; index < sizes[node]; index++) {
                        count += similarity(node, index) > cutoff ? 1 : 0;
                    }
                    return count;
                },
                (worker, node, rows) -> {
                    for (int index = 0, slot = rows.start(node); index < sizes[node]; index++) {
                        if (similarity(node, index) > cutoff) {
                            rows.set(slot++, node(node, index), 1);
                        }
                    }
                },
                job);
    }
}
