package org.attributedcommunities.store.gds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.attributedcommunities.store.Filter;
import org.jspecify.annotations.Nullable;
import org.neo4j.gds.NodeLabel;
import org.neo4j.gds.RelationshipType;
import org.neo4j.gds.api.CompositeRelationshipIterator;
import org.neo4j.gds.api.Graph;
import org.neo4j.gds.api.GraphStore;
import org.neo4j.gds.api.IdMap;
import org.neo4j.gds.api.properties.nodes.NodePropertyValues;
import org.neo4j.gds.api.properties.nodes.NodePropertyValuesAdapter;
import org.neo4j.gds.collections.ha.HugeDoubleArray;
import org.neo4j.gds.collections.ha.HugeLongArray;
import org.neo4j.gds.collections.ha.HugeObjectArray;
import org.neo4j.gds.core.loading.CatalogRequest;
import org.neo4j.gds.core.loading.GraphStoreCatalog;
import org.neo4j.gds.core.loading.GraphStoreCatalogEntry;

/** A graph in the GDS catalog, with nodes named by their ids in the database. No GDS type leaves this class. */
final class CatalogGraph {
    private final GraphStore store;
    private final Map<String, Object> projection;

    /** Takes a relationship by its nodes' ids. */
    interface RelationshipSink {
        void accept(long source, long target, double weight);
    }

    /** Takes a relationship by its nodes' positions, and tells whether to go on. */
    private interface Visitor {
        boolean visit(long source, long target, double weight);
    }

    /** The relationships of one type, by the position of their node. */
    private interface Adjacency {
        void forEach(long node, Visitor visitor);
    }

    /** The catalog trusts the user name, so it must be the real caller's. */
    CatalogGraph(String user, String database, String name) {
        if (!GraphStoreCatalog.exists(user, database, name)) {
            throw new IllegalArgumentException("graphName names '" + name
                    + "', which is not among your graphs in this database's catalog. gds.graph.list shows them.");
        }
        GraphStoreCatalogEntry entry = GraphStoreCatalog.get(CatalogRequest.of(user, database), name);
        store = entry.graphStore();
        projection = entry.config().asProcedureResultConfigurationField();
    }

    /** False for a graph that was generated, or projected from integers. Its ids only look like those of nodes. */
    boolean hasStoredNodes() {
        return store.capabilities().canWriteToLocalDatabase();
    }

    /** The database's label behind each of the graph's. Only a native projection records those. */
    Map<String, String> storedLabels() {
        Map<String, String> stored = new HashMap<>();
        if (projection.get("nodeProjection") instanceof Map<?, ?> labels) {
            labels.forEach((name, entry) -> {
                if (entry instanceof Map<?, ?> keys
                        && keys.get("label") instanceof String label
                        && !label.equals("*")) {
                    stored.put(String.valueOf(name), label);
                }
            });
        }
        return stored;
    }

    List<String> labelsOf(long id) {
        return store.nodes().nodeLabels(store.nodes().safeToMappedNodeId(id)).stream()
                .map(NodeLabel::name)
                .toList();
    }

    List<String> labels() {
        return store.nodeLabels().stream().map(NodeLabel::name).toList();
    }

    List<String> types() {
        return store.relationshipTypes().stream()
                .map(RelationshipType::name)
                .sorted()
                .toList();
    }

    Set<String> nodeProperties() {
        return store.nodePropertyKeys();
    }

    Set<String> relationshipProperties() {
        return store.relationshipPropertyKeys();
    }

    long nodeCount() {
        return store.nodeCount();
    }

    /** The labels that the property was projected for. */
    List<String> labelsWith(String property) {
        return labels().stream()
                .filter(label -> store.hasNodeProperty(NodeLabel.of(label), property))
                .toList();
    }

    /** The id of the node at a position from 0 up to the node count. */
    long nodeId(long position) {
        return store.nodes().toOriginalNodeId(position);
    }

    LongStream nodeIds() {
        return LongStream.range(0, store.nodeCount()).map(this::nodeId);
    }

    /** Whether the graph has the node, with any of the labels if some are given. */
    boolean contains(long id, List<String> labels) {
        long node = store.nodes().safeToMappedNodeId(id);
        return node != IdMap.NOT_FOUND
                && (labels.isEmpty()
                        || labels.stream().anyMatch(label -> store.nodes().hasLabel(node, NodeLabel.of(label))));
    }

