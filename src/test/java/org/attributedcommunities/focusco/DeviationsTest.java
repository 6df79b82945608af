package org.attributedcommunities.focusco;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.DeviationTrial;
import org.attributedcommunities.benchmark.FocusGraph;
import org.attributedcommunities.benchmark.Skewed;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.testing.Calls;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Test;

class DeviationsTest {
    private static Focus focus(Dataset data, Map<String, Double> weights) {
        return FocusChoice.of(data.input(), FocusParameters.of(draft -> draft.focusWeights = weights), RandomData.JOB)
                .focus();
    }

    /** The values have a variance of 38 / 3, so a random pair differs by the root of twice that. */
    @Test
    void aNumberIsMeasuredFromItsClustersMedianOrElseItsNeighbours() {
        Dataset data = new Dataset(
                "path",
                RandomData.edges(6, 0, 1, 1, 2, 2, 3, 3, 4),
                List.of(Dataset.numbers("x", new double[] {0, 1, 2, 10, 4, 3})),
                List.of());
        Community cluster = new Community(new int[] {0, 1, 2}, new double[] {1, 1, 1}, List.of());
        double pair = Math.sqrt(2 * 38 / 3.0);
        double[] deviations =
                Deviations.of(data.graph(), focus(data, Map.of("x", 1.0)), List.of(cluster), RandomData.JOB);
        assertThat(Arrays.copyOf(deviations, 5))
                .containsExactly(new double[] {1 / pair, 0, 1 / pair, 7 / pair, 6 / pair}, within(1e-6));
        assertThat(deviations[5]).isNaN();
    }

    @Property(tries = 30, seed = "1")
    void aCategoryDeviatesJustWhereAnotherWeighsMoreAmongTheNeighbours(@ForAll long seed) {
        int[] codes = new SplittableRandom(seed).ints(30, -1, 3).toArray();
        Dataset data = Shapes.of(
                        30,
                        node -> 0,
                        (a, b, random) -> b == a + 1 || random.nextInt(6) == 0 ? random.nextInt(1, 4) : 0,
                        seed)
                .withAttributes(List.of(Dataset.categories("kind", codes)));
        Graph graph = data.graph();
        double[] deviations = Deviations.of(graph, focus(data, Map.of("kind", 1.0)), List.of(), RandomData.JOB);
        for (int node = 0; node < codes.length; node++) {
            double[] votes = new double[3];
            IntStream.range(graph.start(node), graph.end(node))
                    .filter(slot -> codes[graph.target(slot)] >= 0)
                    .forEach(slot -> votes[codes[graph.target(slot)]] += graph.weight(slot));
            double lead = codes[node] < 0 ? 0 : Arrays.stream(votes).max().orElseThrow() - votes[codes[node]];
            assertThat(deviations[node] > 0).isEqualTo(lead > 1e-4);
        }
    }

    @Test
    void swappedTagsRankFirst() {
        assertThat(DeviationTrial.swapped(Skewed.disjoint(2000).tagged(1), 1).focusCoAuc())
                .isGreaterThan(0.85);
    }

    @Test
    void plantedOutliersDeviateMoreThanTheMembersOfTheirClusters() {
        FocusGraph graph = FocusGraph.of(FocusGraph.Recipe.STANDARD, 1);
        double[] deviations = Calls.run(Methods.FOCUSCO, graph.data(), "exemplars", Calls.nodes(graph.exemplars()))
                .deviations()
                .compute(RandomData.JOB);
        double worstMember = graph.data().truth().stream()
                .flatMapToInt(Arrays::stream)
                .mapToDouble(node -> deviations[node])
                .max()
                .orElseThrow();
        assertThat(Arrays.stream(graph.outliers()).mapToDouble(node -> deviations[node]))
                .isNotEmpty()
                .allMatch(deviation -> deviation > worstMember);
    }
}
