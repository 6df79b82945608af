package org.attributedcommunities.core.partition;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;

/**
 * Finds the triangles at one node at a time. Every edge must have a direction that forms no cycle, such as towards the
 * higher number; a node's edges in that direction are its onward ones. The caller marks some neighbours of the node,
 * and then asks which marks a neighbour's onward edges reach. One instance serves one thread.
 */
public final class TriangleScan {
    private final SparseRows edges;
    private final int[] firstOnward;
    private final float[] marks;
    private int[] closing = IntArrays.EMPTY_ARRAY;

    /** {@code firstOnward} has the slot at which each node's onward edges begin. They run to the end of its row. */
    public TriangleScan(SparseRows edges, int[] firstOnward) {
        this.edges = edges;
        this.firstOnward = firstOnward;
        marks = new float[edges.rowCount()];
    }

    /** Marks the far end of the edge in this slot, with any value but 0. */
    public void mark(int slot, float value) {
        marks[edges.column(slot)] = value;
    }

    /** The mark on the far end of the edge in this slot. */
    public float markAt(int slot) {
        return marks[edges.column(slot)];
    }

    public void unmark(int from, int to) {
        for (int slot = from; slot < to; slot++) {
            mark(slot, 0);
        }
    }

    /**
     * Finds the onward edges of {@code neighbour} that lead to a mark, and returns how many there are. All marks must
     * have been made in the slots from {@code from} up to {@code to}.
     */
    public int close(int neighbour, int from, int to) {
        closing = IntArrays.grow(closing, to - from + 1);
        int found = 0;
        int end = edges.end(neighbour);
        if (Graph.isCheaperToLookUp(to - from, end - firstOnward[neighbour])) {
            for (int slot = from; slot < to; slot++) {
                closing[found] = edges.slotOf(neighbour, edges.column(slot));
                found += closing[found] >= firstOnward[neighbour] && markAt(slot) != 0 ? 1 : 0;
            }
        } else {
            // A branch on the mark would often be mispredicted. So every edge is noted, and the count moves past it
            // only if the mark has any bit set beside its sign.
            for (int slot = firstOnward[neighbour]; slot < end; slot++) {
                closing[found] = slot;
                found += -(Float.floatToRawIntBits(markAt(slot)) & Integer.MAX_VALUE) >>> 31;
            }
        }
        return found;
    }

    /** The slot of an edge that {@link #close} found. They ascend. */
    public int closingSlot(int index) {
        return closing[index];
    }
}
