package org.attributedcommunities.focusco;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.local.Climber;
import org.attributedcommunities.core.local.LinkModel;
import org.attributedcommunities.core.local.NodeSet;

/**
 * A cluster that expands and contracts on the reweighted graph (procedures P3 and P4). One instance serves one thread.
 */
final class GrowingCluster {
    /** A limit on time, in case rounding errors undo and redo a move. */
    private static final int MAX_ROUNDS = 1000;

    final NodeSet nodes;

    private final Focus focus;
    private final Reweighting weights;
    private final FocusParameters parameters;
    private final Job job;
    private final Climber climber;
    private final LinkModel links;

    /** A cluster at rest, with what the plain links say of the nodes around it. That holds until the next reset. */
    record Settled(int[] members, double[] scores, double fitness, LinkModel.LinkOdds odds) {}

    GrowingCluster(
            Graph graph, LinkModel links, Focus focus, Reweighting weights, FocusParameters parameters, Job job) {
        this.links = links;
        this.focus = focus;
        this.weights = weights;
        this.parameters = parameters;
        this.job = job;
        nodes = new NodeSet(graph);
        climber = parameters.isGuarded() ? Climber.brisk(nodes, job) : Climber.steepest(nodes, job);
    }

    void reset(int[] core) {
        nodes.reset(core, weights, job);
    }

    /** Expands and contracts in turn until neither helps. */
    void settle(IntPredicate admissible) {
        settle(admissible, () -> {}, () -> {});
    }

    void settle(IntPredicate admissible, Runnable beforeExpansion, Runnable afterRound) {
        boolean contracted = true;
        for (int round = 0; round < MAX_ROUNDS && contracted; round++) {
            climber.climb(node -> !nodes.contains(node) && admissible.test(node), beforeExpansion);
            IntPredicate removable = node -> nodes.contains(node) && !parameters.isPinned(node);
            contracted = parameters.isGuarded() ? climber.climb(removable, () -> {}) : climber.sweep(removable);
            afterRound.run();
        }
    }

    void expel(IntPredicate unwanted) {
        Arrays.stream(nodes.members())
                .filter(node -> unwanted.test(node) && !parameters.isPinned(node))
                .forEach(nodes::toggle);
    }

    ClusterProfile profile() {
        return new ClusterProfile(focus, nodes.members(), weights.scale);
    }

    Settled finish() {
        int[] members = nodes.members();
        double[] scores = nodes.scores();
        double fitness = nodes.fitness();
        return new Settled(members, scores, fitness, links.assess(nodes, members, job));
    }
}
