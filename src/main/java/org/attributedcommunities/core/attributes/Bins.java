package org.attributedcommunities.core.attributes;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.core.graph.SparseRows;

/**
 * Cuts a numeric attribute into ranges of about equal count, with each cut moved to a gap in the values nearby. No range
 * joins two {@link Clumps}, and tight ones stay whole.
 */
public final class Bins {
    /** A cut may move by this share of a bin to reach a gap. Derived: under a half, so that two cuts never cross. */
    private static final double REACH = 0.45;

    private Bins() {}

    public static Attribute.Tokens of(Attribute.Numbers numbers) {
        double[] values = numbers.values();
        double[] sorted = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        double[] cuts = cuts(sorted, numbers.bins());
        BitSet missing = new BitSet();
        SparseRows.Builder rows = new SparseRows.Builder(values.length, sorted.length, false);
        for (int node = 0; node < values.length; node++) {
            if (numbers.isMissing(node)) {
                missing.set(node);
            } else {
                int at = Arrays.binarySearch(cuts, values[node]);
                rows.add(at >= 0 ? at + 1 : -at - 1, 1);
            }
            rows.endRow();
        }
        List<String> labels = new ArrayList<>();
        DoubleFunction<String> format = numbers.format();
        for (int bin = 0; bin <= cuts.length && sorted.length > 0; bin++) {
            String low = format.apply(bin == 0 ? rounded(sorted[0], RoundingMode.FLOOR) : cuts[bin - 1]);
            String high = bin < cuts.length
                    ? format.apply(cuts[bin]) + ")"
                    : format.apply(rounded(sorted[sorted.length - 1], RoundingMode.CEILING)) + "]";
            labels.add(numbers.name() + " in [" + low + ", " + high);
        }
        return new Attribute.Tokens(
                numbers.name(), Attribute.Type.NUMERIC, numbers.weight(), labels, rows.build(labels.size()), missing);
    }

    /** The label of the range from one bin to a later one, from their labels. */
    public static String range(String first, String last) {
        return first.substring(0, first.lastIndexOf(", ")) + last.substring(last.lastIndexOf(", "));
    }

    private static double[] cuts(double[] sorted, int bins) {
        int[] steps = IntStream.range(1, sorted.length)
                .filter(i -> sorted[i] > sorted[i - 1])
                .toArray();
        return Arrays.stream(steps.length < bins ? steps : chosenSteps(sorted, steps, bins))
                .mapToDouble(step -> shortestAbove(sorted[step - 1], sorted[step]))
                .toArray();
    }

    private static int[] chosenSteps(double[] sorted, int[] steps, int bins) {
        Clumps clumps = Clumps.of(sorted, steps, bins);
        if (clumps.tight()) {
            return clumps.starts();
        }
        List<Integer> even = IntStream.range(1, bins)
                .mapToObj(bin -> widestStep(sorted, steps, bin, bins))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int start : clumps.starts()) {
            even.remove(Collections.min(even, Comparator.comparingInt(step -> Math.abs(step - start))));
        }
        int[] chosen = IntStream.concat(
                        Arrays.stream(clumps.starts()), even.stream().mapToInt(Integer::intValue))
                .distinct()
                .sorted()
                .toArray();
        IntToDoubleFunction gap = i -> sorted[chosen[i]] - sorted[chosen[i] - 1];
        // A cut that the gaps of both its neighbours dwarf would split values that belong together.
        return IntStream.range(0, chosen.length)
                .filter(i -> i == 0
                        || i == chosen.length - 1
                        || Arrays.binarySearch(clumps.starts(), chosen[i]) >= 0
                        || !Proportions.dwarfs(
                                Math.min(gap.applyAsDouble(i - 1), gap.applyAsDouble(i + 1)), gap.applyAsDouble(i)))
                .map(i -> chosen[i])
                .toArray();
    }

    /** Among equal gaps, and when there is no gap within reach, the step nearest to the quantile wins. */
    private static int widestStep(double[] sorted, int[] steps, int bin, int bins) {
        double binSize = sorted.length / (double) bins;
        int best = steps[0];
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int step : steps) {
            double distance = Math.abs(step - bin * binSize - 0.25) / binSize;
            double score = distance > REACH ? -distance : (sorted[step] - sorted[step - 1]) * (1 - distance);
            if (score > bestScore) {
                best = step;
                bestScore = score;
            }
        }
        return best;
    }

    /** The number with the fewest digits in (low, high], so that labels are short and still exact. */
    private static double shortestAbove(double low, double high) {
        for (int digits = 2; digits < 17 && high != Math.rint(high); digits++) {
            double cut = BigDecimal.valueOf(high)
                    .round(new MathContext(digits, RoundingMode.FLOOR))
                    .doubleValue();
            if (cut > low) {
                return cut;
            }
        }
        return high;
    }

    private static double rounded(double value, RoundingMode outwards) {
        BigDecimal exact = BigDecimal.valueOf(value);
        return (Math.abs(value) < 1000 ? exact.round(new MathContext(4, outwards)) : exact.setScale(0, outwards))
                .doubleValue();
    }
}
