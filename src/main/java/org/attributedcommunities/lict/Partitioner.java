package org.attributedcommunities.lict;

import java.util.List;
import org.attributedcommunities.stats.likelihood.Settled;

/** A way to partition one fused graph. */
interface Partitioner {
    Settled fresh();

    /** What the caller should know about its result. */
    default List<String> warnings() {
        return List.of();
    }
}
