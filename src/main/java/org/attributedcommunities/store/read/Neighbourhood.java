package org.attributedcommunities.store.read;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.function.Consumer;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.result.CommunityNodes;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;

/** What an attribute reads along one type of relationship: the neighbours, or the relationships themselves. */
final class Neighbourhood {
    /** An entry of a linked set, and its share of a table that has just doubled. */
    static final int BYTES_PER_ENTRY = 64;

    private final RelationshipType type;
    private final Direction direction;
    private final boolean readsRelationships;
    private final Source source;
    private final CallContext context;
    private boolean filtered;

    Neighbourhood(ValueSource from, Source source, CallContext context) {
        type = RelationshipType.withName(from.relationshipType().orElseThrow());
        direction = Direction.valueOf(from.direction().name());
        readsRelationships = from.readsRelationships();
        this.source = source;
        this.context = context;
        Selection.requireKnown(
                "relationshipType", List.of(type.name()), Entities.typeNames(context.transaction()), "the database");
    }

    /** Each once, without what the filters leave out or what stands for a community. */
    void forEach(Node node, Consumer<Entity> sink) {
        LongSet seen = new LongOpenHashSet();
        try (ResourceIterable<Relationship> relationships = node.getRelationships(direction, type)) {
            for (Relationship relationship : relationships) {
                context.job().check();
                Node other = relationship.getOtherNode(node);
                if (!source.filters().admit(relationship)) {
                    filtered = true;
                } else if (readsRelationships) {
                    offer(other, relationship, sink);
                } else if (seen.add(Entities.id(other))) {
                    context.memory().claim(BYTES_PER_ENTRY);
                    offer(other, other, sink);
                }
            }
        } catch (NotFoundException deleted) {
            // Its relationships went with it.
        } finally {
            context.memory().release((long) BYTES_PER_ENTRY * seen.size());
        }
    }

    private void offer(Node other, Entity holder, Consumer<Entity> sink) {
        if (CommunityNodes.isOne(other)) {
            return;
        }
        if (source.passesFilters(other)) {
            sink.accept(holder);
        } else {
            filtered = true;
        }
    }

    /** Whether the filters may be why nothing had the property. An empty window of time is no mistake in the call. */
    boolean mayHaveFilteredOut(String property) {
        return filtered
                && (property.isEmpty()
                        || Entities.propertyKeys(context.transaction()).contains(property));
    }
}
