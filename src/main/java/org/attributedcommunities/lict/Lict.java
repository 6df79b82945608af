package org.attributedcommunities.lict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.attributedcommunities.core.attributes.Reduction;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.core.graph.Boundaries;
import org.attributedcommunities.core.graph.CanonicalOrder;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Cover;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.core.linear.Neighbours;
import org.attributedcommunities.core.partition.Louvain;
import org.attributedcommunities.core.partition.Mending;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.explain.Explanation;
import org.attributedcommunities.lict.evidence.Balance;
import org.attributedcommunities.stats.Chance;
import org.attributedcommunities.stats.likelihood.Settled;

/**
 * LICT, from Qiuling Yan, Baoli Li and Dongqing Yang, "Detecting Communities Using Link and Content Triangles".
 *
 * <p>Each line has a symbol of the paper, its meaning, and our class or key for it.
 *
 * <pre>
 * G    the links                                  input.graph()
 * t    a node's content vector                    Content
 * K    the content edges added at each node       topK
 * ∂    the share of the links in a weight         linkWeight
 * T    the least similarity of a content edge     similarityCutoff
 * G'   G with content edges, weighted             FusedGraph
 * Q    weighted triangle modularity               PaperRefinement, TriangleModularity
 * </pre>
 *
 * <p>An edge of G' weighs ∂ / (its ends' distance in G) + (1 - ∂) * their cosine.
 *
 * <p>Each phase costs about nodes times K times a constant, and the triangles one more factor of the degree in G'.
 * Random choices come from the seed alone, so the result does not depend on the number of threads.
 */
public final class Lict {
    private static final Phase COMPARING = Phase.ofMethod("comparing content", 0, 0.45);
    private static final Phase WEIGHING = Phase.ofMethod("weighing edges", 0.45, 0.6);
    private static final Phase CLUSTERING = Phase.ofMethod("clustering", 0.6, 0.85);
    private static final Phase REFINING = Phase.ofMethod("refining", 0.85, 0.9);
    private static final Phase SPLITTING = Phase.ofMethod("splitting", 0.9, 1);

    /** What a node takes in all levels of a tree. Empirical: it allows for a dozen. */
    private static final int BYTES_IN_TREE = 300;

    /** A partition after the refinement, with the triangle modularity before and after that. */
    private record Refined(Settled settled, double before, double after) {}

    private Lict() {}

    public static Detection run(Input input, LictParameters parameters, Job job) {
        job.progress().enter(COMPARING);
        Balance balance = balance(input, parameters, job);
        FusedGraph fused = fuse(balance, parameters, input.seed(), job);
        if (fused.graph().edgeCount() == 0 && input.graph().edgeCount() > 0) {
            // The links were set aside for content that joins no two nodes.
            return run(input.withoutAttributes(), parameters, job);
        }
        if (input.boundaries().connected() && input.graph().edgeCount() == 0) {
            return Detection.empty(
                    "The scope has no relationships, so no community can be connected. Leave connected out.");
        }
        if (fused.graph().edgeCount() == 0) {
            return Detection.empty("No two nodes are linked or alike. Check the scope, or lower similarityCutoff.");
        }
        Map<String, Double> metrics = new TreeMap<>(fused.metrics());
        balance.shares().forEach((name, share) -> metrics.put("weight." + name, share));

        job.progress().enter(CLUSTERING);
        Partitioner clustering = clustering(fused, balance, input, parameters, job);
        Settled fresh = clustering.fresh();
        job.progress().enter(REFINING);
        Optional<Refined> refined = Optional.of(fresh)
                .filter(start -> parameters.refine())
                .map(start -> refined(fused, start, input, parameters, job));
        Settled settled = refined.map(Refined::settled).orElse(fresh);
        Partition mended = mended(settled.partition(), fused, input, parameters, job);
        Optional<Rerun> rerun = Rerun.of(fused, balance, input, parameters, job);
        Optional<Partition> revised = rerun.flatMap(stored -> stored.revised(mended, job));
        Partition partition = revised.orElse(mended);
        // A revision has dropped the small groups itself, and kept those that hold a pinned node.
        int leastSize = revised.isPresent() ? 1 : input.minCommunitySize();
        if (input.asksFor(Input.Output.METRICS)) {
            double after = refined.filter(done -> done.settled().partition().equals(partition))
                    .map(Refined::after)
                    .orElseGet(
                            () -> parameters.refinement() == LictParameters.RefinementStep.GUARDED && refined.isEmpty()
                                    ? TriangleModularity.estimate(fused.graph(), partition, job)
                                    : refinement(fused, partition, input, parameters, job)
                                            .value());
            metrics.put("triangleModularityBefore", refined.map(Refined::before).orElse(after));
            metrics.put("triangleModularityAfter", after);
        }
        boolean explains = input.asksFor(Input.Output.EXPLANATIONS);
        Explanation explanation =
                new Explanation(partition.nodeCount(), explains ? input.attributes() : List.of(), job);
        List<Community> communities = Cover.largestFirst(
                fused.communities(partition, leastSize, () -> explanation.forAnotherThread()::of, job), 1);
        List<String> warnings = new ArrayList<>(balance.warnings());
        warnings.addAll(clustering.warnings());
        countWarning(communities.size(), parameters).ifPresent(warnings::add);
        input.boundaries()
                .countWarning(communities.size(), parameters.communityCount().orElse(Integer.MAX_VALUE))
                .ifPresent(warnings::add);
        if (communities.isEmpty()) {
            warnings.add("All " + settled.partition().groups(1, job).size()
                    + " groups found are smaller than minCommunitySize"
                    + (input.boundaries().exist() ? ", once their boundaries have cut them" : "")
                    + ". Lower it.");
        }
        // Without links in use, the balance has already said what the attributes are worth.
        if (explains && balance.links().edgeCount() > 0) {
            Chance.warning(input, communities, job).ifPresent(warnings::add);
        }
        if (parameters.maxLevels() > 1) {
            job.progress().enter(SPLITTING);
            communities = new Subdivision(fused, balance.attributes(), input, parameters, job)
                    .of(communities, partition.groups(leastSize, job), rerun.flatMap(stored -> stored.tree(job)));
        }
        if (parameters.maxLevels() > 1 || parameters.maxCommunitySize().isPresent()) {
            Subdivision.review(communities, parameters, metrics).ifPresent(warnings::add);
            Subdivision.smallLeaves(communities, input).ifPresent(warnings::add);
        }
        return new Detection(
                communities, Relevance.overall(communities), metrics, settled.sweeps(), settled.converged(), warnings);
    }

