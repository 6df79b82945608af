package org.attributedcommunities.projection;

import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;

/** How the nodes that stand for communities are marked, so that a rerun finds them and never reads them as input. */
public final class CommunityNodes {
    public static final Label MARKER = Label.label("_AttributedCommunity");
    /** The property that holds the writeProperty that a community node was made under. */
    public static final String OWNER = "writeProperty";

    private CommunityNodes() {}

    public static boolean isOne(Node node) {
        return Entities.hasLabel(node, MARKER);
    }

    /** Whether a write under this writeProperty made the node. */
    public static boolean isMadeUnder(String writeProperty, Node node) {
        return isOne(node) && writeProperty.equals(Entities.property(node, OWNER));
    }
}
