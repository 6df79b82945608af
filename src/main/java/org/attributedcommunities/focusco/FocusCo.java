package org.attributedcommunities.focusco;

import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.attributedcommunities.attributes.Background;
import org.attributedcommunities.attributes.Dimensions;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.compute.Phase;
import org.attributedcommunities.graph.Community;
import org.attributedcommunities.graph.Detection;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.graph.Input;
import org.attributedcommunities.graph.InputSize;
import org.attributedcommunities.local.Redundancy;
import org.attributedcommunities.local.SeedGrowth;

/**
 * FocusCO, from Bryan Perozzi, Leman Akoglu, Patricia Iglesias Sánchez and Emmanuel Müller, "Focused Clustering and
 * Outlier Detection in Large Attributed Graphs", KDD 2014, doi:10.1145/2623330.2623682.
 *
 * <p>It learns the focus, which is the attributes on which the exemplars are alike, and weighs each edge by it. Heavy
 * edges form cores, and each core grows into a cluster. P1 to P4 are the paper's procedures.
 *
 * <p>Each line has a symbol of the paper, its meaning, and our class or key for it.
 *
 * <pre>
 * Cex      the exemplars                          exemplars
 * β        the attributes' weights (P1)           Focus, from a FocusLearning
 * γ        higher spreads β over more attributes  gamma
 * w(i, j)  an edge's weight on the focus (P2)     Reweighting, by an EdgeKernel
 * φ        weighted conductance (P3, P4)          1 - NodeSet.fitness()
 * BSN      the best node to add by links alone    StructuralOutliers
 * </pre>
 *
 * <p>Reweighting costs edges times focus dimensions, and each cluster then costs the edges around it. Cores grow in a
 * fixed order, so the result does not depend on the number of threads.
 */
public final class FocusCo {
    private static final Phase LEARNING = Phase.ofMethod("learning the focus", 0, 0.25);
    private static final Phase GROWING = Phase.ofMethod("growing communities", 0.25, 1);

    /** Clusters that overlap by this Jaccard index are one, and the fitter stands for both. Empirical. */
    private static final double DUPLICATE_OVERLAP = 0.5;

    private FocusCo() {}

    public static Detection run(Input input, FocusParameters parameters, Job job) {
        Graph graph = input.graph();
        List<String> warnings = new ArrayList<>();

        job.progress().enter(LEARNING);
        Focus focus = focus(input, parameters, warnings, job);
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

        job.progress().enter(GROWING);
        OutlierSearch outlierSearch =
                switch (parameters.outlierRule()) {
                    case LIKELIHOOD -> new LikelyOutliers(graph);
                    case BEST_STRUCTURAL_NODE -> new StructuralOutliers();
                };
        SeedGrowth<Community> growth = SeedGrowth.run(
                cores,
                () -> new Expansion(graph, focus, weights, outlierSearch, parameters, job),
                new Redundancy<>(DUPLICATE_OVERLAP, (cluster, fitter) -> !losesExemplar(cluster, fitter, parameters)),
                input,
                job);
        List<Community> clusters = growth.kept();

        if (clusters.isEmpty()) {
            warnings.add(
                    "No densely linked group that reaches minCommunitySize is alike on the focus. Check attributeRelevance, and pass other exemplars or keepExemplars: true.");
        }
        double outliers =
                clusters.stream().mapToInt(cluster -> cluster.outliers().size()).sum();
        Map<String, Double> metrics =
                Map.of("coreCount", (double) cores.size(), "outlierCount", outliers, "kernelScale", weights.scale);
        return new Detection(clusters, focus.relevance(), metrics, growth.grownCount(), true, warnings);
    }

    /** The focus as it was given, or else as it is learned from the exemplars. */
    static Focus focus(Input input, FocusParameters parameters, List<String> warnings, Job job) {
        Dimensions dimensions = new Dimensions(input.graph().nodeCount(), input.attributes(), flag -> true, job);
        Background background = new Background(dimensions, job);
        if (!parameters.focusWeights().isEmpty()) {
            Int2DoubleMap given = new Int2DoubleLinkedOpenHashMap();
            new TreeMap<>(parameters.focusWeights()).forEach((name, weight) -> {
                int[] named = dimensions.find(name, "focusWeights");
                Arrays.stream(named)
                        .forEach(dimension -> given.mergeDouble(dimension, weight / named.length, Double::sum));
            });
            return new Focus(
                    dimensions,
                    background,
                    given.keySet().toIntArray(),
                    given.values().toDoubleArray(),
                    job);
        }
        int[] candidates = Arrays.stream(dimensions.heldBy(parameters.exemplars(), 2))
                .filter(dimension -> background.meanSquare(dimension) > 0)
                .toArray();
        FocusLearning learning =
                switch (parameters.weightLearning()) {
                    case CONTRAST -> new ContrastLearning(input.graph(), dimensions, background, parameters);
                    case METRIC -> new MetricLearning(dimensions, background, parameters, input.seed(), job);
                };
        return new Focus(dimensions, background, candidates, learning.weights(candidates, warnings), job);
    }

    /** Whether dropping the cluster for the fitter one would leave out an exemplar that must be kept. */
    private static boolean losesExemplar(Community cluster, Community fitter, FocusParameters parameters) {
        return parameters.keepExemplars()
                && Arrays.stream(parameters.exemplars())
                        .anyMatch(node -> Arrays.binarySearch(cluster.members(), node) >= 0
                                && Arrays.binarySearch(fitter.members(), node) < 0);
    }

    /** An upper estimate of the heap that a run needs beside its input. */
    public static long bytes(InputSize size) {
        long focus = 4 * size.nodes() * Math.min(size.width(), Focus.MAX_DIMENSIONS);
        return 10 * size.edges()
                + size.graphBytes()
                + (48 + 44L * size.workers()) * size.nodes()
                + focus
                + 4 * size.entries()
                + 24 * size.width();
    }
}
