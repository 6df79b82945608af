package org.attributedcommunities.cesna;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.attributedcommunities.cesna.mixture.search.Initialization;
import org.attributedcommunities.cesna.mixture.search.SearchSettings;
import org.attributedcommunities.cesna.paper.Objective;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Range;

/**
 * The settings of a CESNA run; docs/reference.md explains each.
 *
 * @param attributeWeights the values of alpha to try: more than one means a held-out search
 * @param regularizations the values of lambda to try, likewise
 * @param membershipThreshold empty to leave it to the model
 */
public record CesnaParameters(
        int minCommunities,
        int maxCommunities,
        CountSelection countSelection,
        List<Double> attributeWeights,
        List<Double> regularizations,
        Optional<Double> membershipThreshold,
        Initialization initialization,
        double sparsity,
        boolean repair,
        int maxMemberships,
        int maxIterations,
        double tolerance,
        boolean degreeCorrection,
        boolean assignAll) {
    public static final Range COMMUNITY_COUNT = Range.of(1, Graph.MAX_NODES);
    public static final Range ATTRIBUTE_WEIGHT = new Range(0, 1, false);
    public static final Range MAX_MEMBERSHIPS = Range.of(1, 1000);
    public static final CesnaParameters DEFAULTS = of(draft -> {});

    /** The paper's grid for alpha. */
    public static final List<Double> ATTRIBUTE_WEIGHT_GRID = List.of(0.25, 0.5, 0.75);

    /** The paper's grid for lambda. */
    public static final List<Double> REGULARIZATION_GRID = List.of(0.1, 1.0);

    /** The parameters by name, each at its default. Alpha and lambda are the paper's, and the rest are empirical. */
    public static final class Draft {
        public int minCommunities = 1;
        public int maxCommunities = Integer.MAX_VALUE;
        public CountSelection countSelection = CountSelection.REPAIR;
        public List<Double> attributeWeights = List.of(0.5);
        public List<Double> regularizations = List.of(1.0);
        public Optional<Double> membershipThreshold = Optional.empty();
        public Initialization initialization = Initialization.AUTO;
        public double sparsity = 1;
        public boolean repair = true;
        public int maxMemberships = 15;
        public int maxIterations = 100;
        public double tolerance = 1e-4;
        public boolean degreeCorrection = true;
        public boolean assignAll;
    }

    /** How the number of communities is chosen. */
    public enum CountSelection {
        REPAIR,
        HELD_OUT,
        BROAD
    }

    public CesnaParameters {
        COMMUNITY_COUNT.require("minCommunities", minCommunities);
        if (minCommunities > maxCommunities) {
            throw new IllegalArgumentException("minCommunities (" + minCommunities + ") is above maxCommunities ("
                    + maxCommunities + "). Lower the first or raise the second.");
        }
        if (attributeWeights.isEmpty() || regularizations.isEmpty()) {
            throw new IllegalArgumentException("attributeWeights and regularizations each need at least one value.");
        }
        attributeWeights.forEach(alpha -> ATTRIBUTE_WEIGHT.require("attributeWeight", alpha));
        regularizations.forEach(lambda -> Range.NON_NEGATIVE.require("regularization", lambda));
        membershipThreshold.ifPresent(threshold -> Range.NON_NEGATIVE.require("membershipThreshold", threshold));
        Range.NON_NEGATIVE.require("sparsity", sparsity);
        MAX_MEMBERSHIPS.require("maxMemberships", maxMemberships);
        Range.COUNT.require("maxIterations", maxIterations);
        Range.NON_NEGATIVE.require("tolerance", tolerance);
    }

    /** The defaults, with whatever {@code settings} assigns. */
    public static CesnaParameters of(Consumer<Draft> settings) {
        Draft draft = new Draft();
        settings.accept(draft);
        return new CesnaParameters(
                draft.minCommunities,
                draft.maxCommunities,
                draft.countSelection,
                draft.attributeWeights,
                draft.regularizations,
                draft.membershipThreshold,
                draft.initialization,
                draft.sparsity,
                draft.repair,
                draft.maxMemberships,
                draft.maxIterations,
                draft.tolerance,
                draft.degreeCorrection,
                draft.assignAll);
    }

    public CesnaParameters withCount(int count) {
        return with(count, count, attributeWeights, regularizations);
    }

    public CesnaParameters withWeights(double alpha, double lambda) {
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
                tolerance,
                degreeCorrection,
                assignAll);
    }

    /** The objective under the first alpha and the first lambda. */
    public Objective objective(Graph graph, Features features, long seed, Job job) {
        return new Objective(
                graph, features, attributeWeights.get(0), regularizations.get(0), sparsity, maxMemberships, seed, job);
    }

    /** Whether the paper's model is fitted straight from its own start, with nothing of our model. */
    boolean startsAsThePaper() {
        return !degreeCorrection
                && !repair
                && initialization == Initialization.NEIGHBORHOODS
                && countSelection != CountSelection.BROAD;
    }

    boolean mayStartFromAPartition() {
        return countSelection == CountSelection.BROAD
                || (initialization == Initialization.AUTO
                        && (maxCommunities < Integer.MAX_VALUE || countSelection == CountSelection.HELD_OUT));
    }

    /** Whether a count may have to be filled up. */
    boolean mayNest() {
        return !startsAsThePaper() && (minCommunities > 1 || countSelection == CountSelection.HELD_OUT);
    }

    public SearchSettings search(int minCommunitySize) {
        return new SearchSettings(
                minCommunities,
                maxCommunities,
                countSelection == CountSelection.BROAD && minCommunities < maxCommunities,
                initialization,
                repair,
                minCommunitySize);
    }
}
