package org.attributedcommunities.store.read.auto;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Proportions;

/** Tells from an attribute's values that they only name or number the nodes. */
final class Identifiers {
    /** Quantities as close together would repeat this often. Derived: they then fail to once in 400 tries. */
    private static final double TELLING_REPEATS = 6;
    /** Fewer steps between numbers can be even by chance. Empirical: 3 to 6 work. */
    private static final int LEAST_STEPS = 4;

    private Identifiers() {}

    static boolean areNames(Attribute attribute) {
        return attribute instanceof Attribute.Tokens tokens
                && tokens.type() == Attribute.Type.CATEGORICAL
                && tokens.entryCount() > 0
                && Proportions.isNearlyAll(
                        Arrays.stream(tokens.rows().columnSizes())
                                .filter(holders -> holders == 1)
                                .count(),
                        tokens.entryCount());
    }

    static boolean areWhole(Attribute attribute) {
        return attribute instanceof Attribute.Numbers numbers
                && Arrays.stream(numbers.values()).allMatch(value -> Double.isNaN(value) || value == Math.rint(value));
    }

    /** Whole numbers that lie too close or too evenly to differ by chance. Each kind of node may start its own count. */
    static boolean areSerial(Attribute.Numbers numbers, List<int[]> kinds) {
        double[] steps = kinds.stream()
                .map(nodes -> Arrays.stream(nodes)
                        .filter(node -> !numbers.isMissing(node))
                        .mapToDouble(node -> numbers.values()[node])
                        .sorted()
                        .toArray())
                .flatMapToDouble(
                        sorted -> IntStream.range(1, sorted.length).mapToDouble(i -> sorted[i] - sorted[i - 1]))
                .sorted()
                .toArray();
        if (steps.length < LEAST_STEPS || steps[steps.length / 2] == 0) {
            return false;
        }
        double usual = steps[steps.length / 2];
        long repeats = Arrays.stream(steps).filter(step -> step == 0).count();
        // Random steps are exponential, with a mean of their median over ln 2.
        double expected = steps.length * Math.log(2) / (2 * usual);
        // Rows that were loaded twice give stray repeats.
        return repeats <= Proportions.STRAYS * (expected - TELLING_REPEATS)
                || (repeats == 0
                        && Arrays.stream(steps).filter(step -> step == usual).count()
                                >= (1 - Proportions.STRAYS) * steps.length);
    }
}
