package org.attributedcommunities.stats.likelihood;

/** Evidence for a set of nodes as one group, without a partition around it. One instance serves one thread. */
interface Cohesion {
    /** The nats by which these ascending nodes belong together more than any others would. Those of groups add up. */
    double cohesion(int[] members);
}
