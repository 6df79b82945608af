package org.attributedcommunities.update.assign;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.result.NodeMemberships;
import org.attributedcommunities.store.result.ResultLayout;
import org.attributedcommunities.store.result.StoredCommunity;
import org.attributedcommunities.store.result.StoredProperties;
import org.attributedcommunities.store.result.StoredResult;
import org.attributedcommunities.store.result.WrittenProperty;
import org.attributedcommunities.update.placing.KnownMemberships;
import org.attributedcommunities.update.placing.Placing;
import org.neo4j.graphdb.Node;

/** The part of a stored result that the nodes around some new ones show. Communities go by their position in it. */
public final class NearbyResult {
    private final Scope scope;
    private final StoredResult stored;
    private final List<NodeMemberships> ofNewNodes;
    private final KnownMemberships known;
    private final int[] witnesses;
    private final LongSet witnessesWithPath;

    /** What the new nodes hold themselves is no part of {@code stored}. {@code overlaps} may be known from other members. */
    NearbyResult(Scope scope, StoredResult stored, List<NodeMemberships> ofNewNodes, boolean overlaps) {
        this.scope = scope;
        this.stored = stored;
        this.ofNewNodes = ofNewNodes;
        List<int[]> memberships =
                IntStream.range(0, scope.size()).mapToObj(stored::positionsOf).toList();
        known = new KnownMemberships(
                memberships,
                StoredCommunity.parents(stored.communities()),
                !layout().isTree() && (overlaps || memberships.stream().anyMatch(held -> held.length > 1)));
        witnesses = IntStream.range(0, stored.communities().size())
                .map(community -> {
                    int[] members = stored.communities().get(community).members();
                    return Arrays.stream(members)
                            .filter(member -> memberships.get(member)[0] == community)
                            .findFirst()
                            .orElse(members[0]);
                })
                .toArray();
        witnessesWithPath = LongOpenHashSet.toSet(Arrays.stream(witnesses)
                .filter(node -> propertiesOf(node).confirmsPath())
                .mapToLong(scope::id));
    }

    public Scope scope() {
        return scope;
    }

    public ResultLayout layout() {
        return stored.layout();
    }

    public String property() {
        return layout().schema().property();
    }

    public List<StoredCommunity> communities() {
        return stored.communities();
    }

    public KnownMemberships known() {
        return known;
    }

    /** As it is stored. */
    Object id(int community) {
        return stored.communities().get(community).id();
    }

    /** A known member, if possible one whose strongest community it is. */
    int witness(int community) {
        return witnesses[community];
    }

    NodeMemberships idsOf(int[] communities) {
        return new NodeMemberships(Arrays.stream(communities).mapToObj(this::id).toList());
    }

    /** What a node held when it was read. */
    NodeMemberships heldBy(int node) {
        return node < ofNewNodes.size()
                ? ofNewNodes.get(node)
                : idsOf(known.memberships().get(node));
    }

    /** What the database has now. */
    StoredProperties propertiesOf(int node) {
        return layout().schema().read(scope.node(node));
    }

    /** Whether the database has the ids that were read for this witness, on the same levels. */
    boolean isCurrent(Node witness) {
        long id = Entities.id(witness);
        StoredProperties now = layout().schema().read(witness);
        return now.confirmsPath() == witnessesWithPath.contains(id)
                && layout().read(now).keys().stream()
                        .distinct()
                        .toList()
                        .equals(heldBy(scope.indexOf(id)).keys().stream()
                                .distinct()
                                .toList());
    }

    /** The place that a known node has. Another tool's result has no scores, so there they are 1. */
    public Placing.Place placeOf(int node) {
        int[] communities = known.memberships().get(node);
        double[] scores = layout().isOurs() && propertiesOf(node).get(WrittenProperty.SCORES) instanceof double[] held
                ? held
                : new double[0];
        return new Placing.Place(
                communities,
                IntStream.range(0, communities.length)
                        .mapToDouble(i -> i < scores.length ? scores[i] : 1)
                        .toArray());
    }

    /**
     * The same place down to a leaf. Where another tool's levels do not nest exactly, all children of a community may
     * count as those of others. The node then follows a member.
     */
    Placing.Place completed(Placing.Place place) {
        int depth = place.communities().length;
        if (place.isNowhere() || !layout().form().isTree()) {
            return place;
        }
        int[] path = known.memberships().get(witness(place.communities()[depth - 1]));
        Placing.Place whole = place;
        for (int level = depth; level < path.length; level++) {
            whole = whole.and(path[level], place.scores()[depth - 1]);
        }
        return whole;
    }

    /** The names that explain the communities, where their members store any. */
    public Set<String> explainingNames() {
        String name = layout().schema().nameOf(WrittenProperty.ATTRIBUTES);
        return Arrays.stream(witnesses)
                .mapToObj(node -> Entities.property(scope.node(node), name))
                .flatMap(names -> names instanceof String[] list ? Arrays.stream(list) : Stream.empty())
                .collect(Collectors.toSet());
    }
}
