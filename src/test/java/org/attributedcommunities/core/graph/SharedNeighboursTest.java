package org.attributedcommunities.core.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.attributedcommunities.core.partition.Louvain;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.testing.RandomData;
import org.junit.jupiter.api.Test;

class SharedNeighboursTest {
    private static Graph linked(List<int[]> groups, int nodes) {
        GraphBuilder edges = new GraphBuilder(nodes, true);
        SharedNeighbours.link(SparseRows.of(groups, nodes), SharedNeighbours.CIRCLES, edges, RandomData.JOB);
        return edges.build(RandomData.JOB);
    }

    @Property(tries = 30, seed = "1")
    void aPairWeighsWhatItsSharedNeighboursGive(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<int[]> groups = Stream.generate(() -> random.ints(random.nextInt(18), 0, 30)
                        .distinct()
                        .sorted()
                        .toArray())
                .limit(8)
                .toList();
        Graph graph = linked(groups, 30);
        for (int pair = 0; pair < 30 * 30; pair++) {
            int first = pair / 30;
            int second = pair % 30;
            double plain = groups.stream()
                    .filter(group -> first != second
                            && Arrays.binarySearch(group, first) >= 0
                            && Arrays.binarySearch(group, second) >= 0)
                    .mapToDouble(group -> 1.0 / (group.length - 1))
                    .sum();
            assertThat(graph.contains(first, second) ? (double) graph.weight(graph.slotOf(first, second)) : 0)
                    .isCloseTo(plain, within(1e-5));
        }
    }

    @Test
    void aNeighbourOfAHundredThousandCostsItsDegreeAndMergesNoGroups() {
        int nodes = 120_000;
        List<int[]> groups =
                new ArrayList<>(Partition.of(nodes, node -> node / 4).groups(1, RandomData.JOB));
        groups.add(IntStream.range(0, 100_000).toArray());
        Graph graph = linked(groups, nodes);
        assertThat(graph.edgeCount()).isBetween(900_000, 6 * nodes / 4 + 800_000);
        assertThat(Louvain.partition(graph, 1, 1, RandomData.JOB).groups(1, RandomData.JOB))
                .hasSize(nodes / 4);
    }
}
