package org.attributedcommunities.cesna.search;

import java.util.List;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.scoring.LinkQuality;

/** Judges how well a few wide communities sum a graph up. */
final class Breadth {
    /** A search for wide communities starts as if this many were asked for. Empirical. */
    static final int USUAL_COUNT = 12;

    /** The modularity that e times as many communities must add. Empirical. */
    private static final double COUNT_PRICE = 0.06;

    private Breadth() {}

    /** Modularity rises ever more slowly with the count, and often has no clear peak. So the count has a price. */
    static double score(Observations data, List<int[]> groups) {
        double modularity = LinkQuality.modularity(data.graph, groups, data.job);
        return modularity * (1 - COUNT_PRICE * Math.log(Math.max(1, groups.size())));
    }
}
