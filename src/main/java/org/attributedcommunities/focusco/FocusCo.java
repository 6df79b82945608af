package org.attributedcommunities.focusco;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Background;
import org.attributedcommunities.graph.Community;
import org.attributedcommunities.graph.Detection;
import org.attributedcommunities.graph.Dimensions;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.graph.Input;
import org.attributedcommunities.graph.Shape;
import org.attributedcommunities.local.EdgeWeights;
import org.attributedcommunities.local.Redundancy;
import org.attributedcommunities.local.Seeds;

/**
 * Focused clustering and outlier detection (Perozzi, Akoglu, Iglesias Sánchez and Müller, KDD 2014).
 *
 * <p>Reweighting costs edges times focus dimensions, and each cluster then costs the edges around it. Cores grow in a
 * fixed order, so the result does not depend on the number of threads.
 */
public final class FocusCo {
    /** Clusters that overlap by this Jaccard index are one, and the fitter stands for both. */
    private static final double DUPLICATE_OVERLAP = 0.5;

    private FocusCo() {}

    public static Detection run(Input input, FocusParameters parameters, Job job) {
        Graph graph = input.graph();
        job.progress().report("learning the focus", 0.3);
        Dimensions dimensions = new Dimensions(graph.nodeCount(), input.attributes(), true, job);
        Background background = new Background(dimensions, job);
        List<String> warnings = new ArrayList<>();
        Focus focus = learn(input, dimensions, background, parameters, warnings, job);
        if (focus.size() == 0) {
            return Detection.empty(
                    "There is no focus: the exemplars share no attribute value that sets them apart, or the"
                            + " focusWeights name only constant attributes. Pass other exemplars, attributes or focusWeights.");
        }
        if (graph.edgeCount() == 0) {
            return Detection.withoutEdges();
        }
        Reweighting weights = new Reweighting(graph, focus, parameters, job);
        List<int[]> cores = Cores.of(graph, weights, parameters, job);
        List<Expansion> workers =
                job.perWorker(() -> new Expansion(graph, focus, background, weights, parameters, job));
        List<Community> grown = Seeds.grow(
                cores, graph.nodeCount(), (worker, core) -> workers.get(worker).grow(core), Community::members, job);
        List<Community> ranked = grown.stream()
                .filter(cluster -> cluster.size() >= input.minCommunitySize())
                .sorted(Comparator.comparingDouble(Community::fitness).reversed())
                .toList();
        List<Community> clusters = Redundancy.prune(
                ranked,
                Community::members,
                DUPLICATE_OVERLAP,
                (cluster, kept) -> !parameters.keepExemplars() || holdsExemplarsOf(kept, cluster, parameters),
                job);
        if (clusters.isEmpty()) {
            warnings.add(
                    "No densely linked group that reaches minCommunitySize is alike on the focus. Check attributeRelevance, and pass other exemplars or keepExemplars: true.");
        }
        double outliers =
                clusters.stream().mapToInt(cluster -> cluster.outliers().size()).sum();
        Map<String, Double> metrics =
                Map.of("coreCount", (double) cores.size(), "outlierCount", outliers, "kernelScale", weights.scale);
        return new Detection(clusters, focus.relevance(), metrics, grown.size(), true, warnings);
    }

    /** The reweighted edges alone, for comparison with programs that start from those. */
    public static EdgeWeights edgeWeights(Input input, FocusParameters parameters, Job job) {
        Dimensions dimensions = new Dimensions(input.graph().nodeCount(), input.attributes(), true, job);
        Focus focus = learn(input, dimensions, new Background(dimensions, job), parameters, new ArrayList<>(), job);
        return new Reweighting(input.graph(), focus, parameters, job);
    }

    private static boolean holdsExemplarsOf(Community kept, Community other, FocusParameters parameters) {
        return Arrays.stream(parameters.exemplars())
                .allMatch(node -> Arrays.binarySearch(other.members(), node) < 0
                        || Arrays.binarySearch(kept.members(), node) >= 0);
    }

    private static Focus learn(
            Input input,
            Dimensions dimensions,
            Background background,
            FocusParameters parameters,
            List<String> warnings,
            Job job) {
        if (!parameters.focusWeights().isEmpty()) {
            Map<String, Double> given = new TreeMap<>(parameters.focusWeights());
            int[] named = given.keySet().stream()
                    .mapToInt(name -> dimensions.find(name, "focusWeights"))
                    .toArray();
            return new Focus(
                    dimensions,
                    background,
                    named,
                    given.values().stream().mapToDouble(Double::doubleValue).toArray(),
                    job);
        }
        int[] candidates = Arrays.stream(dimensions.heldBy(parameters.exemplars(), 2))
                .filter(dimension -> background.meanSquare(dimension) > 0)
                .toArray();
        double[] weights = parameters.weightLearning() == FocusParameters.WeightLearning.CONTRAST
                ? new ContrastLearning(dimensions, background, parameters).weights(input.graph(), candidates, warnings)
                : MetricLearning.weights(dimensions, background, candidates, parameters, input.seed(), job);
        return new Focus(dimensions, background, candidates, weights, job);
    }

    /** An upper estimate of the heap that a run needs beside its input. */
    public static long bytes(Shape shape) {
        long focus = 4 * shape.nodes() * Math.min(shape.width(), Focus.MAX_DIMENSIONS);
        return 10 * shape.edges()
                + shape.graphBytes()
                + (48 + 44L * shape.workers()) * shape.nodes()
                + focus
                + 4 * shape.entries()
                + 24 * shape.width();
    }
}
