package org.attributedcommunities.lict;

import org.attributedcommunities.graph.Graph;

/** Sums the triangles at one node. It holds scratch space, so one instance serves one thread. */
final class TriangleScan {
    /** A neighbour with this many times more edges to scan than there are to look for is searched instead. */
    private static final int HUB_FACTOR = 16;

    private final Graph graph;
    private final int[] labels;
    private final int[] firstHigher;
    /** The weight from the node to each neighbour passed so far: negative if that is outside the community. */
    private final float[] marks;

    /** Set by a scan: the weight of all the triangles that it met. */
    double all;
    /** Set by a scan: the weight of those whose other two corners are in the community. */
    double inside;

    /** {@code firstHigher} is the slot of each node's first neighbour with a higher number. */
    TriangleScan(Graph graph, int[] labels, int[] firstHigher) {
        this.graph = graph;
        this.labels = labels;
        this.firstHigher = firstHigher;
        marks = new float[graph.nodeCount()];
    }

    /** Scans the triangles whose lowest corner is this node, against its own community. */
    void fromLowestCorner(int node) {
        scan(node, firstHigher[node], labels[node], true);
    }

    /** The weight of the triangles that the node forms with two members of the community. */
    double within(int node, int community) {
        scan(node, graph.start(node), community, false);
        return inside;
    }

    private void scan(int node, int firstSlot, int community, boolean withOutsiders) {
        all = 0;
        inside = 0;
        for (int slot = graph.end(node) - 1; slot >= firstSlot; slot--) {
            boolean member = community >= 0 && labels[graph.target(slot)] == community;
            if (member || withOutsiders) {
                close(slot, graph.end(node), member);
                marks[graph.target(slot)] = member ? graph.weight(slot) : -graph.weight(slot);
            }
        }
        for (int slot = firstSlot; slot < graph.end(node); slot++) {
            marks[graph.target(slot)] = 0;
        }
    }

    /** Adds the triangles on the edge in this slot whose third corner is in a later slot. */
    private void close(int slot, int end, boolean member) {
        int second = graph.target(slot);
        double absolute = 0;
        double signed = 0;
        if (graph.end(second) - firstHigher[second] > (long) HUB_FACTOR * (end - slot)) {
            for (int later = slot + 1; later < end; later++) {
                int closing = graph.slotOf(second, graph.target(later));
                float product = closing < 0 ? 0 : marks[graph.target(later)] * graph.weight(closing);
                absolute += Math.abs(product);
                signed += product;
            }
        } else {
            for (int next = firstHigher[second]; next < graph.end(second); next++) {
                float product = marks[graph.target(next)] * graph.weight(next);
                absolute += Math.abs(product);
                signed += product;
            }
        }
        all += graph.weight(slot) * absolute;
        inside += member ? graph.weight(slot) * (absolute + signed) / 2 : 0;
    }
}
