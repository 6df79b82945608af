package org.attributedcommunities.core.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;

/** Finds the connected parts of one set of nodes after another, each at the cost of its own edges. */
final class Components {
    private final Graph graph;
    private final boolean[] waiting;

    Components(Graph graph) {
        this.graph = graph;
        waiting = new boolean[graph.nodeCount()];
    }

    /** Each ascends. */
    List<int[]> among(int[] nodes, Job job) {
        Arrays.stream(nodes).forEach(node -> waiting[node] = true);
        List<int[]> components = new ArrayList<>();
        int[] queue = new int[nodes.length];
        for (int root : nodes) {
            if (waiting[root]) {
                int[] component = Arrays.copyOf(queue, flood(root, queue, job));
                Arrays.sort(component);
                components.add(component);
            }
        }
        return components;
    }

    /** Fills the queue with the waiting nodes that the root leads to, and counts them. */
    private int flood(int root, int[] queue, Job job) {
        waiting[root] = false;
        queue[0] = root;
        int tail = 1;
        for (int head = 0; head < tail; head++) {
            job.checkAt(queue[head]);
            for (int slot = graph.start(queue[head]); slot < graph.end(queue[head]); slot++) {
                if (waiting[graph.target(slot)]) {
                    waiting[graph.target(slot)] = false;
                    queue[tail++] = graph.target(slot);
                }
            }
        }
        return tail;
    }
}
