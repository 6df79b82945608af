package org.attributedcommunities.lict;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.SparseRows;
import org.attributedcommunities.linear.DenseRows;
import org.attributedcommunities.linear.KMeans;

/**
 * A numbering in which nodes with similar content lie together. The later steps fetch a row for each edge, and on a
 * large graph they would otherwise spend most of their time waiting for memory.
 *
 * @param order the original number of each node
 */
record Renumbering(int[] order) {
    /** Smaller graphs fit in the cache as they are. */
    private static final int LEAST_NODES = 15_000;

    private static final int GROUPS = 32;

    static Renumbering none(int nodeCount) {
        return new Renumbering(IntStream.range(0, nodeCount).toArray());
    }

    static Renumbering by(DenseRows content, long seed, Job job) {
        if (content.count() < LEAST_NODES) {
            return none(content.count());
        }
        int[] labels = Arrays.stream(KMeans.labels(content, GROUPS, seed, job))
                .map(label -> label + 1)
                .toArray();
        return new Renumbering(SparseRows.ofLabels(labels).transpose(job).columns());
    }

    DenseRows apply(DenseRows rows, Job job) {
        return DenseRows.compute(order.length, rows.width(), (row, sum) -> rows.addTo(sum, order[row], 1), job);
    }

    int[] apply(int[] labels) {
        return Arrays.stream(order).map(node -> labels[node]).toArray();
    }

    /** The new number of each original node. */
    int[] inverse() {
        int[] inverse = new int[order.length];
        for (int node = 0; node < order.length; node++) {
            inverse[order[node]] = node;
        }
        return inverse;
    }
}
