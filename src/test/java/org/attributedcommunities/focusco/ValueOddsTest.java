package org.attributedcommunities.focusco;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.core.attributes.Background;
import org.attributedcommunities.core.attributes.Dimensions;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.testing.RandomData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueOddsTest {
    private static double[] odds(Attribute attribute, int nodeCount, int[] examples) {
        Dimensions dimensions = new Dimensions(nodeCount, List.of(attribute), true, RandomData.JOB);
        double[] scores = new double[nodeCount];
        new ValueOdds(dimensions, new Background(dimensions, RandomData.JOB), 0, RandomData.JOB)
                .addTo(scores, examples, 1);
        return scores;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theOddsOfNumbersAreThoseOfPlainKernelEstimates(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = DoubleStream.generate(() -> Math.pow(random.nextDouble(), 2))
                .limit(300)
                .toArray();
        int[] examples = IntStream.range(0, values.length)
                .filter(node -> values[node] > 0.5)
                .limit(8)
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double[] places = Arrays.stream(values)
                .map(value -> ((value - range.getMin()) / (range.getMax() - range.getMin())
                                + Arrays.stream(values)
                                                .filter(other -> other < value)
                                                .count()
                                        / 300.0)
                        / 2)
                .toArray();
        double[] odds = odds(Dataset.numbers("x", values), values.length, examples);
        for (int node = 0; node < values.length; node++) {
            double place = places[node];
            IntToDoubleFunction kernel = other -> Math.exp(-50 * Math.pow(place - places[other], 2));
            double ratio = Arrays.stream(examples).mapToDouble(kernel).sum()
                    / IntStream.range(0, values.length)
                            .mapToDouble(kernel)
                            .average()
                            .orElseThrow();
            assertThat(odds[node]).isCloseTo(Math.log((ratio + 1) / 9), within(0.08));
        }
    }

    @Test
    void aCategoryCountsByItsShareAndAMissingOneNotAtAll() {
        assertThat(odds(Dataset.categories("x", new int[] {0, 0, 1, 1, 1, 1, 1, 1, -1}), 9, new int[] {0, 1, 8}))
                .containsExactly(
                        DoubleStream.of(3, 3, 1 / 3.0, 1 / 3.0, 1 / 3.0, 1 / 3.0, 1 / 3.0, 1 / 3.0, 1)
                                .map(Math::log)
                                .toArray(),
                        within(1e-9));
    }
}
