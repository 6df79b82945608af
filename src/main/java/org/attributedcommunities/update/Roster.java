package org.attributedcommunities.update;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.SortedMap;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.SparseRows;

/** Which node is in which community of a result, by id and on all levels. */
public final class Roster {
    private final long[] ids;
    private final SparseRows positions;
    private final Long2IntMap sizes = new Long2IntOpenHashMap();
    private final boolean hasLevels;

    /** {@code levels} have the ascending members by id, from level 0 down. */
    public Roster(List<SortedMap<Long, int[]>> levels, int nodeCount, Job job) {
        ids = levels.stream()
                .flatMapToLong(level -> level.keySet().stream().mapToLong(Long::longValue))
                .toArray();
        List<int[]> members =
                levels.stream().flatMap(level -> level.values().stream()).toList();
        positions = SparseRows.of(members, nodeCount).transpose(job);
        for (int i = 0; i < ids.length; i++) {
            sizes.put(ids[i], members.get(i).length);
        }
        hasLevels = levels.size() > 1;
    }

    int nodeCount() {
        return positions.rowCount();
    }

    boolean hasLevels() {
        return hasLevels;
    }

    LongSet ids() {
        return sizes.keySet();
    }

    /** 0 for an id that it lacks. */
    int sizeOf(long id) {
        return sizes.get(id);
    }

    /** From level 0 down, and ascending within a level. */
    long[] idsOf(int node) {
        long[] own = new long[positions.size(node)];
        for (int i = 0; i < own.length; i++) {
            own[i] = ids[positions.column(positions.start(node) + i)];
        }
        return own;
    }
}
