package org.attributedcommunities.update;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongRBTreeSet;
import it.unimi.dsi.fastutil.longs.LongSortedSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.attributedcommunities.core.compute.Job;

/**
 * How a result differs from an earlier one, by community id and at all levels. The lists ascend.
 *
 * @param changed those that kept their id, but not their members
 * @param movedNodeCount the nodes that had communities, and have others or none now
 */
public record Changes(List<Long> created, List<Long> removed, List<Long> changed, long movedNodeCount) {

    /**
     * Both results map ids to ascending members.
     *
     * @param storedSizes those of the earlier communities where they are known, which also count members that are gone
     */
    public static Changes between(
            Long2ObjectMap<int[]> earlier, Long2LongMap storedSizes, Long2ObjectMap<int[]> current, Job job) {
        LongSortedSet ids = new LongRBTreeSet(earlier.keySet());
        ids.addAll(storedSizes.keySet());
        ids.addAll(current.keySet());
        List<Long> created = new ArrayList<>();
        List<Long> removed = new ArrayList<>();
        List<Long> changed = new ArrayList<>();
        BitSet known = new BitSet();
        BitSet moved = new BitSet();
        for (long id : ids) {
            job.check();
            int[] before = earlier.getOrDefault(id, IntArrays.EMPTY_ARRAY);
            int[] after = current.getOrDefault(id, IntArrays.EMPTY_ARRAY);
            Arrays.stream(before).forEach(known::set);
            markMissing(before, after, moved);
            markMissing(after, before, moved);
            if (before.length == 0 && after.length > 0) {
                created.add(id);
            } else if (after.length == 0) {
                removed.add(id);
            } else if (!Arrays.equals(before, after) || storedSizes.getOrDefault(id, after.length) != after.length) {
                changed.add(id);
            }
        }
        moved.and(known);
        return new Changes(created, removed, changed, moved.cardinality());
    }

    private static void markMissing(int[] nodes, int[] among, BitSet marks) {
        Arrays.stream(nodes)
                .filter(node -> Arrays.binarySearch(among, node) < 0)
                .forEach(marks::set);
    }
}
