package org.attributedcommunities.core.graph;

import org.attributedcommunities.core.compute.Job;

/** Finds an entry of a sparse matrix with one read, and no branch that depends on whether it is there. Where its table would be too large, it searches. */
public final class SlotIndex {
    private final SparseRows matrix;
    private final int width;

    /** For each 32 columns of each row: the slot of the first entry in the upper half, and a bit for each entry below. */
    private final long[] cells;

    /** The table takes at most this many cells of 8 bytes. */
    public SlotIndex(SparseRows matrix, int mostCells, Job job) {
        this.matrix = matrix;
        width = matrix.columnCount() / 32 + 1;
        cells = new long[(long) width * matrix.rowCount() <= mostCells ? width * matrix.rowCount() : 0];
        job.forEach(cells.length / width, row -> {
            for (int slot = matrix.end(row) - 1; slot >= matrix.start(row); slot--) {
                int cell = row * width + (matrix.column(slot) >>> 5);
                cells[cell] =
                        (long) slot << 32 | Integer.toUnsignedLong((int) cells[cell] | 1 << (matrix.column(slot) & 31));
            }
        });
    }

    /** The slot of an entry, or -1. */
    public int slotOf(int row, int column) {
        if (cells.length == 0) {
            return Math.max(-1, matrix.slotOf(row, column));
        }
        long cell = cells[row * width + (column >>> 5)];
        int fromTop = (int) cell << (31 - (column & 31));
        return ((int) (cell >>> 32) + Integer.bitCount(fromTop) - 1) | ~(fromTop >> 31);
    }

    /** What {@code aligned} has in the slot of an entry, or 0 if there is none. */
    public float valueOf(int row, int column, float[] aligned) {
        int slot = slotOf(row, column);
        int present = ~(slot >> 31);
        return aligned.length == 0
                ? 0
                : Float.intBitsToFloat(Float.floatToRawIntBits(aligned[slot & present]) & present);
    }
}
