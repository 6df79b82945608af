package org.attributedcommunities.focusco;

import java.util.stream.IntStream;
import org.attributedcommunities.graph.Community;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.local.NodeSet;

/** Finds the nodes that deviate from a cluster although their links, and their other values, say that they belong. */
final class Outliers {
    /** The share of a cluster that is expected to be outliers before the evidence is seen. */
    private static final double PRIOR_SHARE = 0.05;
    /** An outlier's share of links into the cluster may lie this many standard deviations below a member's. */
    private static final double SHORTFALL = 3;

    private Outliers() {}

    static int[] byLikelihood(Graph graph, NodeSet cluster, ClusterProfile profile) {
        double memberRate = Math.min(0.95, cluster.linkFitness());
        double leaving = cluster.linkVolume() - cluster.innerLinks();
        double strangerRate = Math.min(memberRate, (leaving + 0.5) / (graph.slotCount() - cluster.linkVolume() + 1));
        double memberShare = cluster.size() / (graph.nodeCount() + 1.0);
        double prior = Math.log(PRIOR_SHARE * memberShare / (1 - memberShare));
        return IntStream.range(0, cluster.reach())
                .map(cluster::reached)
                .filter(node -> {
                    int inward = cluster.inwardLinks(node);
                    int degree = graph.degree(node);
                    double least = degree * memberRate - SHORTFALL * Math.sqrt(degree * memberRate * (1 - memberRate));
                    if (cluster.contains(node) || inward < Math.max(2, least) || profile.deviation(node) <= 1) {
                        return false;
                    }
                    double links = inward * Math.log(memberRate / strangerRate)
                            + (degree - inward) * Math.log((1 - memberRate) / (1 - strangerRate));
                    return links > 0 && prior + links + profile.resemblance(node, memberShare) > 0;
                })
                .sorted()
                .toArray();
    }

    /** The outsider that would improve the unweighted conductance most, or -1 (procedure P3). */
    static int bestStructuralNode(NodeSet cluster) {
        int best = -1;
        double bestGain = 0;
        for (int i = 0; i < cluster.reach(); i++) {
            int node = cluster.reached(i);
            if (!cluster.contains(node) && cluster.linkGain(node) > bestGain) {
                best = node;
                bestGain = cluster.linkGain(node);
            }
        }
        return best;
    }

    /** The score is 0.5 at the edge of what the cluster tolerates, and nears 1 far beyond it. */
    static Community.Outlier describe(int node, ClusterProfile profile) {
        double deviation = Math.max(1e-6, profile.deviation(node));
        return new Community.Outlier(node, deviation / (1 + deviation), profile.deviatingAttributes(node));
    }
}
