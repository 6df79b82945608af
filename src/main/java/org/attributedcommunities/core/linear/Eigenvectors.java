package org.attributedcommunities.core.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Batches;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.SparseRows;
import org.ejml.data.DMatrixRMaj;

/**
 * The leading eigenvectors of a symmetric sparse matrix with eigenvalues in [-1, 1], by subspace iteration with a
 * Chebyshev filter. Working on a whole block copes with repeated eigenvalues, which every extra component causes.
 *
 * @param laterValue the least eigenvalue of the block, which is a few places after those wanted
 */
public record Eigenvectors(DenseRows vectors, double[] values, double laterValue) {
    /** The degree of the polynomial that is applied between two orthonormalisations. Empirical: 4 to 8 work. */
    private static final int FILTER_DEGREE = 6;

    /** The vectors that are iterated for so many wanted ones. */
    public static int width(int count) {
        return count + Math.max(4, count / 4);
    }

    /**
     * The {@code count} wanted ones and a few after them, or fewer in a small matrix. It stops once each wanted vector's residual
     * is small. Eigenvalues that lie close together never get there.
     */
    public static Eigenvectors block(SparseRows matrix, int count, int maxRounds, long seed, Job job) {
        Eigenvectors block = new Eigenvectors(
                DenseRows.random(matrix.rowCount(), Math.min(matrix.rowCount(), width(count)), seed), new double[0], 0);
        for (int round = 1; ; round++) {
            Round next = block.round(matrix, job);
            block = next.block;
            if (round == maxRounds || Batches.isSettled(next.residual(count, job), 1)) {
                return block;
            }
        }
    }

    /** A closer block, after one more round. */
    public Eigenvectors refined(SparseRows matrix, Job job) {
        return round(matrix, job).block;
    }

    /** The {@code image} is the matrix times a basis, which the {@code ritz} vectors turn into the block. */
    private record Round(Eigenvectors block, DenseRows image, Spectrum ritz) {
        /** The largest among the first few. */
        double residual(int count, Job job) {
            DenseRows wanted = image.times(ritz.leading(Math.min(count, image.width()), value -> 1), job);
            DMatrixRMaj squares = wanted.gram(wanted, job);
            return IntStream.range(0, wanted.width())
                    .mapToDouble(i -> Math.sqrt(Math.max(0, squares.get(i, i) - ritz.values()[i] * ritz.values()[i])))
                    .max()
                    .orElse(0);
        }
    }

    private Round round(SparseRows matrix, Job job) {
        DenseRows basis = Spectrum.orthonormal(
                vectors.width() < matrix.rowCount()
                        ? filter(matrix, vectors, Math.max(-0.2, laterValue), job)
                        : vectors,
                job);
        DenseRows image = DenseRows.product(matrix, basis, job);
        Spectrum ritz = Spectrum.of(basis.gram(image, job));
        return new Round(
                new Eigenvectors(basis.times(ritz.vectors(), job), ritz.values(), ritz.values()[basis.width() - 1]),
                image,
                ritz);
    }

    /** At most this many. */
    public Eigenvectors first(int count, Job job) {
        int found = Math.min(count, vectors.width());
        return new Eigenvectors(
                DenseRows.compute(
                        vectors.count(),
                        found,
                        (row, sum) -> System.arraycopy(vectors.values(), row * vectors.width(), sum, 0, found),
                        job),
                Arrays.copyOf(values, found),
                laterValue);
    }

    /** Damps the eigenvalues from -1 to {@code unwanted}, and amplifies those above as fast as a polynomial can. */
    private static DenseRows filter(SparseRows matrix, DenseRows block, double unwanted, Job job) {
        float centre = (float) ((unwanted - 1) / 2);
        float radius = (float) ((unwanted + 1) / 2);
        DenseRows previous = block;
        DenseRows current = block;
        for (int degree = 1; degree <= FILTER_DEGREE; degree++) {
            DenseRows last = current;
            DenseRows beforeLast = previous;
            float scale = (degree == 1 ? 1 : 2) / radius;
            float carried = degree == 1 ? 0 : -1;
            previous = current;
            current = DenseRows.compute(
                    block.count(),
                    block.width(),
                    (row, sum) -> {
                        last.addProduct(sum, matrix, row, scale);
                        last.addTo(sum, row, -scale * centre);
                        beforeLast.addTo(sum, row, carried);
                    },
                    job);
        }
        return current;
    }
}
