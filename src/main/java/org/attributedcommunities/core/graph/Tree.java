package org.attributedcommunities.core.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Communities and all their descendants in one list: level by level, and within a level by parent and then largest first.
 *
 * @param parents the position of each one's parent, or {@link #NO_PARENT}
 * @param rootCount how many are of level 0
 */
public record Tree(List<Community> communities, int[] parents, int rootCount) {
    /** Derived: no list has this position. */
    public static final int NO_PARENT = -1;

    public static Tree of(List<Community> roots) {
        List<Community> all = new ArrayList<>(roots);
        IntArrayList parents = IntArrayList.toList(roots.stream().mapToInt(root -> NO_PARENT));
        for (int index = 0; index < all.size(); index++) {
            for (Community child : Cover.largestFirst(all.get(index).children(), 1)) {
                all.add(child);
                parents.add(index);
            }
        }
        return new Tree(all, parents.toIntArray(), roots.size());
    }

    public int size() {
        return parents.length;
    }

    public List<int[]> members() {
        return communities.stream().map(Community::members).toList();
    }

    /** All positions, with siblings in a row, which those of a stored result are not. */
    public IntStream byParent() {
        return IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingInt(index -> parents[index]))
                .mapToInt(index -> index);
    }

    /** The positions from level 0 down to this one. */
    public int[] pathTo(int index) {
        return IntArrays.reverse(IntStream.iterate(index, at -> at != NO_PARENT, at -> parents[at])
                .toArray());
    }
}
