package org.attributedcommunities.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.update.StableIds;
import org.junit.jupiter.api.Test;

class ScoringTest {
    @Test
    void aLargeGraphIsShuffledAsASampleWithTheSameDegrees() {
        Graph graph = Planted.random(30_000, 1).graph();
        Graph shuffled = Shuffled.of(graph, 1, RandomData.JOB);
        assertThat(shuffled.edgeCount()).isBetween(Shuffled.MOST_EDGES * 9 / 10, Shuffled.MOST_EDGES);
        assertThat(shuffled.volume() / shuffled.nodeCount()).isCloseTo(graph.volume() / graph.nodeCount(), within(0.5));
    }

    @Property(tries = 20, seed = "9")
    void aShuffledGraphKeepsItsWeightAndNoNodeGainsLinks(@ForAll long seed, @ForAll boolean weighted) {
        Graph graph = RandomData.graph(300, 0.02, weighted, seed);
        Graph shuffled = Shuffled.of(graph, seed, RandomData.JOB);
        assertThat(shuffled.volume()).isBetween(0.95 * graph.volume(), 1.0001 * graph.volume());
        assertThat(IntStream.range(0, 300)).allMatch(node -> shuffled.degree(node) <= graph.degree(node));
        assertThat(IntStream.range(0, graph.slotCount())
                        .filter(slot -> shuffled.contains(graph.source(slot), graph.target(slot)))
                        .count())
                .isLessThan(graph.slotCount() / 10);
    }

    private static final List<int[]> HALVES = List.of(new int[] {0, 1, 2}, new int[] {3, 4, 5});
    private static final Graph BRIDGED_TRIANGLES = RandomData.edges(6, 0, 1, 1, 2, 0, 2, 3, 4, 4, 5, 3, 5, 2, 3);

    @Test
    void agreementMatchesValuesWorkedOutByHand() {
        Agreement agreement =
                Agreement.of(HALVES, List.of(new int[] {0, 1}, new int[] {2, 3, 4, 5}), 6, RandomData.JOB);
        assertThat(agreement.f1()).isCloseTo((4.0 / 5 + 6.0 / 7) / 2, within(1e-12));
        assertThat(agreement.jaccard()).isCloseTo((2.0 / 3 + 3.0 / 4) / 2, within(1e-12));
        // The entropies are 1 and 0.9183 bits, and the joint one is 1.4591.
        assertThat(agreement.overlappingNmi()).isCloseTo(0.4591, within(1e-4));
        assertThat(Agreement.nmi(
                        new Partition(new int[] {0, 0, 0, 1, 1, 1}), new Partition(new int[] {0, 0, 1, 1, 1, 1})))
                .isCloseTo(2 * 0.4591 / 1.9183, within(1e-4));
    }

    @Test
    void linkQualityMatchesValuesWorkedOutByHand() {
        assertThat(LinkQuality.modularity(BRIDGED_TRIANGLES, HALVES, RandomData.JOB))
                .isCloseTo(6.0 / 7 - 0.5, within(1e-12));
        assertThat(LinkQuality.conductances(BRIDGED_TRIANGLES, HALVES, RandomData.JOB))
                .containsExactly(1.0 / 7, 1.0 / 7);
    }

    @Property(tries = 200, seed = "1")
    void overlappingNmiMatchesTheSumOverAllPairs(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<int[]> first = cover(random);
        List<int[]> second = cover(random);
        double shared =
                (entropy(first) - conditional(first, second) + entropy(second) - conditional(second, first)) / 2;
        assertThat(Agreement.of(first, second, 60, RandomData.JOB).overlappingNmi())
                .isCloseTo(shared / Math.max(entropy(first), entropy(second)), within(1e-9));
    }

    private static List<int[]> cover(SplittableRandom random) {
        return Stream.generate(() -> random.ints(1 + random.nextInt(random.nextBoolean() ? 4 : 90), 0, 60)
                        .distinct()
                        .sorted()
                        .toArray())
                .limit(4)
                .toList();
    }

    private static double term(double nodes) {
        return Evidence.entropyTerm(nodes / 60);
    }

    private static double entropy(List<int[]> cover) {
        return cover.stream()
                .mapToDouble(set -> term(set.length) + term(60 - set.length))
                .sum();
    }

    private static double conditional(List<int[]> cover, List<int[]> given) {
        return cover.stream()
                .mapToDouble(set -> given.stream()
                        .mapToDouble(other -> {
                            double both = (double) Arrays.stream(set)
                                    .filter(node -> Arrays.binarySearch(other, node) >= 0)
                                    .count();
                            double same = term(both) + term(60 - set.length - other.length + both);
                            double different = term(set.length - both) + term(other.length - both);
                            return same >= different
                                    ? same + different - entropy(List.of(other))
                                    : entropy(List.of(set));
                        })
                        .min()
                        .orElseThrow())
                .sum();
    }

    @Test
    void aSplitKeepsTheIdWithItsLargerPartAndNewIdsAreUnused() {
        List<int[]> current = List.of(new int[] {3, 4, 5}, new int[] {2}, new int[] {0, 1}, new int[] {6});
        assertThat(new StableIds(7, new BitSet(), RandomData.JOB).assign(current, HALVES, new long[] {7, 40}, 41))
                .containsExactly(40, 41, 7, 42);
    }

    @Test
    void aPinnedNodeNeverGetsTheIdOfACommunityThatItWasNotIn() {
        BitSet pinned = new BitSet();
        pinned.set(0);
        List<int[]> earlier = List.of(new int[] {0, 1}, new int[] {2, 3, 4, 5});
        List<int[]> current = List.of(new int[] {0, 2, 3, 4, 5}, new int[] {0, 1});
        assertThat(new StableIds(6, pinned, RandomData.JOB).assign(current, earlier, new long[] {7, 40}, 41))
                .containsExactly(41, 7);
    }
}
