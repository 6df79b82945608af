package org.attributedcommunities.core.linear;

import java.util.stream.IntStream;

/** The natural logarithm from a table, to within 0.0003. The sampler takes one for every link and value. */
public final class QuickLog {
    /** The leading bits of the mantissa that choose a cell. Derived: the table then fits the first cache. */
    private static final int BITS = 11;

    /** The numbers that may be multiplied to share one logarithm. Derived: so many between 1e-18 and 1e18 stay in range. */
    public static final int FACTORS = 16;

    private static final double[] TABLE = IntStream.range(0, 1 << BITS)
            .mapToDouble(cell -> Math.log(1 + (cell + 0.5) / (1 << BITS)))
            .toArray();

    private QuickLog() {}

    /** The value must be positive. */
    public static double of(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return ((int) (bits >>> 52) - 1023) * 0.6931471805599453
                + TABLE[(int) (bits >>> (52 - BITS)) & ((1 << BITS) - 1)];
    }

    /** The sum of the logarithms of {@code (value + shift) * scale} over a stretch of the values. */
    public static double sumOf(double[] values, int from, int to, double shift, double scale) {
        double sum = 0;
        for (int start = from; start < to; start += FACTORS) {
            double product = 1;
            for (int i = start, end = Math.min(to, start + FACTORS); i < end; i++) {
                product *= (values[i] + shift) * scale;
            }
            sum += of(product);
        }
        return sum;
    }
}
