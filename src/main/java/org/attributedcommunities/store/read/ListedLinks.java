package org.attributedcommunities.store.read;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.function.LongPredicate;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.values.StoredValue;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;

/** Reads the key links. */
final class ListedLinks {
    /** Derived: an id in a set whose table has just doubled. */
    private static final int BYTES_PER_ID = 32;

    private final Source source;
    private final Selection selection;
    private final CallContext context;
    private final LongPredicate isSelected;
    private final Source.EdgeSink sink;
    private final LongSet relationships = new LongOpenHashSet();
    private long strays;

    private ListedLinks(
            Source source, Selection selection, CallContext context, LongPredicate isSelected, Source.EdgeSink sink) {
        this.source = source;
        this.selection = selection;
        this.context = context;
        this.isSelected = isSelected;
        this.sink = sink;
    }

    /** Hands over those between nodes that are selected, and warns of the others. */
    static void forEach(
            Source source, Selection selection, CallContext context, LongPredicate isSelected, Source.EdgeSink sink) {
        ListedLinks links = new ListedLinks(source, selection, context, isSelected, sink);
        selection.links().orElseThrow().forEach(links::read);
        context.memory().release((long) BYTES_PER_ID * links.relationships.size());
        if (links.strays > 0) {
            context.warnings()
                    .add(links.strays + " links have an end that is out of scope or deleted, and were left out.");
        }
    }

    private void read(@Nullable Object link) {
        context.job().check();
        if (link instanceof List<?> parts && (parts.size() == 2 || parts.size() == 3)) {
            readPair(parts);
            return;
        }
        try {
            readRelationship(relationship(link));
        } catch (NotFoundException deleted) {
            strays++;
        }
    }

    private Relationship relationship(@Nullable Object link) {
        if (link instanceof Relationship relationship) {
            return relationship;
        }
        if (!(link instanceof String elementId)) {
            throw malformed(link);
        }
        try {
            return context.transaction().getRelationshipByElementId(elementId);
        } catch (IllegalArgumentException notAnId) {
            throw malformed(link);
        }
    }

    private static IllegalArgumentException malformed(@Nullable Object link) {
        return new IllegalArgumentException("links has the entry " + StoredValue.show(link)
                + ". Each must be [node, node] or [node, node, weight], or a relationship or its element id.");
    }

    /** A pattern without a direction matches each twice, so repeats count once. */
    private void readRelationship(Relationship relationship) {
        if (!relationships.add(Entities.id(relationship))) {
            return;
        }
        context.memory().claim(BYTES_PER_ID);
        RelationshipReading reading = new RelationshipReading(relationship, selection);
        if (source.filters().admit(relationship, reading)) {
            long from = Entities.id(relationship.getStartNode());
            long to = Entities.id(relationship.getEndNode());
            if (isSelected.test(from) && isSelected.test(to)) {
                sink.accept(from, to, reading.weight(), relationship.getType().name());
            } else {
                strays++;
            }
        }
    }

    private void readPair(List<?> parts) {
        Node from = end(parts.get(0));
        Node to = end(parts.get(1));
        if (from == null || to == null) {
            strays++;
            return;
        }
        double weight = Topology.weight(
                parts.size() == 3 ? parts.get(2) : null, () -> "The weight in links from node " + from.getElementId());
        sink.accept(Entities.id(from), Entities.id(to), weight, "");
    }

    /** Null if it is not selected. One that is was found a moment ago, so it is not looked up again. */
    private @Nullable Node end(@Nullable Object reference) {
        return reference instanceof Node node && isSelected.test(Entities.id(node))
                ? node
                : Entities.resolve(reference, "links", context.transaction())
                        .filter(node -> isSelected.test(Entities.id(node)))
                        .orElse(null);
    }
}
