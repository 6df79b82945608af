package org.attributedcommunities.core.graph;

/** A set of nodes that a method has rated. */
public interface RatedSet {
    /** Ascending. */
    int[] members();

    /** Higher is better. */
    double fitness();
}
