package org.attributedcommunities.procedures;

import java.util.Map;
import java.util.stream.Stream;
import org.attributedcommunities.config.MethodKeys;
import org.attributedcommunities.config.Methods;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** CESNA's procedures. */
public class CesnaProcedures extends MethodProcedures {
    private static final String ABOUT = "Finds overlapping communities from relationships and node properties.";

    @Override
    MethodKeys method() {
        return Methods.CESNA;
    }

    @Procedure(name = "cesna.stream", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + STREAM)
    public Stream<Rows.Member> stream(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return Rows.Member.all(runner(config).stream());
    }

    @Procedure(name = "cesna.communities", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + COMMUNITIES)
    public Stream<Rows.Group> communities(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return Rows.Group.all(runner(config).communities(), (group, community) -> group);
    }

    @Procedure(name = "cesna.stats", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + STATS)
    public Stream<Rows.Stats> stats(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return Stream.of(new Rows.Stats(runner(config).stats()));
    }

    @Procedure(name = "cesna.write", mode = Mode.WRITE)
    @NotThreadSafe
    @Description(ABOUT + WRITE)
    public Stream<Rows.Written> write(@Name("config") Map<String, Object> config) {
        return Stream.of(new Rows.Written(runner(config).write()));
    }

    @Procedure(name = "cesna.mutate", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + MUTATE)
    public Stream<Rows.Mutated> mutate(@Name("config") Map<String, Object> config) {
        return Stream.of(new Rows.Mutated(runner(config).mutate()));
    }

    @Procedure(name = "cesna.estimate", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + ESTIMATE)
    public Stream<Rows.Estimate> estimate(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return Stream.of(Rows.Estimate.of(runner(config).estimate()));
    }
}
