package org.attributedcommunities.core.attributes;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.core.linear.ScaledVectors;

/** The rows of {@link Content}, with the embeddings left as they are stored. Their columns follow the sparse ones. */
public record ContentMatrix(SparseRows sparse, List<ScaledVectors> embeddings) {
    public int rowCount() {
        return sparse.rowCount();
    }

    public int columnCount() {
        return sparse.columnCount()
                + embeddings.stream().mapToInt(ScaledVectors::width).sum();
    }

    public boolean isEmpty(int row) {
        boolean empty = sparse.size(row) == 0;
        for (int i = 0; i < embeddings.size() && empty; i++) {
            empty = embeddings.get(i).scales()[row] == 0;
        }
        return empty;
    }

    /** Adds a multiple of one row. */
    public void addTo(Accumulator sums, int row, double factor) {
        for (int slot = sparse.start(row); slot < sparse.end(row); slot++) {
            sums.add(sparse.column(slot), factor * sparse.value(slot));
        }
        int first = sparse.columnCount();
        for (int i = 0; i < embeddings.size(); i++) {
            ScaledVectors embedding = embeddings.get(i);
            float[] vector = embedding.vectors()[row];
            for (int column = 0; column < vector.length; column++) {
                sums.add(first + column, factor * embedding.scales()[row] * vector[column]);
            }
            first += embedding.width();
        }
    }

    /** The product of a row with the vector that has these coordinates. */
    public double dot(int row, IntToDoubleFunction coordinates) {
        double product = 0;
        for (int slot = sparse.start(row); slot < sparse.end(row); slot++) {
            product += sparse.value(slot) * coordinates.applyAsDouble(sparse.column(slot));
        }
        int first = sparse.columnCount();
        for (int i = 0; i < embeddings.size(); i++) {
            ScaledVectors embedding = embeddings.get(i);
            float[] vector = embedding.vectors()[row];
            for (int column = 0; column < vector.length; column++) {
                product += embedding.scales()[row] * vector[column] * coordinates.applyAsDouble(first + column);
            }
            first += embedding.width();
        }
        return product;
    }

    public double[] columnSums(Job job) {
        double[] sums = new double[columnCount()];
        for (int slot = 0; slot < sparse.entryCount(); slot++) {
            job.checkAt(slot);
            sums[sparse.column(slot)] += sparse.value(slot);
        }
        int first = sparse.columnCount();
        for (ScaledVectors embedding : embeddings) {
            System.arraycopy(embedding.columnSums(job), 0, sums, first, embedding.width());
            first += embedding.width();
        }
        return sums;
    }

    public DenseRows times(DenseRows right, Job job) {
        DenseRows product = DenseRows.product(sparse, right, job);
        int first = sparse.columnCount();
        for (ScaledVectors embedding : embeddings) {
            embedding.addProduct(product, right, first, job);
            first += embedding.width();
        }
        return product;
    }

    /** Multiplies the transpose of this by any matrix. It holds a transposed copy of the sparse part. */
    public UnaryOperator<DenseRows> transposed(Job job) {
        SparseRows columns =
                new SparseRows(sparse.offsets(), sparse.columns(), sparse.values(), columnCount()).transpose(job);
        return right -> {
            DenseRows product = DenseRows.product(columns, right, job);
            int first = sparse.columnCount();
            for (ScaledVectors embedding : embeddings) {
                embedding.addTransposedProduct(product, first, right, job);
                first += embedding.width();
            }
            return product;
        };
    }
}
