package org.attributedcommunities.core.local;

/** The positive weight of the edge in a node's slot. It is the same from both ends. */
public interface EdgeWeights {
    double of(int node, int slot);
}
