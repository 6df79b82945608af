package org.attributedcommunities.core.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.core.graph.Boundaries;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.testing.RandomData;

class MendingTest {
    private static final int NODES = 40;

    @Property(tries = 300, seed = "1")
    void mendedGroupsKeepToTheirBoundariesAndNeedNoFurtherMending(
            @ForAll long seed,
            @ForAll boolean connected,
            @ForAll @IntRange(min = 1, max = 4) int partCount,
            @ForAll @IntRange(min = 1, max = 9) int most) {
        Random random = new Random(seed);
        Boundaries boundaries = new Boundaries(random.ints(NODES, 0, partCount).toArray(), connected);
        Graph graph =
                boundaries.within(RandomData.graph(NODES, 0.2 * random.nextDouble(), false, seed), RandomData.JOB);
        List<int[]> groups = Stream.generate(
                        () -> random.ints(15, 0, NODES).distinct().sorted().toArray())
                .limit(4)
                .toList();
        Mending mending = new Mending(boundaries, graph, 3, most, new BitSet());
        List<int[]> mended = mending.of(groups, RandomData.JOB).orElse(groups);

        assertThat(mending.of(mended, RandomData.JOB)).isEmpty();
        assertThat(mended).allSatisfy(members -> {
            assertThat(members).isSorted().doesNotHaveDuplicates().hasSizeGreaterThan(2);
            assertThat(Arrays.stream(members).map(boundaries::partOf).distinct())
                    .hasSize(1);
            assertThat(!connected
                            || Flooding.components(graph.among(members, RandomData.JOB), RandomData.JOB)
                                            .count()
                                    == 1)
                    .isTrue();
        });
        Partition before = Partition.ofGroups(groups, NODES);
        Partition after = Partition.ofGroups(mended, NODES);
        for (int node = 0; node < NODES; node++) {
            boolean hasPlacedNeighbour = Arrays.stream(graph.row(node)).anyMatch(after::isLabelled);
            assertThat(after.isLabelled(node))
                    .isIn(before.isLabelled(node), before.isLabelled(node) && hasPlacedNeighbour);
        }
    }
}
