package org.attributedcommunities.store.result;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectRBTreeMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectSortedMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.store.CallContext;
import org.jspecify.annotations.Nullable;

/** Reads the levels below 0 of a stored result. */
public final class StoredPaths {
    /** An upper estimate for an id, its list of members and their entries in the maps. */
    private static final int BYTES_PER_COMMUNITY = 200;

    private StoredPaths() {}

    /**
     * For each level from 1 down, the ascending members by id. Users may have a property of their own under this name, so there
     * are none unless most paths start at their node's community. The other nodes were moved by hand, and count as new there.
     */
    public static List<Long2ObjectSortedMap<int[]>> read(
            IntFunction<@Nullable Object> property, Partition strongest, long[] ids, CallContext context) {
        List<Long2ObjectSortedMap<IntArrayList>> levels = new ArrayList<>();
        Long2IntMap levelOfId = new Long2IntOpenHashMap();
        Arrays.stream(ids).forEach(id -> levelOfId.put(id, 0));
        int lead = 0;
        boolean isTree = true;
        for (int node = 0; node < strongest.nodeCount(); node++) {
            context.job().checkAt(node);
            Object value = strongest.isLabelled(node) ? property.apply(node) : null;
            if (value == null) {
                continue;
            }
            if (!(value instanceof long[] path) || path.length == 0) {
                return List.of();
            }
            boolean agrees = path[0] == ids[strongest.label(node)];
            lead += agrees ? 1 : -1;
            for (int level = 1; agrees && isTree && level < path.length; level++) {
                context.memory().claim(levelOfId.containsKey(path[level]) ? 16 : BYTES_PER_COMMUNITY);
                if (path[level] < 0
                        || path[level] > CommunityNodes.HIGHEST_ID
                        || levelOfId.getOrDefault(path[level], level) != level) {
                    isTree = false;
                    break;
                }
                levelOfId.put(path[level], level);
                if (levels.size() < level) {
                    levels.add(new Long2ObjectRBTreeMap<>());
                }
                levels.get(level - 1)
                        .computeIfAbsent(path[level], id -> new IntArrayList(2))
                        .add(node);
            }
        }
        if (lead > 0 && !isTree) {
            context.warnings().add("The paths stored beside seedProperty form no tree, so only level 0 keeps its ids.");
        }
        return lead > 0 && isTree ? levels.stream().map(StoredPaths::asArrays).toList() : List.of();
    }

    private static Long2ObjectSortedMap<int[]> asArrays(Long2ObjectSortedMap<IntArrayList> level) {
        Long2ObjectSortedMap<int[]> arrays = new Long2ObjectRBTreeMap<>();
        level.long2ObjectEntrySet()
                .forEach(
                        entry -> arrays.put(entry.getLongKey(), entry.getValue().toIntArray()));
        return arrays;
    }
}
