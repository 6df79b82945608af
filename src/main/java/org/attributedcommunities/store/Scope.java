package org.attributedcommunities.store;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.attributedcommunities.store.values.StoredValue;
import org.neo4j.graphdb.Node;

/** The nodes of a run, numbered from 0. */
public final class Scope {

    /** A node object, and its entries in the lists, the index and the projection's scratch arrays. */
    public static final int BYTES_PER_NODE = 88;

    private final List<Node> nodes;
    /** Each node's id. A catalog graph whose ids do not refer to the database has these alone. */
    private final long[] keys;

    /** Whether the ids count up without a gap, as after an import. They then need no index, whose reads would wait for memory. */
    private final boolean isRange;

    /** Each node's number plus 1 by id, if the ids are dense enough. Otherwise the map is used. */
    private final int[] denseIndex;

    private final Long2IntOpenHashMap sparseIndex = new Long2IntOpenHashMap();

    private Scope(List<Node> nodes, long[] keys) {
        this.nodes = nodes;
        this.keys = keys;
        long highest = ids().max().orElse(-1);
        isRange = IntStream.range(0, keys.length).allMatch(index -> keys[index] == keys[0] + index);
        denseIndex = new int[!isRange && highest < 6L * size() ? (int) highest + 1 : 0];
        for (int index = 0; index < size() && !isRange; index++) {
            if (denseIndex.length > 0) {
                denseIndex[(int) id(index)] = index + 1;
            } else {
                sparseIndex.put(id(index), index + 1);
            }
        }
    }

    public static Scope ofNodes(List<Node> nodes) {
        return new Scope(nodes, nodes.stream().mapToLong(Entities::id).toArray());
    }

    public static Scope ofKeys(long[] keys) {
        return new Scope(List.of(), keys);
    }

    public int size() {
        return keys.length;
    }

    /** The node's numeric id in the database, or else its key. */
    public long id(int index) {
        return keys[index];
    }

    public LongStream ids() {
        return Arrays.stream(keys);
    }

    /** Only for a source that passes {@link Source#requireStoredNodes}. */
    public Node node(int index) {
        return nodes.get(index);
    }

    /** The node as a message names it. */
    public String cite(int index) {
        return nodes.isEmpty() ? Long.toString(keys[index]) : nodes.get(index).getElementId();
    }

    /** -1 for a node that is out of scope. */
    public int indexOf(long id) {
        if (isRange) {
            return keys.length > 0 && id >= keys[0] && id - keys[0] < keys.length ? (int) (id - keys[0]) : -1;
        }
        return (id >= 0 && id < denseIndex.length ? denseIndex[(int) id] : sparseIndex.get(id)) - 1;
    }

    public boolean contains(Node node) {
        return indexOf(Entities.id(node)) >= 0;
    }

    /** The ascending numbers of the nodes that a key lists. All must be in scope. */
    public int[] indicesOf(List<?> references, String key, Source source, CallContext context) {
        if (!references.isEmpty()) {
            source.requireStoredNodes(key + " names nodes of the database");
        }
        return references.stream()
                .map(reference -> Entities.resolve(reference, key, context.transaction())
                        .orElseThrow(() -> new IllegalArgumentException(key + " has "
                                + StoredValue.show(reference instanceof Node node ? node.getElementId() : reference)
                                + ", which is not the element id of a node any more. Pass nodes that exist.")))
                .mapToInt(node -> {
                    if (!contains(node)) {
                        throw new IllegalArgumentException(key + " has node " + node.getElementId()
                                + ", which is out of scope. Pass nodes that nodeLabels, nodes and filters include.");
                    }
                    return indexOf(Entities.id(node));
                })
                .distinct()
                .sorted()
                .toArray();
    }

    /** The numbers of the nodes that other transactions have deleted since the scope was read. It warns of them. */
    public BitSet vanished(CallContext context) {
        BitSet vanished = new BitSet();
        if (!nodes.isEmpty()) {
            for (int index : inStoredOrder()) {
                context.job().checkAt(index);
                vanished.set(index, !Entities.exists(context.transaction(), id(index)));
            }
        }
        if (!vanished.isEmpty()) {
            context.warnings().add(vanished.cardinality() + " nodes were deleted during the run, and were skipped.");
        }
        return vanished;
    }

    /** The node numbers in order of id, which is the order of the store and the order to take locks in. */
    public int[] inStoredOrder() {
        if (isRange) {
            return IntStream.range(0, size()).toArray();
        }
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

    /** These nodes, and then those of another scope from the same source. */
    public Scope followedBy(Scope other) {
        return new Scope(
                Stream.concat(nodes.stream(), other.nodes.stream()).toList(),
                LongStream.concat(Arrays.stream(keys), Arrays.stream(other.keys))
                        .toArray());
    }

    /** The nodes that another scope lacks, in the same order. */
    public Scope without(Scope other) {
        return only(id -> other.indexOf(id) < 0);
    }

    /** The nodes whose ids pass, in the same order. */
    public Scope only(LongPredicate wanted) {
        return select(IntStream.range(0, size())
                .filter(index -> wanted.test(id(index)))
                .toArray());
    }

    /** Up to this many numbers, evenly spread. */
    public int[] spread(int most) {
        return spread(most, size());
    }

    public static int[] spread(int most, int size) {
        int count = Math.min(most, size);
        return IntStream.range(0, count)
                .map(i -> (int) ((long) i * size / count))
                .toArray();
    }

    /** The nodes with these numbers, numbered in this order. */
    public Scope select(int[] indices) {
        return new Scope(
                nodes.isEmpty()
                        ? nodes
                        : Arrays.stream(indices).mapToObj(nodes::get).toList(),
                Arrays.stream(indices).mapToLong(this::id).toArray());
    }
}
