package org.attributedcommunities.store.result;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.core.compute.MemoryBudget;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.testing.RandomData;
import org.junit.jupiter.api.Test;

class ValueFormTest {
    private static final int NODES = 400;

    private static ValueForm formOf(List<long[]> lists) {
        CallContext context = new CallContext(null, RandomData.JOB, new MemoryBudget(bytes -> {}), new ArrayList<>());
        return ValueForm.of(lists::get, lists.size(), context);
    }

    /** Each level merges the one before it at random, and numbers its communities from 0. */
    private static List<long[]> finestFirst(Random random, int levels) {
        List<long[]> lists =
                IntStream.range(0, NODES).mapToObj(node -> new long[levels]).toList();
        lists.forEach(list -> list[0] = random.nextInt(81));
        for (int level = 1, count = 27; level < levels; level++, count /= 3) {
            long[] parents = random.longs(81, 0, count).toArray();
            for (long[] list : lists) {
                list[level] = parents[(int) list[level - 1]];
            }
        }
        return lists;
    }

    @Property(tries = 100, seed = "1")
    void levelsAreKnownFromEitherEndThoughAFewNodesStray(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int levels) {
        Random random = new Random(seed);
        List<long[]> lists = finestFirst(random, levels);
        random.ints(NODES / 50, 0, NODES).forEach(node -> lists.get(node)[levels - 1] = lists.get(0)[levels - 1]);
        assertThat(formOf(lists)).isEqualTo(ValueForm.LEVELS_UP);
        lists.forEach(LongArrays::reverse);
        assertThat(formOf(lists)).isEqualTo(ValueForm.LEVELS_DOWN);
    }

    @Property(tries = 200, seed = "2")
    void randomOverlapsAreNeverLevels(
            @ForAll long seed,
            @ForAll @IntRange(min = 4, max = 2000) int communities,
            @ForAll @IntRange(min = 1, max = 3) int least,
            @ForAll @IntRange(max = 1) int spread) {
        Random random = new Random(seed);
        assertThat(formOf(IntStream.range(0, NODES)
                        .mapToObj(node -> random.longs(0, communities)
                                .distinct()
                                .limit(least + (long) random.nextInt(spread + 1))
                                .toArray())
                        .toList()))
                .isEqualTo(ValueForm.LIST);
    }

    @Test
    void listsThatCrossAreNoLevelsEvenIfStoredGroupByGroup() {
        assertThat(formOf(IntStream.range(0, NODES)
                        .mapToObj(node -> new long[] {10 + node / 200, 20 + node / 100 % 2})
                        .toList()))
                .isEqualTo(ValueForm.LIST);
    }

    @Test
    void pathsOfSeveralLengthsMustShareOutEachParent() {
        List<long[]> tree = List.of(new long[] {0, 2}, new long[] {0, 3}, new long[] {1});
        assertThat(formOf(tree)).isEqualTo(ValueForm.LEVELS_DOWN);
        for (long[] stray : List.of(new long[] {0}, new long[] {2}, new long[] {4, 2})) {
            assertThat(formOf(Stream.concat(tree.stream(), Stream.of(stray)).toList()))
                    .isEqualTo(ValueForm.LIST);
        }
    }
}
