package org.attributedcommunities.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Content;
import org.attributedcommunities.core.attributes.ContentMatrix;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.SparseRows;

/**
 * How much more alike two nodes are on one attribute than the average pair: the product of their unit vectors, less
 * the mean vector. It is 0 where a value is missing. It is summed over the even and the odd columns apart, which gives
 * two views of a text or a vector.
 */
final class CentredCosine {
    private final ContentMatrix content;
    private final SparseRows rows;
    private final double[] mean;
    private final double[] squaredMean = new double[2];

    CentredCosine(int nodeCount, Attribute attribute, Job job) {
        content = Content.matrix(nodeCount, List.of(attribute), job);
        rows = content.sparse();
        mean = content.columnSums(job);
        long present = IntStream.range(0, nodeCount)
                .filter(node -> !content.isEmpty(node))
                .count();
        Arrays.setAll(mean, column -> mean[column] / Math.max(1, present));
        for (int column = 0; column < mean.length; column++) {
            squaredMean[column & 1] += mean[column] * mean[column];
        }
    }

    /** Sets the two halves, and returns their sum. */
    double between(int node, int other, double[] halves) {
        if (content.isEmpty(node) || content.isEmpty(other)) {
            Arrays.fill(halves, 0);
            return 0;
        }
        System.arraycopy(squaredMean, 0, halves, 0, 2);
        if (content.embeddings().isEmpty()) {
            rows.addProductLessMeans(node, other, mean, halves);
        } else {
            content.embeddings().get(0).addProductLessMeans(node, other, mean, halves);
        }
        return halves[0] + halves[1];
    }

    /** The similarity of the average node with itself. */
    double variance() {
        return 1 - squaredMean[0] - squaredMean[1];
    }

    /** The halves of a single value would agree by definition. */
    boolean hasSeveralValues() {
        return !content.embeddings().isEmpty()
                || IntStream.range(0, rows.rowCount()).anyMatch(node -> rows.size(node) > 1);
    }
}
