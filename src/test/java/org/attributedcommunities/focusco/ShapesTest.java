package org.attributedcommunities.focusco;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.FocusGraph;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.testing.Calls;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** FocusCO on weights, hubs and leaves. */
class ShapesTest {
    private static Detection run(Dataset data, Object... pairs) {
        return Calls.run(Methods.FOCUSCO, data, pairs);
    }

    /** Six hundred nodes in eight regions. Deep ones attract most links, wherever they lie. */
    private static Dataset ports(double[] depths) {
        double[] pull =
                Arrays.stream(depths).map(depth -> Math.exp((depth - 75) / 22)).toArray();
        return Shapes.of(
                        600,
                        node -> node % 8,
                        (a, b, random) ->
                                random.nextDouble() < pull[a] * pull[b] * (a % 8 == b % 8 ? 0.02 : 0.002) ? 1 : 0,
                        1)
                .withAttributes(List.of(Dataset.numbers("depth", depths)));
    }

    @ParameterizedTest
    @CsvSource({"3, 10, 1, 50", "3, 10, 1, 5", "4, 30, 0.2, 20"})
    void groupsThatShowOnlyInTheWeightsAreFound(int count, int size, double rate, double weightWithin) {
        Dataset data = Shapes.heavyBlocks(count, size, rate, weightWithin);
        List<int[]> found = Dataset.members(run(data, "exemplars", Calls.nodes(0, 1, 2, 3, 4)));
        assertThat(found).hasSize(count);
        assertThat(data.score(found).f1()).isGreaterThan(0.97);
    }

    @Test
    void anOutlierMayBelongByItsWeightsAlone() {
        Dataset blocks = Shapes.heavyBlocks(3, 20, 1, 50);
        Dataset data = blocks.withAttributes(List.of(Dataset.categories(
                "desk",
                IntStream.range(0, 60).map(node -> node == 7 ? 3 : node / 20).toArray())));
        assertThat(run(data, "focusWeights", Map.of("desk", 1)).communities())
                .hasSize(3)
                .filteredOn(cluster -> !cluster.outliers().isEmpty())
                .singleElement()
                .satisfies(cluster -> {
                    assertThat(cluster.members()).contains(0).doesNotContain(7);
                    assertThat(cluster.outliers())
                            .extracting(Community.Outlier::node)
                            .containsExactly(7);
                });
    }

    @ParameterizedTest
    @CsvSource({"cores, false", "exemplars, false", "cores, true"})
    void clustersAmongHubsAreTightAndNeverHalfOfTheGraph(String expandFrom, boolean keepExemplars) {
        SplittableRandom random = new SplittableRandom(1);
        double[] depths = DoubleStream.generate(() -> random.nextGaussian(75, 25))
                .limit(600)
                .toArray();
        int[] deep = IntStream.range(0, 600)
                .filter(node -> depths[node] > 112 && depths[node] < 130)
                .limit(6)
                .toArray();
        Detection found = run(
                ports(depths),
                "exemplars",
                Calls.nodes(deep),
                "expandFrom",
                expandFrom,
                "keepExemplars",
                keepExemplars);
        assertThat(Dataset.members(found))
                .anySatisfy(members -> assertThat(members).containsAnyOf(deep))
                .allSatisfy(members -> {
                    double[] sorted = Arrays.stream(members)
                            .mapToDouble(node -> depths[node])
                            .sorted()
                            .toArray();
                    assertThat(members).hasSizeLessThan(200);
                    // The middle half of all depths spans 34.
                    assertThat(sorted[3 * (sorted.length - 1) / 4] - sorted[sorted.length / 4])
                            .isLessThan(20);
                });
    }

    @Test
    void thePapersGrowthOverHalfOfTheGraphGivesNoClusterAndSaysSo() {
        FocusGraph graph = FocusGraph.of(new FocusGraph.Recipe("one crowd", 4, 1, 50, 50, 0.35, 20, 3), 1);
        Detection found = run(graph.data(), "focusWeights", Map.of("a0", 0.01), "preset", "paper");
        assertThat(found.communities()).isEmpty();
        assertThat(found.warnings()).singleElement().asString().contains("over half of the graph");
    }

    @Test
    void aClusterMayHoldMostOfTheGraphAndIsNotCutAtHalf() {
        Dataset data = Shapes.lopsided();
        assertThat(Dataset.members(run(data, "focusWeights", Map.of("group", 1))))
                .containsExactlyInAnyOrderElementsOf(data.truth());
    }

    @Test
    void exemplarsThatNoClusterHoldsGetAWarning() {
        Dataset data = Shapes.households(10)
                .withAttributes(List.of(Dataset.categories(
                        "home",
                        IntStream.range(0, 140)
                                .map(node -> Math.min(node, 90) / 3)
                                .toArray())));
        assertThat(run(data, "exemplars", Calls.nodes(130, 131, 132, 133)).warnings())
                .singleElement()
                .asString()
                .contains("only 0 of the 4 exemplars");
    }

    @Test
    void findsClustersAndOutliersOnSkewedDegrees() {
        FocusGraph graph = FocusGraph.skewed(5000, FocusGraph.Recipe.STANDARD, 1);
        Detection found = run(graph.data(), "exemplars", Calls.nodes(graph.exemplars()));
        assertThat(graph.data().score(Dataset.members(found)).f1()).isGreaterThan(0.93);
        assertThat(graph.outlierF1(found)).isGreaterThan(0.85);
    }
}
