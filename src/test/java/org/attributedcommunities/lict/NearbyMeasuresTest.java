package org.attributedcommunities.lict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.core.linear.DenseSimilarity;
import org.attributedcommunities.testing.RandomData;

class NearbyMeasuresTest {
    /** It goes round often enough for the marks to start over. */
    @Property(tries = 6, seed = "1")
    void theAffinityIsOneOverAPathOfUpToThreeLinks(@ForAll long seed, @ForAll boolean weighted) {
        int nodes = 24;
        Graph links = RandomData.graph(nodes, 0.1, weighted, seed);
        double[][] expected = plain(RandomData.dense(links));
        EdgeMeasures.Affinity affinity =
                new NearbyMeasures(links, new DenseSimilarity(DenseRows.zeros(nodes, 1), 1)).newAffinity();

        long wrong = 0;
        for (int turn = 0; turn < 40_000; turn++) {
            int node = Hashing.below(seed, turn, nodes);
            affinity.from(node);
            wrong += IntStream.range(0, nodes)
                    .filter(other -> other != node && affinity.to(other) != expected[node][other])
                    .count();
        }

        assertThat(wrong).isZero();
    }

    private static double[][] plain(double[][] weights) {
        double[][] affinities = Arrays.stream(weights).map(double[]::clone).toArray(double[][]::new);
        for (int length = 2; length <= 3; length++) {
            double[][] shorter = Arrays.stream(affinities).map(double[]::clone).toArray(double[][]::new);
            for (int cell = 0; cell < weights.length * weights.length; cell++) {
                int from = cell / weights.length;
                int to = cell % weights.length;
                if (shorter[from][to] == 0
                        && IntStream.range(0, weights.length)
                                .anyMatch(via -> shorter[from][via] > 0 && weights[via][to] > 0)) {
                    affinities[from][to] = 1.0 / length;
                }
            }
        }
        return affinities;
    }
}
