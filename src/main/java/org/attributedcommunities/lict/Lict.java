package org.attributedcommunities.lict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.content.Content;
import org.attributedcommunities.content.Reduction;
import org.attributedcommunities.content.Smoothing;
import org.attributedcommunities.graph.CanonicalOrder;
import org.attributedcommunities.graph.Community;
import org.attributedcommunities.graph.Detection;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.graph.Input;
import org.attributedcommunities.graph.Relevance;
import org.attributedcommunities.graph.Shape;
import org.attributedcommunities.graph.SparseRows;
import org.attributedcommunities.partition.Labels;
import org.attributedcommunities.partition.Louvain;
import org.attributedcommunities.scoring.LinkQuality;

/**
 * Community detection using links and content triangles (Yan, Li and Yang).
 *
 * <p>Each step costs about nodes times topK times a constant, and the triangles one more factor of the fused degree.
 * Random choices come from the seed alone, so the result does not depend on the number of threads.
 */
public final class Lict {
    private static final int LEAST_TOP_K = 40;
    private static final int MOST_TOP_K = 64;
    /** An earlier partition is kept unless a fresh one has this much more modularity. */
    private static final double WORTH_CHANGING = 0.02;

    /** The links, and the links with the content edges, in a numbering of their own. */
    private record Graphs(Graph links, Graph fused, Renumbering numbering) {}

    private Lict() {}

    public static Detection run(Input input, LictParameters parameters, Job job) {
        Map<String, Double> metrics = new TreeMap<>();
        List<String> warnings = new ArrayList<>();
        Graphs graphs = input.attributes().isEmpty()
                ? new Graphs(
                        input.graph(),
                        input.graph(),
                        Renumbering.none(input.graph().nodeCount()))
                : fuse(input, parameters, metrics, job);
        Graph fused = graphs.fused();
        if (fused.edgeCount() == 0) {
            return Detection.empty("No two nodes are linked or alike. Check the scope, or lower similarityCutoff.");
        }
        job.progress().report("clustering", 0.7);
        TriangleModularity modularity = new TriangleModularity(fused, partition(graphs, input, parameters, job), job);
        metrics.put("triangleModularityBefore", modularity.value());
        job.progress().report("refining", 0.85);
        Refinement refinement = new Refinement(fused, graphs.links(), modularity, input.minCommunitySize(), job);
        boolean converged = !parameters.refine();
        int sweeps = 0;
        for (; !converged && sweeps < parameters.maxIterations(); sweeps++) {
            converged = refinement.sweep() == 0;
        }
        metrics.put("triangleModularityAfter", modularity.value());
        List<Community> communities =
                Description.of(fused, modularity.labels, graphs.numbering().inverse(), input, job);
        if (communities.size() < parameters.communityCount()) {
            warnings.add("Found " + communities.size() + " communities, fewer than the communityCount of "
                    + parameters.communityCount() + ". The data has no more that reach minCommunitySize.");
        }
        return new Detection(communities, Relevance.overall(communities), metrics, sweeps, converged, warnings);
    }

    private static Graphs fuse(Input input, LictParameters parameters, Map<String, Double> metrics, Job job) {
        Graph links = input.graph();
        job.progress().report("comparing content", 0.3);
        SparseRows content = Content.of(links.nodeCount(), input.attributes(), job);
        Similarity similarity = new SparseSimilarity(content);
        Renumbering numbering = Renumbering.none(links.nodeCount());
        if (parameters.dimensions() > 0) {
            Smoothing smoothing = Smoothing.of(
                    links,
                    Reduction.of(content, parameters.dimensions(), input.seed(), job),
                    parameters.smoothing(),
                    job);
            numbering = Renumbering.by(smoothing.content(), input.seed(), job);
            links = CanonicalOrder.apply(links, numbering.order(), job);
            similarity = new DenseSimilarity(numbering.apply(smoothing.content(), job), input.seed());
            metrics.put("smoothing", (double) smoothing.steps());
        }
        int topK = topK(links.nodeCount(), links.edgeCount(), parameters);
        Fusion fusion = Fusion.of(links, similarity, topK, parameters, input.seed(), job);
        metrics.putAll(
                Map.of("topK", (double) topK, "neighborRecall", fusion.recall(), "similarityCutoff", fusion.cutoff()));
        return new Graphs(links, fusion.graph(), numbering);
    }

    /** About the mean degree, but in a small graph few enough to stay within one community. */
    private static int topK(long nodes, long edges, LictParameters parameters) {
        long suited = Math.min(Math.max(LEAST_TOP_K, Math.min(MOST_TOP_K, 2 * edges / Math.max(1, nodes))), (long)
                Math.sqrt((double) nodes));
        return (int)
                Math.max(1, parameters.topK() == LictParameters.AUTO ? suited : Math.min(nodes, parameters.topK()));
    }

    private static int[] partition(Graphs graphs, Input input, LictParameters parameters, Job job) {
        Graph fused = graphs.fused();
        int count = parameters.communityCount();
        int[] fresh = count == LictParameters.AUTO
                ? Louvain.partition(fused, 1, input.seed(), job)
                : SpectralClustering.partition(fused, Math.min(count, fused.nodeCount()), input.seed(), job);
        if (input.earlier().isEmpty()
                || (count != LictParameters.AUTO && count != input.earlier().size())) {
            return fresh;
        }
        int[] kept =
                Labels.completed(fused, graphs.numbering().apply(Labels.of(input.earlier(), fused.nodeCount())), job);
        // What is still unlabelled is a new component, which takes its communities from the fresh partition.
        Arrays.setAll(
                kept,
                node -> kept[node] < 0 && fresh[node] >= 0 ? input.earlier().size() + fresh[node] : kept[node]);
        if (count != LictParameters.AUTO && Labels.count(Labels.compact(kept)) != count) {
            return fresh;
        }
        ToDoubleFunction<int[]> quality = labels -> LinkQuality.modularity(fused, Labels.groups(labels, 1, job), job);
        return quality.applyAsDouble(fresh) > quality.applyAsDouble(kept) + WORTH_CHANGING ? fresh : kept;
    }

    /** An upper estimate of the heap that a run needs beside its input. */
    public static long bytes(Shape shape, LictParameters parameters) {
        long neighbours = shape.width() == 0 ? 0 : shape.nodes() * topK(shape.nodes(), shape.edges(), parameters);
        long width = shape.width() == 0 ? 0 : parameters.dimensions() + 12;
        long reduction = 16 * shape.entries() + 4 * width * (3 * shape.nodes() + 3 * shape.width());
        long fusion = 8 * shape.entries() + 4 * width * shape.nodes() + 32 * neighbours + 24 * shape.edges();
        long block = 5L * Math.min(SpectralClustering.MAX_COUNT, Math.max(0, parameters.communityCount())) + 16;
        long clustering = 24 * (neighbours + shape.edges()) + 6 * block * shape.nodes();
        return Math.max(reduction, Math.max(fusion, clustering))
                + shape.graphBytes()
                + (40 + 20L * shape.workers()) * shape.nodes();
    }
}
