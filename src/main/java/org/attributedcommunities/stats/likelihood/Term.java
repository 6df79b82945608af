package org.attributedcommunities.stats.likelihood;

import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.partition.Partition;

/** One kind of evidence for which community a node is in. */
interface Term {
    /** Estimates each community's parameters from its members. */
    void fit(Partition partition, Job job);

    /**
     * Adds to each of the candidates the log-likelihood of the node in that community, against a graph without any. The
     * node must still have the label that it was fitted with, and other nodes may have moved. Threads may call it at
     * once.
     */
    void add(int node, int[] labels, Accumulator candidates);
}
