package org.attributedcommunities.focusco;

import java.util.List;
import java.util.function.IntPredicate;
import org.attributedcommunities.core.graph.Community;

/** A way to grow a cluster and to find its outliers, which are linked like members but do not match them. */
interface OutlierSearch {
    /** The outliers of a cluster that has settled, in ascending order. */
    interface Verdict {
        List<Community.Outlier> on(GrowingCluster.Settled cluster);
    }

    /** Settles the cluster, which holds its core at first, among the admissible nodes. */
    Verdict settle(GrowingCluster cluster, IntPredicate admissible);
}
