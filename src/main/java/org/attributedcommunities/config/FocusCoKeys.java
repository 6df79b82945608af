package org.attributedcommunities.config;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.attributedcommunities.core.graph.Range;
import org.attributedcommunities.focusco.FocusCo;
import org.attributedcommunities.focusco.FocusParameters;
import org.attributedcommunities.store.values.Named;

/** FocusCO's keys. Their defaults come from its parameters. */
final class FocusCoKeys extends MethodKeys {
    private static final FocusParameters.Draft DEFAULTS = new FocusParameters.Draft();
    private static final Key<List<?>> EXEMPLARS = Key.list("exemplars");
    private static final Key<Map<String, Double>> FOCUS_WEIGHTS = new Key<>("focusWeights", null, FocusCoKeys::weights);
    private static final Key<List<?>> COUNTER_EXAMPLES = Key.list("counterExamples");
    private static final Key<Boolean> KEEP_EXEMPLARS = Key.flag("keepExemplars", DEFAULTS.keepExemplars);
    private static final Key<FocusParameters.ExpandFrom> EXPAND_FROM =
            Key.choice("expandFrom", FocusParameters.ExpandFrom.class, DEFAULTS.expandFrom);
    private static final Key<Double> GAMMA = Key.number("gamma", DEFAULTS.gamma, Range.POSITIVE);
    private static final Key<FocusParameters.WeightLearning> LEARNING =
            Key.choice("weightLearning", FocusParameters.WeightLearning.class, DEFAULTS.weightLearning);
    private static final Key<FocusParameters.Kernel> KERNEL =
            Key.choice("kernel", FocusParameters.Kernel.class, DEFAULTS.kernel);
    private static final Key<FocusParameters.OutlierRule> OUTLIER_RULE =
            Key.choice("outlierRule", FocusParameters.OutlierRule.class, DEFAULTS.outlierRule);
    private static final Key<FocusParameters.Search> SEARCH =
            Key.choice("search", FocusParameters.Search.class, DEFAULTS.search);

    @Override
    public String name() {
        return "focusco";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(
                Keys.PRESET,
                EXEMPLARS,
                FOCUS_WEIGHTS,
                COUNTER_EXAMPLES,
                KEEP_EXEMPLARS,
                EXPAND_FROM,
                GAMMA,
                LEARNING,
                KERNEL,
                OUTLIER_RULE,
                SEARCH);
    }

    @Override
    Map<Key<?>, Object> paperValues() {
        return Map.of(LEARNING, "metric", KERNEL, "inverse", OUTLIER_RULE, "bestStructuralNode", SEARCH, "conductance");
    }

    /** One exemplar asks for the community around it. */
    @Override
    Map<Key<?>, Object> impliedValues(Config config) {
        return config.find(EXEMPLARS).orElse(List.of()).stream().distinct().count() == 1 && !config.isSet(FOCUS_WEIGHTS)
                ? Map.of(EXPAND_FROM, "exemplars")
                : Map.of();
    }

    @Override
    public Named namedAttributes(Config config) {
        return new Named(List.copyOf(config.find(FOCUS_WEIGHTS).orElse(Map.of()).keySet()), true);
    }

    @Override
    public boolean findsOutliers() {
        return true;
    }

    @Override
    public boolean runsOnLinksAlone() {
        return false;
    }

    @Override
    public Plan plan(Config config) {
        List<?> exemplars = config.find(EXEMPLARS).orElse(List.of());
        Map<String, Double> weights = config.find(FOCUS_WEIGHTS).orElse(Map.of());
        FocusParameters.requireFocus(exemplars.size(), weights);
        Stream.of(COUNTER_EXAMPLES, GAMMA, LEARNING).forEach(key -> config.refuseTogether(FOCUS_WEIGHTS, key));
        return new Plan(FocusCo::bytes, (input, nodeLists, job) -> {
            FocusParameters parameters = FocusParameters.of(draft -> {
                draft.exemplars = nodeLists.indicesOf(EXEMPLARS);
                draft.counterExamples = nodeLists.indicesOf(COUNTER_EXAMPLES);
                draft.focusWeights = weights;
                draft.keepExemplars = config.get(KEEP_EXEMPLARS);
                draft.expandFrom = config.get(EXPAND_FROM);
                draft.gamma = config.get(GAMMA);
                draft.weightLearning = config.get(LEARNING);
                draft.kernel = config.get(KERNEL);
                draft.outlierRule = config.get(OUTLIER_RULE);
                draft.search = config.get(SEARCH);
            });
            return FocusCo.run(input, parameters, job);
        });
    }

    private static Map<String, Double> weights(Object value) {
        Map<String, Double> weights = Key.asNumbers(value);
        if (weights.values().stream().anyMatch(weight -> !(weight >= 0 && weight < 1e100))
                || weights.values().stream().allMatch(weight -> weight == 0)) {
            throw Key.expected(
                    "a map from attribute names to weights of at least 0, not all 0, such as {age: 2, city: 1}");
        }
        return weights;
    }
}
