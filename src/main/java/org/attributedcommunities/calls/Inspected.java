package org.attributedcommunities.calls;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Boundaries;
import org.attributedcommunities.explain.Differences;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.Parts;
import org.attributedcommunities.store.read.Projection;
import org.attributedcommunities.store.read.Selection;
import org.attributedcommunities.store.read.Surroundings;
import org.attributedcommunities.store.read.auto.AttributeChoice;
import org.attributedcommunities.store.result.StoredCommunity;
import org.attributedcommunities.store.result.StoredResult;
import org.attributedcommunities.store.values.Named;
import org.attributedcommunities.update.assign.NearbyResult;
import org.attributedcommunities.update.assign.ResultReader;
import org.attributedcommunities.update.placing.KnownMemberships;

/** What an inspection has read: the whole scope, or only the {@link Vicinity} of the {@code nodes} that the call lists. */
record Inspected(
        int[] nodes,
        Projection projection,
        List<Attribute> attributes,
        List<StoredCommunity> communities,
        KnownMemberships known,
        Boundaries parts) {
    static Inspected read(Call call) {
        Source source = call.source();
        source.requireStoredNodes("communities.inspect returns nodes");
        ResultReader reader = new ResultReader(
                source, call.selection, call.config.get(Keys.COMMUNITY_PROPERTY), Optional.empty(), call.context);
        reader.boundaries().applyTo(call.config);
        Selection selection = call.selection.withPartitionProperty(call.config.find(Keys.PARTITION_PROPERTY));
        // Only the whole scope shows the size of every community.
        return selection.nodes().isPresent() && !call.config.isSet(Keys.LEAST_EVALUATED_SIZE)
                ? nearby(call, source, selection, reader)
                : whole(call, source, selection);
    }

    private static Inspected nearby(Call call, Source source, Selection selection, ResultReader reader) {
        CallContext context = call.context;
        Surroundings listed = Surroundings.read(source, selection, reader::lacking, context.quiet());
        int[] nodes = listed(listed.scope(), source, call);
        // Unlike new nodes, these count as members.
        Function<Surroundings, NearbyResult> stored = around -> reader.around(new Surroundings(around.projection(), 0));
        Vicinity vicinity =
                Vicinity.read(call, source, selection, listed, stored.apply(listed), stored, reader.communityLabel());
        if (Vicinity.usesAttributes(call) && !vicinity.showsAll()) {
            warnOfFewFellows(nodes, vicinity.stored(), call);
        }
        return new Inspected(
                nodes,
                vicinity.around().projection(),
                vicinity.attributes(),
                vicinity.stored().communities(),
                vicinity.stored().known(),
                Parts.read(
                        selection.partitionProperty(), source, vicinity.around().scope(), context));
    }

    private static void warnOfFewFellows(int[] nodes, NearbyResult stored, Call call) {
        long count = Arrays.stream(nodes)
                .filter(node -> Arrays.stream(stored.known().memberships().get(node))
                        .anyMatch(
                                community -> stored.communities().get(community).size() <= Differences.LEAST_OTHERS))
                .count();
        if (count > 0) {
            call.warnings()
                    .add("For " + count + " of the nodes, too few fellow members were found to judge their values."
                            + " Leave nodes out to read the whole scope, or write the result with communityLabel.");
        }
    }

    private static Inspected whole(Call call, Source source, Selection selection) {
        Projection projection = Projection.of(source, selection.withoutNodes(), call.context);
        Scope scope = projection.scope();
        StoredResult result = ExplainCall.named(source, scope, call).whole();
        int leastSize = call.config.get(Keys.LEAST_EVALUATED_SIZE);
        List<int[]> memberships = IntStream.range(0, scope.size())
                .mapToObj(node -> Arrays.stream(result.positionsOf(node))
                        .filter(community -> result.communities().get(community).size() >= leastSize)
                        .toArray())
                .toList();
        return new Inspected(
                call.selection.nodes().isPresent()
                        ? listed(scope, source, call)
                        : IntStream.range(0, scope.size())
                                .filter(node -> memberships.get(node).length > 0)
                                .toArray(),
                projection,
                new AttributeChoice(source, call.config, Named.NONE, call.context)
                        .read(projection, StoredCommunity.roots(result.communities())),
                result.communities(),
                new KnownMemberships(
                        memberships,
                        StoredCommunity.parents(result.communities()),
                        !result.layout().isTree()),
                projection.parts());
    }

    /** It refuses those that are out of scope. */
    private static int[] listed(Scope scope, Source source, Call call) {
        return scope.indicesOf(call.selection.nodes().orElseThrow(), Keys.NODES.name(), source, call.context);
    }
}
