package org.attributedcommunities.store.result;

import java.util.List;
import org.attributedcommunities.core.graph.Tree;

/**
 * One community of a stored result.
 *
 * @param id as its first member stores it
 * @param key the id as text
 * @param parent a position in the result, or {@link Tree#NO_PARENT}. Where another tool's levels do not nest exactly, it
 *     is the one that most members are in
 * @param members ascending
 */
public record StoredCommunity(Object id, String key, int level, int parent, int[] members) {
    /** The members of those of level 0. */
    public static List<int[]> roots(List<StoredCommunity> communities) {
        return communities.stream()
                .filter(community -> community.level == 0)
                .map(StoredCommunity::members)
                .toList();
    }

    public static int[] parents(List<StoredCommunity> communities) {
        return communities.stream().mapToInt(StoredCommunity::parent).toArray();
    }

    public int size() {
        return members.length;
    }
}
