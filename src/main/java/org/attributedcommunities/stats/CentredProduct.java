package org.attributedcommunities.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Content;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.SparseRows;

/** The product of two nodes' rows, each less the mean over the ends of links. */
public final class CentredProduct implements Homophily.Similarity {
    /** A smaller share of the mean square is no variance. Against rounding. */
    private static final double LEAST_VARIANCE = 1e-12;

    private final SparseRows rows;
    private final double squaredMean;
    private final double variance;

    /** For each node of the sample, the product of its row with the mean. */
    private final double[] withMean;

    private interface Cell {
        double at(int node, int column);
    }

    private CentredProduct(SparseRows rows, double[] masses, Job job) {
        this.rows = rows;
        double[] mean = new double[rows.columnCount()];
        double meanSquare = 0;
        for (int node = 0; node < masses.length; node++) {
            job.checkAt(node);
            for (int slot = rows.start(node); slot < rows.end(node) && masses[node] > 0; slot++) {
                mean[rows.column(slot)] += masses[node] * rows.value(slot);
                meanSquare += masses[node] * rows.value(slot) * rows.value(slot);
            }
        }
        withMean = new double[masses.length];
        job.forEach(masses.length, node -> {
            double sum = 0;
            for (int slot = rows.start(node); slot < rows.end(node) && masses[node] > 0; slot++) {
                sum += rows.value(slot) * mean[rows.column(slot)];
            }
            withMean[node] = sum;
        });
        squaredMean = Arrays.stream(mean).map(value -> value * value).sum();
        variance = meanSquare - squaredMean > LEAST_VARIANCE * meanSquare ? meanSquare - squaredMean : 0;
    }

    /** A number as its rank, so that no outlier decides, a vector as it is, and anything else as its content. */
    static CentredProduct ofValues(Attribute attribute, double[] masses, Job job) {
        if (attribute instanceof Attribute.Vectors vectors) {
            return dense(masses, vectors.width(), (node, i) -> vectors.values()[node][i], job);
        }
        if (attribute instanceof Attribute.Numbers numbers) {
            double[] levels = IntStream.range(0, masses.length)
                    .filter(node -> masses[node] > 0)
                    .mapToDouble(node -> numbers.values()[node])
                    .sorted()
                    .toArray();
            // The search ends at the same place for equal values.
            return dense(masses, 1, (node, i) -> Arrays.binarySearch(levels, numbers.values()[node]), job);
        }
        return ofContent(attribute, masses, job);
    }

    /** As {@link Content} compares it: by rows of length 1. {@code masses} are the nodes' shares of the ends. */
    public static CentredProduct ofContent(Attribute attribute, double[] masses, Job job) {
        if (attribute instanceof Attribute.Vectors vectors && vectors.isWhole()) {
            double[] scales = Content.matrix(masses.length, List.of(attribute), job)
                    .embeddings()
                    .get(0)
                    .scales();
            return dense(masses, vectors.width(), (node, i) -> scales[node] * vectors.values()[node][i], job);
        }
        return new CentredProduct(Content.of(masses.length, List.of(attribute), job), masses, job);
    }

    /** Only the nodes of the sample get their values. */
    private static CentredProduct dense(double[] masses, int width, Cell cell, Job job) {
        return new CentredProduct(
                SparseRows.filled(
                        masses.length,
                        width,
                        true,
                        node -> masses[node] > 0 ? width : 0,
                        (worker, node, rows) -> {
                            for (int i = 0; i < rows.size(node); i++) {
                                rows.set(rows.start(node) + i, i, cell.at(node, i));
                            }
                        },
                        job),
                masses,
                job);
    }

    @Override
    public double between(int node, int other) {
        return rows.dot(node, other) - withMean[node] - withMean[other] + squaredMean;
    }

    @Override
    public double variance() {
        return variance;
    }
}