    /** The groups alone, with the defaults, for another method to start from. */
    public static List<int[]> groups(Input input, Optional<Integer> count, Job job) {
        LictParameters parameters = LictParameters.of(draft -> draft.communityCount = count);
        Balance balance = balance(input, parameters, job);
        FusedGraph fused = fuse(balance, parameters, input.seed(), job);
        if (fused.graph().edgeCount() == 0) {
            return input.attributes().isEmpty() ? List.of() : groups(input.withoutAttributes(), count, job);
        }
        return clustering(fused, balance, input, parameters, job)
                .fresh()
                .partition()
                .among(CanonicalOrder.inverse(fused.numbering().order()))
                .groups(2, job);
    }

    /** A node that a boundary cuts off may follow its content edges, unless communities must be connected. */
    private static Partition mended(
            Partition found, FusedGraph fused, Input input, LictParameters parameters, Job job) {
        Boundaries boundaries = input.boundaries().among(fused.numbering().order());
        return new Mending(
                        boundaries,
                        boundaries.connected() ? fused.links() : fused.graph(),
                        input.minCommunitySize(),
                        parameters.communityCount().orElse(Integer.MAX_VALUE),
                        new BitSet())
                .of(found, input.minCommunitySize(), job);
    }

    private static Refined refined(FusedGraph fused, Settled start, Input input, LictParameters parameters, Job job) {
        Refinement refinement = refinement(fused, start.partition(), input, parameters, job);
        double before = refinement.value();
        boolean converged = false;
        int sweeps = 0;
        for (; !converged && sweeps < parameters.maxIterations(); sweeps++) {
            converged = refinement.sweep() == 0;
        }
        return new Refined(new Settled(refinement.partition(), sweeps, converged), before, refinement.value());
    }

    private static Balance balance(Input input, LictParameters parameters, Job job) {
        if (!parameters.weighAttributes() || input.attributes().isEmpty()) {
            return Balance.asGiven(input);
        }
        return parameters.linkWeight() == 0 ? Balance.byContent(input, job) : Balance.byEvidence(input, job);
    }

    /** The paper's algorithm 1. */
    static FusedGraph fuse(Balance balance, LictParameters parameters, long seed, Job job) {
        if (balance.attributes().isEmpty()) {
            return FusedGraph.ofLinks(balance.links());
        }
        ComparableContent content = parameters.dimensions() > 0
                ? ComparableContent.reduced(balance, parameters, seed, job)
                : ComparableContent.raw(balance, job);
        Graph links = content.links();
        int topK = Fusion.topK(links.nodeCount(), links.edgeCount(), parameters);
        double cutoff = parameters
                .similarityCutoff()
                .orElseGet(() -> Math.max(0, content.similarity().mean()));
        Neighbours neighbours = new Neighbours(links.nodeCount(), topK);
        double recall = content.similarity().findNeighbours(neighbours, job);

        job.progress().enter(WEIGHING);
        EdgeMeasures measures =
                switch (parameters.edgeWeights()) {
                    case NEARBY -> new NearbyMeasures(links, content.similarity());
                    case EXACT -> new ExactMeasures(links, content.similarity(), neighbours, job);
                };
        Graph weighted = Fusion.weigh(
                Fusion.edges(links, neighbours, cutoff, job), links, measures, parameters.linkWeightOn(links), job);
        Map<String, Double> metrics = new TreeMap<>();
        content.reduced().ifPresent(smoothed -> metrics.put("smoothing", (double) smoothed.steps()));
        metrics.putAll(Map.of("topK", (double) topK, "neighborRecall", recall, "similarityCutoff", cutoff));
        return new FusedGraph(weighted, links, content.reduced(), content.numbering(), metrics);
    }

