package org.attributedcommunities.core.partition;

import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.graph.SummedRows;

/** Shrinks each group of a partition to one node. */
public final class Contraction {
    private Contraction() {}

    /** The graph with one node for each label, without the edges inside labels. Its rows are not sorted. */
    public static Graph of(Graph graph, Partition partition, Job job) {
        SparseRows groups = partition.members(job);
        return Graph.of(SummedRows.of(
                groups.rowCount(),
                groups.rowCount(),
                (label, links) -> {
                    for (int member = groups.start(label); member < groups.end(label); member++) {
                        job.checkAt(member);
                        int node = groups.column(member);
                        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                            int other = partition.label(graph.target(slot));
                            if (other != label && other >= 0) {
                                links.add(other, graph.weight(slot));
                            }
                        }
                    }
                },
                job));
    }
}
