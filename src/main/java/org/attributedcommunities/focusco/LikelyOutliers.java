package org.attributedcommunities.focusco;

import java.util.List;
import java.util.function.IntPredicate;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.core.local.LinkModel;
import org.attributedcommunities.store.read.auto.Verdict;

/**
 * Our rule: deviating nodes leave the cluster, and one is an outlier if its links and its other values say that it
 * belongs.
 */
record LikelyOutliers(Graph graph) implements OutlierSearch {
    @Override
    public Verdict settle(GrowingCluster cluster, IntPredicate admissible) {
        cluster.settle(admissible);
        ClusterProfile profile = cluster.profile();
        cluster.expel(node -> profile.deviation(node) > 1);
        cluster.settle(node -> admissible.test(node) && profile.deviation(node) <= 1);
        return settled -> around(settled, profile);
    }

    /** The deviating outsiders whose log-odds of being a member, from the prior, the links and the values, are above 0. */
    List<Community.Outlier> around(GrowingCluster.Settled cluster, ClusterProfile profile) {
        LinkModel.LinkOdds links = cluster.odds();
        double memberShare = cluster.members().length / (graph.nodeCount() + 1.0);
        double prior = Math.log(Proportions.STRAYS * memberShare / (1 - memberShare));
        return links.neighbours()
                .filter(node -> links.inwardLinks(node) >= 2
                        && links.of(node) > 0
                        && profile.deviation(node) > 1
                        && prior + links.of(node) + profile.resemblance(node, memberShare) > 0)
                .sorted()
                .mapToObj(profile::asOutlier)
                .toList();
    }
}
