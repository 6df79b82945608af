package org.attributedcommunities.core.local;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Scores that put the core of a community first. */
public final class CoreScores {
    /** A score must be above 0. Against rounding, when it is stored as a float. */
    private static final double LEAST_SCORE = 1e-6;

    private CoreScores() {}

    /**
     * Each member's share of its weight that stays inside, times the root of its ties inside over those of the member
     * with most. The share alone would put first a hanger-on with a single link, and the ties alone a hub of the whole
     * graph.
     */
    public static double[] of(int[] members, IntToDoubleFunction shareInside, IntToDoubleFunction ties) {
        double most = Arrays.stream(members).mapToDouble(ties).reduce(Double.MIN_NORMAL, Math::max);
        return Arrays.stream(members)
                .mapToDouble(node -> shareInside.applyAsDouble(node) * Math.sqrt(ties.applyAsDouble(node) / most))
                .map(score -> score > LEAST_SCORE ? Math.min(1, score) : LEAST_SCORE)
                .toArray();
    }
}
