package org.attributedcommunities.acm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Dimensions;
import org.attributedcommunities.core.attributes.SubspaceDistance;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.core.local.EdgeWeights;

/**
 * The objective: how a subspace weighs an edge (equation 4), and a community's fitness under those weights (equation
 * 3).
 */
final class SubspaceFitness {
    /** The least weight of an edge. Against rounding, in the sums and differences that a climb keeps. */
    private static final double LEAST_WEIGHT = 1e-9;

    /** A narrower kernel means that the distance does not vary at all. Against rounding. */
    private static final double LEAST_WIDTH = 1e-6;

    /** The width that stands in then. Derived: the largest deviation of distances between 0 and 1. */
    private static final double DEFAULT_WIDTH = 0.5;

    private final Graph graph;
    private final Dimensions dimensions;
    private final Concern concern;
    private final KernelWidths widths;
    private final double theta;
    private final Job job;

    SubspaceFitness(Concern concern, SubspaceSearch search, double theta) {
        graph = concern.graph;
        dimensions = concern.dimensions;
        this.concern = concern;
        job = concern.job;
        widths = new KernelWidths(concern, search);
        this.theta = theta;
    }

    /** An edge's own weight, times exp(-distance / (theta * width)), with equation 2's distance. They serve one thread. */
    EdgeWeights weights(int[] subspace) {
        SubspaceDistance distances = new SubspaceDistance(dimensions, subspace);
        double scale = scale(subspace, distances);
        double unlike = unlike(scale);
        return (node, slot) -> {
            double distance = distances.between(node, graph.target(slot));
            return graph.weight(slot) * (distance == 1 ? unlike : Math.max(LEAST_WEIGHT, Math.exp(-distance / scale)));
        };
    }

    private double scale(int[] subspace, SubspaceDistance distances) {
        double width = widths.of(subspace, distances);
        return theta * (width > LEAST_WIDTH ? width : DEFAULT_WIDTH);
    }

    private static double unlike(double scale) {
        return Math.max(LEAST_WEIGHT, Math.exp(-1 / scale));
    }

    /** It reads only the edges that touch the ascending {@code members}. */
    double of(int[] members, int[] subspace) {
        return of(members, weights(subspace));
    }

    /**
     * An attribute's relevance is how far weighing edges by it alone lifts the fitness above that of the plain links.
     */
    List<Relevance> relevance(int[] members, int[] subspace) {
        double plain = of(members, (node, slot) -> graph.weight(slot));
        double[] alone = byEachAlone(members, subspace);
        return IntStream.range(0, subspace.length)
                .mapToObj(i -> concern.relevance(subspace[i], Math.max(0, alone[i] - plain)))
                .toList();
    }

    /** The fitness under each dimension alone. */
    double[] byEachAlone(int[] members, int[] subspace) {
        TagVolumes volumes = new TagVolumes(graph, dimensions, members, job);
        return Arrays.stream(subspace)
                .mapToDouble(dimension -> {
                    int[] alone = {dimension};
                    job.check();
                    return dimension < dimensions.denseCount()
                            ? of(members, alone)
                            : volumes.fitness(
                                    dimension - dimensions.denseCount(),
                                    unlike(scale(alone, new SubspaceDistance(dimensions, alone))));
                })
                .toArray();
    }

    private double of(int[] members, EdgeWeights weights) {
        double inner = 0;
        double volume = 0;
        for (int node : members) {
            job.checkAt(node);
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                double weight = weights.of(node, slot);
                volume += weight;
                inner += Arrays.binarySearch(members, graph.target(slot)) >= 0 ? weight : 0;
            }
        }
        return volume > 0 ? inner / volume : 0;
    }
}
