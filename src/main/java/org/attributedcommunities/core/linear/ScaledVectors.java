package org.attributedcommunities.core.linear;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.compute.Job;

/**
 * Stored vectors as the rows of a matrix, each times its scale, without a copy of them. A missing one has the scale 0.
 */
public record ScaledVectors(float[][] vectors, int width, double[] scales) {
    /** The coordinates that are transposed at a time. Derived: a cache line of floats. */
    private static final int STRIP = 16;
    /** The rows that are added to all sums at a time. Empirical: they stay in the first cache. */
    private static final int BLOCK = 8;
    /** The most partial sums of a product. A limit on memory, and so on the threads that share it. */
    private static final int MOST_PARTS = 32;

    /** The most partial sums of a product with the transpose of so many rows. */
    public static long partsFor(long rows) {
        return Math.min(MOST_PARTS, rows / TransposedRows.TILE + 1);
    }

    /** Adds to {@code result} this times the rows of {@code right} from {@code first} on. */
    public void addProduct(DenseRows result, DenseRows right, int first, Job job) {
        DenseRows factors = DenseRows.compute(
                right.width(),
                width,
                (column, row) -> {
                    for (int i = 0; i < width; i++) {
                        row[i] = right.values()[(first + i) * right.width() + column];
                    }
                },
                job);
        job.forChunks(vectors.length, TransposedRows.TILE, (worker, from, to) -> {
            float[][] strip = new float[STRIP][to - from];
            float[][] sums = new float[right.width()][to - from];
            for (int start = 0; start < width; start += STRIP) {
                int count = Math.min(STRIP, width - start);
                transpose(from, to, start, count, strip);
                for (int column = 0; column < sums.length; column++) {
                    Lanes.addCombination(
                            sums[column], to - from, strip, count, factors.values(), column * width + start);
                }
            }
            for (int row = from; row < to; row++) {
                for (int column = 0; column < sums.length; column++) {
                    result.values()[row * sums.length + column] += sums[column][row - from];
                }
            }
        });
    }

    private void transpose(int from, int to, int start, int count, float[][] strip) {
        for (int row = from; row < to; row++) {
            float[] vector = vectors[row];
            double scale = scales[row];
            for (int i = 0; i < count && scale != 0; i++) {
                strip[i][row - from] = (float) (scale * vector[start + i]);
            }
        }
    }

    /** Adds the transpose of this times {@code right} to the rows of {@code result} from {@code first} on. */
    public void addTransposedProduct(DenseRows result, int first, DenseRows right, Job job) {
        int grain = Math.max(TransposedRows.TILE, vectors.length / MOST_PARTS + 1);
        List<float[][]> parts = job.map(
                (vectors.length + grain - 1) / grain,
                (worker, part) ->
                        transposedProduct(part * grain, Math.min(vectors.length, (part + 1) * grain), right, job));
        job.forChunks(right.width(), STRIP, (worker, from, to) -> {
            for (float[][] part : parts) {
                for (int column = from; column < to; column++) {
                    for (int i = 0; i < width; i++) {
                        result.values()[(first + i) * right.width() + column] += part[column][i];
                    }
                }
            }
        });
    }

    private float[][] transposedProduct(int from, int to, DenseRows right, Job job) {
        float[][] sums = new float[right.width()][width];
        float[][] block = new float[BLOCK][width];
        float[] factors = new float[BLOCK];
        for (int start = from; start < to; start += BLOCK) {
            job.check();
            int count = Math.min(BLOCK, to - start);
            for (int i = 0; i < count; i++) {
                scale(start + i, block[i]);
            }
            for (int column = 0; column < sums.length; column++) {
                for (int i = 0; i < count; i++) {
                    factors[i] = right.values()[(start + i) * sums.length + column];
                }
                Lanes.addCombination(sums[column], width, block, count, factors, 0);
            }
        }
        return sums;
    }

    /** Writes out one row. The scale of a tiny vector is too large for a float. */
    private void scale(int row, float[] out) {
        float[] vector = vectors[row];
        double scale = scales[row];
        Arrays.fill(out, vector.length, width, 0);
        for (int i = 0; i < vector.length; i++) {
            out[i] = (float) (scale * vector[i]);
        }
    }

    public double[] columnSums(Job job) {
        return job.sums(vectors.length, width, (from, to, sums) -> {
            for (int row = from; row < to; row++) {
                float[] vector = vectors[row];
                double scale = scales[row];
                for (int i = 0; i < vector.length; i++) {
                    sums[i] += scale * vector[i];
                }
            }
        });
    }

    /** Adds the product of two rows that are not missing, less that of each with the mean, to the sums for the even and the odd columns. */
    public void addProductLessMeans(int row, int other, double[] mean, double[] sums) {
        for (int i = 0; i < width; i++) {
            double first = scales[row] * vectors[row][i];
            double second = scales[other] * vectors[other][i];
            sums[i & 1] += first * (second - mean[i]) - second * mean[i];
        }
    }
}
