package org.attributedcommunities.cesna;

import java.util.Optional;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.explain.Explanation;
import org.attributedcommunities.stats.Evidence;
import org.attributedcommunities.stats.FeatureCounts;

/** How much each feature explains one community, in either model. It is valid until its counts are used again. */
record FeatureRelevance(Features features, FeatureCounts counts) {
    static FeatureRelevance of(Features features, int[] members, FeatureCounts counts) {
        counts.count(members);
        return new FeatureRelevance(features, counts);
    }

    /** How far the log-odds of the feature are above those among all nodes. */
    double rise(int feature) {
        return Evidence.logit((counts.holders(feature) + features.rate(feature)) / (counts.observers(feature) + 1))
                - Evidence.logit(features.rate(feature));
    }

    /**
     * The rise in log-odds times the share of members that hold the feature, if both speak for it. That would put the
     * filler of long texts before their topics, so a word has its contrast instead.
     */
    Optional<Relevance> of(int feature, double rise) {
        double share = counts.holders(feature) / Math.max(1, counts.observers(feature));
        double value = features.type(feature) == Attribute.Type.TEXT
                ? Explanation.contrast(features, feature, counts.holders(feature), counts.observers(feature))
                : rise * share;
        return rise > 0 && value > 0 && share > features.rate(feature)
                ? Optional.of(features.relevance(feature, value))
                : Optional.empty();
    }
}
