package org.attributedcommunities.acm;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Range;

/** The settings of an ACM run; docs/reference.md explains each. */
public record AcmParameters(
        List<String> concernedAttributes,
        double backboneTolerance,
        double theta,
        double communityOverlap,
        double subspaceOverlap,
        Search search,
        Optional<Integer> minSeedSize) {

    /**
     * The parameters by name, each at its default. The tolerance and the search are ours, and the rest are the paper's.
     */
    public static final class Draft {
        public List<String> concernedAttributes = List.of();
        public double backboneTolerance = 25;
        public double theta = 1;
        public double communityOverlap = 0.5;
        public double subspaceOverlap = 0.5;
        public Search search = Search.GUARDED;
        public Optional<Integer> minSeedSize = Optional.empty();
    }

    /** Whether subspaces are what members share beyond chance, or what maximises the paper's fitness. */
    public enum Search {
        GUARDED,
        FITNESS
    }

    public AcmParameters {
        Range.NON_NEGATIVE.require("backboneTolerance", backboneTolerance);
        Range.POSITIVE.require("theta", theta);
        Range.FRACTION.require("communityOverlap", communityOverlap);
        Range.FRACTION.require("subspaceOverlap", subspaceOverlap);
        if (concernedAttributes.isEmpty()) {
            throw new IllegalArgumentException(
                    "concernedAttributes is empty. Name at least one attribute, such as ['city'].");
        }
    }

    /** The defaults, with whatever {@code settings} assigns. That must include concernedAttributes. */
    public static AcmParameters of(Consumer<Draft> settings) {
        Draft draft = new Draft();
        settings.accept(draft);
        return new AcmParameters(
                draft.concernedAttributes,
                draft.backboneTolerance,
                draft.theta,
                draft.communityOverlap,
                draft.subspaceOverlap,
                draft.search,
                draft.minSeedSize);
    }

    /** A single node has no edge to grow along. */
    int leastSeed(int minCommunitySize) {
        return Math.max(2, minSeedSize.orElse(Math.min(Community.LEAST_SIZE, minCommunitySize)));
    }
}
