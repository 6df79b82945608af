package org.attributedcommunities.update;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.attributedcommunities.core.compute.Hashing;

/**
 * Takes an earlier result to one that a further rerun on the same data would leave as it is. Users pay for each
 * community that changes, and one pass of a method does not come to rest by itself.
 *
 * @param revise adapts communities to the data. The same ones must always give the same result
 * @param members the communities of a result
 */
public record Rerun<T>(Function<List<int[]>, T> revise, Function<T, List<int[]>> members) {
    /** A limit on time. Most reruns are at rest after two or three passes. */
    public static final int MOST_PASSES = 30;

    /** {@code fresh} is the result without a seed, which stands too if it is the earlier one. */
    public T from(List<int[]> earlier, Supplier<T> fresh, int mostPasses) {
        List<int[]> start = sorted(earlier);
        T result = revise.apply(start);
        List<int[]> current = sorted(members.apply(result));
        if (print(current) == print(start)) {
            return result;
        }
        T unseeded = fresh.get();
        if (print(sorted(members.apply(unseeded))) == print(start)) {
            return unseeded;
        }
        LongArrayList seen = LongArrayList.of(print(start));
        for (int pass = 1; pass < mostPasses && !current.isEmpty() && !isAtRest(print(current), seen); pass++) {
            seen.add(print(current));
            result = revise.apply(current);
            current = sorted(members.apply(result));
        }
        return result;
    }

    /** Where passes go round in a circle, every rerun stops at the same point of it. */
    private static boolean isAtRest(long print, LongArrayList seen) {
        int last = seen.lastIndexOf(print);
        return last >= 0 && seen.subList(last, seen.size()).longStream().allMatch(other -> other >= print);
    }

    private static List<int[]> sorted(List<int[]> communities) {
        return communities.stream().sorted(Arrays::compare).toList();
    }

    private static long print(List<int[]> sorted) {
        long print = 0;
        for (int[] community : sorted) {
            for (int node : community) {
                print = Hashing.mix(print, node);
            }
            print = Hashing.mix(print, -2);
        }
        return print;
    }
}
