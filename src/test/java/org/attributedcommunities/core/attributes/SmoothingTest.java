package org.attributedcommunities.core.attributes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.stream.Stream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Test;

class SmoothingTest {
    @Test
    void aNodeKeepsItsOwnContentBesideItsNeighbours() {
        DenseRows content = new DenseRows(new float[] {1, 0, 0, 1}, 2, 2);
        float[] smoothed = Smoothing.meanOfSteps(RandomData.edges(2, 0, 1), content, Optional.of(6), RandomData.JOB)
                .content()
                .values();
        assertThat(smoothed).containsExactly(new float[] {0.8f, 0.6f, 0.6f, 0.8f}, within(1e-6f));
    }

    @Test
    void theStepsFollowHowWellLinkedNodesAgree() {
        Dataset blocks = Shapes.blocks(4, 50, 0.2, 0.01, 1);
        DenseRows content = Reduction.of(Content.of(200, blocks.attributes(), RandomData.JOB), 32, 1, RandomData.JOB);
        assertThat(Stream.of(blocks, Shapes.blocks(4, 50, 0.1, 0.05, 1), Shapes.blocks(4, 50, 0.05, 0.05, 1))
                        .map(data -> Smoothing.meanOfSteps(data.graph(), content, Optional.empty(), RandomData.JOB)
                                .steps()))
                .satisfiesExactly(
                        steps -> assertThat(steps).isEqualTo(8),
                        steps -> assertThat(steps).isBetween(2, 5),
                        steps -> assertThat(steps).isZero());
    }
}
