package org.attributedcommunities.focusco;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.FocusGraph;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.testing.Calls;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each published step, on the paper's generated graph. A floor lies a little under the mean that was measured. */
class PaperAccuracyTest {
    private static final FocusGraph.Recipe WIDE = FocusGraph.Recipe.STANDARD;

    private record Means(double clusters, double outliers, double plantedShare) {}

    private static Means means(FocusGraph.Recipe recipe, String key, String value) {
        double[] sums = new double[3];
        for (int seed = 0; seed < 4; seed++) {
            FocusGraph graph = FocusGraph.of(recipe, seed);
            Detection found =
                    Calls.run(Methods.FOCUSCO, graph.data(), "exemplars", Calls.nodes(graph.exemplars()), key, value);
            sums[0] += graph.data().score(Dataset.members(found)).f1();
            sums[1] += graph.outlierF1(found);
            sums[2] += FocusGraph.plantedShare(found.attributeRelevance());
        }
        return new Means(sums[0] / 4, sums[1] / 4, sums[2] / 4);
    }

    @ParameterizedTest
    @CsvSource({
        "preset, paper, true, 0.95, 0.35",
        "preset, paper, false, 0.95, 0.1",
        "weightLearning, metric, false, 0.77, 0.9",
        "kernel, inverse, true, 0.98, 0.95",
        "outlierRule, bestStructuralNode, false, 0.98, 0.3",
        "search, conductance, false, 0.98, 0.95"
    })
    void findsThePlantedClustersOutliersAndFocus(
            String key, String value, boolean tight, double clusters, double outliers) {
        Means means = means(tight ? WIDE.tight() : WIDE, key, value);

        assertThat(means.clusters()).isGreaterThan(clusters);
        assertThat(means.outliers()).isGreaterThan(outliers);
        assertThat(means.plantedShare()).isGreaterThan(0.95);
    }

    /** At the optimum of equation 1, the similar pairs' squared distances add up to half of gamma. */
    @Test
    void theMetricHasTheScaleOfASumOverOversampledPairs() {
        FocusGraph graph = FocusGraph.of(WIDE, 1);
        int[] exemplars = graph.exemplars();
        Focus focus = FocusChoice.of(
                        graph.data().input(),
                        FocusParameters.of(draft -> {
                            draft.exemplars = exemplars;
                            draft.weightLearning = FocusParameters.WeightLearning.METRIC;
                        }),
                        RandomData.JOB)
                .focus();
        double sum = Arrays.stream(exemplars)
                .mapToDouble(node -> Arrays.stream(exemplars)
                        .filter(other -> other < node)
                        .mapToDouble(other -> focus.magnitude * focus.squaredDistance(node, other))
                        .sum())
                .sum();
        assertThat(WIDE.attributes() * sum).isCloseTo(0.5, within(0.01));
    }

    @Test
    void thePresetTakesFocusWeights() {
        Dataset data = Shapes.blocks(4, 20, 0.5, 0.02, 1);
        assertThat(Calls.f1(Methods.FOCUSCO, data, "preset", "paper", "focusWeights", Map.of("group", 100)))
                .isGreaterThan(0.95);
    }
}
