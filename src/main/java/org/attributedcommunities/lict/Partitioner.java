package org.attributedcommunities.lict;

import java.util.List;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.likelihood.Settled;

/** A way to partition one fused graph. */
interface Partitioner {
    Settled fresh();

    /** What the caller should know about a result. */
    default List<String> warnings(Partition result) {
        return List.of();
    }
}
