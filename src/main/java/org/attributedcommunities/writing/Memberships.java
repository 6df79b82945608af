package org.attributedcommunities.writing;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.util.ArrayList;
import java.util.List;
import org.attributedcommunities.projection.CommunityNodes;
import org.attributedcommunities.projection.Entities;
import org.attributedcommunities.projection.Scope;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;

/**
 * The relationships from members to community nodes under one writeProperty, told apart from the user's own.
 *
 * <p>Ours carry the writeProperty. In format 1 they carried only a score, so there a relationship is ours if it has the
 * community's membershipType and its member's properties bear it out.
 */
final class Memberships {
    private static final String SCORE = "score";

    private final WriteSettings settings;
    private final Scope scope;
    private final PropertyNames names;

    Memberships(WriteSettings settings, Scope scope, PropertyNames names) {
        this.settings = settings;
        this.scope = scope;
        this.names = names;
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
                if (isMarked(relationship)) {
                    marked.add(relationship);
                } else if (likenessToFormat1(relationship) > 0) {
                    // A write made one for each community id, so any second one is the user's.
                    unmarked.merge(
                            CommunityNodeFormat.communityId(end),
                            relationship,
                            (first, second) -> likenessToFormat1(second) > likenessToFormat1(first) ? second : first);
                }
            }
        } catch (NotFoundException deleted) {
            return List.of();
        }
        // A node's memberships are replaced together, so it never has both kinds.
        return marked.isEmpty() ? List.copyOf(unmarked.values()) : marked;
    }

    /** Whether a write made this relationship of a community node. Members in scope must have been rewritten. */
    boolean isOurs(Relationship relationship, Node community, Batch batch) {
        Node member = relationship.getStartNode();
        return !member.equals(community)
                && (isMarked(relationship)
                        || (!scope.contains(member)
                                && likenessToFormat1(relationship) > 0
                                && of(member, batch).contains(relationship)));
    }

    /** Whether the user has added properties to a membership. */
    static boolean hasAdditions(Relationship membership) {
        return membership.getAllProperties().keySet().stream()
                .anyMatch(key -> !key.equals(SCORE) && !key.equals(CommunityNodes.OWNER));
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
            additionsLost |= hasAdditions(membership);
            membership.delete();
        }
        for (int i = 0; i < staying.length; i++) {
            Relationship membership = staying[i] != null
                    ? staying[i]
                    : member.createRelationshipTo(communities.get(i), settings.membershipType());
            membership.setProperty(SCORE, scores[i]);
            membership.setProperty(CommunityNodes.OWNER, settings.property());
        }
        return additionsLost;
    }

    private boolean isMarked(Relationship relationship) {
        return settings.property().equals(Entities.property(relationship, CommunityNodes.OWNER));
    }

    /**
     * 0 for the user's own. One with the score that its member holds is ours. With an edited score, it is only ours if
     * nothing else speaks against it: another scope's community can have the same id.
     */
    private int likenessToFormat1(Relationship relationship) {
        Node community = relationship.getEndNode();
        if (!(Entities.property(relationship, SCORE) instanceof Double score)
                || !relationship
                        .getType()
                        .name()
                        .equals(Entities.property(community, CommunityNodeFormat.MEMBERSHIP_TYPE))) {
            return 0;
        }
        StoredProperties member = names.read(relationship.getStartNode());
        long id = CommunityNodeFormat.communityId(community);
        boolean bare = !hasAdditions(relationship);
        boolean described = member.mayRepeat(id, Entities.property(community, CommunityNodeFormat.RELEVANCE));
        if (member.holdsScore(id, score)) {
            return 2 + (described ? 2 : 0) + (bare ? 1 : 0);
        }
        return bare && described && member.lists(id) && !member.isUsers(WrittenProperty.IDS) ? 1 : 0;
    }
}
