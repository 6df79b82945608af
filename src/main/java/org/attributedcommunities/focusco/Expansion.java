package org.attributedcommunities.focusco;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Background;
import org.attributedcommunities.graph.Community;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.local.Climber;
import org.attributedcommunities.local.NodeSet;
import org.attributedcommunities.scoring.Evidence;

/** Grows one core into a cluster with its outliers (algorithm A1). One instance serves one thread. */
final class Expansion {
    /** A cluster's members may be this many kernel widths apart, and at most half as far apart as random nodes. */
    private static final double COHERENCE = 4;
    /** The nats by which a cluster's inner edges must exceed chance. */
    private static final double DENSITY_EVIDENCE = 4;

    private final Graph graph;
    private final Focus focus;
    private final Background background;
    private final Reweighting weights;
    private final FocusParameters parameters;
    private final Job job;
    private final NodeSet cluster;
    private final Climber climber;

    Expansion(
            Graph graph, Focus focus, Background background, Reweighting weights, FocusParameters parameters, Job job) {
        this.graph = graph;
        this.focus = focus;
        this.background = background;
        this.weights = weights;
        this.parameters = parameters;
        this.job = job;
        cluster = new NodeSet(graph);
        climber = new Climber(cluster, job);
    }

    Optional<Community> grow(int[] core) {
        cluster.reset(core, weights, job);
        boolean byLikelihood = parameters.outlierRule() == FocusParameters.OutlierRule.LIKELIHOOD;
        IntOpenHashSet structural = new IntOpenHashSet();
        settle(node -> true, byLikelihood ? () -> {} : () -> structural.add(Outliers.bestStructuralNode(cluster)));
        ClusterProfile profile = new ClusterProfile(focus, background, cluster.members(), weights.scale);
        if (byLikelihood) {
            Arrays.stream(cluster.members())
                    .filter(node -> profile.deviation(node) > 1 && !isPinned(node))
                    .forEach(cluster::toggle);
            settle(node -> profile.deviation(node) <= 1, () -> {});
        }
        int[] members = cluster.members();
        if (Arrays.stream(members).noneMatch(this::isPinned) && !isFocused(members)) {
            return Optional.empty();
        }
        IntStream outliers = byLikelihood
                ? Arrays.stream(Outliers.byLikelihood(graph, cluster, profile))
                : structural
                        .intStream()
                        .filter(node -> node >= 0 && !cluster.contains(node))
                        .sorted();
        return Optional.of(new Community(
                members,
                cluster.scores(),
                focus.relevance(),
                outliers.mapToObj(node -> Outliers.describe(node, profile)).toList(),
                cluster.fitness()));
    }

    /** Expands and contracts in turn until neither helps. */
    private void settle(IntPredicate admissible, Runnable beforeExpansion) {
        int maxSize = (graph.nodeCount() + 1) / 2;
        do {
            climber.climb(node -> !cluster.contains(node) && admissible.test(node), maxSize, beforeExpansion);
        } while (climber.climb(node -> cluster.contains(node) && !isPinned(node), maxSize, () -> {}));
    }

    private boolean isPinned(int node) {
        return parameters.keepExemplars() && Arrays.binarySearch(parameters.exemplars(), node) >= 0;
    }

    private boolean isFocused(int[] members) {
        double volumeShare = cluster.linkVolume() / (double) graph.slotCount();
        double density =
                Evidence.ofExcess((double) cluster.innerLinks(), (double) cluster.linkVolume(), volumeShare) / 2;
        boolean dense = density > DENSITY_EVIDENCE || cluster.linkFitness() > 0.5;
        double widest =
                parameters.kernel() == FocusParameters.Kernel.GAUSSIAN ? Math.min(0.5, COHERENCE * weights.scale) : 0.5;
        return dense && focus.spread(members) <= widest;
    }
}
