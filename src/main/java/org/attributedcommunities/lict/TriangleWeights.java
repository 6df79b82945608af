package org.attributedcommunities.lict;

import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.core.partition.TriangleScan;

/**
 * Sums the weights of the triangles at one node. A triangle weighs the product of its edges. One instance serves one
 * thread.
 */
final class TriangleWeights {
    private final Graph graph;
    private final int[] labels;
    private final int[] firstHigher;
    private final TriangleScan scan;

    /** Set by a sum: the weight of all the triangles that it met. */
    double all;

    /** Set by a sum: the weight of those whose other two corners are in the community. */
    double inside;

    /**
     * {@code firstHigher} is the slot of each node's first neighbour with a higher number. The labels may change
     * between sums.
     */
    TriangleWeights(Graph graph, int[] labels, int[] firstHigher) {
        this.graph = graph;
        this.labels = labels;
        this.firstHigher = firstHigher;
        scan = new TriangleScan(graph, firstHigher);
    }

    static int[] firstHigher(Graph graph, Job job) {
        int[] slots = new int[graph.nodeCount()];
        job.forEach(slots.length, node -> slots[node] = -1 - graph.slotOf(node, node));
        return slots;
    }

    /** Sums the triangles whose lowest corner is this node, against its own community. It takes those on one in {@code step} edges. */
    void fromLowestCorner(int node, int step) {
        sum(node, firstHigher[node], labels[node], true, step);
    }

    /** The weight of the triangles that the node forms with two members of the community. */
    double within(int node, int community) {
        sum(node, graph.start(node), community, false, 1);
        return inside;
    }

    /** A neighbour is marked with the weight of its edge, made negative if it is outside the community. */
    private void sum(int node, int firstSlot, int community, boolean withOutsiders, int step) {
        all = 0;
        inside = 0;
        int end = graph.end(node);
        int taken = (end - 1) / step * step;
        for (int slot = end - 1; slot >= firstSlot; slot--) {
            boolean member = community != Partition.NONE && labels[graph.target(slot)] == community;
            if (member || withOutsiders) {
                if (slot <= taken) {
                    addTrianglesOn(slot, end, member);
                    taken = slot - step;
                }
                scan.mark(slot, member ? graph.weight(slot) : -graph.weight(slot));
            }
        }
        scan.unmark(firstSlot, end);
    }

    /** Adds the triangles on the edge in this slot whose third corner is in a later slot. */
    private void addTrianglesOn(int slot, int end, boolean member) {
        double absolute = 0;
        double signed = 0;
        int found = scan.close(graph.target(slot), slot + 1, end);
        for (int i = 0; i < found; i++) {
            float product = scan.markAt(scan.closingSlot(i)) * graph.weight(scan.closingSlot(i));
            absolute += Math.abs(product);
            signed += product;
        }
        all += graph.weight(slot) * absolute;
        // The outsiders' negative products cancel in this mean.
        inside += member ? graph.weight(slot) * (absolute + signed) / 2 : 0;
    }
}
