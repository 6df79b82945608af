package org.attributedcommunities.core.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.jspecify.annotations.Nullable;

/**
 * A sparse matrix in compressed rows. Row {@code r} has the slots from {@code start(r)} up to {@code end(r)}, in
 * ascending column order. Without {@code values}, every entry is 1.
 */
public sealed class SparseRows permits Graph {
    /** The most entries that one matrix holds. A limit, just under the length of the longest array. */
    public static final int MAX_ENTRIES = 2_000_000_000;

    private final int[] offsets;
    private final int[] columns;
    private final float @Nullable [] values;
    private final int columnCount;

    public SparseRows(int[] offsets, int[] columns, float @Nullable [] values, int columnCount) {
        this.offsets = offsets;
        this.columns = columns;
        this.values = values;
        this.columnCount = columnCount;
    }

    /** A matrix of ones from sorted rows. */
    public static SparseRows of(List<int[]> rows, int columnCount) {
        Builder builder = new Builder(
                rows.size(), rows.stream().mapToLong(row -> row.length).sum(), false);
        for (int[] row : rows) {
            for (int column : row) {
                builder.add(column, 1);
            }
            builder.endRow();
        }
        return builder.build(columnCount);
    }

    /** Row {@code i} has the column {@code labels[i]}, or none where that is negative. */
    public static SparseRows ofLabels(int[] labels) {
        Builder builder = new Builder(labels.length, labels.length, false);
        for (int label : labels) {
            if (label >= 0) {
                builder.add(label, 1);
            }
            builder.endRow();
        }
        return builder.build(Arrays.stream(labels).max().orElse(-1) + 1);
    }

    public int[] offsets() {
        return offsets;
    }

    public int[] columns() {
        return columns;
    }

    public float @Nullable [] values() {
        return values;
    }

    public int columnCount() {
        return columnCount;
    }

    public int rowCount() {
        return offsets.length - 1;
    }

    public int entryCount() {
        return offsets[rowCount()];
    }

    public int start(int row) {
        return offsets[row];
    }

    public int end(int row) {
        return offsets[row + 1];
    }

    public int size(int row) {
        return offsets[row + 1] - offsets[row];
    }

    public int column(int slot) {
        return columns[slot];
    }

    public float value(int slot) {
        return values == null ? 1 : values[slot];
    }

    public boolean contains(int row, int column) {
        return slotOf(row, column) >= 0;
    }

    /** The slot of an entry. If there is none, -1 less the slot at which it would stand. */
    public int slotOf(int row, int column) {
        int slot = start(row);
        int end = end(row);
        // The signs of differences stand in for branches, which a binary search mispredicts half of the time.
        for (int left = end - slot; left > 0; left >>>= 1) {
            int half = left >>> 1;
            slot += (left - half) & ((columns[slot + half] - column) >> 31);
        }
        return slot < end && columns[slot] == column ? slot : -1 - slot;
    }

    public int[] row(int row) {
        return Arrays.copyOfRange(columns, start(row), end(row));
    }

    public List<int[]> rows() {
        return IntStream.range(0, rowCount()).mapToObj(this::row).toList();
    }

    /** The product of two rows. */
    public double dot(int row, int other) {
        double sum = 0;
        int slot = start(row);
        int at = start(other);
        for (int end = end(row), otherEnd = end(other); slot < end && at < otherEnd; ) {
            int gap = columns[slot] - columns[at];
            // Which row is ahead cannot be predicted, so the signs of the gap stand in for branches.
            int behind = gap >>> 31;
            int ahead = -gap >>> 31;
            sum += (double) value(slot) * value(at) * (1 - behind - ahead);
            slot += 1 - ahead;
            at += 1 - behind;
        }
        return sum;
    }

    /** Adds the product of two rows, less that of each with a dense one, to the sums for the even and the odd columns. */
    public void addProductLessMeans(int row, int other, double[] mean, double[] sums) {
        int at = start(other);
        int end = end(other);
        for (int slot = at; slot < end; slot++) {
            sums[columns[slot] & 1] -= value(slot) * mean[columns[slot]];
        }
        for (int slot = start(row); slot < end(row); slot++) {
            int column = columns[slot];
            while (at < end && columns[at] < column) {
                at++;
            }
            double shared = at < end && columns[at] == column ? value(at) : 0;
            sums[column & 1] += value(slot) * (shared - mean[column]);
        }
    }

