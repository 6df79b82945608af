package org.attributedcommunities.procedures;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.attributedcommunities.focusco.FocusCo;
import org.attributedcommunities.focusco.FocusParameters;
import org.attributedcommunities.graph.Community;
import org.attributedcommunities.graph.Cover;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** FocusCO's keys and procedures. */
public class FocusCoProcedures extends MethodProcedures {
    private static final String ABOUT =
            "Finds the clusters that are alike in the way that the exemplars are, and their outliers.";
    private static final Key<List<?>> EXEMPLARS = Key.list("exemplars");
    private static final Key<Map<String, Double>> FOCUS_WEIGHTS =
            new Key<>("focusWeights", null, FocusCoProcedures::weights);
    private static final Key<List<?>> COUNTER_EXAMPLES = Key.list("counterExamples");
    private static final Key<Boolean> KEEP_EXEMPLARS = Key.flag("keepExemplars", false);
    private static final Key<FocusParameters.ExpandFrom> EXPAND_FROM =
            Key.choice("expandFrom", FocusParameters.ExpandFrom.class, FocusParameters.ExpandFrom.CORES);
    private static final Key<Double> GAMMA = Key.positive("gamma", 1.0);
    private static final Key<FocusParameters.WeightLearning> LEARNING =
            Key.choice("weightLearning", FocusParameters.WeightLearning.class, FocusParameters.WeightLearning.CONTRAST);
    private static final Key<FocusParameters.Kernel> KERNEL =
            Key.choice("kernel", FocusParameters.Kernel.class, FocusParameters.Kernel.GAUSSIAN);
    private static final Key<FocusParameters.OutlierRule> OUTLIER_RULE =
            Key.choice("outlierRule", FocusParameters.OutlierRule.class, FocusParameters.OutlierRule.LIKELIHOOD);

    @Override
    String name() {
        return "focusco";
    }

    @Override
    List<Key<?>> keys() {
        return List.of(
                EXEMPLARS,
                FOCUS_WEIGHTS,
                COUNTER_EXAMPLES,
                KEEP_EXEMPLARS,
                EXPAND_FROM,
                GAMMA,
                LEARNING,
                KERNEL,
                OUTLIER_RULE);
    }

    @Override
    boolean findsOutliers() {
        return true;
    }

    @Override
    Plan plan(Config config) {
        requireAttributes(config);
        List<?> exemplars = config.find(EXEMPLARS).orElse(List.of());
        Map<String, Double> weights = config.find(FOCUS_WEIGHTS).orElse(Map.of());
        FocusParameters.requireFocus(exemplars.size(), weights);
        Stream.of(COUNTER_EXAMPLES, GAMMA, LEARNING).forEach(key -> config.refuseTogether(FOCUS_WEIGHTS, key));
        return new Plan(FocusCo::bytes, (input, nodeLists, job) -> {
            FocusParameters parameters = new FocusParameters(
                    nodeLists.indicesOf(EXEMPLARS),
                    nodeLists.indicesOf(COUNTER_EXAMPLES),
                    weights,
                    config.get(KEEP_EXEMPLARS),
                    config.get(EXPAND_FROM),
                    config.get(GAMMA),
                    config.get(LEARNING),
                    config.get(KERNEL),
                    config.get(OUTLIER_RULE));
            return FocusCo.run(input, parameters, job);
        });
    }

    private static Map<String, Double> weights(Object value) {
        Map<String, Double> weights = new TreeMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((name, weight) ->
                    weights.put(name.toString(), weight instanceof Number number ? number.doubleValue() : Double.NaN));
        }
        if (weights.values().stream().anyMatch(weight -> !(weight >= 0 && weight < 1e100))
                || weights.values().stream().allMatch(weight -> weight == 0)) {
            throw Key.expected(
                    "a map from attribute names to weights of at least 0, not all 0, such as {age: 2, city: 1}");
        }
        return weights;
    }

    @Procedure(name = "focusco.stream", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + STREAM)
    public Stream<Rows.FocusMember> stream(@Name("config") Map<String, Object> config) {
        Outcome outcome = runner(config).withNodes("stream");
        return outcome.nodes().mapToObj(node -> {
            Rows.Member member = outcome.member(node);
            List<Cover.Deviation> deviations = outcome.cover().deviationsOf(node);
            Optional<Community.Outlier> worst = deviations.stream().findFirst().map(Cover.Deviation::outlier);
            return new Rows.FocusMember(
                    member.node(),
                    member.communityId(),
                    member.communityIds(),
                    member.scores(),
                    deviations.stream().map(Cover.Deviation::communityId).toList(),
                    worst.map(Community.Outlier::score).orElse(null),
                    worst.map(Community.Outlier::attributes).orElse(List.of()));
        });
    }

    @Procedure(name = "focusco.communities", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + COMMUNITIES)
    public Stream<Rows.FocusGroup> communities(@Name("config") Map<String, Object> config) {
        Outcome outcome = runner(config).withNodes("communities");
        return outcome.groups((group, community) -> new Rows.FocusGroup(
                group.communityId(),
                group.size(),
                group.members(),
                group.conductance(),
                group.attributes(),
                group.relevance(),
                community.outliers().stream()
                        .sorted(Comparator.comparingDouble(Community.Outlier::score)
                                .reversed())
                        .filter(outlier -> outcome.exists(outlier.node()))
                        .map(outlier -> outcome.scope().node(outlier.node()))
                        .toList()));
    }

    @Procedure(name = "focusco.stats", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + STATS)
    public Stream<Rows.Stats> stats(@Name("config") Map<String, Object> config) {
        return runner(config).stats();
    }

    @Procedure(name = "focusco.write", mode = Mode.WRITE)
    @NotThreadSafe
    @Description(ABOUT + WRITE)
    public Stream<Rows.Written> write(@Name("config") Map<String, Object> config) {
        return runner(config).write();
    }

    @Procedure(name = "focusco.mutate", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + MUTATE)
    public Stream<Rows.Mutated> mutate(@Name("config") Map<String, Object> config) {
        return runner(config).mutate();
    }

    @Procedure(name = "focusco.estimate", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + ESTIMATE)
    public Stream<Rows.Estimate> estimate(@Name("config") Map<String, Object> config) {
        return runner(config).estimate();
    }
}
