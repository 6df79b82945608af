package org.attributedcommunities.focusco;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.function.IntPredicate;
import org.attributedcommunities.core.local.NodeSet;
import org.attributedcommunities.store.read.auto.Verdict;

/**
 * The paper's rule: an outlier would at some step have been the best node to add by its links alone, but ended outside.
 */
final class StructuralOutliers implements OutlierSearch {
    @Override
    public Verdict settle(GrowingCluster cluster, IntPredicate admissible) {
        IntOpenHashSet structural = new IntOpenHashSet();
        cluster.settle(
                admissible,
                () -> structural.add(bestStructuralNode(cluster.nodes)),
                () -> structural.removeIf(node -> node < 0 || cluster.nodes.contains(node)));
        ClusterProfile profile = cluster.profile();
        return settled ->
                structural.intStream().sorted().mapToObj(profile::asOutlier).toList();
    }

    /** The outsider that would improve the unweighted conductance most, or -1 (procedure P3). */
    private static int bestStructuralNode(NodeSet cluster) {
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
}
