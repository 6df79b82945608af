package org.attributedcommunities.core.graph;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.attributedcommunities.core.compute.Job;

/** Merges matrices with sorted rows. */
public final class Union {
    private Union() {}

    /** Ones wherever any of the three has an entry. */
    public static SparseRows of(SparseRows first, SparseRows second, SparseRows third, Job job) {
        return SparseRows.filled(
                first.rowCount(),
                first.columnCount(),
                false,
                row -> merge(first, second, third, row, IntArrays.EMPTY_ARRAY, 0),
                (worker, row, matrix) -> merge(first, second, third, row, matrix.columns(), matrix.start(row)),
                job);
    }

    /** Returns the size of the row. Into an empty array it only counts. */
    private static int merge(SparseRows first, SparseRows second, SparseRows third, int row, int[] out, int start) {
        int i = first.start(row);
        int j = second.start(row);
        int k = third.start(row);
        int firstEnd = first.end(row);
        int secondEnd = second.end(row);
        int thirdEnd = third.end(row);
        for (int size = 0; ; size++) {
            int a = i < firstEnd ? first.column(i) : Integer.MAX_VALUE;
            int b = j < secondEnd ? second.column(j) : Integer.MAX_VALUE;
            int c = k < thirdEnd ? third.column(k) : Integer.MAX_VALUE;
            int least = Math.min(a, Math.min(b, c));
            if (least == Integer.MAX_VALUE) {
                return size;
            }
            if (out.length > 0) {
                out[start + size] = least;
            }
            // Each moves on if it had the least, without a branch that would often be mispredicted.
            i += (a - least - 1) >>> 31;
            j += (b - least - 1) >>> 31;
            k += (c - least - 1) >>> 31;
        }
    }
}
