package org.attributedcommunities.store.write;

import java.util.List;
import org.attributedcommunities.store.result.CommunityNodeFormat;
import org.attributedcommunities.store.result.CommunityNodes;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;

/** The relationships from community nodes to their parents. */
final class ParentLinks {
    private ParentLinks() {}

    /** Makes this the only parent of a child, or leaves it none. Both must be locked. */
    static void replace(Batch batch, Node child, @Nullable Node parent) {
        List<Relationship> earlier;
        try (ResourceIterable<Relationship> outgoing =
                child.getRelationships(Direction.OUTGOING, CommunityNodes.PARENT)) {
            earlier = outgoing.stream().filter(CommunityNodes::isMarked).toList();
        }
        List<Relationship> going = earlier.stream()
                .filter(link -> !link.getEndNode().equals(parent))
                .toList();
        for (Relationship link : going) {
            batch.lock(link.getEndNode());
            batch.lock(link);
            batch.lockForRelinking(child, going);
            link.delete();
        }
        if (parent != null && going.size() == earlier.size()) {
            CommunityNodeFormat.link(child, parent, CommunityNodes.PARENT);
        }
    }
}
