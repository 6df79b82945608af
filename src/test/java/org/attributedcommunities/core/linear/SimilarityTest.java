package org.attributedcommunities.core.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.core.attributes.Content;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.testing.RandomData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimilarityTest {
    @ParameterizedTest
    @CsvSource({"500, 1.0", "20000, 0.9"})
    void neighboursHaveTheRecallPromised(int nodes, double recall) {
        DenseRows content = DenseRows.random(nodes, 19, 1);
        content.normalize(RandomData.JOB);
        assertThat(recall(new DenseSimilarity(content, 1), nodes)).isGreaterThanOrEqualTo(recall);
    }

    @Test
    void theInvertedIndexIsExact() {
        assertThat(recall(
                        new SparseSimilarity(
                                Content.of(1000, Planted.partition(1000, 1).attributes(), RandomData.JOB)),
                        1000))
                .isEqualTo(1);
    }

    @Test
    void theMeanAndTheLeastAreThoseOfAllPairs() {
        DenseRows dense = DenseRows.random(40, 5, 1);
        dense.normalize(RandomData.JOB);
        SparseRows sparse = Content.of(40, RandomData.attributes(40, 1), RandomData.JOB);
        for (Similarity similarity : List.of(new DenseSimilarity(dense, 1), new SparseSimilarity(sparse))) {
            DoubleSummaryStatistics all = IntStream.range(0, 1600)
                    .filter(pair -> pair / 40 < pair % 40)
                    .mapToDouble(pair -> similarity.between(pair / 40, pair % 40))
                    .summaryStatistics();
            assertThat(similarity.mean()).isCloseTo(all.getAverage(), within(1e-6));
            assertThat(similarity.least(RandomData.JOB)).isCloseTo(all.getMin(), within(1e-6));
        }
    }

    /** Over the first 50 nodes, the share of exact neighbours with a similarity above 0 that were found. */
    private static double recall(Similarity similarity, int nodes) {
        Neighbours neighbours = new Neighbours(nodes, 10);
        similarity.findNeighbours(neighbours, RandomData.JOB);
        long found = 0;
        long wanted = 0;
        for (int probe = 0; probe < 50; probe++) {
            int node = probe;
            double[] exact = IntStream.range(0, nodes)
                    .filter(other -> other != node)
                    .mapToDouble(other -> -similarity.between(node, other))
                    .sorted()
                    .limit(10)
                    .toArray();
            wanted += Arrays.stream(exact).filter(value -> value < 0).count();
            found += IntStream.range(0, neighbours.size(node))
                    .filter(rank -> similarity.between(node, neighbours.node(node, rank)) >= -exact[9] - 1e-6)
                    .count();
        }
        return found / (double) wanted;
    }

    @Test
    void theReportedRecallIsThatOfTheNeighboursFound() {
        int nodes = 60_000;
        DenseRows content = DenseRows.random(nodes, 32, 1);
        content.normalize(RandomData.JOB);
        Similarity similarity = new DenseSimilarity(content, 1);
        assertThat(similarity.findNeighbours(new Neighbours(nodes, 10), RandomData.JOB))
                .isLessThan(0.8)
                .isCloseTo(recall(similarity, nodes), within(0.1));
    }
}
