package org.attributedcommunities.update.placing;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.partition.Partition;

/**
 * What is stored about the nodes around the new ones. Communities are numbered from 0.
 *
 * @param memberships for each node, its communities with the strongest first, or in a tree from the broadest down. A new node has none
 * @param parents for each community; -1 on level 0
 * @param overlapping whether a node may be in several on one level
 */
public record KnownMemberships(List<int[]> memberships, int[] parents, boolean overlapping) {
    int communityCount() {
        return parents.length;
    }

    /** A node's communities on one level. */
    int[] at(int node, int level) {
        int[] all = memberships.get(node);
        return overlapping
                ? (level == 0 ? all : IntArrays.EMPTY_ARRAY)
                : level < all.length ? new int[] {all[level]} : IntArrays.EMPTY_ARRAY;
    }

    int memberCount() {
        return (int) memberships.stream().filter(held -> held.length > 0).count();
    }

    /** The same communities on a single level, where a node of a tree has only its leaf. */
    KnownMemberships leaves() {
        return new KnownMemberships(
                memberships.stream()
                        .map(held -> overlapping || held.length == 0 ? held : new int[] {held[held.length - 1]})
                        .toList(),
                Partition.unlabelled(parents.length),
                true);
    }

    int levelCount() {
        return overlapping
                ? 1
                : memberships.stream().mapToInt(path -> path.length).max().orElse(0);
    }

    /** The members of each community of level 0. */
    public List<int[]> roots(Job job) {
        return SparseRows.of(
                        IntStream.range(0, memberships.size())
                                .mapToObj(node -> at(node, 0))
                                .toList(),
                        communityCount())
                .transpose(job)
                .rows()
                .stream()
                .filter(members -> members.length > 0)
                .toList();
    }
}
