package org.attributedcommunities.core.attributes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.testing.RandomData;

class ContentMatrixTest {
    @Property(tries = 25, seed = "1")
    void productsWithStoredEmbeddingsAreThoseOfThePlainRows(
            @ForAll long seed,
            @ForAll @IntRange(min = 5, max = 1200) int nodes,
            @ForAll @IntRange(min = 1, max = 21) int width) {
        float[][] vectors = new float[nodes][];
        Arrays.setAll(
                vectors,
                node -> node % 7 == 3
                        ? new float[0]
                        : DenseRows.random(1, 37, seed + node).values());
        List<Attribute> attributes = Stream.concat(
                        RandomData.attributes(nodes, seed).stream(), Stream.of(Dataset.vectors("embedding", vectors)))
                .toList();
        SparseRows plain = Content.of(nodes, attributes, RandomData.JOB);
        DenseRows right = DenseRows.random(plain.columnCount(), width, seed);
        DenseRows left = DenseRows.random(nodes, width, seed + 1);
        float[] product = new float[nodes * width];
        float[] transposed = new float[plain.columnCount() * width];
        for (int slot = 0; slot < plain.entryCount(); slot++) {
            int row = plain.rowOf(slot) * width;
            int column = plain.column(slot) * width;
            for (int i = 0; i < width; i++) {
                product[row + i] += plain.value(slot) * right.values()[column + i];
                transposed[column + i] += plain.value(slot) * left.values()[row + i];
            }
        }

        ContentMatrix matrix = Content.matrix(nodes, attributes, RandomData.JOB);

        assertThat(matrix.embeddings()).hasSize(1);
        assertThat(matrix.times(right, RandomData.JOB).values()).containsExactly(product, within(1e-4f));
        assertThat(matrix.transposed(RandomData.JOB).apply(left).values()).containsExactly(transposed, within(1e-3f));
    }
}
