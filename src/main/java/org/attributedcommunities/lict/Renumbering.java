package org.attributedcommunities.lict;

import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.CanonicalOrder;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.linear.DenseRows;

/**
 * A numbering in which nodes with similar content lie together. The later steps fetch a row for each edge, and on a
 * large graph they would otherwise spend most of their time waiting for memory.
 *
 * @param order the original number of each node
 */
record Renumbering(int[] order) {
    static Renumbering none(int nodeCount) {
        return new Renumbering(IntStream.range(0, nodeCount).toArray());
    }

    DenseRows apply(DenseRows rows, Job job) {
        return isIdentity() ? rows : rows.select(order, job);
    }

    /** Weights are scaled to a mean of 1 on the way, in any numbering. */
    Graph apply(Graph graph, Job job) {
        return isIdentity() && !graph.isWeighted() ? graph : CanonicalOrder.apply(graph, order, job);
    }

    private boolean isIdentity() {
        return IntStream.range(0, order.length).allMatch(node -> order[node] == node);
    }
}
