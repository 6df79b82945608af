package org.attributedcommunities.core.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.core.graph.SparseRows;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** A tall dense matrix, stored row by row. */
public record DenseRows(float[] values, int count, int width) {
    /** The sums that one pass over scattered rows keeps. Derived: half of the 16 registers for floats. */
    private static final int IN_REGISTERS = 8;

    public static DenseRows zeros(int count, int width) {
        if ((long) count * width > SparseRows.MAX_ENTRIES) {
            throw new IllegalArgumentException(
                    "Nodes times dimensions is past the limit of " + SparseRows.MAX_ENTRIES + ". Narrow the scope.");
        }
        return new DenseRows(new float[count * width], count, width);
    }

    public static DenseRows random(int count, int width, long seed) {
        DenseRows rows = zeros(count, width);
        for (int at = 0; at < rows.values.length; at++) {
            rows.values[at] = (float) (Hashing.unit(seed, at) - 0.5);
        }
        return rows;
    }

    /** It keeps four partial sums. With one, each addition would have to wait for the one before it. */
    public float dot(int row, DenseRows other, int otherRow) {
        float[] right = other.values;
        int from = row * width;
        int otherFrom = otherRow * width;
        float first = 0;
        float second = 0;
        float third = 0;
        float fourth = 0;
        int i = 0;
        for (; i + 3 < width; i += 4) {
            first += values[from + i] * right[otherFrom + i];
            second += values[from + i + 1] * right[otherFrom + i + 1];
            third += values[from + i + 2] * right[otherFrom + i + 2];
            fourth += values[from + i + 3] * right[otherFrom + i + 3];
        }
        for (; i < width; i++) {
            first += values[from + i] * right[otherFrom + i];
        }
        return first + second + third + fourth;
    }

    /** Adds a multiple of a row to {@code sum}. */
    public void addTo(float[] sum, int row, float factor) {
        int from = row * width;
        for (int i = 0; i < width; i++) {
            sum[i] += factor * values[from + i];
        }
    }

    /** Adds a multiple of one row of {@code sparse} times this. */
    public void addProduct(float[] sum, SparseRows sparse, int row, float factor) {
        addCombination(sum, sparse.columns(), sparse.values(), sparse.start(row), sparse.end(row), factor);
    }

    private void addCombination(float[] sum, int[] rows, float @Nullable [] shares, int from, int to, float factor) {
        int column = 0;
        for (; column + IN_REGISTERS <= width; column += IN_REGISTERS) {
            addEight(sum, column, rows, shares, from, to, factor);
        }
        for (; column + IN_REGISTERS / 2 <= width; column += IN_REGISTERS / 2) {
            addFour(sum, column, rows, shares, from, to, factor);
        }
        for (; column < width; column++) {
            float part = 0;
            for (int slot = from; slot < to; slot++) {
                part += (shares == null ? 1 : shares[slot]) * values[rows[slot] * width + column];
            }
            sum[column] += factor * part;
        }
    }

    /** These rows are too short for the compiler's vector loops, so the sums stay in registers instead. */
    private void addEight(
            float[] sum, int column, int[] rows, float @Nullable [] shares, int from, int to, float factor) {
        float s0 = 0;
        float s1 = 0;
        float s2 = 0;
        float s3 = 0;
        float s4 = 0;
        float s5 = 0;
        float s6 = 0;
        float s7 = 0;
        for (int slot = from; slot < to; slot++) {
            int at = rows[slot] * width + column;
            float share = shares == null ? 1 : shares[slot];
            s0 += share * values[at];
            s1 += share * values[at + 1];
            s2 += share * values[at + 2];
            s3 += share * values[at + 3];
            s4 += share * values[at + 4];
            s5 += share * values[at + 5];
            s6 += share * values[at + 6];
            s7 += share * values[at + 7];
        }
        sum[column] += factor * s0;
        sum[column + 1] += factor * s1;
        sum[column + 2] += factor * s2;
        sum[column + 3] += factor * s3;
        sum[column + 4] += factor * s4;
        sum[column + 5] += factor * s5;
        sum[column + 6] += factor * s6;
        sum[column + 7] += factor * s7;
    }

    private void addFour(
            float[] sum, int column, int[] rows, float @Nullable [] shares, int from, int to, float factor) {
        float s0 = 0;
        float s1 = 0;
        float s2 = 0;
        float s3 = 0;
        for (int slot = from; slot < to; slot++) {
            int at = rows[slot] * width + column;
            float share = shares == null ? 1 : shares[slot];
            s0 += share * values[at];
            s1 += share * values[at + 1];
            s2 += share * values[at + 2];
            s3 += share * values[at + 3];
        }
        sum[column] += factor * s0;
        sum[column + 1] += factor * s1;
        sum[column + 2] += factor * s2;
        sum[column + 3] += factor * s3;
    }

