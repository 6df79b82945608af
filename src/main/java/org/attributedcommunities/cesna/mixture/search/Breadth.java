package org.attributedcommunities.cesna.mixture.search;

import java.util.List;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.stats.LinkQuality;

/** Judges how well a few wide communities sum a graph up, where the search by itself found {@code ownCount}. */
record Breadth(Observations data, int ownCount) {
    /** A search for wide communities starts as if this many were asked for. Empirical. */
    static final int USUAL_COUNT = 12;

    /** The share of the modularity that e times as many communities must add. Empirical. */
    private static final double COUNT_PRICE = 0.09;

    /** A graph with up to this many communities has few already. Empirical. */
    private static final int FEW = 32;

    /** The price there, which is too low to merge unrelated ones. Empirical. */
    private static final double PRICE_AMONG_FEW = 0.02;

    /** Modularity rises ever more slowly with the count, and often has no clear peak. So the count has a price. */
    double score(List<int[]> groups) {
        double price = ownCount > FEW ? COUNT_PRICE : PRICE_AMONG_FEW;
        return LinkQuality.modularity(data.graph, groups, data.job)
                * (1 - price * Math.log(Math.max(1, groups.size())));
    }
}
