package org.attributedcommunities.core.local;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.RatedSet;

/**
 * When a community makes a less fit one needless: their members have a Jaccard index of {@code overlap} or more, and
 * they are {@code otherwiseAlike}. That takes the less fit one first.
 */
public record Redundancy<T extends RatedSet>(double overlap, BiPredicate<T, T> otherwiseAlike) {
    /**
     * Keeps each result, in the order given, unless a kept one makes it needless. Only results that share a node are
     * compared.
     */
    List<T> prune(List<T> ranked, Job job) {
        List<T> kept = new ArrayList<>();
        Int2ObjectOpenHashMap<IntArrayList> keptOfNode = new Int2ObjectOpenHashMap<>();
        Accumulator shared = new Accumulator(ranked.size());
        for (T result : ranked) {
            job.check();
            int[] nodes = result.members();
            shared.clear();
            for (int node : nodes) {
                keptOfNode.computeIfAbsent(node, key -> new IntArrayList(1)).forEach(index -> shared.add(index, 1));
            }
            boolean redundant = IntStream.range(0, shared.size())
                    .map(shared::key)
                    .anyMatch(index ->
                            shared.get(index) / (nodes.length + kept.get(index).members().length - shared.get(index))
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
