package org.attributedcommunities.focusco;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Community;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.local.Grower;
import org.attributedcommunities.local.Growth;
import org.attributedcommunities.local.NodeSet;
import org.attributedcommunities.scoring.Evidence;

/** Grows one core into a cluster with its outliers (algorithm A1), and rejects a cluster that is not focused. */
final class Expansion implements Grower<Community> {
    /** The nats by which a cluster's inner edges must exceed chance, unless they are most of its edges. Empirical. */
    private static final double DENSITY_EVIDENCE = 4;

    private final Graph graph;
    private final Focus focus;
    private final double widestSpread;
    private final OutlierSearch outlierSearch;
    private final GrowingCluster cluster;

    Expansion(
            Graph graph,
            Focus focus,
            Reweighting weights,
            OutlierSearch outlierSearch,
            FocusParameters parameters,
            Job job) {
        this.graph = graph;
        this.focus = focus;
        this.outlierSearch = outlierSearch;
        widestSpread = weights.kernel.widestSpread();
        cluster = new GrowingCluster(graph, focus, weights, parameters, job);
    }

    @Override
    public Growth<Community> grow(int[] core) {
        cluster.reset(core);
        List<Community.Outlier> outliers = outlierSearch.settle(cluster);
        NodeSet nodes = cluster.nodes;
        int[] members = nodes.members();
        boolean kept = Arrays.stream(members).anyMatch(cluster::isPinned)
                || (isDense(nodes) && focus.spread(members) <= widestSpread);
        return Growth.of(
                kept
                        ? Optional.of(
                                new Community(members, nodes.scores(), focus.relevance(), outliers, nodes.fitness()))
                        : Optional.empty());
    }

    private boolean isDense(NodeSet nodes) {
        double volumeShare = nodes.linkVolume() / (double) graph.slotCount();
        // An inner edge is counted from both ends, which halves the evidence.
        double evidence = Evidence.ofExcess((double) nodes.innerLinks(), (double) nodes.linkVolume(), volumeShare) / 2;
        return evidence > DENSITY_EVIDENCE
                || nodes.linkFitness() > 0.5
                || (graph.isWeighted() && holdsMostWeight(nodes));
    }

    /** In a similarity graph, all pairs may be linked and only the weights tell the groups. */
    private boolean holdsMostWeight(NodeSet nodes) {
        double balance = 0;
        for (int node : nodes.members()) {
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                balance += nodes.contains(graph.target(slot)) ? graph.weight(slot) : -graph.weight(slot);
            }
        }
        return balance > 0;
    }
}
