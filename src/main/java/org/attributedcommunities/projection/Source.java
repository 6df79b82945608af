package org.attributedcommunities.projection;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** Where nodes and topology come from: the database, or a graph in the GDS catalog. */
public interface Source {
    /** Takes an edge by its nodes' ids. A weight of NaN is a missing one. */
    interface EdgeSink {
        void accept(long source, long target, double weight);
    }

    /** The nodes with any of the selected labels. One may come more than once. */
    void forEachNode(Consumer<Node> sink);

    /** Whether a node that the caller listed has one of the selected labels. */
    boolean admits(Node node);

    /** At least the edges within the scope, once for each relationship. */
    void forEachEdge(Scope scope, EdgeSink sink);

    /** Reads one property of nodes, as null where it is absent. */
    Function<Node, @Nullable Object> property(String name);
}
