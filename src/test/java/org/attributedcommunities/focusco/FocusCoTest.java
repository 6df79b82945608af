package org.attributedcommunities.focusco;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.FocusGraph;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.core.local.NodeSet;
import org.attributedcommunities.testing.RandomData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FocusCoTest {
    private static final FocusGraph STANDARD = FocusGraph.of(FocusGraph.Recipe.STANDARD, 1);

    private static Detection run(Dataset data, int[] exemplars) {
        return FocusCo.run(data.input(), FocusParameters.of(draft -> draft.exemplars = exemplars), RandomData.JOB);
    }

    private static List<String> focus(Detection detection) {
        return detection.attributeRelevance().stream().map(Relevance::name).toList();
    }

    @ParameterizedTest
    @CsvSource({"0, 0.90", "1, 0.90", "2, 0.90", "3, 0.85", "4, 0.80", "5, 0.25"})
    void findsPlantedClustersOutliersAndFocus(int recipe, double leastOutlierF1) {
        double clusters = 0;
        double outliers = 0;
        int focused = 0;
        for (int seed = 0; seed < 10; seed++) {
            FocusGraph graph = FocusGraph.of(FocusGraph.Recipe.ALL.get(recipe), seed);
            Detection found = run(graph.data(), graph.exemplars());
            clusters += graph.data().score(Dataset.members(found)).f1() / 10;
            outliers += graph.outlierF1(found) / 10;
            focused += FocusGraph.leadsWithFocus(focus(found)) ? 1 : 0;
        }
        assertThat(clusters).isGreaterThan(0.97);
        assertThat(outliers).isGreaterThan(leastOutlierF1);
        assertThat(focused).isGreaterThanOrEqualTo(9);
    }

    @Test
    void findsTheOneFocusedClusterAmongManySmallOnes() {
        FocusGraph graph = FocusGraph.of(new FocusGraph.Recipe("small", 15, 1, 30, 30, 0.02, 20, 3), 1);
        assertThat(graph.data()
                        .score(Dataset.members(run(graph.data(), graph.exemplars())))
                        .f1())
                .isGreaterThan(0.95);
    }

    @Test
    void rescalingAnAttributeChangesNothing() {
        List<Attribute> scaled = new ArrayList<>(STANDARD.data().attributes());
        scaled.set(
                0,
                Dataset.numbers(
                        "a0",
                        Arrays.stream(((Attribute.Numbers) scaled.get(0)).values())
                                .map(value -> 1e6 + 1000 * value)
                                .toArray()));
        Detection rescaled =
                run(new Dataset("scaled", STANDARD.data().graph(), scaled, List.of()), STANDARD.exemplars());
        assertThat(RandomData.spelledOut(rescaled))
                .isNotEmpty()
                .isEqualTo(RandomData.spelledOut(run(STANDARD.data(), STANDARD.exemplars())));
    }

    @Test
    void noSingleMoveImprovesAClusterUnderThePapersRule() {
        FocusParameters parameters = FocusParameters.of(draft -> {
            draft.exemplars = STANDARD.exemplars();
            draft.outlierRule = FocusParameters.OutlierRule.BEST_STRUCTURAL_NODE;
        });
        NodeSet set = new NodeSet(STANDARD.data().graph());
        assertThat(FocusCo.run(STANDARD.data().input(), parameters, RandomData.JOB)
                        .communities())
                .hasSize(3)
                .allSatisfy(cluster -> {
                    set.reset(
                            cluster.members(),
                            FocusedWeights.of(STANDARD.data().input(), parameters, RandomData.JOB),
                            RandomData.JOB);
                    assertThat(IntStream.range(0, set.reach()).mapToDouble(i -> set.gain(set.reached(i))))
                            .allMatch(gain -> gain < 1e-8);
                });
    }

    @Property(tries = 20, seed = "1")
    void noSmallChangeOfTheLearnedMetricImprovesEquationOne(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] similar = random.doubles(4, 0.1, 0.3).toArray();
        float[][] dissimilar = new float[4][50];
        Arrays.stream(dissimilar)
                .forEach(row ->
                        IntStream.range(0, 50).forEach(pair -> row[pair] = (float) Math.pow(random.nextGaussian(), 2)));
        ToDoubleFunction<double[]> objective = weights ->
                IntStream.range(0, 4).mapToDouble(i -> weights[i] * similar[i]).sum()
                        - 2
                                * Math.log(IntStream.range(0, 50)
                                        .mapToDouble(pair -> Math.sqrt(IntStream.range(0, 4)
                                                .mapToDouble(i -> weights[i] * dissimilar[i][pair])
                                                .sum()))
                                        .sum());
        double[] learned = MetricLearning.solve(similar, dissimilar, 2, RandomData.JOB);
        for (int change = 0; change < 8; change++) {
            double[] nearby = learned.clone();
            nearby[change / 2] = Math.max(0, nearby[change / 2] + (change % 2 == 0 ? 0.2 : -0.2));
            assertThat(objective.applyAsDouble(nearby)).isGreaterThan(objective.applyAsDouble(learned) - 1e-3);
        }
    }

    @Test
    void amongManySparseTagsOnlyThoseThatExemplarsHoldCount() {
        Dataset data = STANDARD.data();
        SplittableRandom random = new SplittableRandom(1);
        List<IntArrayList> held = Dataset.emptyLists(data.nodeCount());
        held.forEach(tags -> random.ints(20, 2, 30_000).forEach(tags::add));
        Arrays.stream(data.truth().get(0)).forEach(node -> held.get(node).addAll(IntList.of(0, 1)));
        Detection found = run(
                new Dataset("tags", data.graph(), List.of(Dataset.tags("t", held, 30_000)), List.of()),
                STANDARD.exemplars());
        assertThat(focus(found)).containsExactly("t=0", "t=1");
        assertThat(Dataset.members(found)).containsExactly(data.truth().get(0));
    }
}
