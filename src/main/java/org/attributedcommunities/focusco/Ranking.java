package org.attributedcommunities.focusco;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Dimensions;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.focusco.topic.Likeness;
import org.attributedcommunities.focusco.topic.Resemblance;
import org.attributedcommunities.focusco.topic.Share;
import org.attributedcommunities.focusco.topic.Topic;

/**
 * Ranks all nodes by their resemblance to the exemplars: the {@link Resemblance} by words, tags, embeddings and links, plus
 * the {@link ValueOdds} of each single value. It needs no cluster, so it also finds like nodes that no link leads to.
 */
record Ranking(Input input, FocusParameters parameters, Focus focus, Job job) {
    /** Each attribute counts by the chance that it is no accident how alike the {@code examples} are on it. */
    double[] byEvidence(int[] examples, List<Likeness> themes) {
        Set<String> wholes = input.attributes().stream()
                .filter(Attribute::isWhole)
                .map(Attribute::name)
                .collect(Collectors.toSet());
        Dimensions dimensions = focus.dimensions;
        int[] single = IntStream.range(0, dimensions.denseCount())
                .filter(dimension ->
                        !wholes.contains(dimensions.relevance(dimension, 0).attribute()))
                .toArray();
        double[] portions = dimensions.portions(single);
        DoubleUnaryOperator relevance =
                evidence -> 1 / (1 + Math.exp(Topic.price(input.attributes().size()) - evidence));
        double[] scores = byThemesAndLinks(themes.stream()
                .map(likeness -> new Share(
                        likeness.theme(),
                        likeness.theme().attribute().weight() * relevance.applyAsDouble(likeness.evidence())))
                .toList());
        for (int i = 0; i < single.length; i++) {
            ValueOdds odds = new ValueOdds(dimensions, focus.background, single[i], job);
            add(
                    odds,
                    portions[i] * dimensions.weight(single[i]) * relevance.applyAsDouble(odds.evidence(examples)),
                    scores);
        }
        return scaled(scores);
    }

    /** For a focus that was given, or learned by the paper's equation. */
    double[] byFocus() {
        double[] scores = byThemesAndLinks(List.of(focus.themes));
        for (int i = 0; i < focus.size(); i++) {
            add(new ValueOdds(focus.dimensions, focus.background, focus.chosen[i], job), focus.shares[i], scores);
        }
        return scaled(scores);
    }

    private double[] byThemesAndLinks(List<Share> shares) {
        return new Resemblance(input.graph(), shares, parameters.counterExamples(), job)
                .byContentAndLinks(parameters.exemplars());
    }

    private void add(ValueOdds odds, double weight, double[] scores) {
        odds.addTo(scores, parameters.exemplars(), weight);
        odds.addTo(scores, parameters.counterExamples(), -weight);
    }

    /** From 0 to 1. Unlike ranks, this keeps a gap between the like nodes and the rest. */
    private double[] scaled(double[] scores) {
        DoubleSummaryStatistics range = Arrays.stream(scores).summaryStatistics();
        Arrays.setAll(
                scores,
                node -> (scores[node] - range.getMin()) / Math.max(Double.MIN_NORMAL, range.getMax() - range.getMin()));
        Arrays.stream(parameters.counterExamples()).forEach(node -> scores[node] = 0);
        return scores;
    }
}
