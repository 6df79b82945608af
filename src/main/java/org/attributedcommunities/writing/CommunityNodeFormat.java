package org.attributedcommunities.writing;

import java.util.Map;
import java.util.Set;
import java.util.stream.StreamSupport;
import org.attributedcommunities.projection.CommunityNodes;
import org.attributedcommunities.projection.Entities;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/** The labels and properties that a write gives a community node and its memberships. Any others are the user's. */
final class CommunityNodeFormat {
    static final String ID = "id";
    static final String SIZE = "size";
    static final String CONDUCTANCE = "conductance";
    static final String ATTRIBUTES = "attributes";
    static final String RELEVANCE = "relevance";
    static final String CAPTION = "caption";
    /** The caption as it was written, by which an edit is known. */
    static final String WRITTEN_CAPTION = "writtenCaption";

    static final String MEMBERSHIP_TYPE = "membershipType";
    static final String SCORE = "score";

    private static final Set<String> PROPERTIES = Set.of(
            CommunityNodes.OWNER,
            MEMBERSHIP_TYPE,
            ID,
            SIZE,
            CONDUCTANCE,
            ATTRIBUTES,
            RELEVANCE,
            CAPTION,
            WRITTEN_CAPTION);
    private static final Set<String> MEMBERSHIP_PROPERTIES = Set.of(SCORE, MEMBERSHIP_TYPE);
    /** The communityLabel and the marker. */
    private static final int LABELS = 2;

    private CommunityNodeFormat() {}

    /** -1 if the user has removed it. */
    static long communityId(Node node) {
        return Entities.property(node, ID) instanceof Long id ? id : -1;
    }

    static boolean hasAdditions(Node node) {
        Map<String, Object> properties = node.getAllProperties();
        return !PROPERTIES.containsAll(properties.keySet())
                || (properties.containsKey(CAPTION) && !properties.get(CAPTION).equals(properties.get(WRITTEN_CAPTION)))
                || StreamSupport.stream(node.getLabels().spliterator(), false).count() > LABELS;
    }

    /** A membership is marked with its own type, so that a copy under another type is not. */
    static boolean isMarked(Relationship relationship) {
        return relationship.getType().name().equals(Entities.property(relationship, MEMBERSHIP_TYPE));
    }

    static boolean hasAdditions(Relationship membership) {
        return !MEMBERSHIP_PROPERTIES.containsAll(membership.getAllProperties().keySet());
    }

    /** Makes the node what a new one with this label would be. */
    static void reset(Node node, Label communityLabel) {
        for (String key : node.getPropertyKeys()) {
            if (!PROPERTIES.contains(key) || key.equals(CAPTION)) {
                node.removeProperty(key);
            }
        }
        node.addLabel(communityLabel);
        for (Label label : node.getLabels()) {
            if (!label.name().equals(communityLabel.name()) && !label.name().equals(CommunityNodes.MARKER.name())) {
                node.removeLabel(label);
            }
        }
    }
}
