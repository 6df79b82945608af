package org.attributedcommunities.cesna.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.core.graph.PackedRows;
import org.attributedcommunities.testing.RandomData;

class FittingTest {
    @Property(tries = 60, seed = "2")
    void gradientsMatchFiniteDifferencesAndGainsARecomputation(
            @ForAll long seed, @ForAll @IntRange(min = 5, max = 23) int nodes, @ForAll boolean weighted) {
        DenseModel sample = DenseModel.of(seed, nodes, weighted);
        NodeObjective view = new NodeObjective(sample.objective(), sample.model());
        for (int node = 0; node < 3; node++) {
            view.load(node, sample.model().favouredBy(RandomData.JOB));
            for (int c = 0; c < DenseModel.COMMUNITIES; c++) {
                double above = sample.denseAt(sample.strengths()[c], node, 0.7001);
                double at = sample.denseAt(sample.strengths()[c], node, 0.7);
                double below = sample.denseAt(sample.strengths()[c], node, 0.6999);
                view.differentiate(c, 0.7);
                assertThat(view.gradient).isCloseTo((above - below) / 2e-4, within(1e-3));
                assertThat(view.curvature).isCloseTo((2 * at - above - below) / 1e-8, within(1e-2));
                assertThat(view.gain(c, 0.7)).isCloseTo(at - sample.dense(), within(1e-3));
            }
        }
    }

    /** A sample whose weights are fitted to its strengths. */
    private static DenseModel fitted(long seed, double sparsity) {
        DenseModel sample = DenseModel.of(seed, 40, false, 0.1, sparsity);
        WeightStep step = new WeightStep(sample.objective(), sample.model());
        for (int i = 0; i < 300; i++) {
            step.run();
        }
        for (int c = 0; c < DenseModel.COMMUNITIES; c++) {
            Arrays.fill(sample.weights()[c], 0);
            PackedRows fitted = sample.model().weights;
            for (int i = 0; i < fitted.size(c); i++) {
                sample.weights()[c][fitted.key(c, i)] = fitted.value(c, i);
            }
        }
        return sample;
    }

    private static double gradient(DenseModel sample, double[] row, int feature) {
        return (sample.denseAt(row, feature, row[feature] + 1e-4) - sample.denseAt(row, feature, row[feature] - 1e-4))
                / 2e-4;
    }

    private static double[] weights(DenseModel sample) {
        return Arrays.stream(sample.weights()).flatMapToDouble(Arrays::stream).toArray();
    }

    /** A price keeps some weights at 0 that the lasso would move, so only the others have a condition. */
    @Property(tries = 10, seed = "3")
    void weightsThatEarnTheirPriceMeetTheLassoCondition(@ForAll long seed) {
        DenseModel sample = fitted(seed, 1);
        for (double[] row : sample.weights()) {
            IntStream.range(0, row.length)
                    .filter(feature -> row[feature] != 0)
                    .forEach(feature -> assertThat(gradient(sample, row, feature))
                            .isCloseTo(
                                    Math.signum(row[feature])
                                            * sample.objective().penalty(),
                                    within(0.01)));
        }
        assertThat(Arrays.stream(weights(sample))).anyMatch(weight -> weight != 0);
    }

    @Property(tries = 30, seed = "3")
    void withoutPricesZeroAndOtherWeightsMeetTheLassoConditions(@ForAll long seed) {
        DenseModel sample = fitted(seed, 0);
        double penalty = sample.objective().penalty();
        for (double[] row : sample.weights()) {
            for (int feature = 0; feature < row.length; feature++) {
                double gradient = gradient(sample, row, feature);
                if (row[feature] == 0) {
                    assertThat(Math.abs(gradient)).isLessThanOrEqualTo(penalty + 0.01);
                } else {
                    assertThat(gradient).isCloseTo(Math.signum(row[feature]) * penalty, within(0.01));
                }
            }
        }
        assertThat(Arrays.stream(weights(sample)))
                .anyMatch(weight -> weight == 0)
                .anyMatch(weight -> weight != 0);
    }
}
