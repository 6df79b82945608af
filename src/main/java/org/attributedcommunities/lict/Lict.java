package org.attributedcommunities.lict;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.attributedcommunities.attributes.Reduction;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.compute.Phase;
import org.attributedcommunities.graph.Community;
import org.attributedcommunities.graph.Detection;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.graph.Input;
import org.attributedcommunities.graph.InputSize;
import org.attributedcommunities.graph.Relevance;
import org.attributedcommunities.linear.Neighbours;
import org.attributedcommunities.partition.Partition;
import org.attributedcommunities.scoring.Chance;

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
 * Q    weighted triangle modularity               TriangleModularity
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
    private static final Phase REFINING = Phase.ofMethod("refining", 0.85, 1);

    private Lict() {}

    public static Detection run(Input input, LictParameters parameters, Job job) {
        FusedGraph fused =
                input.attributes().isEmpty() ? FusedGraph.ofLinks(input.graph()) : fuse(input, parameters, job);
        if (fused.graph().edgeCount() == 0) {
            return Detection.empty("No two nodes are linked or alike. Check the scope, or lower similarityCutoff.");
        }

        job.progress().enter(CLUSTERING);
        Partition fresh = clustering(parameters, input.graph().nodeCount()).partition(fused.graph(), input.seed(), job);
        Partition start =
                EarlierPartition.keepOrReplace(input.earlier(), fresh, fused, parameters.communityCount(), job);
        TriangleModularity modularity = new TriangleModularity(fused.graph(), start, job);
        Map<String, Double> metrics = new TreeMap<>(fused.metrics());
        metrics.put("triangleModularityBefore", modularity.value());

        job.progress().enter(REFINING);
        Refinement refinement = new Refinement(fused.graph(), fused.links(), modularity, input.minCommunitySize(), job);
        boolean converged = !parameters.refine();
        int sweeps = 0;
        for (; !converged && sweeps < parameters.maxIterations(); sweeps++) {
            converged = refinement.sweep() == 0;
        }
        metrics.put("triangleModularityAfter", modularity.value());

        List<Community> communities = fused.communities(modularity.partition(), input, job);
        return new Detection(
                communities,
                Relevance.overall(communities),
                metrics,
                sweeps,
                converged,
                Stream.concat(
                                countWarning(communities.size(), parameters).stream(),
                                Chance.warning(input, communities, job).stream())
                        .toList());
    }

    /** The paper's algorithm 1. */
    private static FusedGraph fuse(Input input, LictParameters parameters, Job job) {
        job.progress().enter(COMPARING);
        ComparableContent content = parameters.dimensions() > 0
                ? ComparableContent.reduced(input, parameters, job)
                : ComparableContent.raw(input, job);
        Graph links = content.links();
        int topK = Fusion.topK(links.nodeCount(), links.edgeCount(), parameters);
        double cutoff = parameters
                .similarityCutoff()
                .orElseGet(() -> Fusion.meanSimilarity(content.similarity(), links.nodeCount(), input.seed()));
        Neighbours neighbours = new Neighbours(links.nodeCount(), topK);
        double recall = content.similarity().findNeighbours(neighbours, job);

        job.progress().enter(WEIGHING);
        Graph edges = Fusion.edges(links, neighbours, cutoff, job);
        Graph weighted = Fusion.weigh(edges, links, content.similarity(), parameters.linkWeight(), job);
        Map<String, Double> metrics = new TreeMap<>(content.metrics());
        metrics.putAll(Map.of("topK", (double) topK, "neighborRecall", recall, "similarityCutoff", cutoff));
        return new FusedGraph(weighted, links, content.numbering(), metrics);
    }

    private static Clustering clustering(LictParameters parameters, int nodeCount) {
        Optional<Integer> count = parameters.communityCount().map(given -> Math.min(given, nodeCount));
        return count.isPresent() && count.get() <= SpectralClustering.MAX_COUNT
                ? new SpectralClustering(count.get())
                : new ModularityClustering(count);
    }

    private static Optional<String> countWarning(int found, LictParameters parameters) {
        return parameters
                .communityCount()
                .filter(count -> found < count)
                .map(count -> "Found " + found + " communities, fewer than the communityCount of " + count
                        + ". The data has no more that reach minCommunitySize.");
    }

    /** An upper estimate of the heap that a run needs beside its input. */
    public static long bytes(InputSize size, LictParameters parameters) {
        long neighbours = size.width() == 0 ? 0 : size.nodes() * Fusion.topK(size.nodes(), size.edges(), parameters);
        long width = size.width() == 0 ? 0 : parameters.dimensions() + Reduction.SPARE;
        long reduction = 16 * size.entries() + 4 * width * (3 * size.nodes() + 3 * size.width());
        long fusion = 8 * size.entries() + 4 * width * size.nodes() + 32 * neighbours + 24 * size.edges();
        long block = 5L
                        * Math.min(
                                SpectralClustering.MAX_COUNT,
                                parameters.communityCount().orElse(0))
                + 16;
        long clustering = 24 * (neighbours + size.edges()) + 6 * block * size.nodes();
        return Math.max(Math.max(reduction, fusion), Math.max(clustering, Chance.bytes(size)))
                + size.graphBytes()
                + (40 + 20L * size.workers()) * size.nodes();
    }
}
