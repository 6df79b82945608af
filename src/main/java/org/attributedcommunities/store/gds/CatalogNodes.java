package org.attributedcommunities.store.gds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * Finds a catalog graph's nodes in the database. Neo4j gives a deleted node's id to a new one, and GDS keeps only the
 * id. So a node that has none of the labels that it was projected by is taken for a stranger.
 */
final class CatalogNodes {
    /** The nodes on which the graph's labels are compared with the database's. A limit on time. */
    private static final int SAMPLE = 100;

    private final CatalogGraph graph;
    private final Transaction transaction;
    /** The database's label behind each of the graph's labels that can tell a stranger. */
    private final Map<String, Label> telling = new HashMap<>();

    CatalogNodes(CatalogGraph graph, CallContext context) {
        this.graph = graph;
        transaction = context.transaction();
        long sampled = Math.min(SAMPLE, graph.nodeCount());
        List<Node> sample = LongStream.range(0, sampled)
                .mapToObj(i -> Entities.find(transaction, graph.nodeId(i * graph.nodeCount() / sampled)))
                .filter(Objects::nonNull)
                .toList();
        Map<String, String> recorded = graph.storedLabels();
        for (String name : graph.labels()) {
            Label stored = Label.label(recorded.getOrDefault(name, name));
            List<Node> projected = sample.stream()
                    .filter(node -> graph.contains(Entities.id(node), List.of(name)))
                    .toList();
            long holders = projected.stream()
                    .filter(node -> Entities.hasLabel(node, stored))
                    .count();
            // A Cypher projection may invent its labels, so one only counts if most nodes bear it out.
            if (recorded.containsKey(name) ? holders > 0 || projected.isEmpty() : 2 * holders > projected.size()) {
                telling.put(name, stored);
            } else if (recorded.containsKey(name)) {
                // People also set a label only to project by it, so this is no proof.
                context.warnings()
                        .add("The graph was projected by the label '" + stored.name()
                                + "', which its nodes no longer have. If they were deleted, their ids now belong to"
                                + " other nodes: project it again.");
            }
        }
    }

    /** Null if the graph's node with this id has been deleted. */
    @Nullable
    Node find(long id) {
        Node node = Entities.find(transaction, id);
        return node != null && isProjected(node) ? node : null;
    }

    /** For a node whose id the graph has. */
    boolean isProjected(Node node) {
        if (telling.isEmpty()) {
            return true;
        }
        List<String> projected = graph.labelsOf(Entities.id(node));
        return projected.isEmpty()
                || projected.stream()
                        .map(telling::get)
                        .anyMatch(stored -> stored == null || Entities.hasLabel(node, stored));
    }
}
