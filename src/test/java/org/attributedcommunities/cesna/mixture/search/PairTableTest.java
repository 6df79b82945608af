package org.attributedcommunities.cesna.mixture.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Percentage;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.cesna.mixture.Affiliations;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.stats.Evidence;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairTableTest {
    @Property(tries = 50, seed = "1")
    void theGainMatchesASumOverAllLinks(@ForAll long seed, @ForAll boolean weighted) {
        SplittableRandom random = new SplittableRandom(seed);
        List<int[]> groups = Stream.generate(() -> Arrays.stream(Planted.sample(random, 5 + random.nextInt(25), 60))
                        .sorted()
                        .toArray())
                .limit(3)
                .toList();
        Observations data = RandomData.observations(RandomData.graph(60, 0.25, weighted, seed), List.of());
        assertThat(gain(data, groups, Integer.MAX_VALUE)).isCloseTo(plainGain(data, groups), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aSampleOfTheLargersLinksComesClose(long seed) {
        Graph graph = Shapes.of(
                        620,
                        node -> -1,
                        (a, b, random) -> random.nextDouble() < (a >= 600 ? 0.6 : b >= 600 ? 0.005 : 0.05) ? 1 : 0,
                        seed)
                .graph();
        List<int[]> groups = List.of(
                IntStream.range(0, 600).toArray(),
                IntStream.range(600, 620).toArray(),
                IntStream.range(0, 200).toArray());
        assertThat(graph.degreeSum(groups.get(0))).isGreaterThan(10L * PairTable.SAMPLE);
        Observations data = RandomData.observations(graph, List.of());
        assertThat(gain(data, groups, PairTable.SAMPLE))
                .isCloseTo(plainGain(data, groups), Percentage.withPercentage(3));
    }

    private static double gain(Observations data, List<int[]> groups, int mostLinks) {
        Affiliations state = new Affiliations(data, groups);
        PairTable table = new PairTable(data, state, groups, new CommunityLinks(data, state, groups, mostLinks));
        return table.gain(1, 0);
    }

    /** Of merging the first two groups. Links within the third do not count. */
    private static double plainGain(Observations data, List<int[]> groups) {
        int[] classes = new int[data.nodeCount()];
        for (int bit = 0; bit < 3; bit++) {
            for (int node : groups.get(bit)) {
                classes[node] |= 1 << bit;
            }
        }
        double[] sizes = new double[4];
        double[] from = new double[4];
        double[] to = new double[4];
        double[] both = new double[16];
        double[][] weights = RandomData.dense(data.graph);
        for (int a = 0; a < classes.length; a++) {
            sizes[classes[a] % 4] += classes[a] % 4 > 0 ? 1 : 0;
            for (int b = 0; b < classes.length; b++) {
                if (classes[a] % 4 > 0 && classes[b] % 4 > 0 && (classes[a] & classes[b]) < 4) {
                    double weight = weights[a][b] * data.undiscountedScales[a];
                    from[classes[a] % 4] += weight;
                    to[classes[b] % 4] += weight;
                    both[classes[a] % 4 * 4 + classes[b] % 4] += weight;
                }
            }
        }
        return Evidence.toName(sizes) - (Evidence.toName(from) + Evidence.toName(to) - Evidence.toName(both)) / 2;
    }
}
