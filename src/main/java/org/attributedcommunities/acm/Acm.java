package org.attributedcommunities.acm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.core.local.Redundancy;
import org.attributedcommunities.core.local.SeedGrowth;
import org.attributedcommunities.core.partition.LocalMoving;

/**
 * ACM, from Peng Wu and Li Pan, "Mining Application-aware Community Organization with Expanded Feature Subspaces from
 * Concerned Attributes in Social Networks", Knowledge-Based Systems.
 *
 * <p>The backbone is the edges whose ends agree on every concerned attribute, and its dense parts are the seeds. Each
 * seed grows into a community together with its subspace, which is the attributes that its members share.
 *
 * <p>Each line has a symbol of the paper, its meaning, and our class or key for it.
 *
 * <pre>
 * D'       the concerned attributes                 Concern
 * π        % of a typical gap that still agrees     backboneTolerance
 * (C, D)   a community with its subspace            SubspaceCommunity
 * fit      its subspace fitness (equations 3, 4)    SubspaceFitness
 * θ        how slowly weights fall with distance    theta
 * βC, βD   the overlaps that make one redundant     communityOverlap, subspaceOverlap
 * </pre>
 *
 * <p>The backbone costs one pass over the edges, and each seed then costs the edges around it. Seeds grow in a fixed
 * order, so the result does not depend on the number of threads.
 */
public final class Acm {
    private static final Phase SEEDING = Phase.ofMethod("finding seeds", 0, 0.25);
    private static final Phase GROWING = Phase.ofMethod("growing communities", 0.25, 1);

    /** A limit on the sweeps of label propagation. */
    private static final int PROPAGATION_SWEEPS = 20;

    private Acm() {}

    /** The outline is the paper's algorithm 1. Its steps are the paper's only with a {@link FitnessSearch}. */
    public static Detection run(Input input, AcmParameters parameters, Job job) {
        SubspaceSearch search =
                switch (parameters.search()) {
                    case GUARDED -> new GuardedSearch();
                    case FITNESS -> new FitnessSearch();
                };

        job.progress().enter(SEEDING);
        Concern concern = new Concern(input, parameters, search, job);
        Graph backbone = concern.backbone();
        int leastSeed = parameters.leastSeed(input.minCommunitySize());
        List<int[]> seeds = LocalMoving.run(
                        backbone, backbone.strengths(), search.seedResolution(), PROPAGATION_SWEEPS, input.seed(), job)
                .groups(leastSeed, job);

        job.progress().enter(GROWING);
        SubspaceFitness fitness = new SubspaceFitness(concern, search, parameters.theta());
        SeedGrowth<SubspaceCommunity> growth = SeedGrowth.run(
                seeds,
                () -> search.newGrower(concern, fitness),
                new Redundancy<>(
                        parameters.communityOverlap(),
                        (found, fitter) -> Redundancy.jaccard(found.subspace(), fitter.subspace())
                                >= parameters.subspaceOverlap()),
                input,
                job);
        List<Community> communities = explained(growth.kept(), fitness, job);

        Map<String, Double> metrics = Map.of(
                "backboneEdgeCount", (double) backbone.edgeCount(),
                "seedCount", (double) seeds.size(),
                "meanFitness",
                        communities.stream()
                                .mapToDouble(Community::fitness)
                                .average()
                                .orElse(0));
        List<String> warnings = communities.isEmpty()
                ? List.of(whyEmpty(concern, backbone, seeds, leastSeed, growth.grownCount(), search))
                : List.of();
        return new Detection(communities, Relevance.overall(communities), metrics, growth.grownCount(), true, warnings);
    }

    private static List<Community> explained(List<SubspaceCommunity> found, SubspaceFitness fitness, Job job) {
        Community[] communities = new Community[found.size()];
        job.forChunks(
                communities.length,
                1,
                (worker, index, to) -> communities[index] = found.get(index).explained(fitness));
        return List.of(communities);
    }

    private static String whyEmpty(
            Concern concern, Graph backbone, List<int[]> seeds, int leastSeed, int grownCount, SubspaceSearch search) {
        Optional<String> emptyRange = concern.emptyRange();
        if (emptyRange.isPresent()) {
            return "No node in scope has " + emptyRange.get() + ". Widen that range in concernedAttributes.";
        }
        if (seeds.isEmpty() && concern.linksHoldersOnlyToOthers()) {
            return "The nodes that have the concernedAttributes are linked only to nodes that lack them. If those have another label, pass it as via to link the nodes that share one.";
        }
        String loosen = " Name fewer concernedAttributes or, for numbers, raise backboneTolerance.";
        if (seeds.isEmpty() && backbone.edgeCount() > 0 && leastSeed > Community.LEAST_SIZE) {
            return "No group that agrees on all concernedAttributes reaches minSeedSize. Lower it.";
        }
        if (seeds.isEmpty()) {
            return (backbone.edgeCount() == 0 ? "No edge joins two nodes" : "Edges join only pairs of nodes")
                    + " that agree on all concernedAttributes." + loosen;
        }
        return grownCount > 0
                ? "Every community found is smaller than minCommunitySize. Lower it."
                : search.whyNothingGrew(loosen);
    }

    /** An upper estimate of the heap that a run needs beside its input. */
    public static long bytes(InputSize size) {
        return 2 * size.edges()
                + size.graphBytes()
                + (56 + 44L * size.workers()) * size.nodes()
                + 8 * size.entries()
                + (32 + 32L * size.workers()) * size.width();
    }
}
