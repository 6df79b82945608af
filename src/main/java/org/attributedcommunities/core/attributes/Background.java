package org.attributedcommunities.core.attributes;

import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;

/** What chance alone gives along each dimension, from all its values. Shares are read from a few thousand quantiles. */
public final class Background {
    /** The quantiles kept for each dimension. A limit on memory. */
    private static final int SAMPLE = 4096;

    private final Dimensions dimensions;
    private final float[][] samples;

    private final double[] meanSquares;

    public Background(Dimensions dimensions, Job job) {
        this.dimensions = dimensions;
        int[] nodes = IntStream.range(0, dimensions.nodeCount()).toArray();
        samples = new float[dimensions.denseCount()][];
        meanSquares = new double[samples.length];
        job.forChunks(samples.length, 1, (worker, dimension, to) -> {
            float[] sorted = dimensions.sortedValues(dimension, nodes);
            meanSquares[dimension] = meanSquare(dimensions.kind(dimension), sorted);
            samples[dimension] = new float[Math.min(SAMPLE, sorted.length)];
            for (int i = 0; i < samples[dimension].length; i++) {
                samples[dimension][i] = sorted[(int) ((long) i * sorted.length / samples[dimension].length)];
            }
        });
    }

    /** The share of nodes with a value from {@code low} to {@code high}; for a tag, the share that hold it. */
    public double share(int dimension, double low, double high) {
        if (dimension >= samples.length) {
            return dimensions.rate(dimension);
        }
        float[] sample = samples[dimension];
        return (countBelow(sample, Math.nextUp(high)) - countBelow(sample, low) + 0.5) / (sample.length + 1);
    }

    /** The mean squared difference between two random nodes. */
    public double meanSquare(int dimension) {
        if (dimension >= samples.length) {
            return 1 - dimensions.rate(dimension) * dimensions.rate(dimension);
        }
        return meanSquares[dimension];
    }

    /** The mean squared difference over all pairs of these sorted values, without listing the pairs. */
    public static double meanSquare(Dimensions.Kind kind, float[] sorted) {
        double pairs = sorted.length * (sorted.length - 1.0) / 2;
        double mean = 0;
        double squares = 0;
        double agreeing = 0;
        for (int i = 0, run = 0; i < sorted.length; i++) {
            double gap = sorted[i] - mean;
            mean += gap / (i + 1);
            squares += gap * (sorted[i] - mean);
            run = i > 0 && sorted[i] == sorted[i - 1] ? run + 1 : 0;
            agreeing += kind == Dimensions.Kind.CATEGORICAL || sorted[i] == 1 ? run : 0;
        }
        if (pairs == 0) {
            return 0;
        }
        return kind == Dimensions.Kind.NUMERIC ? squares * sorted.length / pairs : 1 - agreeing / pairs;
    }

    private static int countBelow(float[] sorted, double bound) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < bound) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
