package org.attributedcommunities.acm;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.RatedSet;

/** A community with its subspace, both ascending. */
record SubspaceCommunity(int[] members, double[] scores, int[] subspace, double fitness) implements RatedSet {
    Community explained(SubspaceFitness objective) {
        return new Community(members, scores, objective.relevance(members, subspace), List.of(), fitness);
    }

    boolean coversSubspaceOf(SubspaceCommunity other) {
        return Arrays.stream(other.subspace).allMatch(dimension -> Arrays.binarySearch(subspace, dimension) >= 0);
    }
}
