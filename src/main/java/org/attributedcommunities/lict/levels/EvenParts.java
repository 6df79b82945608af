package org.attributedcommunities.lict.levels;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Partition;

/** Cuts a graph that has no groups, such as a clique or a star, into parts of equal size. */
final class EvenParts {
    private EvenParts() {}

    /** The parts are stretches of a depth-first walk, so that neighbours stay together where they can. */
    static List<int[]> of(Graph graph, int count, Job job) {
        int[] labels = Partition.unlabelled(graph.nodeCount());
        int[] next = graph.offsets().clone();
        IntArrayList path = new IntArrayList();
        long visited = 0;
        for (int root = 0; root < labels.length; root++) {
            if (labels[root] == Partition.NONE) {
                path.push(root);
            }
            while (!path.isEmpty()) {
                int node = path.topInt();
                if (labels[node] == Partition.NONE) {
                    job.checkAt(visited);
                    labels[node] = (int) (visited++ * count / labels.length);
                } else if (next[node] == graph.end(node)) {
                    path.popInt();
                } else {
                    int other = graph.target(next[node]++);
                    if (labels[other] == Partition.NONE) {
                        path.push(other);
                    }
                }
            }
        }
        return new Partition(labels).groups(1, job);
    }
}
