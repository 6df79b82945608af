package org.attributedcommunities.procedures;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.attributedcommunities.cesna.Cesna;
import org.attributedcommunities.cesna.CesnaParameters;
import org.attributedcommunities.projection.Scope;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** CESNA's keys and procedures. */
public class CesnaProcedures extends MethodProcedures {
    private static final String ABOUT = "Finds overlapping communities from relationships and node properties.";
    private static final CesnaParameters DEFAULTS = CesnaParameters.DEFAULTS;
    private static final Key<Integer> COUNT = Key.integer("communityCount", null, 1, Scope.MAX_NODES);
    private static final Key<Integer> LEAST = Key.integer("minCommunities", null, 1, Scope.MAX_NODES);
    private static final Key<Integer> MOST = Key.count("maxCommunities", null);
    private static final Key<CesnaParameters.CountSelection> SELECTION =
            Key.choice("countSelection", CesnaParameters.CountSelection.class, DEFAULTS.countSelection());
    private static final Key<Optional<Double>> ALPHA = Key.number(
                    "attributeWeight",
                    DEFAULTS.attributeWeights().get(0),
                    alpha -> alpha >= 0 && alpha < 1,
                    "of at least 0 and below 1")
            .orAuto();
    private static final Key<Optional<Double>> LAMBDA =
            Key.nonNegative("regularization", DEFAULTS.regularizations().get(0)).orAuto();
    private static final Key<Optional<Double>> THRESHOLD =
            Key.nonNegative("membershipThreshold", null).orAuto();
    private static final Key<CesnaParameters.Initialization> INITIALIZATION =
            Key.choice("initialization", CesnaParameters.Initialization.class, DEFAULTS.initialization());
    private static final Key<Double> SPARSITY = Key.nonNegative("sparsity", DEFAULTS.sparsity());
    private static final Key<Boolean> REPAIR = Key.flag("repair", DEFAULTS.repair());
    private static final Key<Integer> MAX_MEMBERSHIPS =
            Key.integer("maxMemberships", DEFAULTS.maxMemberships(), 1, 1000);
    private static final Key<Integer> MAX_ITERATIONS = Key.count("maxIterations", DEFAULTS.maxIterations());
    private static final Key<Double> TOLERANCE = Key.nonNegative("tolerance", DEFAULTS.tolerance());

    @Override
    String name() {
        return "cesna";
    }

    @Override
    List<Key<?>> keys() {
        return List.of(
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

    @Override
    Plan plan(Config config) {
        Stream.of(LEAST, MOST, SELECTION).forEach(key -> config.refuseTogether(COUNT, key));
        if (config.get(Keys.ATTRIBUTES).isEmpty()) {
            config.warnIfSet("without attributes", ALPHA, LAMBDA);
        }
        CesnaParameters parameters = new CesnaParameters(
                config.find(COUNT).or(() -> config.find(LEAST)).orElse(DEFAULTS.minCommunities()),
                config.find(COUNT).or(() -> config.find(MOST)).orElse(DEFAULTS.maxCommunities()),
                config.get(SELECTION),
                config.get(ALPHA).map(List::of).orElse(List.of(0.25, 0.5, 0.75)),
                config.get(LAMBDA).map(List::of).orElse(List.of(0.1, 1.0)),
                config.get(THRESHOLD).orElse(Double.NaN),
                config.get(INITIALIZATION),
                config.get(SPARSITY),
                config.get(REPAIR),
                config.get(MAX_MEMBERSHIPS),
                config.get(MAX_ITERATIONS),
                config.get(TOLERANCE));
        return new Plan(
                shape -> Cesna.bytes(shape, parameters), (input, nodeLists, job) -> Cesna.run(input, parameters, job));
    }

    @Procedure(name = "cesna.stream", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + STREAM)
    public Stream<Rows.Member> stream(@Name("config") Map<String, Object> config) {
        return runner(config).withNodes("stream").members();
    }

    @Procedure(name = "cesna.communities", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + COMMUNITIES)
    public Stream<Rows.Group> communities(@Name("config") Map<String, Object> config) {
        return runner(config).withNodes("communities").groups();
    }

    @Procedure(name = "cesna.stats", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + STATS)
    public Stream<Rows.Stats> stats(@Name("config") Map<String, Object> config) {
        return runner(config).stats();
    }

    @Procedure(name = "cesna.write", mode = Mode.WRITE)
    @NotThreadSafe
    @Description(ABOUT + WRITE)
    public Stream<Rows.Written> write(@Name("config") Map<String, Object> config) {
        return runner(config).write();
    }

    @Procedure(name = "cesna.mutate", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + MUTATE)
    public Stream<Rows.Mutated> mutate(@Name("config") Map<String, Object> config) {
        return runner(config).mutate();
    }

    @Procedure(name = "cesna.estimate", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + ESTIMATE)
    public Stream<Rows.Estimate> estimate(@Name("config") Map<String, Object> config) {
        return runner(config).estimate();
    }
}
