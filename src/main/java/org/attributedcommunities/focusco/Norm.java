package org.attributedcommunities.focusco;

/** What a cluster's members have in common on one part of the focus. */
interface Norm {
    /** A node deviates when it is this many of the cluster's robust standard deviations from its centre. Empirical: 3.5 to 5 work. */
    double DEVIATIONS = 4;

    String name();

    /** The squared deviation in multiples of what is tolerated. NaN if the value is missing, or the members agree on none. */
    double excess(int node);

    /** The share of all nodes that keep to it. */
    double chance();
}
