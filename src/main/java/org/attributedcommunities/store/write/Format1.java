package org.attributedcommunities.store.write;

import java.util.HashMap;
import java.util.Map;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.result.CommunityNodeFormat;
import org.attributedcommunities.store.result.CommunityNodes;
import org.attributedcommunities.store.result.ResultSchema;
import org.attributedcommunities.store.result.StoredProperties;
import org.attributedcommunities.store.result.WrittenProperty;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;

/**
 * Recognises the memberships of format 1, which carry no mark. One has its community's membershipType and a score, and
 * something else must bear it out, because a user's own relationship can look just the same.
 */
final class Format1 {
    private final Scope scope;
    private final ResultSchema names;
    private final Map<Long, Boolean> addsUpByNodeId = new HashMap<>();

    Format1(Scope scope, ResultSchema names) {
        this.scope = scope;
        this.names = names;
    }

    /** 0 for the user's own, and higher the better the evidence that a write made it. */
    int likeness(Relationship relationship, Batch batch) {
        Node community = relationship.getEndNode();
        double score = scoreOf(relationship, community);
        if (Double.isNaN(score)) {
            return 0;
        }
        StoredProperties member = names.read(relationship.getStartNode());
        long id = CommunityNodes.id(community);
        boolean bare = !CommunityNodeFormat.hasAdditions(relationship);
        // Another scope's community can have the same id.
        boolean described = member.mayRepeat(id, Entities.property(community, CommunityNodes.RELEVANCE));
        if (member.holdsScore(id, score)) {
            return 2 + (described ? 2 : 0) + (bare ? 1 : 0);
        }
        if (member.has(WrittenProperty.IDS)) {
            // The user has edited the score.
            return bare && described && member.lists(id) && !member.isUsers(WrittenProperty.IDS) ? 1 : 0;
        }
        // The user has removed the member's properties.
        return bare
                        && scope.contains(relationship.getStartNode())
                        && (StoredProperties.isComputed(score) || addsUp(community, batch))
                ? 1
                : 0;
    }

    /** NaN for a relationship that cannot be a membership of format 1. */
    private static double scoreOf(Relationship relationship, Node community) {
        Object type = Entities.property(community, CommunityNodes.MEMBERSHIP_TYPE);
        return relationship.getType().name().equals(type)
                        && !CommunityNodes.isMarked(relationship)
                        && Entities.property(relationship, CommunityNodes.SCORE) instanceof Double score
                ? score
                : Double.NaN;
    }

    /** Whether the community had exactly as many candidates as members when it was first asked, before any change. */
    private boolean addsUp(Node community, Batch batch) {
        return addsUpByNodeId.computeIfAbsent(Entities.id(community), id -> {
            try (ResourceIterable<Relationship> incoming = community.getRelationships(Direction.INCOMING)) {
                long candidates = incoming.stream()
                        .peek(relationship -> batch.pulse())
                        .filter(relationship -> !Double.isNaN(scoreOf(relationship, community)))
                        .count();
                return Entities.property(community, CommunityNodes.SIZE) instanceof Long size && size == candidates;
            }
        });
    }
}
