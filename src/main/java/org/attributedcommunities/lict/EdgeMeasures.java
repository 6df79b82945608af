package org.attributedcommunities.lict;

/** The two parts of an edge's weight in the fused graph, each from 0 to 1 but for the weight of a stored link. */
interface EdgeMeasures {
    /** The part from the content. */
    double similarity(int node, int other);

    /** A way to find the part from the links, for one thread. */
    Affinity newAffinity();

    /** 1 over the length of the path between two nodes, or 0 without one. A stored link counts with its weight. */
    interface Affinity {
        /** Begins with another node. */
        void from(int node);

        double to(int other);
    }
}
