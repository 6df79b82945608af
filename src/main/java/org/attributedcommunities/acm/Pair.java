package org.attributedcommunities.acm;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.graph.Community;
import org.attributedcommunities.graph.Relevance;

/** A community with its subspace, both ascending. */
record Pair(int[] members, double[] scores, int[] subspace, double fitness) {
    /** An attribute's relevance is how far weighing edges by it alone lifts the fitness above the plain links'. */
    Community toCommunity(Space space) {
        double plain = SubspaceFitness.of(space, members, (node, slot) -> space.graph.weight(slot));
        List<Relevance> relevance = Arrays.stream(subspace)
                .mapToObj(dimension -> new Relevance(
                        space.dimensions.name(dimension),
                        Math.max(
                                0,
                                SubspaceFitness.of(
                                                space, members, SubspaceFitness.weights(space, new int[] {dimension}))
                                        - plain)))
                .toList();
        return new Community(members, scores, relevance, List.of(), fitness);
    }
}
