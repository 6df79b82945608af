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

/** ACM's procedures. */
public class AcmProcedures extends MethodProcedures {
    private static final String ABOUT =
            "Finds the communities that share the concernedAttributes, each with everything else that it shares.";

    @Override
    MethodKeys method() {
        return Methods.ACM;
    }

    @Procedure(name = "acm.stream", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + STREAM)
    public Stream<Rows.Member> stream(@Name("config") Map<String, Object> config) {
        return Rows.Member.all(runner(config).stream());
    }

    @Procedure(name = "acm.communities", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + COMMUNITIES)
    public Stream<Rows.SubspaceGroup> communities(@Name("config") Map<String, Object> config) {
        return Rows.Group.all(
                runner(config).communities(),
                (group, community) -> new Rows.SubspaceGroup(
                        group.communityId(),
                        group.size(),
                        group.members(),
                        group.conductance(),
                        group.attributes(),
                        group.relevance(),
                        community.fitness(),
                        group.caption(),
                        group.insideShares(),
                        group.outsideShares(),
                        group.warnings(),
                        group.digest(),
                        group.sharedNeighbours(),
                        group.stability()));
    }

    @Procedure(name = "acm.stats", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + STATS)
    public Stream<Rows.Stats> stats(@Name("config") Map<String, Object> config) {
        return Stream.of(new Rows.Stats(runner(config).stats()));
    }

    @Procedure(name = "acm.write", mode = Mode.WRITE)
    @NotThreadSafe
    @Description(ABOUT + WRITE)
    public Stream<Rows.Written> write(@Name("config") Map<String, Object> config) {
        return Stream.of(new Rows.Written(runner(config).write()));
    }

    @Procedure(name = "acm.mutate", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + MUTATE)
    public Stream<Rows.Mutated> mutate(@Name("config") Map<String, Object> config) {
        return Stream.of(new Rows.Mutated(runner(config).mutate()));
    }

    @Procedure(name = "acm.estimate", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + ESTIMATE)
    public Stream<Rows.Estimate> estimate(@Name("config") Map<String, Object> config) {
        return Stream.of(Rows.Estimate.of(runner(config).estimate()));
    }
}
