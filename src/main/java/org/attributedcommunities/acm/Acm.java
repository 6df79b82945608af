package org.attributedcommunities.acm;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Community;
import org.attributedcommunities.graph.Detection;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.graph.Input;
import org.attributedcommunities.graph.Relevance;
import org.attributedcommunities.graph.Shape;
import org.attributedcommunities.local.Redundancy;
import org.attributedcommunities.local.Seeds;
import org.attributedcommunities.partition.Labels;
import org.attributedcommunities.partition.LocalMoving;

/**
 * Application-aware community mining (Wu and Pan).
 *
 * <p>The backbone costs one pass over the edges, and each seed then costs the edges around it. Seeds grow in a fixed
 * order, so the result does not depend on the number of threads.
 */
public final class Acm {
    private static final int PROPAGATION_SWEEPS = 20;
    /** Plain label propagation floods a backbone of common values with one label. Modularity's penalty stops that. */
    private static final double SEED_RESOLUTION = 1;

    private static final int LEAST_SEED = 3;

    private Acm() {}

    public static Detection run(Input input, AcmParameters parameters, Job job) {
        job.progress().report("finding seeds", 0.3);
        Space space = new Space(input, parameters, job);
        Graph backbone = space.backbone();
        double resolution = parameters.search() == AcmParameters.Search.GUARDED ? SEED_RESOLUTION : 0;
        int[] labels =
                LocalMoving.run(backbone, backbone.strengths(), resolution, PROPAGATION_SWEEPS, input.seed(), job);
        List<int[]> seeds = Labels.groups(labels, Math.max(2, Math.min(LEAST_SEED, input.minCommunitySize())), job);
        List<Pair> grown = grow(space, seeds, parameters, job);
        List<Pair> ranked = grown.stream()
                .filter(pair -> pair.members().length >= input.minCommunitySize())
                .sorted(Comparator.comparingDouble(Pair::fitness).reversed())
                .toList();
        List<Pair> diverse = Redundancy.prune(
                ranked,
                Pair::members,
                parameters.communityOverlap(),
                (pair, kept) -> Redundancy.jaccard(pair.subspace(), kept.subspace()) >= parameters.subspaceOverlap(),
                job);
        Community[] described = new Community[diverse.size()];
        job.forChunks(
                described.length,
                1,
                (worker, index, to) -> described[index] = diverse.get(index).toCommunity(space));
        List<Community> communities = List.of(described);
        Map<String, Double> metrics = Map.of(
                "backboneEdgeCount", (double) backbone.edgeCount(),
                "seedCount", (double) seeds.size(),
                "meanFitness",
                        diverse.stream().mapToDouble(Pair::fitness).average().orElse(0));
        List<String> warnings =
                communities.isEmpty() ? List.of(whyEmpty(backbone, seeds, grown, parameters)) : List.of();
        return new Detection(communities, Relevance.overall(communities), metrics, grown.size(), true, warnings);
    }

    private static List<Pair> grow(Space space, List<int[]> seeds, AcmParameters parameters, Job job) {
        Guard guard = new Guard(space);
        List<Adjustment> workers = job.perWorker(() -> parameters.search() == AcmParameters.Search.GUARDED
                ? new GuardedAdjustment(space, guard, job)
                : new FitnessAdjustment(space, job));
        return Seeds.grow(
                seeds,
                space.graph.nodeCount(),
                (worker, seed) -> workers.get(worker).grow(seed),
                Pair::members,
                job);
    }

    private static String whyEmpty(Graph backbone, List<int[]> seeds, List<Pair> grown, AcmParameters parameters) {
        String loosen = " Name fewer concernedAttributes or, for numbers, raise backboneTolerance.";
        if (seeds.isEmpty()) {
            return (backbone.edgeCount() == 0 ? "No edge joins two nodes" : "Edges join only pairs of nodes")
                    + " that agree on all concernedAttributes." + loosen;
        }
        if (!grown.isEmpty()) {
            return "Every community found is smaller than minCommunitySize. Lower it.";
        }
        return parameters.search() == AcmParameters.Search.GUARDED
                ? "No group shares the concernedAttributes beyond chance, or the groups are too small to tell." + loosen
                        + " search: 'fitness' turns this guard off."
                : "Every subspace lost a concerned attribute." + loosen;
    }

    /** An upper estimate of the heap that a run needs beside its input. */
    public static long bytes(Shape shape) {
        return 2 * shape.edges()
                + shape.graphBytes()
                + (48 + 44L * shape.workers()) * shape.nodes()
                + 4 * shape.entries()
                + 32 * shape.width();
    }
}
