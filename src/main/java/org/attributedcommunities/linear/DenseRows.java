package org.attributedcommunities.linear;

import java.util.Arrays;
import org.attributedcommunities.compute.Hashing;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.SparseRows;
import org.ejml.data.DMatrixRMaj;

/** A tall dense matrix, stored row by row. */
public record DenseRows(float[] values, int count, int width) {
    /** The rows in one chunk of parallel work. Empirical. */
    private static final int GRAIN = 256;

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

    /** Adds a multiple of one row of {@code sparse} times this. Four rows at a time, so that their fetches overlap. */
    public void addProduct(float[] sum, SparseRows sparse, int row, float factor) {
        int slot = sparse.start(row);
        for (; slot + 3 < sparse.end(row); slot += 4) {
            int first = sparse.column(slot) * width;
            int second = sparse.column(slot + 1) * width;
            int third = sparse.column(slot + 2) * width;
            int fourth = sparse.column(slot + 3) * width;
            float firstFactor = factor * sparse.value(slot);
            float secondFactor = factor * sparse.value(slot + 1);
            float thirdFactor = factor * sparse.value(slot + 2);
            float fourthFactor = factor * sparse.value(slot + 3);
            for (int i = 0; i < width; i++) {
                sum[i] += (firstFactor * values[first + i] + secondFactor * values[second + i])
                        + (thirdFactor * values[third + i] + fourthFactor * values[fourth + i]);
            }
        }
        for (; slot < sparse.end(row); slot++) {
            addTo(sum, sparse.column(slot), factor * sparse.value(slot));
        }
    }

    /** Scales each row to length 1. Rows of zeros stay. */
    public void normalize() {
        for (int row = 0; row < count; row++) {
            double length = Math.sqrt(dot(row, this, row));
            for (int at = row * width; at < (row + 1) * width; at++) {
                values[at] = length > 1e-12 ? (float) (values[at] / length) : 0;
            }
        }
    }

    /** Each row followed by a multiple of the other's, and scaled to length 1. */
    public DenseRows beside(DenseRows other, float factor) {
        DenseRows joined = zeros(count, width + other.width);
        for (int row = 0; row < count; row++) {
            System.arraycopy(values, row * width, joined.values, row * joined.width, width);
            for (int i = 0; i < other.width; i++) {
                joined.values[row * joined.width + width + i] = factor * other.values[row * other.width + i];
            }
        }
        joined.normalize();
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
        job.forChunks(count, Math.min(GRAIN, count / 16 + 1), (worker, from, to) -> {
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
        return compute(left.rowCount(), right.width, (row, sum) -> right.addProduct(sum, left, row, 1), job);
    }

    /** This times a small matrix. */
    public DenseRows times(DMatrixRMaj small, Job job) {
        DenseRows factor = zeros(small.numRows, small.numCols);
        for (int at = 0; at < factor.values.length; at++) {
            factor.values[at] = (float) small.get(at);
        }
        return compute(
                count,
                small.numCols,
                (row, sum) -> {
                    for (int i = 0; i < width; i++) {
                        factor.addTo(sum, i, values[row * width + i]);
                    }
                },
                job);
    }

    /** The transpose of this, times {@code other}. */
    public DMatrixRMaj gram(DenseRows other, Job job) {
        int grain = count / 16 + GRAIN;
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
