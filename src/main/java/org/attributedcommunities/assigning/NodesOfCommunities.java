package org.attributedcommunities.assigning;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectRBTreeMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.attributedcommunities.projection.CallContext;
import org.attributedcommunities.projection.CommunityNodes;
import org.attributedcommunities.projection.Entities;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;

/** Finds the nodes of a result's communities through the memberships of known members, so no other result's are read. */
public final class NodesOfCommunities {
    /** The members that are asked for one community. A limit on time; users may have deleted some memberships. */
    private static final int TRIES = 3;

    private NodesOfCommunities() {}

    /** By the number of a community. One without a node has no entry. */
    public static Int2ObjectMap<Node> find(StoredResult stored, Optional<Label> label, CallContext context) {
        Int2ObjectMap<Node> found = new Int2ObjectRBTreeMap<>();
        if (!stored.form().isOurs() || CommunityNodes.count(context.transaction()) == 0) {
            return found;
        }
        List<int[]> memberships = stored.known().memberships();
        int[] tries = new int[stored.known().parents().length];
        // Neighbours are often hubs, whose relationships would take long to pass.
        int[] degrees = IntStream.range(0, memberships.size())
                .map(node -> {
                    context.job().checkAt(node);
                    return memberships.get(node).length == 0
                            ? 0
                            : Entities.outDegree(stored.scope().node(node));
                })
                .toArray();
        int[] order = IntStream.range(0, degrees.length).toArray();
        IntArrays.radixSortIndirect(order, degrees, true);
        for (int node : order) {
            int[] missing = Arrays.stream(memberships.get(node))
                    .filter(community -> !found.containsKey(community) && tries[community]++ < TRIES)
                    .toArray();
            if (missing.length > 0) {
                Long2ObjectMap<Node> byId = around(stored.scope().node(node), stored.property(), label, context);
                for (int community : missing) {
                    if (stored.id(community) instanceof Long id && byId.containsKey(id.longValue())) {
                        found.put(community, byId.get(id.longValue()));
                    }
                }
            }
        }
        return found;
    }

    /** A member's community nodes and their ancestors, by id. */
    static Long2ObjectMap<Node> around(Node member, String property, Optional<Label> label, CallContext context) {
        Long2ObjectMap<Node> byId = new Long2ObjectOpenHashMap<>();
        Entities.forSome(() -> member.getRelationships(Direction.OUTGOING), Integer.MAX_VALUE, relationship -> {
            context.job().check();
            Node end = relationship.getEndNode();
            if (CommunityNodes.isMadeUnder(property, end)
                    && CommunityNodes.mayBeMembership(relationship)
                    && label.map(wanted -> Entities.hasLabel(end, wanted)).orElse(true)) {
                for (Node node = end; node != null; node = CommunityNodes.parent(node)) {
                    byId.putIfAbsent(CommunityNodes.id(node), node);
                }
            }
        });
        return byId;
    }
}
