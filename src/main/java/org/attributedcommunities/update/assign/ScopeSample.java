package org.attributedcommunities.update.assign;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.Selection;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** The first nodes of a scope, which cost the same in a graph of any size. */
record ScopeSample(Scope scope, boolean isWhole) {
    /** Up to {@code most} of each label. It goes by the labels alone. */
    static ScopeSample of(int most, Source source, Selection selection, CallContext context) {
        Transaction transaction = context.transaction();
        List<Node> nodes = new ArrayList<>();
        Consumer<Node> add = node -> {
            context.job().checkAt(nodes.size());
            context.memory().claim(Scope.BYTES_PER_NODE);
            nodes.add(node);
        };
        if (selection.labels().isEmpty()) {
            try (ResourceIterable<Node> all = transaction.getAllNodes()) {
                all.stream().limit(most).forEach(add);
            }
        }
        for (String label : selection.labels()) {
            try (ResourceIterator<Node> labelled = transaction.findNodes(Label.label(label))) {
                labelled.stream().limit(most).forEach(add);
            }
        }
        return new ScopeSample(
                Scope.ofNodes(nodes.stream().distinct().filter(source::admits).toList()), nodes.size() < most);
    }
}
