package org.attributedcommunities.core.compute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.testing.RandomData;

class SortingTest {
    @Property(tries = 60, seed = "1")
    void itMatchesAPlainSort(
            @ForAll long seed,
            @ForAll @IntRange(min = 0, max = 9000) int count,
            @ForAll @IntRange(min = 0, max = 63) int shift) {
        long[] keys =
                new SplittableRandom(seed).longs(count).map(key -> key >> shift).toArray();
        long[] expected = Arrays.stream(keys).sorted().toArray();
        Sorting.sort(keys, RandomData.JOB);
        assertThat(keys).isEqualTo(expected);
    }
}
