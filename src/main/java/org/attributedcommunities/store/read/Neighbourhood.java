package org.attributedcommunities.store.read;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.function.Consumer;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.result.CommunityNodes;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;

/** The neighbours along one type of relationship, in either direction. */
final class Neighbourhood {
    /** An entry of a linked set, and its share of a table that has just doubled. */
    static final int BYTES_PER_ENTRY = 64;

    private final RelationshipType type;
    private final CallContext context;

    Neighbourhood(String type, CallContext context) {
        this.type = RelationshipType.withName(type);
        this.context = context;
        Selection.requireKnown(
                "relationshipType",
                List.of(type),
                Entities.names(context.transaction().getAllRelationshipTypes(), RelationshipType::name),
                "the database");
    }

    /** Each neighbour once, and none that stands for a community. */
    void forEach(Node node, Consumer<Node> sink) {
        LongSet seen = new LongOpenHashSet();
        try (ResourceIterable<Relationship> relationships = node.getRelationships(type)) {
            for (Relationship relationship : relationships) {
                context.job().check();
                Node other = relationship.getOtherNode(node);
                if (seen.add(Entities.id(other))) {
                    context.memory().claim(BYTES_PER_ENTRY);
                    if (!CommunityNodes.isOne(other)) {
                        sink.accept(other);
                    }
                }
            }
        } catch (NotFoundException deleted) {
            // Its relationships went with it.
        } finally {
            context.memory().release((long) BYTES_PER_ENTRY * seen.size());
        }
    }
}
