package org.attributedcommunities.focusco;

import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Background;
import org.attributedcommunities.core.attributes.Dimensions;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.names.Names;
import org.attributedcommunities.focusco.topic.Share;
import org.attributedcommunities.focusco.topic.Theme;

/**
 * The focus on single values and on named wholes: as it was given, or else as it is learned from the exemplars.
 *
 * @param plainEvidence the nats that speak for its categories, numbers, booleans and places
 * @param isGuess whether nothing was beyond chance
 */
record FocusChoice(Focus focus, double plainEvidence, boolean isGuess) {
    static FocusChoice of(Input input, FocusParameters parameters, Job job) {
        Dimensions dimensions = new Dimensions(input.graph().nodeCount(), input.attributes(), true, job);
        Background background = new Background(dimensions, job);
        if (!parameters.focusWeights().isEmpty()) {
            return new FocusChoice(given(input, parameters, dimensions, background, job), 0, false);
        }
        int[] candidates = Arrays.stream(dimensions.heldBy(parameters.exemplars(), 2))
                .filter(dimension -> background.meanSquare(dimension) > 0)
                .toArray();
        FocusLearning learning =
                switch (parameters.weightLearning()) {
                    case CONTRAST -> new ContrastLearning(input.graph(), dimensions, background, parameters);
                    case METRIC -> new MetricLearning(dimensions, background, parameters, input.seed(), job);
                };
        FocusLearning.Lesson lesson = learning.learn(candidates);
        Set<String> wholes = input.attributes().stream()
                .filter(Attribute::isWhole)
                .map(Attribute::name)
                .collect(Collectors.toSet());
        double plainEvidence = IntStream.range(0, candidates.length)
                .filter(i -> lesson.weights()[i] > 0
                        && !wholes.contains(
                                dimensions.relevance(candidates[i], 0).attribute()))
                .mapToDouble(i -> lesson.evidence()[i])
                .sum();
        return new FocusChoice(
                new Focus(dimensions, background, candidates, lesson.weights(), List.of(), job),
                lesson.isGuess() ? 0 : plainEvidence,
                lesson.isGuess());
    }

    private static Focus given(
            Input input, FocusParameters parameters, Dimensions dimensions, Background background, Job job) {
        Int2DoubleMap given = new Int2DoubleLinkedOpenHashMap();
        List<Share> wholes = new ArrayList<>();
        new TreeMap<>(parameters.focusWeights()).forEach((name, weight) -> {
            Optional<Attribute> whole = Names.lookUp(name, input.attributes().stream(), Attribute::name)
                    .filter(Attribute::isWhole)
                    .filter(attribute -> attribute.type() != Attribute.Type.VECTOR
                            || attribute.width() > Focus.MAX_DIMENSIONS
                            || (parameters.isGuarded()
                                    && isNoisy(
                                            input.graph(),
                                            dimensions.find(name, "focusWeights"),
                                            dimensions,
                                            background,
                                            job)));
            if (whole.isEmpty()) {
                int[] named = dimensions.find(name, "focusWeights");
                Arrays.stream(named)
                        .forEach(dimension -> given.mergeDouble(dimension, weight / named.length, Double::sum));
            } else if (weight > 0) {
                wholes.add(new Share(
                        new Theme(input.graph(), whole.get(), input.seed(), job),
                        weight * whole.get().weight()));
            }
        });
        wholes.removeIf(share -> share.theme().isConstant());
        return new Focus(
                dimensions,
                background,
                given.keySet().toIntArray(),
                given.values().toDoubleArray(),
                wholes,
                job);
    }

    /**
     * A vector is noisy if not even the closest edges are tight on it. Otherwise its coordinates
     * serve better than its direction, because their sizes count too.
     */
    private static boolean isNoisy(
            Graph graph, int[] coordinates, Dimensions dimensions, Background background, Job job) {
        double[] alike =
                DoubleStream.generate(() -> 1).limit(coordinates.length).toArray();
        return graph.edgeCount() > 0
                && Reweighting.closestEdges(
                                graph, new Focus(dimensions, background, coordinates, alike, List.of(), job))
                        > Reweighting.SURELY_TIGHT;
    }
}
