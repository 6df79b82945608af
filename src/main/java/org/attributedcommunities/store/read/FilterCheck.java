package org.attributedcommunities.store.read;

import java.util.List;
import java.util.stream.Stream;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Filter;
import org.attributedcommunities.store.Filters;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** Checks a filter against the database, before anything is read. */
public final class FilterCheck {
    private FilterCheck() {}

    /** Refuses a name that is neither a label nor a type, and what {@link Filter#requireComparable} does. */
    public static void require(Filter filter, CallContext context) {
        Transaction transaction = context.transaction();
        List<String> known = Stream.concat(
                        Entities.labelNames(transaction).stream(), Entities.typeNames(transaction).stream())
                .toList();
        if (!known.contains(filter.name()) && Entities.propertyKeys(transaction).contains(filter.name())) {
            throw new IllegalArgumentException("filters names the property '" + filter.name()
                    + "' where a relationship type or a label belongs. Pass {TYPE: {" + filter.name() + ": ...}}.");
        }
        Selection.requireKnown(Keys.FILTERS.name(), List.of(filter.name()), known, "the database");
        try (Stream<Entity> named = named(filter.name(), transaction)) {
            filter.requireComparable(
                    named.map(Filters::candidate).iterator(),
                    property -> advice(filter.name(), property, context),
                    context.job());
        }
    }

    private static Stream<Entity> named(String name, Transaction transaction) {
        return Stream.concat(
                transaction.findNodes(Label.label(name)).stream(),
                transaction.findRelationships(RelationshipType.withName(name)).stream());
    }

    private static String advice(String name, String property, CallContext context) {
        try (Stream<Entity> named = named(name, context.transaction())) {
            List<Node> near = named.limit(Whereabouts.NODES)
                    .map(entity -> entity instanceof Relationship link ? link.getStartNode() : (Node) entity)
                    .toList();
            return new Whereabouts(property, near, context).forFilter();
        }
    }
}
