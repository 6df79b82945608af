package org.attributedcommunities.core.attributes;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.attributedcommunities.core.graph.Proportions;

/** Brings numbers to the range from 0 to 1. NaN stays NaN. */
final class UnitScale {
    /** The values that are looked at first. A limit on time. */
    private static final int SAMPLE = 256;

    private UnitScale() {}

    static float[] of(double[] values) {
        DoubleSummaryStatistics seen = known(values);
        double halfRange = Math.max(Double.MIN_NORMAL, seen.getMax() / 2 - seen.getMin() / 2);
        float[] scaled = new float[values.length];
        for (int node = 0; node < scaled.length; node++) {
            scaled[node] = (float) ((values[node] / 2 - seen.getMin() / 2) / halfRange);
        }
        return scaled;
    }

    /**
     * A stand-in for "unknown" such as -1e9 would make all real values alike. So no gap may dwarf the bulk: far-off values move
     * closer, and keep their order. The bulk is the distinct values without the strays at either end.
     */
    static double[] withoutWideGaps(double[] values) {
        if (isPlainlyEven(values)) {
            return values;
        }
        double[] distinct = distinct(values);
        int low = Math.max(1, (int) (Proportions.STRAYS * distinct.length));
        int high = distinct.length - 1 - low;
        if (high <= low) {
            return values;
        }
        double span = distinct[high] - distinct[low];
        double[] moved = new double[distinct.length];
        boolean narrowed = false;
        for (int i = 1; i < distinct.length; i++) {
            double gap = distinct[i] - distinct[i - 1];
            narrowed |= Proportions.dwarfs(gap, span);
            moved[i] = moved[i - 1] + Math.min(Proportions.DWARFING, gap / span);
        }
        return narrowed
                ? Arrays.stream(values)
                        .map(value -> Double.isNaN(value) ? value : moved[Arrays.binarySearch(distinct, value + 0.0)])
                        .toArray()
                : values;
    }

    /** Most columns need no sorting: the middle half of a sample already spans so much of the range that no gap can be wide. */
    private static boolean isPlainlyEven(double[] values) {
        double[] sample = distinct(IntStream.iterate(0, i -> i < values.length, i -> i + values.length / SAMPLE + 1)
                .mapToDouble(i -> values[i])
                .toArray());
        DoubleSummaryStatistics seen = known(values);
        return sample.length > SAMPLE / 4
                && seen.getMax() - seen.getMin()
                        < Proportions.DWARFING * (sample[3 * sample.length / 4] - sample[sample.length / 4]);
    }

    private static DoubleSummaryStatistics known(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
    }

    /** Ascending. Adding 0 makes a negative zero an ordinary one. */
    private static double[] distinct(double[] values) {
        double[] sorted = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .map(value -> value + 0.0)
                .sorted()
                .toArray();
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
    }
}