    /** Scales each row to length 1. Rows of zeros stay. */
    public void normalize(Job job) {
        job.forChunks(count, Job.SHORT_WORK, (worker, from, to) -> {
            for (int row = from; row < to; row++) {
                double length = Math.sqrt(dot(row, this, row));
                double scale = length > 1e-12 ? 1 / length : 0;
                for (int at = row * width; at < (row + 1) * width; at++) {
                    values[at] = (float) (values[at] * scale);
                }
            }
        });
    }

    /** These rows, in this order. */
    public DenseRows select(int[] rows, Job job) {
        return compute(
                rows.length, width, (row, sum) -> System.arraycopy(values, rows[row] * width, sum, 0, width), job);
    }

    /** Those that are not all zeros. */
    public int[] rowsInUse(Job job) {
        boolean[] used = new boolean[count];
        job.forEach(count, row -> used[row] = !isZero(row));
        return IntStream.range(0, count).filter(row -> used[row]).toArray();
    }

    /** Each row followed by a multiple of the other's, and scaled to length 1. */
    public DenseRows beside(DenseRows other, float factor, Job job) {
        DenseRows joined = zeros(count, width + other.width);
        for (int row = 0; row < count; row++) {
            System.arraycopy(values, row * width, joined.values, row * joined.width, width);
            for (int i = 0; i < other.width; i++) {
                joined.values[row * joined.width + width + i] = factor * other.values[row * other.width + i];
            }
        }
        joined.normalize(job);
        return joined;
    }

    public boolean isZero(int row) {
        return dot(row, this, row) == 0;
    }

    /** Computes one row of a result into {@code sum}, which starts as zeros. */
    public interface RowFunction {
        void compute(int row, float[] sum);
    }

    public static DenseRows compute(int count, int width, RowFunction function, Job job) {
        DenseRows result = zeros(count, width);
        job.forChunks(count, Math.min(TransposedRows.TILE, count / 128 + 1), (worker, from, to) -> {
            float[] sum = new float[width];
            for (int row = from; row < to; row++) {
                Arrays.fill(sum, 0);
                function.compute(row, sum);
                System.arraycopy(sum, 0, result.values, row * width, width);
            }
        });
        return result;
    }

    public static DenseRows product(SparseRows left, DenseRows right, Job job) {
        float[] factors = left.values();
        if (factors == null || !Proportions.dwarfs(left.entryCount(), Math.max(left.rowCount(), right.count))) {
            return compute(left.rowCount(), right.width, (row, sum) -> right.addProduct(sum, left, row, 1), job);
        }
        // Rows that are used many times are worth the copy, in arrays of their own, that the vector loops need.
        float[][] rows = new float[right.count][];
        job.forEach(
                rows.length,
                row -> rows[row] = Arrays.copyOfRange(right.values, row * right.width, (row + 1) * right.width));
        return compute(
                left.rowCount(),
                right.width,
                (row, sum) -> Lanes.addPicked(sum, rows, left.columns(), factors, left.start(row), left.end(row)),
                job);
    }

    /** This times a small matrix. */
    public DenseRows times(DMatrixRMaj small, Job job) {
        DenseRows factor = zeros(small.numCols, small.numRows);
        for (int at = 0; at < factor.values.length; at++) {
            factor.values[at] = (float) small.get(at % factor.width, at / factor.width);
        }
        DenseRows result = zeros(count, small.numCols);
        job.forChunks(count, TransposedRows.TILE, (worker, from, to) -> {
            TransposedRows tile =
                    new TransposedRows(this, IntStream.range(from, to).toArray(), 0, to - from);
            float[] products = new float[to - from];
            for (int column = 0; column < result.width; column++) {
                tile.multiply(factor, column, products);
                result.setColumn(column, from, products, products.length);
            }
        });
        return result;
    }

    void setColumn(int column, int firstRow, float[] numbers, int length) {
        for (int i = 0; i < length; i++) {
            values[(firstRow + i) * width + column] = numbers[i];
        }
    }

    /** The transpose of this, times {@code other}. */
    public DMatrixRMaj gram(DenseRows other, Job job) {
        int grain = count / 16 + TransposedRows.TILE;
        double[][][] parts = new double[count / grain + 1][width][other.width];
        job.forChunks(count, grain, (worker, from, to) -> {
            double[] right = new double[other.width];
            for (int row = from; row < to; row++) {
                job.checkAt(row);
                for (int j = 0; j < right.length; j++) {
                    right[j] = other.values[row * other.width + j];
                }
                for (int i = 0; i < width; i++) {
                    double left = values[row * width + i];
                    double[] sums = parts[from / grain][i];
                    for (int j = 0; j < right.length; j++) {
                        sums[j] += left * right[j];
                    }
                }
            }
        });
        DMatrixRMaj gram = new DMatrixRMaj(width, other.width);
        for (double[][] part : parts) {
            for (int at = 0; at < width * other.width; at++) {
                gram.plus(at, part[at / other.width][at % other.width]);
            }
        }
        return gram;
    }
}
