package org.attributedcommunities.acm;

import java.util.List;

/** The settings of an ACM run; docs/reference.md explains each. */
public record AcmParameters(
        List<String> concernedAttributes,
        double backboneTolerance,
        double theta,
        double communityOverlap,
        double subspaceOverlap,
        Search search) {
    public static final double DEFAULT_TOLERANCE = 25;

    /** Whether subspaces are what members share beyond chance, or what maximises the paper's fitness. */
    public enum Search {
        GUARDED,
        FITNESS
    }

    public AcmParameters {
        if (concernedAttributes.isEmpty()) {
            throw new IllegalArgumentException(
                    "concernedAttributes is empty. Name at least one attribute, such as ['city'].");
        }
    }

    public static AcmParameters defaults(List<String> concernedAttributes) {
        return new AcmParameters(concernedAttributes, DEFAULT_TOLERANCE, 1, 0.5, 0.5, Search.GUARDED);
    }
}
