package org.attributedcommunities.store;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.attributedcommunities.store.values.StoredPoint;
import org.attributedcommunities.store.values.StoredValue;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.spatial.Point;

/** Reads that expect a busy database. A transaction sees the commits of others, so any node may be gone by now. */
public final class Entities {
    private Entities() {}

    /** Element ids are strings, too slow to look up for each edge. Numeric ids hold still within a transaction. */
    @SuppressWarnings("removal")
    public static long id(Node node) {
        return node.getId();
    }

    /** The same for a relationship, or for either. Nodes have their own, which keeps that call fast. */
    @SuppressWarnings("removal")
    public static long id(Entity entity) {
        return entity.getId();
    }

    /** For a node that is known to exist. */
    @SuppressWarnings("removal")
    public static Node byId(Transaction transaction, long id) {
        return transaction.getNodeById(id);
    }

    /** The node with a numeric id, or null if it is gone. */
    public static @Nullable Node find(Transaction transaction, long id) {
        try {
            return byId(transaction, id);
        } catch (NotFoundException deleted) {
            return null;
        }
    }

    public static boolean exists(Transaction transaction, long id) {
        return find(transaction, id) != null;
    }

    /**
     * How many nodes match a pattern such as {@code (n:Label)}, which must hold no text of a user's. It reads no node.
     */
    public static long count(Transaction transaction, String pattern) {
        try (Result result = transaction.execute("MATCH " + pattern + " RETURN count(n) AS total")) {
            return (Long) Objects.requireNonNull(result.next().get("total"));
        }
    }

    /** Null if the property is absent, or the entity is gone. */
    public static @Nullable Object property(Entity entity, String name) {
        try {
            return entity.getProperty(name, null);
        } catch (NotFoundException deleted) {
            return null;
        }
    }

    /** A stored value in a form that the packages without Neo4j can read. */
    public static Object withoutNeo4jTypes(Object value) {
        return value instanceof Point point
                ? new StoredPoint(
                        point.getCRS().getType(), point.getCoordinate().getCoordinate())
                : value;
    }

    public static <T> List<String> names(Iterable<T> tokens, Function<T, String> name) {
        return StreamSupport.stream(tokens.spliterator(), false).map(name).toList();
    }

    /** None if the node is gone. */
    public static List<String> propertyNames(Node node) {
        try {
            return names(node.getPropertyKeys(), name -> name);
        } catch (NotFoundException deleted) {
            return List.of();
        }
    }

    /** Hands over the first few relationships, and none if their node is gone. */
    public static void forSome(
            Supplier<ResourceIterable<Relationship>> relationships, int most, Consumer<Relationship> sink) {
        forSome(relationships, relationship -> true, most, sink);
    }

    /** The first few of those that are {@code wanted}. */
    public static void forSome(
            Supplier<ResourceIterable<Relationship>> relationships,
            Predicate<Relationship> wanted,
            int most,
            Consumer<Relationship> sink) {
        try (ResourceIterable<Relationship> all = relationships.get()) {
            all.stream().filter(wanted).limit(most).forEach(sink);
        } catch (NotFoundException deleted) {
            // They went with it.
        }
    }

    /** None if the node is gone. */
    public static Iterable<RelationshipType> relationshipTypes(Node node) {
        try {
            return node.getRelationshipTypes();
        } catch (NotFoundException deleted) {
            return List.of();
        }
    }

    /** 0 if the node is gone. */
    public static int outDegree(Node node) {
        try {
            return node.getDegree(Direction.OUTGOING);
        } catch (NotFoundException deleted) {
            return 0;
        }
    }

    /** Those among the names that it has. None if the node is gone. */
    public static Map<String, Object> properties(Node node, String... names) {
        try {
            return node.getProperties(names);
        } catch (NotFoundException deleted) {
            return Map.of();
        }
    }

    /** Those of the database, whether or not anything has them now. */
    public static Set<String> propertyKeys(Transaction transaction) {
        return Set.copyOf(names(transaction.getAllPropertyKeys(), key -> key));
    }

    public static List<String> labelNames(Transaction transaction) {
        return names(transaction.getAllLabels(), Label::name);
    }

    public static List<String> typeNames(Transaction transaction) {
        return names(transaction.getAllRelationshipTypes(), RelationshipType::name);
    }

    /** In alphabetical order. None if the node is gone. */
    public static List<String> labels(Node node) {
        try {
            return names(node.getLabels(), Label::name).stream().sorted().toList();
        } catch (NotFoundException deleted) {
            return List.of();
        }
    }

    /** False if the node is gone. */
    public static boolean hasLabel(Node node, Label label) {
        try {
            return node.hasLabel(label);
        } catch (NotFoundException deleted) {
            return false;
        }
    }

    /** The node that a caller passed, as itself or as an element id. Empty if it is gone. */
    public static Optional<Node> resolve(@Nullable Object reference, String key, Transaction transaction) {
        // Virtual nodes have negative ids.
        if (reference instanceof Node node && id(node) >= 0) {
            return exists(transaction, id(node)) ? Optional.of(node) : Optional.empty();
        }
        if (!(reference instanceof String elementId)) {
            throw new IllegalArgumentException(key + " has " + StoredValue.show(reference)
                    + ", which is not a node of this database. Pass nodes, or elementId(node).");
        }
        try {
            return Optional.of(transaction.getNodeByElementId(elementId));
        } catch (NotFoundException deleted) {
            return Optional.empty();
        } catch (IllegalArgumentException malformed) {
            throw new IllegalArgumentException(key + " has " + StoredValue.show(reference)
                    + ", which is not the element id of a node. Pass nodes, or elementId(node).");
        }
    }
}
