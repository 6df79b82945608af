package org.attributedcommunities.core.local;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.RatedSet;

/**
 * Grows seeds into communities, ranks those by fitness, and prunes the redundant ones.
 *
 * @param kept the fittest first
 * @param grownCount how many there were before any was dropped for its size or as redundant
 * @param overrunCount how many seeds ran over half of the graph
 */
public record SeedGrowth<T extends RatedSet>(List<T> kept, int grownCount, int overrunCount) {
    /** The most seeds that grow at once. Empirical: the communities do not depend on it. */
    private static final int LARGEST_WAVE = 64;

    /**
     * Seeds grow in parallel, with exactly the result of growing them one by one, largest first. A seed is skipped when
     * earlier communities hold all of its nodes, unless the grower takes every one.
     */
    public static <T extends RatedSet> SeedGrowth<T> run(
            List<int[]> seeds, Supplier<Grower<T>> newGrower, Redundancy<T> redundancy, Input input, Job job) {
        List<int[]> ordered = seeds.stream()
                .sorted(Comparator.comparingInt(seed -> -seed.length))
                .toList();
        Ground<T> ground = new Ground<>(job.perWorker(newGrower), job);
        int first = 0;
        while (first < ordered.size()) {
            job.progress().advance(first / (double) ordered.size());
            // A seed that another in its own wave covers has grown in vain. Early seeds cover the most, so early waves
            // are small.
            int size = Math.min(ordered.size() - first, Math.min(LARGEST_WAVE, first / 2 + job.workers()));
            ground.grow(ordered.subList(first, first + size));
            first += size;
        }
        List<T> ranked = ground.results.stream()
                .filter(community -> community.members().length >= input.minCommunitySize())
                .sorted(Comparator.comparingDouble(RatedSet::fitness).reversed())
                .toList();
        return new SeedGrowth<>(redundancy.prune(ranked, job), ground.grownCount, ground.overrunCount);
    }

    /** The nodes that seeds have reached so far. */
    private static final class Ground<T extends RatedSet> {
        final List<T> results = new ArrayList<>();
        int grownCount;
        int overrunCount;
        private final Set<IntList> seen = new HashSet<>();
        private final List<Grower<T>> growers;
        private final Job job;
        private final BitSet visited = new BitSet();
        private final BitSet overrun = new BitSet();

        Ground(List<Grower<T>> growers, Job job) {
            this.growers = growers;
            this.job = job;
        }

        void grow(List<int[]> seeds) {
            List<int[]> wave = seeds.stream().filter(this::isDue).toList();
            BitSet wary = new BitSet();
            IntStream.range(0, wave.size())
                    .filter(i -> covers(overrun, wave.get(i)))
                    .forEach(wary::set);
            List<Growth<T>> grown = new ArrayList<>(Collections.nCopies(wave.size(), Growth.of(Optional.empty())));
            job.forChunks(
                    wave.size(),
                    1,
                    (worker, i, to) -> grown.set(
                            i,
                            wary.get(i)
                                    ? Growth.of(growers.get(worker).growWarily(wave.get(i)))
                                    : growers.get(worker).grow(wave.get(i))));
            for (int i = 0; i < wave.size(); i++) {
                if (isDue(wave.get(i))) {
                    (wary.get(i) ? grown.get(i).result() : inTurn(wave.get(i), grown.get(i))).ifPresent(this::accept);
                }
            }
        }

        /** An earlier seed of the same wave may have overrun this one, which then should not have grown freely. */
        private Optional<T> inTurn(int[] seed, Growth<T> growth) {
            if (!covers(overrun, seed)) {
                if (growth.overrun().length == 0) {
                    return growth.result();
                }
                overrunCount++;
                Arrays.stream(growth.overrun()).forEach(overrun::set);
            }
            return growers.get(0).growWarily(seed);
        }

        private boolean isDue(int[] seed) {
            return growers.get(0).growsEverySeed() || !covers(visited, seed);
        }

        private void accept(T result) {
            grownCount++;
            // Where every seed is grown, thousands may end at one set.
            if (!growers.get(0).growsEverySeed() || seen.add(IntArrayList.wrap(result.members()))) {
                results.add(result);
            }
            Arrays.stream(result.members()).forEach(visited::set);
        }

        private static boolean covers(BitSet nodes, int[] seed) {
            return Arrays.stream(seed).allMatch(nodes::get);
        }
    }
}
