package org.attributedcommunities.update.assign;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectRBTreeMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.result.CommunityNodes;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;

/** Finds the nodes of a result's communities through the memberships of known members, so no other result's are read. */
public final class NodesOfCommunities {
    /** The members that are asked for one community. A limit on time; users may have deleted some memberships. */
    private static final int TRIES = 3;

    /** Members with more relationships than this are asked last. A limit on time. */
    private static final int HUB = 200;

    private NodesOfCommunities() {}

    /** By the number of a community. Only the {@code wanted} ones have an entry, and only if they have a node. */
    public static Int2ObjectMap<Node> find(
            NearbyResult stored, BitSet wanted, Optional<Label> label, CallContext context) {
        Int2ObjectMap<Node> found = new Int2ObjectRBTreeMap<>();
        if (!stored.layout().isOurs() || CommunityNodes.count(context.transaction()) == 0) {
            return found;
        }
        List<int[]> memberships = stored.known().memberships();
        int[] tries = new int[stored.known().parents().length];
        for (boolean withHubs : new boolean[] {false, true}) {
            for (int node = 0; node < memberships.size(); node++) {
                context.job().checkAt(node);
                int[] missing = Arrays.stream(memberships.get(node))
                        .filter(community ->
                                wanted.get(community) && !found.containsKey(community) && tries[community] < TRIES)
                        .toArray();
                Node member = stored.scope().node(node);
                if (missing.length > 0 && (Entities.outDegree(member) > HUB) == withHubs) {
                    Long2ObjectMap<Node> byId = around(member, stored.property(), label, context);
                    for (int community : missing) {
                        tries[community]++;
                        if (stored.id(community) instanceof Long id && byId.containsKey(id.longValue())) {
                            found.put(community, byId.get(id.longValue()));
                        }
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
            if (CommunityNodes.mayBeMembershipUnder(property, relationship)
                    && label.map(given -> Entities.hasLabel(end, given)).orElse(true)) {
                for (Node node = end; node != null; node = CommunityNodes.parent(node)) {
                    byId.putIfAbsent(CommunityNodes.id(node), node);
                }
            }
        });
        return byId;
    }
}
