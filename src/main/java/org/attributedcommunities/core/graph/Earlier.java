package org.attributedcommunities.core.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The stored result that a rerun starts from, and how firmly it is held.
 *
 * @param communities those of level 0
 * @param levels those of the further levels, from level 1 down
 * @param inertia the factor on what a change must gain for each node that it moves
 * @param pinned the nodes that keep their communities
 */
public record Earlier(List<int[]> communities, List<List<int[]>> levels, double inertia, BitSet pinned) {
    public static final Earlier NONE = of(List.of());

    /** One level, with the usual inertia and no pins. */
    public static Earlier of(List<int[]> communities) {
        return new Earlier(communities, List.of(), 1, new BitSet());
    }

    /** With each node under its number in {@code positions}. */
    public Earlier renumbered(int[] positions) {
        BitSet moved = new BitSet();
        pinned.stream().forEach(node -> moved.set(positions[node]));
        return new Earlier(
                renumbered(communities, positions),
                levels.stream().map(level -> renumbered(level, positions)).toList(),
                inertia,
                moved);
    }

    private static List<int[]> renumbered(List<int[]> level, int[] positions) {
        return level.stream()
                .map(members -> Arrays.stream(members)
                        .map(node -> positions[node])
                        .sorted()
                        .toArray())
                .toList();
    }

    public Earlier withCommunities(List<int[]> others) {
        return new Earlier(others, levels, inertia, pinned);
    }

    /** Whether a run has anything to keep, or only its ids to carry over. */
    public boolean holds() {
        return !communities.isEmpty() && (inertia > 0 || !pinned.isEmpty());
    }
}
