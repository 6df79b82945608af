package org.attributedcommunities.lict;

import java.util.stream.IntStream;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.CanonicalOrder;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.linear.DenseRows;
import org.attributedcommunities.linear.KMeans;
import org.attributedcommunities.partition.Partition;

/**
 * A numbering in which nodes with similar content lie together. The later steps fetch a row for each edge, and on a
 * large graph they would otherwise spend most of their time waiting for memory.
 *
 * @param order the original number of each node
 */
record Renumbering(int[] order) {
    /** Smaller graphs fit in the cache as they are. Empirical. */
    private static final int LEAST_NODES = 15_000;

    /** The clusters of content, each of which gets a stretch of the numbers. Empirical. */
    private static final int GROUPS = 32;

    static Renumbering none(int nodeCount) {
        return new Renumbering(IntStream.range(0, nodeCount).toArray());
    }

    static Renumbering by(DenseRows content, long seed, Job job) {
        if (content.count() < LEAST_NODES) {
            return none(content.count());
        }
        Partition groups = KMeans.rough(content, GROUPS, seed, job);
        // Shifted, so that the nodes without content form a group too.
        return new Renumbering(Partition.of(content.count(), node -> groups.label(node) + 1)
                .members(job)
                .columns());
    }

    DenseRows apply(DenseRows rows, Job job) {
        return isIdentity()
                ? rows
                : DenseRows.compute(order.length, rows.width(), (row, sum) -> rows.addTo(sum, order[row], 1), job);
    }

    /** Weights are scaled to a mean of 1 on the way, in any numbering. */
    Graph apply(Graph graph, Job job) {
        return isIdentity() && !graph.isWeighted() ? graph : CanonicalOrder.apply(graph, order, job);
    }

    private boolean isIdentity() {
        return IntStream.range(0, order.length).allMatch(node -> order[node] == node);
    }
}
