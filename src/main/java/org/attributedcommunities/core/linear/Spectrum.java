package org.attributedcommunities.core.linear;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The eigenvalues of a small symmetric matrix, largest first, with their eigenvectors as columns. */
public record Spectrum(double[] values, DMatrixRMaj vectors) {
    public static Spectrum of(DMatrixRMaj nearlySymmetric) {
        int size = nearlySymmetric.numRows;
        DMatrixRMaj vectors = new DMatrixRMaj(size, size);
        if (size == 0) {
            return new Spectrum(new double[0], vectors);
        }
        DMatrixRMaj symmetric =
                CommonOps_DDRM.add(0.5, nearlySymmetric, 0.5, CommonOps_DDRM.transpose(nearlySymmetric, null), null);
        EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(size, true, true);
        if (!solver.decompose(symmetric)) {
            throw new IllegalStateException("An eigenproblem did not converge. Try another randomSeed.");
        }
        int[] order = IntStream.range(0, size).toArray();
        IntArrays.mergeSort(
                order, (a, b) -> Double.compare(solver.getEigenvalue(b).real, solver.getEigenvalue(a).real));
        for (int column = 0; column < size; column++) {
            CommonOps_DDRM.insert(Objects.requireNonNull(solver.getEigenVector(order[column])), vectors, 0, column);
        }
        return new Spectrum(
                Arrays.stream(order)
                        .mapToDouble(index -> solver.getEigenvalue(index).real)
                        .toArray(),
                vectors);
    }

    /** The first eigenvectors, each times a function of its eigenvalue. */
    public DMatrixRMaj leading(int count, DoubleUnaryOperator factor) {
        DMatrixRMaj leading = new DMatrixRMaj(values.length, count);
        for (int row = 0; row < values.length; row++) {
            for (int column = 0; column < count; column++) {
                leading.set(row, column, vectors.get(row, column) * factor.applyAsDouble(values[column]));
            }
        }
        return leading;
    }

    /** An orthonormal basis of the columns. Directions lost in rounding are dropped, so it may be narrower. */
    public static DenseRows orthonormal(DenseRows rows, Job job) {
        Spectrum gram = of(rows.gram(rows, job));
        int rank = (int) Arrays.stream(gram.values)
                .filter(value -> value > 1e-11 * gram.values[0] && value > 1e-20)
                .count();
        return rows.times(gram.leading(rank, value -> 1 / Math.sqrt(value)), job);
    }
}
