package org.attributedcommunities.core.attributes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnitScaleTest {
    @ParameterizedTest
    @ValueSource(doubles = {-1e9, 1e12})
    void aSentinelLeavesTheOtherValuesApartAndInOrder(double sentinel) {
        double[] values = DoubleStream.concat(
                        IntStream.range(0, 100).mapToDouble(i -> 20 + i), DoubleStream.of(sentinel, Double.NaN))
                .toArray();
        float[] scaled = UnitScale.of(UnitScale.withoutWideGaps(values));
        assertThat(Arrays.copyOf(scaled, 100)).isSorted().doesNotHaveDuplicates();
        assertThat(scaled[99] - scaled[0]).isGreaterThan(0.01f);
        assertThat(scaled[100]).isEqualTo(sentinel < 0 ? 0 : 1);
        assertThat(scaled[101]).isNaN();
    }

    @Test
    void evenValuesAreScaledByTheirRange() {
        assertThat(UnitScale.of(UnitScale.withoutWideGaps(new double[] {10, 30, 20, 50, 40})))
                .containsExactly(0, 0.5f, 0.25f, 1, 0.75f);
    }
}
