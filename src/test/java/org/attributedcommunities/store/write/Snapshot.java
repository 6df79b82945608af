package org.attributedcommunities.store.write;

import java.lang.reflect.Array;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Transaction;

/** A whole store as plain values, by element id. */
record Snapshot(Map<String, StoredNode> nodes, Map<String, StoredRelationship> relationships) {
    record StoredNode(Set<String> labels, Map<String, Object> properties) {}

    record StoredRelationship(String from, String type, String to, Map<String, Object> properties) {}

    static Snapshot of(GraphDatabaseService database) {
        Snapshot snapshot = new Snapshot(new HashMap<>(), new HashMap<>());
        try (Transaction transaction = database.beginTx()) {
            transaction
                    .getAllNodes()
                    .forEach(node -> snapshot.nodes.put(
                            node.getElementId(),
                            new StoredNode(
                                    StreamSupport.stream(node.getLabels().spliterator(), false)
                                            .map(Label::name)
                                            .collect(Collectors.toCollection(HashSet::new)),
                                    properties(node))));
            transaction
                    .getAllRelationships()
                    .forEach(relationship -> snapshot.relationships.put(
                            relationship.getElementId(),
                            new StoredRelationship(
                                    relationship.getStartNode().getElementId(),
                                    relationship.getType().name(),
                                    relationship.getEndNode().getElementId(),
                                    properties(relationship))));
        }
        return snapshot;
    }

    private static Map<String, Object> properties(Entity entity) {
        Map<String, Object> properties = new HashMap<>(entity.getAllProperties());
        properties.replaceAll((key, value) -> value.getClass().isArray() ? list(value) : value);
        return properties;
    }

    private static List<Object> list(Object array) {
        return IntStream.range(0, Array.getLength(array))
                .mapToObj(i -> Array.get(array, i))
                .toList();
    }
}
