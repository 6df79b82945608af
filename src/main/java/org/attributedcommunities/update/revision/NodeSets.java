package org.attributedcommunities.update.revision;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.SparseRows;

/** A cover as each node's ascending communities. No such array is changed, so nodes may share one. */
final class NodeSets {
    private NodeSets() {}

    static int[][] of(List<int[]> communities, int nodeCount) {
        int[][] sets = new int[nodeCount][];
        Arrays.fill(sets, IntArrays.EMPTY_ARRAY);
        for (int community = 0; community < communities.size(); community++) {
            int[] alone = {community};
            for (int node : communities.get(community)) {
                int size = sets[node].length;
                sets[node] = size == 0 ? alone : Arrays.copyOf(sets[node], size + 1);
                sets[node][size] = community;
            }
        }
        return sets;
    }

    /** The members of each of so many communities. */
    static List<int[]> members(int[][] sets, int count, Job job) {
        return SparseRows.of(Arrays.asList(sets), count).transpose(job).rows();
    }

    static boolean contains(int[] set, int community) {
        return set.length == 1 ? set[0] == community : Arrays.binarySearch(set, community) >= 0;
    }

    static int shared(int[] first, int[] second) {
        int count = 0;
        for (int community : first) {
            count += contains(second, community) ? 1 : 0;
        }
        return count;
    }
}
