package org.attributedcommunities.core.graph;

import java.util.List;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;

/** Builds a matrix on all threads, where the size of a row is only known once it has been added up. */
public final class SummedRows {
    private SummedRows() {}

    /** Adds up one row in an accumulator that starts empty. */
    public interface Summer {
        void sum(int row, Accumulator sums);
    }

    private record Row(int[] columns, float[] values) {}

    /** The rows are not sorted: columns come in the order in which they were first added. */
    public static SparseRows of(int rowCount, int columnCount, Summer summer, Job job) {
        List<Accumulator> scratch = job.perWorker(() -> new Accumulator(columnCount));
        List<Row> rows = job.map(rowCount, (worker, index) -> {
            Accumulator sums = scratch.get(worker);
            sums.clear();
            summer.sum(index, sums);
            Row row = new Row(new int[sums.size()], new float[sums.size()]);
            for (int i = 0; i < sums.size(); i++) {
                row.columns[i] = sums.key(i);
                row.values[i] = (float) sums.get(sums.key(i));
            }
            return row;
        });
        return SparseRows.filled(
                rowCount,
                columnCount,
                true,
                index -> rows.get(index).columns.length,
                (worker, index, matrix) -> {
                    Row row = rows.get(index);
                    for (int i = 0; i < row.columns.length; i++) {
                        matrix.set(matrix.start(index) + i, row.columns[i], row.values[i]);
                    }
                },
                job);
    }
}