    /** Adds 1 to {@code counts} for each entry of each of the rows, by column. */
    public void tally(int[] rows, Accumulator counts) {
        for (int row : rows) {
            counts.addAll(columns, start(row), end(row), 1);
        }
    }

    /** The row that owns a slot. */
    public int rowOf(int slot) {
        int low = 0;
        int high = rowCount() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (end(middle) > slot) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    public int[] columnSizes() {
        return columnSizes(0, rowCount());
    }

    int[] columnSizes(int fromRow, int toRow) {
        int[] sizes = new int[columnCount];
        for (int slot = offsets[fromRow], end = offsets[toRow]; slot < end; slot++) {
            sizes[columns[slot]]++;
        }
        return sizes;
    }

    /** Its rows come out sorted even if this matrix's are not. */
    public SparseRows transpose(Job job) {
        return Transposition.of(this, job);
    }

    /** Only while a row is being {@link #filled}. */
    public void set(int slot, int column, double value) {
        columns[slot] = column;
        if (values != null) {
            values[slot] = (float) value;
        }
    }

    /** These rows in this order, with their entries in the columns that pass. A row may come more than once. */
    public SparseRows select(int[] rows, IntPredicate keepsColumn, Job job) {
        Builder selected = new Builder(
                rows.length, Arrays.stream(rows).mapToLong(this::size).sum(), values != null);
        for (int index = 0; index < rows.length; index++) {
            job.checkAt(index);
            for (int slot = start(rows[index]); slot < end(rows[index]); slot++) {
                if (keepsColumn.test(column(slot))) {
                    selected.add(column(slot), value(slot));
                }
            }
            selected.endRow();
        }
        return selected.build(columnCount);
    }

    /** Sets all slots of one row. */
    public interface RowFiller {
        void fill(int worker, int row, SparseRows matrix);
    }

    /** Fills a matrix on all threads, from the size of each row. */
    public static SparseRows filled(
            int rowCount, int columnCount, boolean withValues, IntUnaryOperator size, RowFiller filler, Job job) {
        int[] offsets = new int[rowCount + 1];
        job.forEach(rowCount, row -> offsets[row + 1] = size.applyAsInt(row));
        long entries = 0;
        for (int row = 1; row <= rowCount; row++) {
            entries += offsets[row];
            offsets[row] = (int) entries;
        }
        requireRoom(entries);
        SparseRows matrix = new SparseRows(
                offsets, new int[(int) entries], withValues ? new float[(int) entries] : null, columnCount);
        job.forChunks(
                rowCount, (int) Math.max(1, Math.min(1024, 4096L * rowCount / (entries + 1))), (worker, from, to) -> {
                    for (int row = from; row < to; row++) {
                        filler.fill(worker, row, matrix);
                    }
                });
        return matrix;
    }

    private static void requireRoom(long entries) {
        if (entries > MAX_ENTRIES) {
            throw new IllegalArgumentException("This run needs a table of " + entries + " entries, and the limit is "
                    + MAX_ENTRIES + ". Narrow the scope or pass fewer attributes.");
        }
    }

    /** Fills a matrix row by row, within a known bound on its entries. */
    public static final class Builder {
        private final int[] offsets;
        private final int[] columns;
        private final float @Nullable [] values;
        private int rows;
        private int entries;

        public Builder(int rowCount, long maxEntries, boolean withValues) {
            requireRoom(maxEntries);
            offsets = new int[rowCount + 1];
            columns = new int[(int) maxEntries];
            values = withValues ? new float[(int) maxEntries] : null;
        }

        public void add(int column, double value) {
            if (values != null) {
                values[entries] = (float) value;
            }
            columns[entries++] = column;
        }

        public void endRow() {
            offsets[++rows] = entries;
        }

        public SparseRows build(int columnCount) {
            return new SparseRows(offsets, columns, values, columnCount);
        }
    }
}
