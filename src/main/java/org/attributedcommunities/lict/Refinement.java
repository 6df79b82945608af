package org.attributedcommunities.lict;

import org.attributedcommunities.core.partition.Partition;

/** A way to move nodes while that raises a triangle modularity. */
interface Refinement {
    /** One pass over the nodes whose surroundings have changed. Returns how many moved. */
    int sweep();

    /** The triangle modularity of the partition as it is now. */
    double value();

    Partition partition();
}
