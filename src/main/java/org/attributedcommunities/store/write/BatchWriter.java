package org.attributedcommunities.store.write;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.api.exceptions.Status;

/**
 * Runs one stage in separately committed batches, and repeats a batch that met a deadlock. Another thread may stop it.
 */
final class BatchWriter implements Runnable {
    private final GraphDatabaseService database;
    private final int batchSize;
    private final WriteStage stage;
    private final AtomicLong pulses = new AtomicLong();
    private @Nullable Transaction terminable;
    private volatile boolean stopped;
    private volatile boolean committing;

    BatchWriter(GraphDatabaseService database, int batchSize, WriteStage stage) {
        this.database = database;
        this.batchSize = batchSize;
        this.stage = stage;
    }

    @Override
    public void run() {
        for (int next = 0; next < stage.count(); ) {
            next = commitWithRetries(next);
        }
    }

    private int commitWithRetries(int first) {
        for (Backoff backoff = new Backoff(); ; ) {
            try {
                return commit(first);
            } catch (RuntimeException failure) {
                if (stopped || !isConflict(failure) || !backoff.pause()) {
                    throw failure;
                }
            }
        }
    }

    private static boolean isConflict(RuntimeException failure) {
        return BatchFailure.statusOf(failure)
                .filter(status ->
                        status == Status.Transaction.DeadlockDetected || status == Status.Transaction.Outdated)
                .isPresent();
    }

    private int commit(int first) {
        try (Transaction transaction = database.beginTx()) {
            int next;
            try {
                expose(transaction);
                next = Batch.ofItsOwn(transaction, batchSize, this::pulse).run(stage, first);
            } finally {
                expose(null);
            }
            pulse();
            committing = true;
            transaction.commit();
            return next;
        } finally {
            pulses.incrementAndGet();
            committing = false;
        }
    }

    /** Neo4j recycles a transaction as it closes, so terminating it then could hit somebody else's. */
    private synchronized void expose(@Nullable Transaction transaction) {
        terminable = transaction;
    }

    private void pulse() {
        pulses.incrementAndGet();
        if (stopped) {
            throw new CancellationException();
        }
    }

    /** No commit begins after this. One that has begun cannot be stopped. */
    synchronized void stop() {
        stopped = true;
        if (terminable != null) {
            terminable.terminate();
        }
    }

    /** Grows for as long as the writer gets anywhere. */
    long pulses() {
        return pulses.get();
    }

    boolean isCommitting() {
        return committing;
    }
}
