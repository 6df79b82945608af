package org.attributedcommunities.core.attributes;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.core.linear.ScaledVectors;
import org.attributedcommunities.core.linear.Spectrum;

/**
 * The content's principal components, by randomised subspace iteration. The sparse matrix is never centred in memory.
 */
public final class Reduction {
    /** The components that stand for the content, unless a key says otherwise. Empirical: 24 to 48 work. */
    public static final int COMPONENTS = 32;

    /** Twice that, where small topics must be told apart. Empirical: 48 to 96 work. */
    public static final int FINE_COMPONENTS = 2 * COMPONENTS;

    /** The steps of subspace iteration. Empirical: 2 to 5 work. */
    private static final int POWER_STEPS = 3;

    /**
     * The leading components carry the broad topics, so each is stretched by this
     * power of its variance. Empirical: 0.2 to 0.33 work.
     */
    private static final double EMPHASIS = 0.25;

    /** The iteration carries this many extra directions, because its last ones converge slowly. Empirical: 8 to 16 work. */
    public static final int SPARE = 12;

    private Reduction() {}

    /** Rows of length 1, or of zeros for nodes without content. */
    public static DenseRows of(SparseRows content, int dimensions, long seed, Job job) {
        return of(new ContentMatrix(content, List.of()), dimensions, seed, job);
    }

    public static DenseRows of(ContentMatrix content, int dimensions, long seed, Job job) {
        UnaryOperator<DenseRows> transposed = content.transposed(job);
        DenseRows directions =
                DenseRows.random(content.columnCount(), Math.min(content.columnCount(), dimensions + SPARE), seed);
        for (int step = 0; step < POWER_STEPS; step++) {
            directions =
                    Spectrum.orthonormal(transposed.apply(centred(content.times(directions, job), content, job)), job);
        }
        DenseRows projected = centred(content.times(directions, job), content, job);
        Spectrum spectrum = Spectrum.of(projected.gram(projected, job));
        int rank = (int) Arrays.stream(spectrum.values())
                .filter(variance -> variance > 1e-8 * content.rowCount())
                .count();
        DenseRows reduced = projected.times(
                spectrum.leading(Math.min(dimensions, rank), variance -> Math.pow(variance, EMPHASIS)), job);
        reduced.normalize(job);
        return reduced;
    }

    /** The heap that the partial sums of its products with embeddings take. */
    public static long bytesForEmbeddings(InputSize size, int dimensions) {
        return 4L
                * ScaledVectors.partsFor(size.nodes())
                * (dimensions + SPARE)
                * (size.coordinates() / Math.max(1, size.nodes()));
    }

    private static DenseRows centred(DenseRows rows, ContentMatrix content, Job job) {
        int width = rows.width();
        // The last sum counts the rows.
        double[] sums = job.sums(rows.count(), width + 1, (from, to, part) -> {
            for (int row = from; row < to; row++) {
                part[width] += content.isEmpty(row) ? 0 : 1;
                for (int i = 0; i < width; i++) {
                    part[i] += rows.values()[row * width + i];
                }
            }
        });
        float[] mean = new float[width];
        for (int i = 0; i < width; i++) {
            mean[i] = (float) (sums[i] / sums[width]);
        }
        job.forEach(rows.count(), row -> {
            if (!content.isEmpty(row)) {
                for (int i = 0; i < width; i++) {
                    rows.values()[row * width + i] -= mean[i];
                }
            }
        });
        return rows;
    }
}
