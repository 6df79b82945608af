package org.attributedcommunities.core.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProportionsTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "3, 3", "5, 4", "10, 8", "100, 85"})
    void nearlyAllOfAFewIsAll(int whole, int least) {
        assertThat(Proportions.isNearlyAll(least, whole)).isTrue();
        assertThat(Proportions.isNearlyAll(least - 1L, whole)).isFalse();
    }
}