    private static Partitioner clustering(
            FusedGraph fused, Balance balance, Input input, LictParameters parameters, Job job) {
        return switch (parameters.clustering()) {
            case LIKELIHOOD -> new LikelihoodClustering(fused, balance, input, parameters, job);
            case SPECTRAL -> new SpectralClustering(fused.graph(), parameters, input.seed(), job);
        };
    }

    private static Refinement refinement(
            FusedGraph fused, Partition start, Input input, LictParameters parameters, Job job) {
        return switch (parameters.refinement()) {
            case GUARDED ->
                new GuardedRefinement(
                        fused.graph(),
                        fused.links(),
                        new TriangleModularity(fused.graph(), start, job),
                        input.minCommunitySize(),
                        job);
            case PAPER -> new PaperRefinement(fused.graph(), start, job);
        };
    }

    private static Optional<String> countWarning(int found, LictParameters parameters) {
        return parameters
                .communityCount()
                .filter(count -> found < count)
                .map(count -> "Found " + found + " communities, fewer than the communityCount of " + count
                        + ". The others were empty, or smaller than minCommunitySize.");
    }

    /** An upper estimate of the heap that a run needs beside its input. */
    public static long bytes(InputSize given, LictParameters parameters) {
        // Of an embedding that is reduced, only each node's scale is kept.
        InputSize size = parameters.dimensions() > 0 ? given.withEmbeddingsAs(1) : given;
        long neighbours = size.width() == 0 ? 0 : size.nodes() * Fusion.topK(size.nodes(), size.edges(), parameters);
        long width = size.width() == 0 ? 0 : parameters.dimensions() + Reduction.SPARE;
        long reduction = 16 * size.entries()
                + 4 * width * (3 * size.nodes() + 3 * size.width())
                + Reduction.bytesForEmbeddings(given, parameters.dimensions());
        long fusion = 8 * size.entries() + 4 * width * size.nodes() + 32 * neighbours + 24 * size.edges();
        long evidence = 12 * size.entries()
                + 4 * size.nodes() * size.attributes()
                + 8 * size.width()
                + (size.width() == 0 ? 0 : 24 * size.edges() + Chance.bytes(size));
        long clustering = 24 * (neighbours + size.edges())
                + 4 * width * size.nodes()
                + clusteringBytes(size, size.edges() + neighbours, parameters);
        // A parent may hold the whole graph, whose edges and content are then copied. The tree takes a row for each
        // level.
        long splitting = parameters.maxLevels() == 1
                ? 0
                : clustering
                        + 16 * (neighbours + 2 * size.edges())
                        + 24 * given.entries()
                        + 13L * size.workers() * size.width()
                        + BYTES_IN_TREE * size.nodes();
        return LongStream.of(evidence, reduction, fusion, clustering, splitting, Chance.bytes(size))
                        .max()
                        .orElseThrow()
                + size.graphBytes()
                + (40 + 20L * size.workers()) * size.nodes();
    }

    /** The blocks of eigenvectors, and for our step the tokens with their counts in each community. */
    private static long clusteringBytes(InputSize size, long fusedEdges, LictParameters parameters) {
        boolean spectral = parameters.clustering() == LictParameters.ClusteringStep.SPECTRAL;
        int vectors = Math.min(
                spectral ? SpectralClustering.MAX_COUNT : LikelihoodClustering.MAX_K_MEANS_COUNT,
                parameters.communityCount().orElse(0));
        // Modularity joins linked groups until about this many are left.
        double communities = parameters
                .communityCount()
                .map(Integer::doubleValue)
                .orElse(Math.sqrt(2 * parameters.resolution().orElse(Louvain.FINE) * (double) fusedEdges));
        long counts = (long) Math.min((double) size.entries(), communities * (double) size.width());
        return 6 * (5L * vectors + 16) * size.nodes()
                + (spectral ? 0 : 12 * size.entries() + 16 * counts + (28 + 26L * size.workers()) * size.width());
    }
}
