package org.attributedcommunities.focusco;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.local.Climber;
import org.attributedcommunities.local.NodeSet;

/**
 * A cluster that expands and contracts on the reweighted graph (procedures P3 and P4). One instance serves one thread.
 */
final class GrowingCluster {
    final NodeSet nodes;

    private final Focus focus;
    private final Reweighting weights;
    private final FocusParameters parameters;
    private final Job job;
    private final Climber climber;
    private final int maxSize;

    GrowingCluster(Graph graph, Focus focus, Reweighting weights, FocusParameters parameters, Job job) {
        this.focus = focus;
        this.weights = weights;
        this.parameters = parameters;
        this.job = job;
        nodes = new NodeSet(graph);
        climber = Climber.brisk(nodes, job);
        maxSize = (graph.nodeCount() + 1) / 2;
    }

    void reset(int[] core) {
        nodes.reset(core, weights, job);
    }

    /** Expands and contracts in turn until neither helps. */
    void settle(IntPredicate admissible, Runnable beforeExpansion) {
        do {
            climber.climb(node -> !nodes.contains(node) && admissible.test(node), maxSize, beforeExpansion);
        } while (climber.climb(node -> nodes.contains(node) && !isPinned(node), maxSize, () -> {}));
    }

    void expel(IntPredicate unwanted) {
        Arrays.stream(nodes.members())
                .filter(node -> unwanted.test(node) && !isPinned(node))
                .forEach(nodes::toggle);
    }

    ClusterProfile profile() {
        return new ClusterProfile(focus, nodes.members(), weights.scale);
    }

    boolean isPinned(int node) {
        return parameters.keepExemplars() && parameters.isExemplar(node);
    }
}
