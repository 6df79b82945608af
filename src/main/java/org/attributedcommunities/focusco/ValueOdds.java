package org.attributedcommunities.focusco;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Background;
import org.attributedcommunities.core.attributes.Dimensions;
import org.attributedcommunities.core.compute.Job;

/**
 * How much commoner a value is among some examples than among all nodes, along one dimension. Both are kernel density
 * estimates. A number lies at the mean of its rank and its size, so that neither skew nor a gap in the values is lost.
 */
final class ValueOdds {
    /** The steps into which the range of a number is cut. A limit on time. */
    private static final int STEPS = 256;

    /** The kernel's width, as a share of the range. Empirical: 0.05 to 0.2 work. */
    private static final double WIDTH = 0.1;

    private final boolean numeric;

    /** Each node's step or category. -1 where it has no value. */
    private final int[] cells;

    private final double[] background;

    ValueOdds(Dimensions dimensions, Background chance, int dimension, Job job) {
        numeric = dimensions.kind(dimension) == Dimensions.Kind.NUMERIC;
        cells = new int[dimensions.nodeCount()];
        job.forEach(cells.length, node -> {
            float value = dimensions.value(dimension, node);
            cells[node] = Float.isNaN(value)
                    ? -1
                    : numeric
                            ? (int) (STEPS * (Math.max(0, Math.min(1, value)) + rank(chance, dimension, value)) / 2)
                            : (int) value;
        });
        int[] holders = holders(IntStream.range(0, cells.length).toArray());
        background =
                Arrays.stream(density(holders)).map(sum -> sum / holders.length).toArray();
    }

    /** From 0 to 1. Equal values share the middle of their places. */
    private static double rank(Background chance, int dimension, float value) {
        return chance.share(dimension, Double.NEGATIVE_INFINITY, value) - chance.share(dimension, value, value) / 2;
    }

    private int[] holders(int[] nodes) {
        return Arrays.stream(nodes).filter(node -> cells[node] >= 0).toArray();
    }

    /** For each cell. A node adds 1 to its own. */
    private double[] density(int[] holders) {
        double[] counts = new double[Arrays.stream(cells).max().orElse(0) + 1];
        Arrays.stream(holders).forEach(node -> counts[cells[node]]++);
        return !numeric
                ? counts
                : IntStream.range(0, counts.length)
                        .mapToDouble(cell -> IntStream.range(0, counts.length)
                                .filter(other -> counts[other] > 0)
                                .mapToDouble(other ->
                                        counts[other] * Math.exp(-Math.pow((cell - other) / (WIDTH * STEPS), 2) / 2))
                                .sum())
                        .toArray();
    }

    /** One more example is drawn from all nodes, so that no value is ruled out. */
    private double nats(int node, double density, int exampleCount) {
        return Math.log((density / background[cells[node]] + 1) / (exampleCount + 1));
    }

    /** Adds a multiple of each node's log-odds. A missing value has none. */
    void addTo(double[] scores, int[] examples, double factor) {
        int[] holders = holders(examples);
        double[] density = density(holders);
        Arrays.setAll(
                scores,
                node -> scores[node]
                        + (cells[node] < 0 ? 0 : factor * nats(node, density[cells[node]], holders.length)));
    }

    /** The log-odds of the examples, each by the others. */
    double evidence(int[] examples) {
        int[] holders = holders(examples);
        double[] density = density(holders);
        return Arrays.stream(holders)
                .mapToDouble(node -> nats(node, Math.max(0, density[cells[node]] - 1), holders.length - 1))
                .sum();
    }
}
