package org.attributedcommunities.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.attributedcommunities.compute.Job;

/** Grows seeds in parallel, with exactly the result of growing them one by one, largest first. */
public final class Seeds {
    private static final int LARGEST_WAVE = 64;

    private Seeds() {}

    /** Grows one seed, or rejects it. */
    public interface Grower<T> {
        Optional<T> grow(int worker, int[] seed);
    }

    /** A seed is skipped when earlier results hold all of its nodes. */
    public static <T> List<T> grow(
            List<int[]> seeds, int nodeCount, Grower<T> grower, Function<T, int[]> members, Job job) {
        List<int[]> ordered = seeds.stream()
                .sorted(Comparator.comparingInt(seed -> -seed.length))
                .toList();
        boolean[] visited = new boolean[nodeCount];
        Predicate<int[]> fresh = seed -> Arrays.stream(seed).anyMatch(node -> !visited[node]);
        List<T> results = new ArrayList<>();
        int first = 0;
        while (first < ordered.size()) {
            job.progress().report("growing communities", 0.45 + 0.5 * first / ordered.size());
            // Early seeds cover the most, so small early waves waste the least work.
            int size = Math.min(ordered.size() - first, Math.min(LARGEST_WAVE, first / 2 + job.workers()));
            List<int[]> wave =
                    ordered.subList(first, first + size).stream().filter(fresh).toList();
            List<Optional<T>> grown = new ArrayList<>(Collections.nCopies(wave.size(), Optional.empty()));
            job.forChunks(
                    wave.size(), 1, (worker, index, to) -> grown.set(index, grower.grow(worker, wave.get(index))));
            for (int i = 0; i < wave.size(); i++) {
                if (fresh.test(wave.get(i)) && grown.get(i).isPresent()) {
                    results.add(grown.get(i).get());
                    Arrays.stream(members.apply(grown.get(i).get())).forEach(node -> visited[node] = true);
                }
            }
            first += size;
        }
        return results;
    }
}
