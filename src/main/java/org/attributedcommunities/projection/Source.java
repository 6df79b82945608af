package org.attributedcommunities.projection;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** Where nodes and topology come from: the database, or a graph in the GDS catalog. */
public interface Source {
    /** Takes an edge by its nodes' ids. A weight of NaN is a missing one. */
    interface EdgeSink {
        void accept(long source, long target, double weight);
    }

    /** The ids of the nodes with any of the selected labels, if those ids do not refer to the database. */
    default Optional<LongStream> keys() {
        return Optional.empty();
    }

    /** Refuses a source that has only {@link #keys}. {@code use} says what needs the database's nodes. */
    default void requireStoredNodes(String use) {}

    /** The nodes with any of the selected labels. One may come more than once. */
    void forEachNode(Consumer<Node> sink);

    /** Whether a node that the caller listed has one of the selected labels. */
    boolean admits(Node node);

    /** At least the edges within the scope, once for each relationship. */
    void forEachEdge(Scope scope, EdgeSink sink);

    /** Reads one property by the number of a node, as null where it is absent. */
    IntFunction<@Nullable Object> property(Scope scope, String name);

    /** Whether {@link #property} would look for this one rather than refuse it. */
    default boolean canRead(String name) {
        return true;
    }

    /** The properties that nodes in scope have. */
    Set<String> propertyNames(Scope scope);
}
