package org.attributedcommunities.store.result;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.StreamSupport;
import org.attributedcommunities.store.Entities;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;

/** The labels and properties that a write gives a community node and its memberships. Any others are the user's. */
public final class CommunityNodeFormat {

    public static final String CONDUCTANCE = "conductance";

    /** The caption as it was written, by which an edit is known. */
    public static final String WRITTEN_CAPTION = "writtenCaption";

    private static final Set<String> PROPERTIES = Set.of(
            CommunityNodes.OWNER,
            CommunityNodes.MEMBERSHIP_TYPE,
            CommunityNodes.ID,
            CommunityNodes.SIZE,
            CONDUCTANCE,
            CommunityNodes.ATTRIBUTES,
            CommunityNodes.RELEVANCE,
            CommunityNodes.CAPTION,
            WRITTEN_CAPTION,
            Digest.SOURCES,
            Centroid.DEFINITION,
            Centroid.SUM,
            OptionalProperty.NOTE,
            StoredBoundaries.CONNECTED,
            StoredBoundaries.PARTITION_PROPERTY,
            IdLedger.HIGHEST_ID);
    private static final Set<String> MEMBERSHIP_PROPERTIES =
            Set.of(CommunityNodes.SCORE, CommunityNodes.MEMBERSHIP_TYPE, Centroid.COUNTED);
    /** Derived: the communityLabel and the marker. */
    private static final int LABELS = 2;

    private CommunityNodeFormat() {}

    /** Whether some write may give a community node a property of this name. */
    public static boolean uses(String name) {
        return PROPERTIES.contains(name)
                || Set.of(CommunityNodes.PATH, CommunityNodes.LEVEL, Digest.PROPERTY, OptionalProperty.STABILITY)
                        .contains(name);
    }

    public static boolean hasAdditions(Node node) {
        Map<String, Object> properties = new HashMap<>(node.getAllProperties());
        if (CommunityNodes.path(node).length > 0) {
            properties.keySet().removeAll(Set.of(CommunityNodes.PATH, CommunityNodes.LEVEL));
        }
        OptionalProperty.oursOn(node).forEach(properties::remove);
        return !PROPERTIES.containsAll(properties.keySet())
                || hasEditedCaption(node)
                || StreamSupport.stream(node.getLabels().spliterator(), false).count() > LABELS;
    }

    public static boolean hasEditedCaption(Node node) {
        Object caption = Entities.property(node, CommunityNodes.CAPTION);
        return caption != null && !caption.equals(Entities.property(node, WRITTEN_CAPTION));
    }

    public static boolean hasAdditions(Relationship membership) {
        return !MEMBERSHIP_PROPERTIES.containsAll(membership.getAllProperties().keySet());
    }

    /** Makes a relationship that is known as a write's. */
    public static Relationship link(Node from, Node to, RelationshipType type) {
        Relationship relationship = from.createRelationshipTo(to, type);
        relationship.setProperty(CommunityNodes.MEMBERSHIP_TYPE, type.name());
        return relationship;
    }

    /** Makes the node what a new one with this label would be. */
    public static void reset(Node node, Label communityLabel) {
        for (String key : node.getPropertyKeys()) {
            if (!PROPERTIES.contains(key) || key.equals(CommunityNodes.CAPTION)) {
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
