package org.attributedcommunities.local;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Accumulator;
import org.attributedcommunities.compute.Job;

/** Picks diverse results from overlapping ones. */
public final class Redundancy {
    private Redundancy() {}

    /**
     * Keeps each result, in the order given, unless a kept one has members with a Jaccard index of {@code overlap} or
     * more and is {@code otherwiseAlike}. Only results that share a node are compared.
     */
    public static <T> List<T> prune(
            List<T> ranked, Function<T, int[]> members, double overlap, BiPredicate<T, T> otherwiseAlike, Job job) {
        List<T> kept = new ArrayList<>();
        Int2ObjectOpenHashMap<IntArrayList> keptOfNode = new Int2ObjectOpenHashMap<>();
        Accumulator shared = new Accumulator(ranked.size());
        for (T result : ranked) {
            job.check();
            int[] nodes = members.apply(result);
            shared.clear();
            for (int node : nodes) {
                keptOfNode.computeIfAbsent(node, key -> new IntArrayList(1)).forEach(index -> shared.add(index, 1));
            }
            boolean redundant = IntStream.range(0, shared.size())
                    .map(shared::key)
                    .anyMatch(index -> shared.get(index)
                                            / (nodes.length + members.apply(kept.get(index)).length - shared.get(index))
                                    >= overlap
                            && otherwiseAlike.test(result, kept.get(index)));
            if (!redundant) {
                Arrays.stream(nodes).forEach(node -> keptOfNode.get(node).add(kept.size()));
                kept.add(result);
            }
        }
        return kept;
    }

    /** The Jaccard index of two ascending sets. */
    public static double jaccard(int[] first, int[] second) {
        long both = Arrays.stream(first)
                .filter(item -> Arrays.binarySearch(second, item) >= 0)
                .count();
        return both / (double) Math.max(1, first.length + second.length - both);
    }
}
