package org.attributedcommunities.procedures;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.attributedcommunities.calls.Outcome;
import org.attributedcommunities.config.MethodKeys;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Cover;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** FocusCO's procedures. */
public class FocusCoProcedures extends MethodProcedures {
    private static final String ABOUT =
            "Finds the clusters that are alike in the way that the exemplars are, and their outliers.";

    @Override
    MethodKeys method() {
        return Methods.FOCUSCO;
    }

    @Procedure(name = "focusco.stream", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + STREAM)
    public Stream<Rows.FocusMember> stream(@Name("config") Map<String, Object> config) {
        Outcome outcome = runner(config).stream();
        return outcome.nodes().mapToObj(node -> {
            Rows.Member member = Rows.Member.of(outcome, node);
            List<Cover.Deviation> deviations = outcome.cover().deviationsOf(node);
            Optional<Community.Outlier> worst = deviations.stream().findFirst().map(Cover.Deviation::outlier);
            return new Rows.FocusMember(
                    member.node(),
                    member.communityId(),
                    member.communityIds(),
                    member.scores(),
                    deviations.stream().map(Cover.Deviation::communityId).toList(),
                    worst.map(Community.Outlier::score).orElse(null),
                    worst.map(Community.Outlier::attributes).orElse(List.of()),
                    outcome.deviation(node),
                    outcome.resemblance(node));
        });
    }

    @Procedure(name = "focusco.communities", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + COMMUNITIES)
    public Stream<Rows.FocusGroup> communities(@Name("config") Map<String, Object> config) {
        Outcome outcome = runner(config).communities();
        return Rows.Group.all(
                outcome,
                (group, community) -> new Rows.FocusGroup(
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
                                .toList(),
                        group.caption(),
                        group.insideShares(),
                        group.outsideShares(),
                        group.warnings(),
                        group.digest(),
                        group.sharedNeighbours(),
                        group.stability(),
                        outcome.resemblance(community.members())));
    }

    @Procedure(name = "focusco.stats", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + STATS)
    public Stream<Rows.Stats> stats(@Name("config") Map<String, Object> config) {
        return Stream.of(new Rows.Stats(runner(config).stats()));
    }

    @Procedure(name = "focusco.write", mode = Mode.WRITE)
    @NotThreadSafe
    @Description(ABOUT + WRITE)
    public Stream<Rows.Written> write(@Name("config") Map<String, Object> config) {
        return Stream.of(new Rows.Written(runner(config).write()));
    }

    @Procedure(name = "focusco.mutate", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + MUTATE)
    public Stream<Rows.Mutated> mutate(@Name("config") Map<String, Object> config) {
        return Stream.of(new Rows.Mutated(runner(config).mutate()));
    }

    @Procedure(name = "focusco.estimate", mode = Mode.READ)
    @NotThreadSafe
    @Description(ABOUT + ESTIMATE)
    public Stream<Rows.Estimate> estimate(@Name("config") Map<String, Object> config) {
        return Stream.of(Rows.Estimate.of(runner(config).estimate()));
    }
}
