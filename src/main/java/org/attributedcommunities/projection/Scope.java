package org.attributedcommunities.projection;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;

/** The nodes of a run, numbered from 0. */
public final class Scope {
    public static final int MAX_NODES = 100_000_000;
    /** A node object, and its entries in the lists, the index and the projection's scratch arrays. */
    static final int BYTES_PER_NODE = 72;

    private final List<Node> nodes;
    /** Each node's number plus 1 by id, if the ids are dense enough. Otherwise the map is used. */
    private final int[] denseIndex;

    private final Long2IntOpenHashMap sparseIndex = new Long2IntOpenHashMap();

    Scope(List<Node> nodes) {
        this.nodes = nodes;
        long highest = nodes.stream().mapToLong(Scope::id).max().orElse(-1);
        denseIndex = new int[highest < 6L * nodes.size() ? (int) highest + 1 : 0];
        for (int index = 0; index < nodes.size(); index++) {
            if (denseIndex.length > 0) {
                denseIndex[(int) id(nodes.get(index))] = index + 1;
            } else {
                sparseIndex.put(id(nodes.get(index)), index + 1);
            }
        }
    }

    /** Element ids are strings, too slow to look up for each edge. Numeric ids hold still within a transaction. */
    @SuppressWarnings("removal")
    public static long id(Node node) {
        return node.getId();
    }

    /** The node with a numeric id, which is how GDS refers to nodes. */
    @SuppressWarnings("removal")
    public static Node byId(Transaction transaction, long id) {
        return transaction.getNodeById(id);
    }

    /** Null if the property is absent. Reads see other transactions' commits, so the entity itself may be gone by now. */
    public static @Nullable Object property(Entity entity, String name) {
        try {
            return entity.getProperty(name, null);
        } catch (NotFoundException deleted) {
            return null;
        }
    }

    /** A stored node, or the node with an element id. Virtual nodes have negative ids. */
    public static Node resolve(@Nullable Object reference, String key, Transaction transaction) {
        try {
            if (reference instanceof Node node && id(node) >= 0) {
                return node;
            }
            if (reference instanceof String elementId) {
                return transaction.getNodeByElementId(elementId);
            }
        } catch (NotFoundException | IllegalArgumentException absent) {
            throw new IllegalArgumentException(key + " has '" + reference
                    + "', which is not the element id of a node. Pass nodes, or elementId(node).");
        }
        throw new IllegalArgumentException(
                key + " has " + reference + ", which is not a node of this database. Pass nodes, or elementId(node).");
    }

    public int size() {
        return nodes.size();
    }

    public Node node(int index) {
        return nodes.get(index);
    }

    /** -1 for a node that is out of scope. */
    public int indexOf(long id) {
        return (id >= 0 && id < denseIndex.length ? denseIndex[(int) id] : sparseIndex.get(id)) - 1;
    }

    /** The ascending numbers of the nodes that a key lists. All must be in scope. */
    public int[] indicesOf(List<?> references, String key, Transaction transaction) {
        return references.stream()
                .map(reference -> resolve(reference, key, transaction))
                .mapToInt(node -> {
                    if (indexOf(id(node)) < 0) {
                        throw new IllegalArgumentException(key + " has node " + node.getElementId()
                                + ", which is out of scope. Pass nodes that nodeLabels and nodes include.");
                    }
                    return indexOf(id(node));
                })
                .distinct()
                .sorted()
                .toArray();
    }

    /** The node numbers in order of id, which is the order of the store and the order to take locks in. */
    public int[] inStoredOrder() {
        return denseIndex.length > 0
                ? Arrays.stream(denseIndex)
                        .filter(entry -> entry > 0)
                        .map(entry -> entry - 1)
                        .toArray()
                : sparseIndex
                        .keySet()
                        .longStream()
                        .sorted()
                        .mapToInt(this::indexOf)
                        .toArray();
    }

    /** The nodes with these numbers, numbered in this order. */
    Scope select(int[] indices) {
        return new Scope(Arrays.stream(indices).mapToObj(nodes::get).toList());
    }
}
