package org.attributedcommunities.focusco;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.focusco.topic.Likeness;
import org.attributedcommunities.focusco.topic.PageRank;
import org.attributedcommunities.focusco.topic.Theme;
import org.attributedcommunities.focusco.topic.Topic;

/**
 * FocusCO, from Bryan Perozzi, Leman Akoglu, Patricia Iglesias Sánchez and Emmanuel Müller, "Focused Clustering and
 * Outlier Detection in Large Attributed Graphs", KDD 2014, doi:10.1145/2623330.2623682.
 *
 * <p>It learns the focus, which is the attributes on which the exemplars are alike, and weighs each edge by it. Heavy
 * edges form cores, and each core grows into a cluster. P1 to P4 are the paper's procedures. Where the exemplars share a topic rather than single values, that {@link Topic} is the cluster.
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

    /**
     * The neighbours that join a single exemplar. Empirical: 7 to 12 work. With 4
     * the clusters are fragments, and with 19 they stray.
     */
    private static final int COMPANIONS = 9;

    private FocusCo() {}

    public static Detection run(Input input, FocusParameters given, Job job) {
        job.progress().enter(LEARNING);
        FocusParameters parameters =
                given.exemplars().length == 1 && given.focusWeights().isEmpty()
                        ? given.withExemplars(withCompanions(input.graph(), given, job))
                        : given;
        FocusChoice choice = FocusChoice.of(input, parameters, job);
        List<Likeness> themes =
                parameters.learnsTopics() ? Likeness.inAllThemes(input, parameters.exemplars(), job) : List.of();
        Detection found = cluster(
                input, given.exemplars(), parameters, choice, topic(input, choice, themes, parameters, job), job);
        return given.exemplars().length == 0
                ? found
                : found.withResemblances(later -> {
                    Ranking ranking = new Ranking(input, given, choice.focus(), later);
                    return given.learnsTopics()
                            ? ranking.byEvidence(parameters.exemplars(), themes)
                            : ranking.byFocus();
                });
    }

    /** One node cannot show which of its values matter, so the neighbours that its links keep closest to it help. */
    private static int[] withCompanions(Graph graph, FocusParameters parameters, Job job) {
        int[] exemplar = parameters.exemplars();
        double[] nearness = PageRank.lift(graph, exemplar, job);
        IntStream closest = Arrays.stream(graph.row(exemplar[0]))
                .filter(node -> Arrays.binarySearch(parameters.counterExamples(), node) < 0)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -nearness[node]))
                .limit(COMPANIONS)
                .mapToInt(node -> node);
        return IntStream.concat(Arrays.stream(exemplar), closest).sorted().toArray();
    }

    /** {@code exemplars} are those that the caller gave. */
    private static Detection cluster(
            Input input,
            int[] exemplars,
            FocusParameters parameters,
            FocusChoice choice,
            Optional<Topic> topic,
            Job job) {
        if (choice.focus().isEmpty() && topic.isEmpty()) {
            return Detection.empty(
                    "There is no focus: the exemplars share no attribute value that sets them apart, or the"
                            + " focusWeights name only constant attributes. Pass other exemplars, attributes or focusWeights."
                            + (parameters.exemplars().length == 1
                                    ? " A single exemplar needs links to give a cluster."
                                    : ""));
        }
        if (input.graph().edgeCount() == 0) {
            return Detection.withoutEdges();
        }
        job.progress().enter(GROWING);
        if (topic.isEmpty()) {
            return detection(
                    input, exemplars, FocusedClusters.of(input, choice.focus(), parameters, job), choice.isGuess());
        }
        Topic shared = topic.get();
        if (parameters.focusWeights().isEmpty() && !(choice.isGuess() && shared.isBeyondChance())) {
            FocusedClusters onValues = FocusedClusters.of(input, choice.focus(), parameters, job);
            if (shared.yieldsTo(shared.evidenceOf(onValues.clusters()))) {
                return detection(input, exemplars, onValues, choice.isGuess());
            }
        }
        Focus wholes = choice.focus().on(shared.shares(), job);
        return detection(
                input, exemplars, TopicClustering.of(input, wholes, shared, parameters, job), !shared.isBeyondChance());
    }

    /** The exemplars' topic, where it may explain them better than single values do. */
    private static Optional<Topic> topic(
            Input input, FocusChoice choice, List<Likeness> themes, FocusParameters parameters, Job job) {
        Focus focus = choice.focus();
        if (parameters.exemplars().length < 2 || !parameters.allowsTopics()) {
            return Optional.empty();
        }
        if (!parameters.focusWeights().isEmpty()) {
            return focus.size() == 0 && !focus.isEmpty()
                    ? Optional.of(Topic.given(input, List.of(focus.themes), parameters.exemplars(), job))
                    : Optional.empty();
        }
        return Topic.learned(input, themes, parameters.exemplars(), parameters.counterExamples(), job)
                .filter(topic -> !topic.yieldsTo(choice.plainEvidence()));
    }

    private static Detection detection(Input input, int[] exemplars, FocusedClusters found, boolean isGuess) {
        List<String> warnings = new ArrayList<>();
        if (isGuess) {
            warnings.add(
                    "The exemplars are not clearly more alike than random nodes on any attribute, so the focus is a guess."
                            + " Pass more exemplars, or focusWeights.");
        }
        // A topic, unlike growth along the links, can reach into several parts.
        List<Community> clusters = found.clusters().stream()
                .flatMap(cluster -> cluster.byPart(input.boundaries(), input.minCommunitySize()))
                .toList();
        if (clusters.isEmpty()) {
            warnings.add("No densely linked group that reaches minCommunitySize is alike on the focus."
                    + (found.overrunCount() > 0 ? " Growth ran over half of the graph, which is no cluster." : "")
                    + " Check attributeRelevance, and pass other exemplars or keepExemplars: true.");
        }
        long placed = Arrays.stream(exemplars)
                .filter(node -> clusters.stream().anyMatch(cluster -> cluster.contains(node)))
                .count();
        if (!clusters.isEmpty() && 2 * placed < exemplars.length) {
            warnings.add(
                    "The clusters hold only " + placed + " of the " + exemplars.length
                            + " exemplars, since the others lie in no dense group of like nodes. Pass keepExemplars: true to see what is around them.");
        }
        double outliers =
                clusters.stream().mapToInt(cluster -> cluster.outliers().size()).sum();
        Map<String, Double> metrics = Map.of(
                "coreCount", (double) found.coreCount(), "outlierCount", outliers, "kernelScale", found.kernelScale());
        return new Detection(
                clusters,
                found.focus().relevance(),
                metrics,
                found.grownCount(),
                true,
                warnings,
                job -> Deviations.of(input.graph(), found.focus(), clusters, job),
                Detection.NodeMeasure.NONE);
    }

    /** An upper estimate of the heap that a run needs beside its input. */
    public static long bytes(InputSize size) {
        long focus = 4 * size.nodes() * Math.min(size.width(), Focus.MAX_DIMENSIONS);
        return 10 * size.edges()
                + size.graphBytes()
                + (80 + 44L * size.workers()) * size.nodes()
                + focus
                + Theme.bytes(size)
                + 4 * size.entries()
                + 24 * size.width();
    }
}
