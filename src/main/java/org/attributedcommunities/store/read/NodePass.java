package org.attributedcommunities.store.read;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Readers;
import org.attributedcommunities.store.Scope;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * Visits each node of a scope once, in the order of the store. Under readConcurrency, each visitor takes a stretch of the
 * nodes in transactions of its own. All pause at intervals, because only the calling thread may claim what they have read.
 */
final class NodePass<V extends NodePass.Visitor> {
    /** What a visitor reads between two pauses. A limit on the memory that is not yet claimed. */
    private static final int BYTES_BETWEEN_PAUSES = 1 << 19;

    /** Reads nodes, on one thread at a time. */
    interface Visitor {
        /** Returns the bytes that it has kept of this node. */
        long visit(int index, Node node);
    }

    private final Scope scope;
    private final CallContext context;
    private final Job job;
    private final List<V> visitors;

    NodePass(Scope scope, Supplier<V> visitor, CallContext context) {
        this.scope = scope;
        this.context = context;
        job = context.job()
                .withConcurrency(context.readers().map(Readers::count).orElse(1));
        visitors = job.perWorker(visitor);
    }

    List<V> visitors() {
        return visitors;
    }

    /** The calling thread runs {@code pause} while no visitor is at work, and at the end. */
    void run(Runnable pause) {
        int[] order = scope.inStoredOrder();
        int count = visitors.size();
        List<Stretch> stretches = IntStream.range(0, count)
                .mapToObj(i -> new Stretch(
                        visitors.get(i), IntArrayList.wrap(order).subList((int) ((long) order.length * i / count), (int)
                                ((long) order.length * (i + 1) / count))))
                .toList();
        context.readers().ifPresent(readers -> {
            while (stretches.stream().anyMatch(Stretch::isOpen)) {
                job.check();
                job.forChunks(count, 1, (worker, i, end) -> stretches.get(i).advanceApart(readers));
                pause.run();
            }
            // Only the caller sees the nodes that it has not committed yet.
            stretches.forEach(Stretch::returnToUnseen);
        });
        for (Stretch stretch : stretches) {
            while (stretch.isOpen()) {
                stretch.advance(scope::node);
                pause.run();
            }
        }
    }

    /** The nodes that one visitor has yet to read. */
    private final class Stretch {
        private final V visitor;
        private final IntArrayList unseen = new IntArrayList();
        private IntList nodes;
        private int next;

        Stretch(V visitor, IntList nodes) {
            this.visitor = visitor;
            this.nodes = nodes;
        }

        boolean isOpen() {
            return next < nodes.size();
        }

        void returnToUnseen() {
            nodes = unseen;
            next = 0;
        }

        void advanceApart(Readers readers) {
            if (isOpen()) {
                try (Transaction own = readers.database().beginTx()) {
                    advance(index -> Entities.find(own, scope.id(index)));
                }
            }
        }

        void advance(IntFunction<@Nullable Node> lookup) {
            for (long bytes = 0; isOpen() && bytes < BYTES_BETWEEN_PAUSES; next++) {
                job.checkAt(next);
                int index = nodes.getInt(next);
                Node node = lookup.apply(index);
                if (node == null) {
                    unseen.add(index);
                } else {
                    bytes += visitor.visit(index, node);
                }
            }
        }
    }
}
