package org.attributedcommunities.lict.levels;

import java.util.List;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.partition.Partition;

/** Cuts the graphs within disjoint groups out of a larger one, at the cost of their members' edges. */
final class Subgraphs {
    private final Partition groups;
    private final int[] positions;

    Subgraphs(List<int[]> members, int nodeCount) {
        groups = Partition.ofGroups(members, nodeCount);
        positions = new int[nodeCount];
        for (int[] group : members) {
            for (int i = 0; i < group.length; i++) {
                positions[group[i]] = i;
            }
        }
    }

    /** For one of the groups, whose nodes are numbered by their position. */
    Graph of(Graph graph, int[] members, Job job) {
        int label = groups.label(members[0]);
        long most = Math.min(graph.degreeSum(members), (long) members.length * members.length);
        SparseRows.Builder rows = new SparseRows.Builder(members.length, most, graph.isWeighted());
        for (int node : members) {
            job.checkAt(positions[node]);
            for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
                if (groups.label(graph.target(slot)) == label) {
                    rows.add(positions[graph.target(slot)], graph.weight(slot));
                }
            }
            rows.endRow();
        }
        return Graph.of(rows.build(members.length));
    }
}
