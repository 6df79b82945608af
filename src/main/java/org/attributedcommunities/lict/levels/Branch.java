package org.attributedcommunities.lict.levels;

import java.util.Arrays;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;

/** A community with the graphs within it, in which its members go by their position. */
record Branch(int[] members, Graph fused, Graph links) {
    /** The members at these positions. */
    int[] at(int[] positions) {
        return pick(members, positions);
    }

    /** Those as a branch of their own. */
    Branch part(int[] positions, Job job) {
        Graph innerLinks = links.among(positions, job);
        return new Branch(at(positions), fused.equals(links) ? innerLinks : fused.among(positions, job), innerLinks);
    }

    static int[] pick(int[] values, int[] positions) {
        return Arrays.stream(positions).map(position -> values[position]).toArray();
    }
}
