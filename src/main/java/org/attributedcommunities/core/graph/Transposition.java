package org.attributedcommunities.core.graph;

import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;

/** Transposes a matrix in stretches of rows, one for each thread. Their number has no effect on the result. */
final class Transposition {
    private Transposition() {}

    static SparseRows of(SparseRows matrix, Job job) {
        int columns = matrix.columnCount();
        int entries = matrix.entryCount();
        // Each stretch counts all columns, which must not take more room than the entries do.
        int stretches = Math.max(1, Math.min(job.workers(), entries / Math.max(Job.SHORT_WORK, columns)));
        int[] firstRows = IntStream.rangeClosed(0, stretches)
                .map(stretch -> stretch == stretches
                        ? matrix.rowCount()
                        : stretch == 0 ? 0 : matrix.rowOf((int) ((long) entries * stretch / stretches)))
                .toArray();
        int[][] next = new int[stretches][];
        job.forChunks(
                stretches,
                1,
                (worker, stretch, end) -> next[stretch] = matrix.columnSizes(firstRows[stretch], firstRows[end]));
        int[] starts = new int[columns + 1];
        for (int column = 0; column < columns; column++) {
            int slot = starts[column];
            for (int[] counts : next) {
                int count = counts[column];
                counts[column] = slot;
                slot += count;
            }
            starts[column + 1] = slot;
        }
        SparseRows result = new SparseRows(
                starts, new int[entries], matrix.values() == null ? null : new float[entries], matrix.rowCount());
        job.forChunks(stretches, 1, (worker, stretch, end) -> {
            int[] slots = next[stretch];
            for (int row = firstRows[stretch]; row < firstRows[end]; row++) {
                job.checkAt(row);
                for (int slot = matrix.start(row), last = matrix.end(row); slot < last; slot++) {
                    result.set(slots[matrix.column(slot)]++, row, matrix.value(slot));
                }
            }
        });
        return result;
    }
}
