package org.attributedcommunities.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.core.local.NodeSet;
import org.attributedcommunities.explain.Description;
import org.attributedcommunities.explain.Explanation;
import org.attributedcommunities.stats.LinkQuality;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.Digests;
import org.attributedcommunities.store.read.Projection;
import org.attributedcommunities.store.read.auto.AttributeChoice;
import org.attributedcommunities.store.result.StoredCommunity;
import org.attributedcommunities.store.values.Named;
import org.neo4j.graphdb.Node;

/** Describes the communities of a stored result as a method's own would be. */
public final class ExplainCall {
    /** An upper estimate for a community's records and its row, without its members and attributes. */
    private static final int BYTES_PER_COMMUNITY = 250;
    /** The same for an attribute that explains one. */
    private static final int BYTES_PER_TRAIT = 80;
    /** The attributes kept beyond topAttributes, since neighbouring bins and nested regions merge. Empirical: 15 to 60 work. */
    private static final int SPARE_TRAITS = 30;

    /** The communities level by level and the largest first, with their description. */
    public record Explained(
            List<StoredCommunity> stored,
            Description description,
            long[] digests,
            List<List<Node>> sharedNeighbours,
            Scope scope) {}

    private ExplainCall() {}

    public static Explained run(Call call) {
        Source source = call.source();
        source.requireStoredNodes("communities.explain returns nodes");
        Projection projection = Projection.of(source, call.selection, call.context);
        List<StoredCommunity> stored =
                named(source, projection.scope(), call).shown().withAtLeast(call.config.get(Keys.LEAST_EVALUATED_SIZE));
        AttributeChoice choice = new AttributeChoice(source, call.config, Named.NONE, call.context);
        List<Attribute> attributes = attributes(StoredCommunity.roots(stored), choice, projection, call);
        List<int[]> members = stored.stream().map(StoredCommunity::members).toList();
        Digests.OfResult digests =
                Digests.of(members, projection, choice.sources(attributes), source, call.selection, call.context);
        return new Explained(
                stored,
                describe(stored, attributes, projection, call),
                digests.sums(),
                projection.shared().tying(members, projection.scope(), call.context),
                projection.scope());
    }

    /** An empty scope has an empty result, and in any other the property must exist. */
    static NamedResult named(Source source, Scope scope, Call call) {
        NamedResult named = NamedResult.of(Keys.COMMUNITY_PROPERTY, source, scope, call);
        if (scope.size() > 0) {
            named.requirePresent();
        }
        return named;
    }

    static Description describe(
            List<StoredCommunity> stored, List<Attribute> attributes, Projection projection, Call call) {
        List<int[]> members = stored.stream().map(StoredCommunity::members).toList();
        Tree tree = tree(stored, index -> true, attributes, projection.graph(), call);
        return new Description(
                tree.communities(),
                call.portraits(
                        projection, tree, attributes, index -> stored.get(index).key()),
                LinkQuality.conductances(projection.graph(), members, call.job()));
    }

    /** It also claims the memory for explaining with them. */
    static List<Attribute> attributes(List<int[]> groups, AttributeChoice choice, Projection projection, Call call) {
        List<Attribute> attributes = choice.read(projection, groups);
        InputSize size = projection.size(attributes, call.job());
        call.context
                .memory()
                .claim(8 * size.entries()
                        + (64 + 16L * size.workers()) * size.width()
                        + (64 + 8L * size.attributes()) * size.nodes());
        return attributes;
    }

    /** Only the {@code wanted} communities get their scores and attributes. */
    static Tree tree(
            List<StoredCommunity> stored, IntPredicate wanted, List<Attribute> attributes, Graph graph, Call call) {
        Explanation explanation = new Explanation(graph.nodeCount(), attributes, call.job());
        long most = (long) call.config.get(Keys.TOP_ATTRIBUTES) + SPARE_TRAITS;
        NodeSet set = new NodeSet(graph);
        List<Community> communities = new ArrayList<>();
        for (StoredCommunity community : stored) {
            int[] members = community.members();
            if (!wanted.test(communities.size())) {
                communities.add(new Community(members, new double[0], List.of()));
                continue;
            }
            List<Relevance> relevance =
                    explanation.of(members).stream().limit(most).toList();
            call.context
                    .memory()
                    .claim(BYTES_PER_COMMUNITY + 8L * members.length + (long) BYTES_PER_TRAIT * relevance.size());
            set.reset(members, (node, slot) -> graph.weight(slot), call.job());
            communities.add(new Community(members, set.coreScores(), relevance));
        }
        return new Tree(
                communities,
                StoredCommunity.parents(stored),
                StoredCommunity.roots(stored).size());
    }
}
