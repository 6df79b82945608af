package org.attributedcommunities.procedures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.attributedcommunities.projection.Scope;
import org.neo4j.graphdb.ConstraintViolationException;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;

/** Stores a result: in the caller's transaction, or with batchSize in transactions of its own. */
final class WriteBack {
    private final Call call;
    private final Outcome outcome;
    private final WrittenProperties properties;
    private final CommunityNodeWriter communityNodes;
    private final int[] order;
    private final long[] ids;
    private final AtomicLong written = new AtomicLong();
    private final AtomicLong foreignValues = new AtomicLong();

    private WriteBack(Call call, Outcome outcome, WrittenProperties properties) {
        this.call = call;
        this.outcome = outcome;
        this.properties = properties;
        communityNodes = new CommunityNodeWriter(outcome, properties.base);
        order = outcome.scope().inStoredOrder();
        ids = Arrays.stream(order)
                .mapToLong(node -> Scope.id(outcome.scope().node(node)))
                .toArray();
    }

    /** Returns how many node properties it set. */
    static long run(Call call, Outcome outcome, WrittenProperties properties) {
        call.job().progress().report("writing", 0.96);
        WriteBack write = new WriteBack(call, outcome, properties);
        try {
            Optional<Integer> batchSize = call.config.find(Keys.BATCH_SIZE);
            RunningWrites.guard(
                    call.host.database.databaseName(),
                    properties.base,
                    batchSize.isPresent(),
                    () -> batchSize.ifPresentOrElse(
                            size -> BatchedWrite.run(call, write.steps(), size), write::inCallersTransaction));
        } catch (ConstraintViolationException violation) {
            // Neo4j shows only the root cause, which here would name neither the constraint nor the property.
            throw new IllegalStateException(
                    "The write breaks a constraint, and is rolled back: " + violation.getMessage()
                            + ". Choose another writeProperty or communityLabel, or drop the constraint.");
        }
        if (write.foreignValues.get() > 0) {
            outcome.warnings()
                    .add("writeProperty '" + properties.base + "' held something other than a community id on "
                            + write.foreignValues + " nodes, which was replaced.");
        }
        return write.written.get();
    }

    /**
     * Every node is locked first, in order of id. Two writes at once then take turns instead of mixing, and a batched
     * write meets a lock that it cannot get before it has changed anything.
     */
    private List<Step> steps() {
        return List.of(
                Step.over(ids.length, (transaction, i) -> transaction.acquireWriteLock(node(transaction, i))),
                communityNodes.clearing(),
                communityNodes.creating(),
                Step.over(ids.length, this::store));
    }

    private void inCallersTransaction() {
        for (Step step : steps()) {
            do {
                call.job().check();
            } while (step.advance(call.host.transaction, Step.SLICE) == Step.SLICE);
        }
    }

    private void store(Transaction transaction, int position) {
        Node node = node(transaction, position);
        foreignValues.addAndGet(node.getProperty(properties.base, 0L) instanceof Long ? 0 : 1);
        written.addAndGet(properties.store(node, order[position], outcome));
        communityNodes.link(transaction, node, order[position]);
        call.job().progress().report("writing", 0.96 + 0.04 * position / ids.length);
    }

    private Node node(Transaction transaction, int position) {
        try {
            return Scope.byId(transaction, ids[position]);
        } catch (NotFoundException absent) {
            throw new IllegalStateException(
                    "A node in scope was deleted during the run or, with batchSize, has not been committed yet."
                            + " Commit first or leave batchSize out, and run again.");
        }
    }
}
