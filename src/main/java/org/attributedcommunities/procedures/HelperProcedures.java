package org.attributedcommunities.procedures;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.attributedcommunities.calls.AssignCall;
import org.attributedcommunities.calls.Call;
import org.attributedcommunities.calls.EvaluateCall;
import org.attributedcommunities.calls.ExplainCall;
import org.attributedcommunities.calls.InspectCall;
import org.attributedcommunities.calls.ProfileCall;
import org.attributedcommunities.calls.ReportCall;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.Key;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.store.Entities;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** The procedures that serve all methods. */
public class HelperProcedures extends Host {
    @Procedure(name = "communities.profile", mode = Mode.READ)
    @NotThreadSafe
    @Description(
            "Shows how each node property would be read as an attribute, how far linked nodes agree on it, and whether it is worth passing.")
    public Stream<HelperRows.Profile> profile(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        try (Call call = open("profile", Keys.PROFILE, config)) {
            return new ProfileCall(call).profiles().stream().map(HelperRows.Profile::of);
        }
    }

    @Procedure(name = "communities.evaluate", mode = Mode.READ)
    @NotThreadSafe
    @Description(
            "Scores the communities stored in communityProperty against the links and, if truthProperty is given, against a truth.")
    public Stream<HelperRows.Evaluation> evaluate(@Name("config") Map<String, Object> config) {
        try (Call call = open("evaluate", Keys.EVALUATE, config)) {
            return Stream.of(HelperRows.Evaluation.of(EvaluateCall.run(call), call.warnings()));
        }
    }

    @Procedure(name = "communities.explain", mode = Mode.READ)
    @NotThreadSafe
    @Description(
            "Describes the communities stored in communityProperty, from any source. One row for each, with a caption and the attributes that explain it.")
    public Stream<HelperRows.StoredGroup> explain(@Name("config") Map<String, Object> config) {
        try (Call call = open("explain", Keys.EXPLAIN, config)) {
            return HelperRows.StoredGroup.all(ExplainCall.run(call), transaction, call.warnings());
        }
    }

    @Procedure(name = "communities.inspect", mode = Mode.READ)
    @NotThreadSafe
    @Description(
            "Says why nodes are in the communities stored in communityProperty, and how well they fit. One row for each node and community.")
    public Stream<HelperRows.Inspection> inspect(@Name("config") Map<String, Object> config) {
        try (Call call = open("inspect", Keys.EXPLAIN, config)) {
            return InspectCall.run(call).stream()
                    .filter(standing -> Entities.exists(transaction, Entities.id(standing.node())))
                    .map(standing -> HelperRows.Inspection.of(standing, transaction, call.warnings()));
        }
    }

    @Procedure(name = "communities.report", mode = Mode.READ)
    @NotThreadSafe
    @Description(
            "Draws the communities stored in communityProperty, from any source. One row with a self-contained HTML page: a map, each community's attributes and members, and a search.")
    public Stream<HelperRows.Page> report(@Name("config") Map<String, Object> config) {
        try (Call call = open("report", Keys.EXPLAIN, config)) {
            return Stream.of(new HelperRows.Page(ReportCall.html(call)));
        }
    }

    @Procedure(name = "communities.assign.stream", mode = Mode.READ)
    @NotThreadSafe
    @Description(
            "Places new nodes in the communities stored in communityProperty, without a rerun. One row for each of them.")
    public Stream<HelperRows.Placed> assignStream(@Name("config") Map<String, Object> config) {
        try (Call call = open("assign.stream", Keys.ASSIGN, config)) {
            return AssignCall.stream(call).map(placed -> HelperRows.Placed.of(placed, call.warnings()));
        }
    }

    @Procedure(name = "communities.assign.write", mode = Mode.WRITE)
    @NotThreadSafe
    @Description(
            "Places new nodes in the communities stored in communityProperty, and stores that in the same form, with memberships and sizes.")
    public Stream<HelperRows.Assigned> assignWrite(@Name("config") Map<String, Object> config) {
        try (Call call = open("assign.write", Keys.ASSIGN, config)) {
            return Stream.of(HelperRows.Assigned.of(AssignCall.write(call), call));
        }
    }

    @Procedure(name = "communities.jobs", mode = Mode.READ)
    @NotThreadSafe
    @Description("Lists your running calls of this plugin, with their phase and progress.")
    public Stream<HelperRows.Running> jobs() {
        return Call.of(caller().user()).stream().map(HelperRows.Running::of);
    }

    private Call open(String name, List<Key<?>> keys, Map<String, Object> config) {
        String helper = name.replaceFirst("[.].*", "");
        return new Call(caller(), "communities." + name, new Config(config, keys, "the configuration of " + helper));
    }
}
