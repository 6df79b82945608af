package org.attributedcommunities.core.attributes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Proportions;

/**
 * The clumps that sorted values form, where every gap between two is wider than any clump.
 *
 * @param starts the position at which each clump but the first starts, ascending
 * @param tight whether the gaps dwarf every difference inside a clump
 */
record Clumps(int[] starts, boolean tight) {
    /** The finest split into at most {@code most} clumps. {@code steps} are the positions at which the value rises. */
    static Clumps of(double[] sorted, int[] steps, int most) {
        // An even bin must not dwarf a clump.
        int leastSize = Math.max(Community.LEAST_SIZE, sorted.length / most / Proportions.DWARFING);
        int[] bounds = {0, sorted.length};
        int[] starts = {};
        boolean tight = false;
        while (bounds.length <= most) {
            int step = widestStep(sorted, steps, bounds, leastSize);
            if (step < 0) {
                break;
            }
            bounds = IntStream.concat(Arrays.stream(bounds), IntStream.of(step))
                    .sorted()
                    .toArray();
            double narrowestGap = sorted[step] - sorted[step - 1];
            double width = widestClump(sorted, bounds);
            if (narrowestGap > width) {
                starts = Arrays.copyOfRange(bounds, 1, bounds.length - 1);
                // A code far from the real values says nothing of their scale, so it takes two clumps that vary.
                tight |= Proportions.dwarfs(narrowestGap, width) && varyingCount(steps, bounds) > 1;
            }
        }
        return new Clumps(starts, tight);
    }

    /** Of those that leave enough values on either side; -1 if none does. */
    private static int widestStep(double[] sorted, int[] steps, int[] bounds, int leastSize) {
        int best = -1;
        double widest = 0;
        int next = 1;
        for (int step : steps) {
            while (bounds[next] <= step) {
                next++;
            }
            double gap = sorted[step] - sorted[step - 1];
            if (gap > widest && Math.min(step - bounds[next - 1], bounds[next] - step) >= leastSize) {
                best = step;
                widest = gap;
            }
        }
        return best;
    }

    private static double widestClump(double[] sorted, int[] bounds) {
        double widest = 0;
        for (int i = 1; i < bounds.length; i++) {
            int strays = (int) (Proportions.STRAYS * (bounds[i] - bounds[i - 1]));
            widest = Math.max(widest, sorted[bounds[i] - 1 - strays] - sorted[bounds[i - 1] + strays]);
        }
        return widest;
    }

    /** One or two different values may be codes, such as 0 or 9999 for "unknown". */
    private static long varyingCount(int[] steps, int[] bounds) {
        // The first bound is no step, so the search puts it at -1, just before the first.
        int[] ranks = Arrays.stream(bounds)
                .map(bound -> Arrays.binarySearch(steps, bound))
                .toArray();
        ranks[ranks.length - 1] = steps.length;
        return IntStream.range(1, ranks.length)
                .filter(i -> ranks[i] - ranks[i - 1] >= Community.LEAST_SIZE)
                .count();
    }
}
