package org.attributedcommunities.core.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.testing.RandomData;
import org.junit.jupiter.api.Test;

class PartitionTest {
    @Test
    void louvainSplitsOrMergesToTheCountAsked() {
        Dataset data = Planted.partition(2000, 1);
        assertThat(data.nmi(
                        Louvain.partition(data.graph(), 1, 1, RandomData.JOB).groups(1, RandomData.JOB)))
                .isGreaterThan(0.9);
        for (int count : new int[] {1, 7, 90}) {
            assertThat(new Resolutions(data.graph(), 1, RandomData.JOB)
                            .into(count)
                            .count())
                    .isEqualTo(count);
        }
    }

    @Property(tries = 50, seed = "1")
    void groupsAndCompactLabelsKeepExactlyTheSameNodesTogether(
            @ForAll long seed, @ForAll @IntRange(max = 30) int nodes) {
        Partition partition =
                Partition.of(nodes, node -> 3 * Hashing.below(seed, node, 6)).only(node -> node % 4 > 0);
        for (Partition same :
                List.of(partition.compact(), Partition.ofGroups(partition.groups(1, RandomData.JOB), nodes))) {
            assertThat(Arrays.stream(same.sizes())).allMatch(size -> size > 0);
            for (int node = 0; node < nodes; node++) {
                assertThat(same.isLabelled(node)).isEqualTo(node % 4 > 0);
                for (int other = 0; other < node; other++) {
                    assertThat(same.label(node) == same.label(other))
                            .isEqualTo(partition.label(node) == partition.label(other));
                }
            }
        }
    }

    @Test
    void labelsSpreadAlongEdgesButNotToOtherComponents() {
        Graph graph = RandomData.edges(6, 0, 1, 1, 2, 3, 4);
        assertThat(Flooding.completed(graph, new Partition(new int[] {7, -1, -1, -1, -1, 2}), RandomData.JOB)
                        .toArray())
                .containsExactly(7, 7, 7, -1, -1, -1);
        assertThat(Flooding.components(graph, RandomData.JOB).toArray()).containsExactly(0, 0, 0, 1, 1, 2);
    }
}
