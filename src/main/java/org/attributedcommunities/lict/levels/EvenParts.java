package org.attributedcommunities.lict.levels;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.List;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.CanonicalOrder;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.partition.Partition;

/** Cuts a graph that has no groups, such as a clique or a star, into parts of about equal size, along a depth-first walk. */
final class EvenParts {
    /** The nodes in the order of the walk, and for each the one from which it was reached, or none. */
    private record Walk(int[] order, int[] parents) {}

    private EvenParts() {}

    /** The parts are stretches of the walk, so that neighbours stay together where they can. */
    static List<int[]> of(Graph graph, int count, Job job) {
        int[] positions = CanonicalOrder.inverse(walk(graph, job).order());
        return Partition.of(positions.length, node -> (int) ((long) positions[node] * count / positions.length))
                .groups(1, job);
    }

    /**
     * Connected parts of at most so many nodes. They are branches of the walk's tree, each of which takes in those below it
     * from the smallest up. Beyond that size, the leaves of a star can only stand alone.
     */
    static List<int[]> connected(Graph graph, int mostSize, Job job) {
        Walk walk = walk(graph, job);
        SparseRows children = SparseRows.ofLabels(walk.parents()).transpose(job);
        int[] sizes = new int[graph.nodeCount()];
        BitSet joinsParent = new BitSet();
        for (int at = sizes.length - 1; at >= 0; at--) {
            job.checkAt(at);
            int node = walk.order()[at];
            int[] below = node < children.rowCount() ? children.row(node) : IntArrays.EMPTY_ARRAY;
            IntArrays.mergeSort(below, (one, other) -> sizes[one] - sizes[other]);
            sizes[node] = 1;
            for (int i = 0; i < below.length && sizes[node] + sizes[below[i]] <= mostSize; i++) {
                sizes[node] += sizes[below[i]];
                joinsParent.set(below[i]);
            }
        }
        int[] labels = new int[sizes.length];
        for (int node : walk.order()) {
            labels[node] = joinsParent.get(node) ? labels[walk.parents()[node]] : node;
        }
        return new Partition(labels).groups(1, job);
    }

    private static Walk walk(Graph graph, Job job) {
        IntArrayList order = new IntArrayList(graph.nodeCount());
        int[] parents = Partition.unlabelled(graph.nodeCount());
        BitSet visited = new BitSet();
        int[] next = graph.offsets().clone();
        IntArrayList path = new IntArrayList();
        for (int root = 0; root < parents.length; root++) {
            if (!visited.get(root)) {
                path.push(root);
            }
            while (!path.isEmpty()) {
                int node = path.topInt();
                if (!visited.get(node)) {
                    job.checkAt(order.size());
                    visited.set(node);
                    order.add(node);
                } else if (next[node] == graph.end(node)) {
                    path.popInt();
                } else {
                    int other = graph.target(next[node]++);
                    if (!visited.get(other)) {
                        parents[other] = node;
                        path.push(other);
                    }
                }
            }
        }
        return new Walk(order.toIntArray(), parents);
    }
}
