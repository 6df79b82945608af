package org.attributedcommunities.cesna.mixture.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.testing.RandomData;
import org.junit.jupiter.api.Test;

class RefusalsTest {
    private static int[] range(int from, int to) {
        return IntStream.range(from, to).toArray();
    }

    @Test
    void onlyAPlainLossOfMuchTheSamePairIsRemembered() {
        Refusals refusals = new Refusals();
        Refusals.Round first = refusals.among(List.of(range(0, 100), range(100, 200), range(200, 300)), RandomData.JOB);
        first.tell(0, 1, -50);
        first.tell(0, 2, -1);

        Refusals.Round later = refusals.among(
                List.of(range(200, 300), range(100, 200), range(0, 100), range(100, 300)), RandomData.JOB);

        assertThat(later.wasRefused(1, 2)).isTrue();
        assertThat(later.wasRefused(2, 0)).isFalse();
        assertThat(later.wasRefused(0, 1)).isFalse();
        assertThat(later.wasRefused(2, 3)).isFalse();
    }
}
