package org.attributedcommunities.update;

import it.unimi.dsi.fastutil.longs.LongRBTreeSet;
import it.unimi.dsi.fastutil.longs.LongSortedSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.attributedcommunities.core.compute.Job;

/**
 * How a result differs from an earlier one, by community id and at all levels. The lists ascend.
 *
 * @param changed those that kept their id, but not their members
 * @param movedNodeCount the nodes that had communities, and have others or none now
 * @param details one for each id in the three lists
 */
public record Changes<T>(
        List<T> created, List<T> removed, List<T> changed, long movedNodeCount, List<Flows.Detail<T>> details) {
    public static final Changes<Long> NONE = new Changes<>(List.of(), List.of(), List.of(), 0, List.of());

    /** The {@code storedSizes} are those of the earlier communities where they are known, and also count members that are gone. */
    public static Changes<Long> between(Roster earlier, Map<Long, Long> storedSizes, Roster current, Job job) {
        Flows<Long> flows = new Flows<Long>(Long::compare, earlier.hasLevels() || current.hasLevels());
        for (int node = 0; node < current.nodeCount(); node++) {
            job.checkAt(node);
            long[] before = earlier.idsOf(node);
            long[] after = current.idsOf(node);
            if (!Arrays.equals(before, after)) {
                flows.add(boxed(before), boxed(after));
            }
        }
        LongSortedSet ids = new LongRBTreeSet(storedSizes.keySet());
        ids.addAll(earlier.ids());
        ids.addAll(current.ids());
        List<Long> created = new ArrayList<>();
        List<Long> removed = new ArrayList<>();
        List<Long> changed = new ArrayList<>();
        List<Flows.Detail<Long>> details = new ArrayList<>();
        for (long id : ids) {
            job.check();
            long before = earlier.sizeOf(id);
            long after = current.sizeOf(id);
            long stored = storedSizes.getOrDefault(id, before);
            if (after == 0 || stored != before || flows.touches(id)) {
                (after == 0 ? removed : before == 0 ? created : changed).add(id);
                details.add(flows.detail(id, after, before - stored));
            }
        }
        return new Changes<>(created, removed, changed, flows.movedCount(), details);
    }

    private static List<Long> boxed(long[] ids) {
        return Arrays.stream(ids).boxed().toList();
    }
}
