package org.attributedcommunities.linear;

import java.util.stream.IntStream;

/** The natural logarithm from a table, to within 0.0003. The sampler takes one for every link and value. */
public final class QuickLog {
    /** The leading bits of the mantissa that choose a cell. Derived: the table then fits the first cache. */
    private static final int BITS = 11;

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
}
