package org.attributedcommunities.procedures;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.attributedcommunities.lict.Lict;
import org.attributedcommunities.lict.LictParameters;
import org.attributedcommunities.projection.Scope;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** LICT's keys and procedures. */
public class LictProcedures extends MethodProcedures {
    private static final String ABOUT =
            "Gives each node one community, from its relationships and its text, tags or embedding.";
    private static final LictParameters DEFAULTS = LictParameters.DEFAULTS;
    private static final Key<Integer> COUNT = Key.integer("communityCount", null, 1, Scope.MAX_NODES);
    private static final Key<Optional<Integer>> TOP_K =
            Key.integer("topK", null, 1, 1000).orAuto();
    private static final Key<Optional<Double>> CUTOFF =
            Key.fraction("similarityCutoff", null).orAuto();
    private static final Key<Double> LINK_WEIGHT = Key.fraction("linkWeight", DEFAULTS.linkWeight());
    private static final Key<Integer> DIMENSIONS = Key.integer("dimensions", DEFAULTS.dimensions(), 0, 256);
    private static final Key<Optional<Integer>> SMOOTHING =
            Key.integer("smoothing", null, 0, 100).orAuto();
    private static final Key<Boolean> REFINE = Key.flag("refine", DEFAULTS.refine());
    private static final Key<Integer> MAX_ITERATIONS = Key.count("maxIterations", DEFAULTS.maxIterations());

    @Override
    String name() {
        return "lict";
    }

    @Override
    List<Key<?>> keys() {
        return List.of(COUNT, TOP_K, CUTOFF, LINK_WEIGHT, DIMENSIONS, SMOOTHING, REFINE, MAX_ITERATIONS);
    }

    @Override
    Plan plan(Config config) {
        if (config.get(Keys.ATTRIBUTES).isEmpty()) {
            config.warnIfSet("without attributes", TOP_K, CUTOFF, LINK_WEIGHT, DIMENSIONS, SMOOTHING);
        }
        if (!config.get(REFINE)) {
            config.warnIfSet("with refine: false", MAX_ITERATIONS);
        }
        LictParameters parameters = new LictParameters(
                config.find(COUNT).orElse(LictParameters.AUTO),
                config.get(TOP_K).orElse(LictParameters.AUTO),
                config.get(CUTOFF).orElse(Double.NaN),
                config.get(LINK_WEIGHT),
                config.get(DIMENSIONS),
                config.get(SMOOTHING).orElse(LictParameters.AUTO),
                config.get(REFINE),
                config.get(MAX_ITERATIONS));
        return new Plan(
                shape -> Lict.bytes(shape, parameters), (input, nodeLists, job) -> Lict.run(input, parameters, job));
    }

    @Procedure(name = "lict.stream", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + STREAM)
    public Stream<Rows.Member> stream(@Name("config") Map<String, Object> config) {
        return runner(config).withNodes("stream").members();
    }

    @Procedure(name = "lict.communities", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + COMMUNITIES)
    public Stream<Rows.Group> communities(@Name("config") Map<String, Object> config) {
        return runner(config).withNodes("communities").groups();
    }

    @Procedure(name = "lict.stats", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + STATS)
    public Stream<Rows.Stats> stats(@Name("config") Map<String, Object> config) {
        return runner(config).stats();
    }

    @Procedure(name = "lict.write", mode = Mode.WRITE)
    @NotThreadSafe
    @Description(ABOUT + WRITE)
    public Stream<Rows.Written> write(@Name("config") Map<String, Object> config) {
        return runner(config).write();
    }

    @Procedure(name = "lict.mutate", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + MUTATE)
    public Stream<Rows.Mutated> mutate(@Name("config") Map<String, Object> config) {
        return runner(config).mutate();
    }

    @Procedure(name = "lict.estimate", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + ESTIMATE)
    public Stream<Rows.Estimate> estimate(@Name("config") Map<String, Object> config) {
        return runner(config).estimate();
    }
}
