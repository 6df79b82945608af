package org.attributedcommunities.stats.likelihood;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.testing.RandomData;
import org.junit.jupiter.api.Test;

class ReassignmentTest {
    /** The nodes behind the border have no other community beside them at first, and must be woken as it comes. */
    @Test
    void aBorderMovesAlongAPathUntilItMeetsThatOfTheValues() {
        int nodes = 60;
        Graph path = RandomData.edges(
                nodes,
                IntStream.range(2, 2 * nodes).map(end -> end / 2 + end % 2 - 1).toArray());
        int[] sides = IntStream.range(0, nodes).map(node -> node / 30).toArray();
        PartitionModel model = PartitionModel.of(
                path,
                List.of(Dataset.categories("side", sides)),
                Optional.empty(),
                IntStream.range(0, nodes).toArray(),
                new PartitionModel.Weights(1, 1),
                RandomData.JOB);
        Settled settled = new Reassignment(model, path, Partition.of(nodes, node -> node < 37 ? 0 : 1), size -> 0)
                .run(20, RandomData.JOB);
        assertThat(settled.converged()).isTrue();
        assertThat(settled.partition().toArray()).isEqualTo(sides);
    }
}
