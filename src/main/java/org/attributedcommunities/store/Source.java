package org.attributedcommunities.store;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.attributedcommunities.core.compute.Job;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** Where nodes and topology come from: the database, or a graph in the GDS catalog. It hands over only what passes the filters. */
public interface Source {
    /** Takes an edge by its nodes' ids. A weight of NaN is a missing one. Without typeWeights, the type may be empty. */
    interface EdgeSink {
        void accept(long source, long target, double weight, String type);
    }

    /** Takes a relationship of a node, by its type and its other end. */
    interface NeighbourSink {
        void accept(String type, long neighbour);
    }

    /** The ids of the nodes with any of the labels, if those ids do not refer to the database. */
    default Optional<LongStream> keys(List<String> labels) {
        return Optional.empty();
    }

    /** Whether its ids refer to nodes of the database. */
    default boolean hasStoredNodes() {
        return true;
    }

    /** Refuses a source that has only {@link #keys}. {@code use} says what needs the database's nodes. */
    default void requireStoredNodes(String use) {}

    /** The nodes with any of the labels, or all if there are none. One may come more than once. */
    void forEachNode(List<String> labels, Consumer<Node> sink);

    Filters filters();

    /** For any node of the database. */
    default boolean passesFilters(Node node) {
        return filters().admit(node);
    }

    /** Whether a node has one of the selected labels, and passes the filters. */
    boolean admits(Node node);

    /** At least the edges within the scope, once for each relationship. */
    void forEachEdge(Scope scope, EdgeSink sink);

    /** Each relationship once that joins one of the nodes to one that is {@code wanted}. It may stop after {@code most} at a node. */
    void forEachEdgeAt(Scope nodes, int most, LongPredicate wanted, EdgeSink sink);

    /** Up to {@code most} relationships of the selected types at each of the nodes, wherever they lead. */
    void forEachNeighbour(long[] nodes, int most, NeighbourSink sink);

    /** In alphabetical order. */
    List<String> labelsOf(long id);

    /** Reads one property by the number of a node, as null where it is absent. */
    IntFunction<@Nullable Object> property(Scope scope, String name);

    /** The numbers of the nodes that have the property, read as they are asked for. */
    default IntStream holders(Scope scope, String name, Job job) {
        IntFunction<@Nullable Object> values = property(scope, name);
        return IntStream.range(0, scope.size()).filter(node -> {
            job.checkAt(node);
            return values.apply(node) != null;
        });
    }

    /** Whether {@link #property} would read this one from the database, on every node. */
    default boolean isStored(String name) {
        return true;
    }

    /** Whether {@link #property} would look for this one rather than refuse it. */
    default boolean canRead(String name) {
        return true;
    }

    /** The properties that nodes in scope have. */
    Set<String> propertyNames(Scope scope);
}
