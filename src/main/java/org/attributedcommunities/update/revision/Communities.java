package org.attributedcommunities.update.revision;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;

/** A cover, by community and by node. Its order follows from the members alone, so that ties fall alike in every run. */
final class Communities {
    private final List<int[]> members;
    private final int[][] sets;

    /** Empty communities are dropped, and those that repeat another. */
    Communities(List<int[]> unordered, int nodeCount) {
        List<int[]> sorted = unordered.stream()
                .filter(nodes -> nodes.length > 0)
                .sorted(Arrays::compare)
                .toList();
        members = IntStream.range(0, sorted.size())
                .filter(i -> i == 0 || !Arrays.equals(sorted.get(i - 1), sorted.get(i)))
                .mapToObj(sorted::get)
                .toList();
        sets = NodeSets.of(members, nodeCount);
    }

    int count() {
        return members.size();
    }

    int nodeCount() {
        return sets.length;
    }

    List<int[]> members() {
        return members;
    }

    int[] members(int community) {
        return members.get(community);
    }

    /** A node's communities, ascending. */
    int[] setOf(int node) {
        return sets[node];
    }

    /** Whether a node has a link to a member of a community. */
    private boolean isLinkedTo(int community, int node, Graph links) {
        int slot = links.start(node);
        while (slot < links.end(node) && !NodeSets.contains(sets[links.target(slot)], community)) {
            slot++;
        }
        return slot < links.end(node);
    }

    /** Whether it has one to a fellow member of any. */
    private boolean isLinked(int node, Graph links) {
        boolean linked = false;
        for (int i = 0; i < sets[node].length && !linked; i++) {
            linked = isLinkedTo(sets[node][i], node, links);
        }
        return linked;
    }

    int linkedCount(Graph links, Job job) {
        return (int) job.sum(sets.length, 1024, (worker, from, to) -> (double)
                IntStream.range(from, to).filter(node -> isLinked(node, links)).count());
    }

    /** A copy, in which sets may be replaced. */
    int[][] sets() {
        return sets.clone();
    }

    boolean sameAs(Communities other) {
        return Arrays.deepEquals(members.toArray(), other.members.toArray());
    }
}
