package org.attributedcommunities.procedures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.core.local.NodeSet;
import org.attributedcommunities.explain.Explanation;
import org.attributedcommunities.explain.Portrait;
import org.attributedcommunities.stats.LinkQuality;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.AttributeReader;
import org.attributedcommunities.store.read.Projection;
import org.attributedcommunities.store.read.auto.AttributeChoice;
import org.attributedcommunities.store.result.StoredCover;
import org.attributedcommunities.store.values.Named;
import org.jspecify.annotations.Nullable;

/** Describes the communities of a stored result as a method's own would be. */
final class Explaining {
    /** An upper estimate for a community's records and its row, without its members and attributes. */
    private static final int BYTES_PER_COMMUNITY = 250;
    /** The same for an attribute that explains one. */
    private static final int BYTES_PER_TRAIT = 80;
    /** The attributes kept beyond topAttributes, since neighbouring bins and nested regions merge. Empirical. */
    private static final int SPARE_TRAITS = 30;

    private Explaining() {}

    /** The largest first. */
    static Stream<Rows.StoredGroup> run(Call call) {
        String property = call.config.get(Keys.COMMUNITY_PROPERTY);
        Source source = call.source();
        source.requireStoredNodes("communities.explain returns nodes");
        Projection projection = Projection.of(source, call.selection, call.context);
        Scope scope = projection.scope();
        requirePresent(property, source, scope, call);
        StoredCover stored = StoredCover.read(source, scope, List.of(property), call.context);
        int minSize = call.config.get(Keys.LEAST_EVALUATED_SIZE);
        List<Integer> order = IntStream.range(0, stored.ids().size())
                .filter(index -> stored.communities().get(index).length >= minSize)
                .boxed()
                .sorted(Comparator.comparingInt(index -> -stored.communities().get(index).length))
                .toList();
        List<int[]> members = order.stream().map(stored.communities()::get).toList();
        List<Attribute> attributes = attributes(members, source, projection, call);
        List<Community> communities = explained(members, attributes, projection.graph(), call);
        double[] conductances = LinkQuality.conductances(projection.graph(), members, call.job());
        List<Portrait> portraits = call.portraits(
                projection,
                Tree.of(communities),
                attributes,
                index -> stored.ids().get(order.get(index)));
        return IntStream.range(0, order.size()).mapToObj(index -> {
            Rows.Group group = Rows.Group.of(
                    index,
                    communities.get(index),
                    conductances[index],
                    portraits.get(index),
                    scope,
                    call.host.transaction,
                    call.context.warnings());
            return new Rows.StoredGroup(
                    stored.values().get(order.get(index)),
                    group.size(),
                    group.members(),
                    group.conductance(),
                    group.attributes(),
                    group.relevance(),
                    group.caption(),
                    group.insideShares(),
                    group.outsideShares(),
                    group.warnings());
        });
    }

    /** Refuses a property that no node has, unless there is no node. */
    static void requirePresent(String property, Source source, Scope scope, Call call) {
        IntFunction<@Nullable Object> values = source.property(scope, property);
        for (int node = 0; node < scope.size(); node++) {
            call.job().checkAt(node);
            if (values.apply(node) != null) {
                return;
            }
        }
        if (scope.size() > 0) {
            throw new AttributeReader(source, scope, Named.NONE, call.context)
                    .absent(Keys.COMMUNITY_PROPERTY.name(), property, "node in scope");
        }
    }

    /** It also claims the memory for explaining with them. */
    static List<Attribute> attributes(List<int[]> groups, Source source, Projection projection, Call call) {
        List<Attribute> attributes =
                new AttributeChoice(source, call.config, Named.NONE, call.context).read(projection, groups);
        InputSize size = projection.size(attributes, call.job());
        call.context
                .memory()
                .claim(8 * size.entries()
                        + (64 + 16L * size.workers()) * size.width()
                        + (64 + 8L * size.attributes()) * size.nodes());
        return attributes;
    }

    static List<Community> explained(List<int[]> groups, List<Attribute> attributes, Graph graph, Call call) {
        Explanation explanation = new Explanation(graph.nodeCount(), attributes, call.job());
        long most = (long) call.config.get(Keys.TOP_ATTRIBUTES) + SPARE_TRAITS;
        NodeSet set = new NodeSet(graph);
        List<Community> communities = new ArrayList<>();
        for (int[] members : groups) {
            List<Relevance> relevance =
                    explanation.of(members).stream().limit(most).toList();
            call.context
                    .memory()
                    .claim(BYTES_PER_COMMUNITY + 8L * members.length + (long) BYTES_PER_TRAIT * relevance.size());
            set.reset(members, (node, slot) -> graph.weight(slot), call.job());
            communities.add(new Community(members, set.coreScores(), relevance));
        }
        return communities;
    }
}
