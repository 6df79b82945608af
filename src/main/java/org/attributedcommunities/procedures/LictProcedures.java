package org.attributedcommunities.procedures;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.calls.Outcome;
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
    public Stream<Rows.PathMember> stream(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        Outcome outcome = runner(config).stream();
        return outcome.nodes().mapToObj(node -> {
            Rows.Member member = Rows.Member.of(outcome, node);
            return new Rows.PathMember(
                    member.node(),
                    member.communityId(),
                    member.communityIds(),
                    member.scores(),
                    Arrays.stream(outcome.cover().pathOf(node)).boxed().toList());
        });
    }

    @Procedure(name = "lict.communities", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + COMMUNITIES)
    public Stream<Rows.TreeGroup> communities(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        Outcome outcome = runner(config).communities();
        return IntStream.range(0, outcome.cover().tree().size()).mapToObj(index -> {
            Rows.Group group = Rows.Group.of(outcome, index);
            long[] path = outcome.cover().pathTo(index);
            return new Rows.TreeGroup(
                    group.communityId(),
                    group.size(),
                    group.members(),
                    group.conductance(),
                    group.attributes(),
                    group.relevance(),
                    group.caption(),
                    group.insideShares(),
                    group.outsideShares(),
                    group.warnings(),
                    path.length - 1L,
                    path.length > 1 ? Long.valueOf(path[path.length - 2]) : null,
                    group.digest(),
                    group.sharedNeighbours(),
                    group.stability());
        });
    }

    @Procedure(name = "lict.stats", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + STATS)
    public Stream<Rows.Stats> stats(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return Stream.of(new Rows.Stats(runner(config).stats()));
    }

    @Procedure(name = "lict.write", mode = Mode.WRITE)
    @NotThreadSafe
    @Description(ABOUT + WRITE)
    public Stream<Rows.Written> write(@Name("config") Map<String, Object> config) {
        return Stream.of(new Rows.Written(runner(config).write()));
    }

    @Procedure(name = "lict.mutate", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + MUTATE)
    public Stream<Rows.Mutated> mutate(@Name("config") Map<String, Object> config) {
        return Stream.of(new Rows.Mutated(runner(config).mutate()));
    }

    @Procedure(name = "lict.estimate", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + ESTIMATE)
    public Stream<Rows.Estimate> estimate(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return Stream.of(Rows.Estimate.of(runner(config).estimate()));
    }
}