    /** The relationships from these nodes. An undirected projection holds each twice, and one copy is handed over. */
    void forEachRelationship(
            LongStream ids,
            String type,
            Optional<String> weightProperty,
            Optional<Filter> filter,
            RelationshipSink sink) {
        boolean undirected = store.schema().relationshipSchema().isUndirected(RelationshipType.of(type));
        Adjacency adjacency = adjacency(type, weightProperty, filter);
        ids.forEach(id -> adjacency.forEach(store.nodes().toMappedNodeId(id), (source, target, weight) -> {
            if (!undirected || source < target) {
                sink.accept(id, nodeId(target), weight);
            }
            return true;
        }));
    }

    /** A directed projection only knows the relationships that start at a node. */
    void forEachNeighbour(long[] ids, String type, Optional<Filter> filter, int most, LongConsumer sink) {
        Adjacency adjacency = adjacency(type, Optional.empty(), filter);
        for (long id : ids) {
            int[] left = {most};
            adjacency.forEach(store.nodes().toMappedNodeId(id), (source, target, weight) -> {
                sink.accept(nodeId(target));
                return --left[0] > 0;
            });
        }
    }

    /** Those that pass the filter. A weight is NaN where it is missing, and so is any other property. */
    private Adjacency adjacency(String typeName, Optional<String> weightProperty, Optional<Filter> filter) {
        RelationshipType type = RelationshipType.of(typeName);
        Optional<String> stored = weightProperty.filter(property -> store.hasRelationshipProperty(type, property));
        double missingWeight = weightProperty.isPresent() ? Double.NaN : 1;
        if (filter.filter(given -> !given.properties().isEmpty()).isEmpty()) {
            Graph graph = store.getGraph(type, stored).concurrentCopy();
            return (node, visitor) -> graph.forEachRelationship(node, missingWeight, visitor::visit);
        }
        CompositeRelationshipIterator relationships = store.getCompositeRelationshipIterator(
                        type,
                        Stream.concat(stored.stream(), filter.orElseThrow().properties().stream())
                                .distinct()
                                .toList())
                .concurrentCopy();
        List<String> keys = List.of(relationships.propertyKeys());
        int weightAt = stored.map(keys::indexOf).orElse(-1);
        return (node, visitor) -> relationships.forEachRelationship(
                node,
                (source, target, values) ->
                        !filter.orElseThrow().passes(property -> present(values[keys.indexOf(property)]))
                                || visitor.visit(source, target, weightAt < 0 ? missingWeight : values[weightAt]));
    }

    private static @Nullable Double present(double value) {
        return Double.isNaN(value) ? null : value;
    }

    boolean hasRelationshipProperty(String type, String property) {
        return store.hasRelationshipProperty(RelationshipType.of(type), property);
    }

    /** GDS fills gaps with the lowest long, NaN or null. The first is returned as null. */
    LongFunction<@Nullable Object> property(String name) {
        NodePropertyValues values = store.nodeProperty(name).values();
        return id -> {
            Object value = values.getObject(store.nodes().safeToMappedNodeId(id));
            return value instanceof Long number && number == Long.MIN_VALUE ? null : value;
        };
    }

    /** These three fill an array, and return the step that adds it to the graph. */
    Runnable longs(String name, List<String> labels, LongUnaryOperator valueOfId) {
        HugeLongArray values = HugeLongArray.newArray(store.nodeCount());
        values.setAll(node -> valueOfId.applyAsLong(store.nodes().toOriginalNodeId(node)));
        return () -> store.addNodeProperty(nodeLabels(labels), name, NodePropertyValuesAdapter.adapt(values));
    }

    Runnable doubles(String name, List<String> labels, LongToDoubleFunction valueOfId) {
        HugeDoubleArray values = HugeDoubleArray.newArray(store.nodeCount());
        values.setAll(node -> valueOfId.applyAsDouble(store.nodes().toOriginalNodeId(node)));
        return () -> store.addNodeProperty(nodeLabels(labels), name, NodePropertyValuesAdapter.adapt(values));
    }

    /** {@code type} is that of an array of longs or of doubles. */
    <T> Runnable arrays(String name, List<String> labels, Class<T> type, LongFunction<T> valueOfId) {
        HugeObjectArray<T> values = HugeObjectArray.newArray(type, store.nodeCount());
        values.setAll(node -> valueOfId.apply(store.nodes().toOriginalNodeId(node)));
        return () -> store.addNodeProperty(nodeLabels(labels), name, NodePropertyValuesAdapter.adapt(values));
    }

    private Set<NodeLabel> nodeLabels(List<String> labels) {
        return labels.isEmpty()
                ? store.nodeLabels()
                : labels.stream().map(NodeLabel::of).collect(Collectors.toSet());
    }
}
