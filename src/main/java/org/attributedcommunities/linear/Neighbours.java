package org.attributedcommunities.linear;

import org.attributedcommunities.compute.Hashing;
import org.attributedcommunities.graph.SparseRows;

/** Each node's best candidates so far, most similar first. Only one thread at a time may change a node's list. */
public final class Neighbours {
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

    /** What a candidate must reach to enter the list. */
    float bar(int node) {
        return sizes[node] < capacity ? Float.NEGATIVE_INFINITY : similarity(node, capacity - 1);
    }

    void offer(int node, int candidate, float similarity) {
        if (similarity < bar(node)) {
            return;
        }
        for (int at = node * capacity, end = at + sizes[node]; at < end; at++) {
            if (nodes[at] == candidate) {
                return;
            }
        }
        offerNew(node, candidate, similarity);
    }

    /** For a candidate that cannot be in the list yet. */
    void offerNew(int node, int candidate, float similarity) {
        int first = node * capacity;
        if (candidate == node
                || (sizes[node] == capacity && !beats(node, candidate, similarity, first + capacity - 1))) {
            return;
        }
        sizes[node] = Math.min(capacity, sizes[node] + 1);
        int at = first + sizes[node] - 1;
        for (; at > first && beats(node, candidate, similarity, at - 1); at--) {
            nodes[at] = nodes[at - 1];
            similarities[at] = similarities[at - 1];
        }
        nodes[at] = candidate;
        similarities[at] = similarity;
    }

    /** Ties fall by a hash of the pair. In any fixed order, equal nodes would get a few hubs, or form a chain. */
    private boolean beats(int node, int candidate, float similarity, int at) {
        return similarity > similarities[at]
                || (similarity == similarities[at] && Hashing.mix(node, candidate) > Hashing.mix(node, nodes[at]));
    }

    /** The lists as a matrix with unsorted rows. */
    SparseRows snapshot() {
        SparseRows.Builder rows = new SparseRows.Builder(sizes.length, (long) sizes.length * capacity, true);
        for (int node = 0; node < sizes.length; node++) {
            for (int rank = 0; rank < sizes[node]; rank++) {
                rows.add(node(node, rank), similarity(node, rank));
            }
            rows.endRow();
        }
        return rows.build(sizes.length);
    }
}
