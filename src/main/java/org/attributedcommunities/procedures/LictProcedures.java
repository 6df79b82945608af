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

/** LICT's procedures. */
public class LictProcedures extends MethodProcedures {
    private static final String ABOUT =
            "Gives each node one community, from its relationships and its text, tags or embedding.";

    @Override
    MethodKeys method() {
        return Methods.LICT;
    }

    @Procedure(name = "lict.stream", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + STREAM)
    public Stream<Rows.Member> stream(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return runner(config).stream().members();
    }

    @Procedure(name = "lict.communities", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + COMMUNITIES)
    public Stream<Rows.Group> communities(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return runner(config).communities().groups();
    }

    @Procedure(name = "lict.stats", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + STATS)
    public Stream<Rows.Stats> stats(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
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
    public Stream<Rows.Estimate> estimate(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return runner(config).estimate();
    }
}
