package org.attributedcommunities.core.linear;

/**
 * The one loop that all large dense products are made of. The compiler of Java 17 only turns a loop into vector
 * instructions if all its arrays are read at the same index, and it adds nothing up across that index. Each lane does the
 * same operations as a plain loop would, so the result is the same on any processor.
 */
final class Lanes {
    /** The rows in one pass over the sum. Empirical: with more, the compiler gives up. */
    static final int AT_ONCE = 4;

    private Lanes() {}

    /** Adds {@code factors[first + i] * rows[i]} for each of the first {@code count} rows, up to this length. */
    static void addCombination(float[] sum, int length, float[][] rows, int count, float[] factors, int first) {
        int i = 0;
        for (; i + AT_ONCE <= count; i += AT_ONCE) {
            addFour(sum, length, rows[i], rows[i + 1], rows[i + 2], rows[i + 3], factors, first + i);
        }
        for (; i < count; i++) {
            addOne(sum, length, rows[i], factors[first + i]);
        }
    }

    /** The same for the rows that a stretch of {@code picks} names, with the factors in the same places. */
    static void addPicked(float[] sum, float[][] rows, int[] picks, float[] factors, int from, int to) {
        int i = from;
        for (; i + AT_ONCE <= to; i += AT_ONCE) {
            addFour(
                    sum,
                    sum.length,
                    rows[picks[i]],
                    rows[picks[i + 1]],
                    rows[picks[i + 2]],
                    rows[picks[i + 3]],
                    factors,
                    i);
        }
        for (; i < to; i++) {
            addOne(sum, sum.length, rows[picks[i]], factors[i]);
        }
    }

    private static void addFour(
            float[] sum,
            int length,
            float[] first,
            float[] second,
            float[] third,
            float[] fourth,
            float[] factors,
            int at) {
        float a = factors[at];
        float b = factors[at + 1];
        float c = factors[at + 2];
        float d = factors[at + 3];
        for (int j = 0; j < length; j++) {
            sum[j] += (a * first[j] + b * second[j]) + (c * third[j] + d * fourth[j]);
        }
    }

    private static void addOne(float[] sum, int length, float[] row, float factor) {
        for (int j = 0; j < length; j++) {
            sum[j] += factor * row[j];
        }
    }
}
