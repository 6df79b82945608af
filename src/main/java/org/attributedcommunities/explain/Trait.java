package org.attributedcommunities.explain;

import java.util.Optional;

/**
 * Something that sets a community apart.
 *
 * @param phrase how a caption puts it. Empty if it is too rare inside, or could be chance, or means nothing to a reader
 * @param insideShare the share of the members that hold it
 * @param outsideShare the share of the other nodes that do
 * @param firstFeature with {@code endOfFeatures}, the features of which a holder has one. None for a whole attribute
 */
public record Trait(
        String name,
        double relevance,
        Optional<String> phrase,
        double insideShare,
        double outsideShare,
        int firstFeature,
        int endOfFeatures) {
    /** A share inside that leads by this much stands out, however common the value is elsewhere. Empirical: 0.3 to 0.5 work. */
    public static final double LEAST_LEAD = 0.4;

    Trait(String name, double relevance, Optional<String> phrase, double insideShare, double outsideShare) {
        this(name, relevance, phrase, insideShare, outsideShare, 0, 0);
    }

    Trait standingFor(int first, int end) {
        return new Trait(name, relevance, phrase, insideShare, outsideShare, first, end);
    }
}
