package org.attributedcommunities.config;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.attributedcommunities.cesna.Cesna;
import org.attributedcommunities.cesna.CesnaParameters;
import org.attributedcommunities.cesna.mixture.search.Initialization;
import org.attributedcommunities.core.graph.Range;

/** CESNA's keys. Their defaults come from its parameters. */
final class CesnaKeys extends MethodKeys {
    private static final CesnaParameters DEFAULTS = CesnaParameters.DEFAULTS;
    private static final Key<Integer> COUNT = Key.integer("communityCount", null, CesnaParameters.COMMUNITY_COUNT);
    private static final Key<Integer> LEAST = Key.integer("minCommunities", null, CesnaParameters.COMMUNITY_COUNT);
    private static final Key<Integer> MOST = Key.count("maxCommunities", null);
    private static final Key<CesnaParameters.CountSelection> SELECTION =
            Key.choice("countSelection", CesnaParameters.CountSelection.class, DEFAULTS.countSelection());
    private static final Key<Optional<Double>> ALPHA = Key.number(
                    "attributeWeight", DEFAULTS.attributeWeights().get(0), CesnaParameters.ATTRIBUTE_WEIGHT)
            .orAuto();
    private static final Key<Optional<Double>> LAMBDA = Key.number(
                    "regularization", DEFAULTS.regularizations().get(0), Range.NON_NEGATIVE)
            .orAuto();
    private static final Key<Optional<Double>> THRESHOLD =
            Key.number("membershipThreshold", null, Range.NON_NEGATIVE).orAuto();
    private static final Key<Initialization> INITIALIZATION =
            Key.choice("initialization", Initialization.class, DEFAULTS.initialization());
    private static final Key<Double> SPARSITY = Key.number("sparsity", DEFAULTS.sparsity(), Range.NON_NEGATIVE);
    private static final Key<Boolean> REPAIR = Key.flag("repair", DEFAULTS.repair());
    private static final Key<Integer> MAX_MEMBERSHIPS =
            Key.integer("maxMemberships", DEFAULTS.maxMemberships(), CesnaParameters.MAX_MEMBERSHIPS);
    private static final Key<Integer> MAX_ITERATIONS = Key.count("maxIterations", DEFAULTS.maxIterations());
    private static final Key<Double> TOLERANCE = Key.number("tolerance", DEFAULTS.tolerance(), Range.NON_NEGATIVE);

    private static final Key<Boolean> DEGREE_CORRECTION = Key.flag("degreeCorrection", DEFAULTS.degreeCorrection());
    private static final Key<Boolean> ASSIGN_ALL = Key.flag("assignAll", DEFAULTS.assignAll());

    @Override
    public String name() {
        return "cesna";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(
                Keys.PRESET,
                Keys.INERTIA,
                Keys.PIN_PROPERTY,
                Keys.CONNECTED,
                ASSIGN_ALL,
                DEGREE_CORRECTION,
                COUNT,
                LEAST,
                MOST,
                SELECTION,
                ALPHA,
                LAMBDA,
                THRESHOLD,
                INITIALIZATION,
                SPARSITY,
                REPAIR,
                MAX_MEMBERSHIPS,
                MAX_ITERATIONS,
                TOLERANCE);
    }

    /** The paper also tries a grid of alpha and lambda, but finds its defaults as good. */
    @Override
    Map<Key<?>, Object> paperValues() {
        return Map.of(
                DEGREE_CORRECTION,
                false,
                INITIALIZATION,
                "neighborhoods",
                SPARSITY,
                0.0,
                REPAIR,
                false,
                SELECTION,
                "heldOut",
                TOLERANCE,
                1e-5,
                MAX_ITERATIONS,
                1000L);
    }

    @Override
    public Plan plan(Config config) {
        Stream.of(LEAST, MOST, SELECTION).forEach(key -> config.refuseTogether(COUNT, key));
        if (hasNoAttributes(config)) {
            config.warnIfSet("without attributes", ALPHA, LAMBDA);
        }
        CesnaParameters parameters = CesnaParameters.of(draft -> {
            config.find(COUNT).or(() -> config.find(LEAST)).ifPresent(least -> draft.minCommunities = least);
            config.find(COUNT).or(() -> config.find(MOST)).ifPresent(most -> draft.maxCommunities = most);
            draft.countSelection = config.get(SELECTION);
            draft.attributeWeights = config.get(ALPHA).map(List::of).orElse(CesnaParameters.ATTRIBUTE_WEIGHT_GRID);
            draft.regularizations = config.get(LAMBDA).map(List::of).orElse(CesnaParameters.REGULARIZATION_GRID);
            draft.membershipThreshold = config.get(THRESHOLD);
            draft.initialization = config.get(INITIALIZATION);
            draft.sparsity = config.get(SPARSITY);
            draft.repair = config.get(REPAIR);
            draft.maxMemberships = config.get(MAX_MEMBERSHIPS);
            draft.maxIterations = config.get(MAX_ITERATIONS);
            draft.tolerance = config.get(TOLERANCE);
            draft.degreeCorrection = config.get(DEGREE_CORRECTION);
            draft.assignAll = config.get(ASSIGN_ALL);
        });
        return new Plan(
                size -> Cesna.bytes(size, parameters), (input, nodeLists, job) -> Cesna.run(input, parameters, job));
    }
}
