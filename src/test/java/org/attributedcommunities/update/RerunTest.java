package org.attributedcommunities.update;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RerunTest {
    /** Each result is one node, and a table says which follows which. */
    @Property(tries = 200, seed = "1")
    void aSecondRerunLeavesTheFirstAsItIsEvenWherePassesGoInCircles(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] next = random.ints(12, 0, 12).toArray();
        int fresh = random.nextInt(12);
        Function<Integer, List<int[]>> members = node -> List.of(new int[] {node});
        Rerun<Integer> rerun = new Rerun<>(groups -> next[groups.get(0)[0]], members);
        IntUnaryOperator from = node -> rerun.from(members.apply(node), () -> fresh, Rerun.MOST_PASSES);
        int first = from.applyAsInt(random.nextInt(12));
        assertThat(from.applyAsInt(first)).isEqualTo(first);
        assertThat(from.applyAsInt(fresh)).isEqualTo(fresh);
    }
}
