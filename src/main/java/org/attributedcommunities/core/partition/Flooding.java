package org.attributedcommunities.core.partition;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;

/** Partitions that spread along edges, breadth first. */
public final class Flooding {
    private Flooding() {}

    /** Spreads the labels breadth-first to the nodes that lack one. A node without edges loses its own. */
    public static Partition completed(Graph graph, Partition start, Job job) {
        int[] completed = start.only(node -> graph.degree(node) > 0).toArray();
        boolean[] bordering = new boolean[completed.length];
        job.forEach(completed.length, node -> {
            for (int slot = graph.start(node); slot < graph.end(node) && completed[node] < 0; slot++) {
                bordering[graph.target(slot)] = true;
            }
        });
        IntArrayList queue = IntArrayList.toList(
                IntStream.range(0, completed.length).filter(node -> bordering[node] && completed[node] >= 0));
        Accumulator votes = new Accumulator(start.count());
        for (int head = 0; head < queue.size(); head++) {
            job.checkAt(head);
            for (int slot = graph.start(queue.getInt(head)); slot < graph.end(queue.getInt(head)); slot++) {
                int node = graph.target(slot);
                if (completed[node] < 0) {
                    votes.clear();
                    for (int edge = graph.start(node); edge < graph.end(node); edge++) {
                        if (completed[graph.target(edge)] >= 0) {
                            votes.add(completed[graph.target(edge)], graph.weight(edge));
                        }
                    }
                    completed[node] = votes.heaviest();
                    queue.add(node);
                }
            }
        }
        return new Partition(completed);
    }

    /** The connected components. */
    public static Partition components(Graph graph, Job job) {
        int[] all = IntStream.range(0, graph.nodeCount()).toArray();
        return Partition.ofGroups(new Components(graph).among(all, job), all.length);
    }
}
