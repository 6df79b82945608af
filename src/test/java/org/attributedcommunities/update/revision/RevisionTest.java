package org.attributedcommunities.update.revision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.core.attributes.Content;
import org.attributedcommunities.core.graph.Boundaries;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.likelihood.PartitionModel;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Test;

/** Six blocks are stored apart, and the fresh run joins them in pairs, which the links alone would never pay for. */
class RevisionTest {
    private static final int NODES = 180;
    private static final Dataset BLOCKS = Shapes.blocks(6, 30, 0.4, 0.01, 1);
    private static final List<int[]> PAIRS =
            Partition.of(NODES, node -> node / 60).groups(1, RandomData.JOB);

    private static List<int[]> revised(IntPredicate isStored, double inertia, int... pins) {
        List<int[]> stored = BLOCKS.truth().stream()
                .map(block -> Arrays.stream(block).filter(isStored).toArray())
                .filter(block -> block.length > 0)
                .toList();
        BitSet pinned = new BitSet();
        Arrays.stream(pins).forEach(pinned::set);
        Observed data = Observed.of(
                BLOCKS.graph(),
                Content.matrix(NODES, List.of(), RandomData.JOB),
                IntStream.range(0, NODES).toArray(),
                new PartitionModel.Weights(1, 0),
                RandomData.JOB);
        return Revision.of(
                        new Earlier(stored, List.of(), inertia, pinned),
                        PAIRS,
                        NODES,
                        () -> data,
                        new Limits(3, 0, NODES, 0, Boundaries.NONE),
                        RandomData.JOB)
                .orElse(PAIRS);
    }

    @Test
    void theFreshCountHoldsOnlyAfterMuchChange() {
        assertThat(revised(node -> true, 0.2)).hasSize(6);
        assertThat(revised(node -> node % 30 > 0, 1)).hasSize(6);
        assertThat(revised(node -> node % 3 > 0, 100)).hasSize(6);
        assertThat(revised(node -> node % 3 > 0, 1)).containsExactlyInAnyOrderElementsOf(PAIRS);
    }

    @Test
    void aNewTopicOutlastsThoseMerges() {
        assertThat(revised(node -> node < 150, 1))
                .hasSize(4)
                .contains(BLOCKS.truth().get(5));
    }

    @Test
    void thoseMergesDoNotStripACommunityDownToItsPin() {
        assertThat(revised(node -> node % 3 > 0, 1, 1, 31))
                .contains(BLOCKS.truth().get(0), BLOCKS.truth().get(1));
    }
}
