package org.attributedcommunities.core.graph;

import java.util.Optional;
import org.attributedcommunities.core.compute.Job;

/** Finds an entry of a sparse matrix with one read, and no branch that depends on whether it is there. */
public final class SlotIndex {
    private final int width;

    /** For each 32 columns of each row: the slot of the first entry in the upper half, and a bit for each entry below. */
    private final long[] cells;

    private SlotIndex(SparseRows matrix, Job job) {
        width = width(matrix);
        cells = new long[width * matrix.rowCount()];
        job.forEach(matrix.rowCount(), row -> {
            for (int slot = matrix.end(row) - 1; slot >= matrix.start(row); slot--) {
                int cell = row * width + (matrix.column(slot) >>> 5);
                cells[cell] =
                        (long) slot << 32 | Integer.toUnsignedLong((int) cells[cell] | 1 << (matrix.column(slot) & 31));
            }
        });
    }

    /** None if it would take more than this many cells of 8 bytes. */
    public static Optional<SlotIndex> within(int mostCells, SparseRows matrix, Job job) {
        return (long) width(matrix) * matrix.rowCount() <= mostCells
                ? Optional.of(new SlotIndex(matrix, job))
                : Optional.empty();
    }

    private static int width(SparseRows matrix) {
        return matrix.columnCount() / 32 + 1;
    }

    /** The slot of an entry, or -1. */
    public int slotOf(int row, int column) {
        long cell = cells[row * width + (column >>> 5)];
        int fromTop = (int) cell << (31 - (column & 31));
        return ((int) (cell >>> 32) + Integer.bitCount(fromTop) - 1) | ~(fromTop >> 31);
    }
}
