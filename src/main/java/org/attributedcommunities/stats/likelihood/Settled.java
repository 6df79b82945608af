package org.attributedcommunities.stats.likelihood;

import org.attributedcommunities.core.partition.Partition;

/** A partition, with the sweeps that moved nodes to reach it, and whether those had come to rest. */
public record Settled(Partition partition, int sweeps, boolean converged) {
    public static Settled asItIs(Partition partition) {
        return new Settled(partition, 0, true);
    }
}
