package org.attributedcommunities.store.write;

import it.unimi.dsi.fastutil.floats.FloatArrays;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.util.ArrayList;
import java.util.List;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.result.Centroid;
import org.attributedcommunities.store.result.CommunityNodeFormat;
import org.attributedcommunities.store.result.CommunityNodes;
import org.attributedcommunities.store.result.ResultSchema;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;

/** The relationships from members to community nodes under one writeProperty, told apart from the user's own. */
final class Memberships {
    private final WriteSettings settings;
    private final Scope scope;
    private final Format1 format1;

    Memberships(WriteSettings settings, Scope scope, ResultSchema names) {
        this.settings = settings;
        this.scope = scope;
        format1 = new Format1(scope, names);
    }

    /** Those that a write made from this node. It must be asked before the node's properties are replaced. */
    List<Relationship> of(Node member, Batch batch) {
        List<Relationship> marked = new ArrayList<>();
        Long2ObjectMap<Relationship> unmarked = new Long2ObjectLinkedOpenHashMap<>();
        try (ResourceIterable<Relationship> outgoing = member.getRelationships(Direction.OUTGOING)) {
            for (Relationship relationship : outgoing) {
                batch.pulse();
                Node end = relationship.getEndNode();
                if (scope.contains(end) || !CommunityNodes.isMadeUnder(settings.property(), end)) {
                    continue;
                }
                if (CommunityNodes.isMarked(relationship)) {
                    marked.add(relationship);
                } else if (format1.likeness(relationship, batch) > 0) {
                    // A write made one for each community id, so any second one is the user's.
                    unmarked.merge(
                            CommunityNodes.id(end),
                            relationship,
                            (first, second) ->
                                    format1.likeness(second, batch) > format1.likeness(first, batch) ? second : first);
                }
            }
        } catch (NotFoundException deleted) {
            return List.of();
        }
        // A node's memberships are replaced together, so it never has both kinds.
        return marked.isEmpty() ? List.copyOf(unmarked.values()) : marked;
    }

    /** Whether a write made this relationship of a community node as a membership. Members in scope must have been rewritten. */
    boolean isOurs(Relationship relationship, Node community, Batch batch) {
        Node member = relationship.getStartNode();
        return !member.equals(community)
                && (CommunityNodes.isMarked(relationship)
                        || (!scope.contains(member)
                                && format1.likeness(relationship, batch) > 0
                                && of(member, batch).contains(relationship)));
    }

    /** Counts a community node's members, with those of its descendants, and stops at the limit. */
    long countUpTo(long limit, Node community, Batch batch) {
        try (ResourceIterable<Relationship> incoming = community.getRelationships(Direction.INCOMING)) {
            long count = 0;
            for (Relationship relationship : incoming) {
                batch.pulse();
                if (CommunityNodes.isParentLink(relationship)) {
                    Node child = relationship.getStartNode();
                    count +=
                            community.equals(CommunityNodes.parent(child)) ? countUpTo(limit - count, child, batch) : 0;
                } else {
                    count += isOurs(relationship, community, batch) ? 1 : 0;
                }
                if (count >= limit) {
                    break;
                }
            }
            return count;
        }
    }

    /** The marked memberships of a locked community node, and the sizes of its children. */
    static long sizeOf(Node community, Batch batch) {
        try (ResourceIterable<Relationship> incoming = community.getRelationships(Direction.INCOMING)) {
            long size = 0;
            for (Relationship relationship : incoming) {
                batch.pulse();
                if (CommunityNodes.isMarked(relationship)) {
                    size += CommunityNodes.isParentLink(relationship)
                            ? CommunityNodes.size(relationship.getStartNode())
                            : 1;
                }
            }
            return size;
        }
    }

    /**
     * Makes a locked member's memberships these. One that stays is updated in place, with whatever the user has added
     * to it. Returns whether one with such additions was deleted.
     */
    boolean replace(Batch batch, Node member, List<Relationship> earlier, List<Node> communities, double[] scores) {
        List<Relationship> going = new ArrayList<>(earlier);
        Relationship[] staying = new Relationship[communities.size()];
        for (Relationship membership : earlier) {
            int position = communities.indexOf(membership.getEndNode());
            if (position >= 0 && staying[position] == null && membership.isType(settings.membershipType())) {
                staying[position] = membership;
                going.remove(membership);
            }
        }
        if (!going.isEmpty() || earlier.size() < communities.size()) {
            batch.lockForRelinking(member, going);
        }
        boolean additionsLost = false;
        for (Relationship membership : going) {
            batch.lock(membership.getEndNode());
            batch.lock(membership);
            additionsLost |= CommunityNodeFormat.hasAdditions(membership);
            membership.delete();
        }
        float[] vector =
                settings.centroid().map(centroid -> centroid.vectorOf(member)).orElse(FloatArrays.EMPTY_ARRAY);
        for (int i = 0; i < staying.length; i++) {
            Relationship membership = staying[i] != null
                    ? staying[i]
                    : member.createRelationshipTo(communities.get(i), settings.membershipType());
            membership.setProperty(CommunityNodes.SCORE, scores[i]);
            membership.setProperty(
                    CommunityNodes.MEMBERSHIP_TYPE, settings.membershipType().name());
            Centroid.mark(membership, vector);
        }
        return additionsLost;
    }
}
