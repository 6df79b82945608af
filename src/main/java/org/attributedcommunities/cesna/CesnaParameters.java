package org.attributedcommunities.cesna;

import java.util.List;

/**
 * The settings of a CESNA run; docs/reference.md explains each.
 *
 * @param attributeWeights the values of alpha to try: more than one means a held-out search
 * @param regularizations the values of lambda to try, likewise
 * @param membershipThreshold NaN to derive one for each community
 */
public record CesnaParameters(
        int minCommunities,
        int maxCommunities,
        CountSelection countSelection,
        List<Double> attributeWeights,
        List<Double> regularizations,
        double membershipThreshold,
        Initialization initialization,
        double sparsity,
        boolean repair,
        int maxMemberships,
        int maxIterations,
        double tolerance) {
    public static final CesnaParameters DEFAULTS = new CesnaParameters(
            1,
            Integer.MAX_VALUE,
            CountSelection.REPAIR,
            List.of(0.5),
            List.of(1.0),
            Double.NaN,
            Initialization.AUTO,
            1,
            true,
            15,
            100,
            1e-4);

    /** Where the ascent starts. */
    public enum Initialization {
        AUTO,
        NEIGHBORHOODS,
        MODULARITY
    }

    /** How the number of communities is chosen. */
    public enum CountSelection {
        REPAIR,
        HELD_OUT
    }

    public CesnaParameters {
        if (minCommunities > maxCommunities) {
            throw new IllegalArgumentException("minCommunities (" + minCommunities + ") is above maxCommunities ("
                    + maxCommunities + "). Lower the first or raise the second.");
        }
    }

    public boolean isCountGiven() {
        return minCommunities == maxCommunities;
    }

    public CesnaParameters withCount(int count) {
        return with(count, count, attributeWeights, regularizations);
    }

    CesnaParameters withWeights(double alpha, double lambda) {
        return with(minCommunities, maxCommunities, List.of(alpha), List.of(lambda));
    }

    private CesnaParameters with(int least, int most, List<Double> alphas, List<Double> lambdas) {
        return new CesnaParameters(
                least,
                most,
                countSelection,
                alphas,
                lambdas,
                membershipThreshold,
                initialization,
                sparsity,
                repair,
                maxMemberships,
                maxIterations,
                tolerance);
    }
}
