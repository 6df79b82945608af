package org.attributedcommunities.projection;

import org.neo4j.graphdb.Label;

/** How the nodes that stand for communities are marked, so that a rerun finds them and never reads them as input. */
public final class CommunityNodes {
    public static final Label MARKER = Label.label("_AttributedCommunity");
    /** The property that holds the writeProperty that a community node was made under. */
    public static final String OWNER = "writeProperty";

    private CommunityNodes() {}
}
