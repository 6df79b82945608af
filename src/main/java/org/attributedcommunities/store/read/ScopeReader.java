package org.attributedcommunities.store.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.result.CommunityNodes;
import org.neo4j.graphdb.Node;

/** Finds the nodes of a run. */
final class ScopeReader {
    private final Source source;
    private final CallContext context;
    private final List<Node> nodes = new ArrayList<>();
    private int count;

    private ScopeReader(Source source, CallContext context) {
        this.source = source;
        this.context = context;
    }

    /** In order of id, without the nodes that stand for communities. */
    static Scope read(Source source, Selection selection, CallContext context) {
        ScopeReader reader = new ScopeReader(source, context);
        Scope withRepeats = selection.nodes().map(reader::listed).orElseGet(() -> reader.labelled(selection.labels()));
        return withRepeats.select(withRepeats.inStoredOrder());
    }

    /** The same for the nodes with any of these labels. */
    static Scope read(Source source, List<String> labels, CallContext context) {
        Scope withRepeats = new ScopeReader(source, context).labelled(labels);
        return withRepeats.select(withRepeats.inStoredOrder());
    }

    private Scope listed(List<?> references) {
        source.requireStoredNodes("nodes names nodes of the database");
        int deleted = 0;
        for (Object reference : references) {
            context.job().check();
            Optional<Node> node = Entities.resolve(reference, "nodes", context.transaction());
            deleted += node.isEmpty() ? 1 : 0;
            node.filter(source::admits).ifPresent(this::add);
        }
        if (deleted > 0) {
            context.warnings().add(deleted + " nodes that nodes lists have been deleted, and were skipped.");
        }
        return Scope.ofNodes(nodes);
    }

    private Scope labelled(List<String> labels) {
        Optional<LongStream> keys = source.keys(labels);
        if (keys.isPresent()) {
            return Scope.ofKeys(keys.get().peek(key -> makeRoom()).toArray());
        }
        source.forEachNode(labels, this::add);
        return Scope.ofNodes(nodes);
    }

    private void add(Node node) {
        if (CommunityNodes.isOne(node)) {
            context.job().check();
        } else {
            makeRoom();
            nodes.add(node);
        }
    }

    private void makeRoom() {
        context.job().checkAt(count);
        context.memory().claim(Scope.BYTES_PER_NODE);
        if (++count > Graph.MAX_NODES) {
            throw new IllegalArgumentException(
                    "The scope has more than the limit of " + Graph.MAX_NODES + " nodes. Narrow it.");
        }
    }
}
