package org.attributedcommunities.cesna;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.explain.Explanation;
import org.attributedcommunities.stats.Evidence;

/** How many of a community's members hold each feature. */
final class Holdings {
    private final Features features;
    private final Accumulator tally;
    private final IntToDoubleFunction observers;

    /** It is valid until the {@code tally} is used again. */
    Holdings(Features features, int[] members, Accumulator tally) {
        this.features = features;
        this.tally = tally;
        tally.clear();
        features.rows().tally(members, tally);
        observers = features.observersAmong(members, i -> 1);
    }

    private double share(int feature) {
        return tally.get(feature) / Math.max(1, observers.applyAsDouble(feature));
    }

    /** The nats by which the members hold it more often than chance would have it. */
    double evidence(int feature) {
        return Evidence.ofExcess(tally.get(feature), observers.applyAsDouble(feature), features.rate(feature));
    }

    /** How far the log-odds of the feature are above those among all nodes. */
    double rise(int feature) {
        return Evidence.logit((tally.get(feature) + features.rate(feature)) / (observers.applyAsDouble(feature) + 1))
                - Evidence.logit(features.rate(feature));
    }

    /**
     * The rise in log-odds times the share of members that hold the feature, if both speak for it. That would put the
     * filler of long texts before their topics, so a word has its contrast instead.
     */
    Optional<Relevance> relevance(int feature, double rise) {
        double value = features.type(feature) == Attribute.Type.TEXT
                ? Explanation.contrast(features, feature, tally.get(feature), observers.applyAsDouble(feature))
                : rise * share(feature);
        return rise > 0 && value > 0 && share(feature) > features.rate(feature)
                ? Optional.of(features.relevance(feature, value))
                : Optional.empty();
    }
}
