package org.attributedcommunities.core.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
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

    /** A limit on time, for eigenvalues that lie too close together to converge. */
    private static final int MAX_ROUNDS = 12;

    /**
     * Stops when each wanted vector's residual is below the tolerance, or after a fixed number of rounds. There may be
     * fewer than {@code count}.
     */
    public static Eigenvectors of(SparseRows matrix, int count, double tolerance, long seed, Job job) {
        int width = Math.min(matrix.rowCount(), count + Math.max(4, count / 4));
        DenseRows block = DenseRows.random(matrix.rowCount(), width, seed);
        double unwanted = 0;
        for (int round = 1; ; round++) {
            DenseRows basis =
                    Spectrum.orthonormal(width < matrix.rowCount() ? filter(matrix, block, unwanted, job) : block, job);
            DenseRows image = DenseRows.product(matrix, basis, job);
            Spectrum ritz = Spectrum.of(basis.gram(image, job));
            int found = Math.min(count, basis.width());
            DMatrixRMaj wanted = ritz.leading(found, value -> 1);
            DenseRows wantedImage = image.times(wanted, job);
            DMatrixRMaj squares = wantedImage.gram(wantedImage, job);
            double residual = IntStream.range(0, found)
                    .mapToDouble(i -> Math.sqrt(Math.max(0, squares.get(i, i) - ritz.values()[i] * ritz.values()[i])))
                    .max()
                    .orElse(0);
            if (residual <= tolerance || round == MAX_ROUNDS) {
                return new Eigenvectors(
                        basis.times(wanted, job),
                        Arrays.copyOf(ritz.values(), found),
                        ritz.values()[basis.width() - 1]);
            }
            block = basis.times(ritz.vectors(), job);
            unwanted = Math.max(-0.2, ritz.values()[basis.width() - 1]);
        }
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
