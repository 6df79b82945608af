package org.attributedcommunities.procedures;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import org.attributedcommunities.gds.CatalogGraph;
import org.attributedcommunities.projection.Entities;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * Finds a catalog graph's nodes in the database. Neo4j gives a deleted node's id to a new one, and GDS keeps only the
 * id. So a node that has none of the labels that it was projected by is taken for a stranger.
 */
final class CatalogNodes {
    private static final int SAMPLE = 100;

    private final CatalogGraph graph;
    private final Transaction transaction;
    private final Map<String, String> storedLabels;
    private final boolean labelsTell;

    CatalogNodes(CatalogGraph graph, Transaction transaction) {
        this.graph = graph;
        this.transaction = transaction;
        storedLabels = graph.storedLabels();
        // People also set a label only to project by it. Once that is removed from all nodes, it tells nothing.
        long sampled = Math.min(SAMPLE, graph.nodeCount());
        labelsTell = !storedLabels.isEmpty()
                && LongStream.range(0, sampled)
                        .mapToObj(i -> Entities.find(transaction, graph.nodeId(i * graph.nodeCount() / sampled)))
                        .filter(Objects::nonNull)
                        .anyMatch(this::hasItsLabel);
    }

    /** Null if the graph's node with this id has been deleted. */
    @Nullable
    Node find(long id) {
        Node node = Entities.find(transaction, id);
        return node != null && isProjected(node) ? node : null;
    }

    /** For a node whose id the graph has. */
    boolean isProjected(Node node) {
        return !labelsTell || hasItsLabel(node);
    }

    private boolean hasItsLabel(Node node) {
        List<String> projected = graph.labelsOf(Entities.id(node));
        return projected.stream()
                .map(storedLabels::get)
                .anyMatch(stored -> stored == null || Entities.hasLabel(node, Label.label(stored)));
    }
}
