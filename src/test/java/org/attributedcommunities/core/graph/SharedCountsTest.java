package org.attributedcommunities.core.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.testing.RandomData;

class SharedCountsTest {
    @Property(tries = 50, seed = "1")
    void itKeepsThePairsThatAPlainCountDoes(@ForAll long seed, @ForAll @IntRange(min = 2, max = 9) int least) {
        // Around 17 sharers, neighbours of both kinds occur.
        Graph sharers = RandomData.graph(40, 0.43, false, seed);
        Graph pairs = RandomData.graph(40, 0.5, false, seed + 1);
        Graph plain = pairs.filter(
                (node, slot) -> sharers.rows().stream()
                                .filter(row -> Arrays.binarySearch(row, node) >= 0
                                        && Arrays.binarySearch(row, pairs.target(slot)) >= 0)
                                .count()
                        >= least,
                RandomData.JOB);
        assertThat(RandomData.dense(new SharedCounts(sharers, RandomData.JOB).atLeast(least, pairs, RandomData.JOB)))
                .isDeepEqualTo(RandomData.dense(plain));
    }
}
