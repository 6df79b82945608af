package org.attributedcommunities.core.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.partition.Flooding;
import org.attributedcommunities.testing.RandomData;
import org.junit.jupiter.api.Test;

class NearestTest {
    @Property(tries = 200, seed = "1")
    void itKeepsWhatASortWould(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 70) int wanted,
            @ForAll @IntRange(min = 1, max = 1500) int count,
            @ForAll @IntRange(min = 1, max = 2000) int levels) {
        float[] similarities = new float[count];
        for (int i = 0; i < count; i++) {
            similarities[i] = (Hashing.below(seed, i, levels) - levels / 2f) / levels;
        }
        Nearest nearest = new Nearest(wanted);
        nearest.begin((int) seed, 0);

        for (int first = 0; first < count; first += TransposedRows.TILE) {
            int end = Math.min(count, first + TransposedRows.TILE);
            nearest.offerAll(IntStream.range(first, end).toArray(), Arrays.copyOfRange(similarities, first, end));
        }

        int[] found = IntStream.range(0, nearest.finishInOrder())
                .map(nearest::candidate)
                .toArray();
        List<Float> best = IntStream.range(1, count)
                .mapToObj(i -> similarities[i])
                .sorted(Comparator.reverseOrder())
                .limit(wanted)
                .toList();
        assertThat(found).doesNotHaveDuplicates().doesNotContain(0);
        assertThat(Arrays.stream(found).mapToObj(i -> similarities[i]).toList()).isEqualTo(best);
        assertThat(IntStream.range(0, found.length)
                        .mapToObj(nearest::similarity)
                        .toList())
                .isEqualTo(best);
    }

    @Test
    void equalNodesOfALargeGraphChooseEachOtherWithoutHubsAndStayConnected() {
        int nodes = 9000;
        DenseRows content = DenseRows.compute(nodes, 3, (node, row) -> row[node % 3] = 1, RandomData.JOB);
        Neighbours neighbours = new Neighbours(nodes, 10);

        new DenseSimilarity(content, 1).findNeighbours(neighbours, RandomData.JOB);

        SparseRows chosen = neighbours.above(0.5, RandomData.JOB);
        GraphBuilder edges = new GraphBuilder(nodes, false);
        IntStream.range(0, chosen.entryCount()).forEach(slot -> edges.add(chosen.rowOf(slot), chosen.column(slot), 1));
        assertThat(chosen.entryCount()).isEqualTo(10 * nodes);
        assertThat(Arrays.stream(chosen.columnSizes()).max().orElseThrow()).isLessThan(50);
        assertThat(Flooding.components(edges.build(RandomData.JOB), RandomData.JOB)
                        .sizes())
                .containsExactly(3000, 3000, 3000);
    }
}
