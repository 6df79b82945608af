package org.attributedcommunities.config;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.attributedcommunities.core.graph.Range;
import org.attributedcommunities.lict.Lict;
import org.attributedcommunities.lict.LictParameters;

/** LICT's keys. Their defaults come from its parameters. */
final class LictKeys extends MethodKeys {
    private static final LictParameters DEFAULTS = LictParameters.DEFAULTS;
    private static final Key<Integer> COUNT = Key.integer("communityCount", null, LictParameters.COMMUNITY_COUNT);
    private static final Key<Optional<Integer>> TOP_K =
            Key.integer("topK", null, LictParameters.TOP_K).orAuto();
    private static final Key<Optional<Double>> CUTOFF =
            Key.number("similarityCutoff", null, Range.FRACTION).orAuto();
    private static final Key<Double> LINK_WEIGHT = Key.number("linkWeight", DEFAULTS.linkWeight(), Range.FRACTION);
    private static final Key<Integer> DIMENSIONS =
            Key.integer("dimensions", DEFAULTS.dimensions(), LictParameters.DIMENSIONS);
    private static final Key<Optional<Integer>> SMOOTHING =
            Key.integer("smoothing", null, LictParameters.SMOOTHING).orAuto();
    private static final Key<Boolean> REFINE = Key.flag("refine", DEFAULTS.refine());
    private static final Key<Integer> MAX_ITERATIONS = Key.count("maxIterations", DEFAULTS.maxIterations());

    private static final Key<Optional<Double>> RESOLUTION =
            Key.number("resolution", null, Range.POSITIVE).orAuto();
    private static final Key<Boolean> WEIGH_ATTRIBUTES = Key.flag("weighAttributes", DEFAULTS.weighAttributes());
    private static final Key<LictParameters.EdgeWeights> EDGE_WEIGHTS =
            Key.choice("edgeWeights", LictParameters.EdgeWeights.class, DEFAULTS.edgeWeights());
    private static final Key<LictParameters.ClusteringStep> CLUSTERING =
            Key.choice("clustering", LictParameters.ClusteringStep.class, DEFAULTS.clustering());
    private static final Key<LictParameters.RefinementStep> REFINEMENT =
            Key.choice("refinement", LictParameters.RefinementStep.class, DEFAULTS.refinement());

    private static final Key<Integer> MAX_LEVELS = Key.count("maxLevels", DEFAULTS.maxLevels());
    private static final Key<Integer> MAX_SIZE = Key.count("maxCommunitySize", null);

    @Override
    public String name() {
        return "lict";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(
                Keys.PRESET,
                Keys.INERTIA,
                Keys.PIN_PROPERTY,
                Keys.CONNECTED,
                COUNT,
                RESOLUTION,
                MAX_LEVELS,
                MAX_SIZE,
                WEIGH_ATTRIBUTES,
                TOP_K,
                CUTOFF,
                LINK_WEIGHT,
                EDGE_WEIGHTS,
                DIMENSIONS,
                SMOOTHING,
                CLUSTERING,
                REFINE,
                REFINEMENT,
                MAX_ITERATIONS);
    }

    /** The paper takes 5, 10 or 50 neighbours by the graph, and 10 on its citations. It refines until nothing moves. */
    @Override
    Map<Key<?>, Object> paperValues() {
        return Map.ofEntries(
                Map.entry(WEIGH_ATTRIBUTES, false),
                Map.entry(TOP_K, 10L),
                Map.entry(EDGE_WEIGHTS, "exact"),
                Map.entry(DIMENSIONS, 0L),
                Map.entry(CLUSTERING, "spectral"),
                Map.entry(REFINE, true),
                Map.entry(REFINEMENT, "paper"),
                Map.entry(MAX_ITERATIONS, 1000L));
    }

    @Override
    Map<Key<?>, Object> impliedValues(Config config) {
        return config.isSet(MAX_SIZE) ? Map.of(MAX_LEVELS, (long) LictParameters.LEVELS_UNDER_A_CAP) : Map.of();
    }

    @Override
    public boolean hasLevels(Config config) {
        return config.get(MAX_LEVELS) > 1;
    }

    @Override
    public Plan plan(Config config) {
        if (hasNoAttributes(config)) {
            config.warnIfSet(
                    "without attributes",
                    WEIGH_ATTRIBUTES,
                    TOP_K,
                    CUTOFF,
                    LINK_WEIGHT,
                    EDGE_WEIGHTS,
                    DIMENSIONS,
                    SMOOTHING);
        }
        if (config.isSet(COUNT)) {
            config.warnIfSet("with communityCount", RESOLUTION);
        }
        if (!config.get(REFINE)) {
            config.warnIfSet("on the communities with refine: false", REFINEMENT);
            if (config.get(CLUSTERING) == LictParameters.ClusteringStep.SPECTRAL) {
                config.warnIfSet("with refine: false", MAX_ITERATIONS);
            }
        }
        LictParameters parameters = LictParameters.of(draft -> {
            draft.communityCount = config.find(COUNT);
            draft.topK = config.get(TOP_K);
            draft.similarityCutoff = config.get(CUTOFF);
            draft.linkWeight = config.get(LINK_WEIGHT);
            draft.dimensions = config.get(DIMENSIONS);
            draft.smoothing = config.get(SMOOTHING);
            draft.resolution = config.get(RESOLUTION);
            draft.weighAttributes = config.get(WEIGH_ATTRIBUTES);
            draft.edgeWeights = config.get(EDGE_WEIGHTS);
            draft.clustering = config.get(CLUSTERING);
            draft.refinement = config.get(REFINEMENT);
            draft.refine = config.get(REFINE);
            draft.maxLevels = config.get(MAX_LEVELS);
            draft.maxCommunitySize = config.find(MAX_SIZE);
            draft.maxIterations = config.get(MAX_ITERATIONS);
        });
        return new Plan(
                size -> Lict.bytes(size, parameters), (input, nodeLists, job) -> Lict.run(input, parameters, job));
    }
}
