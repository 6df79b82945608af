package org.attributedcommunities.store.write;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.store.CallContext;
import org.neo4j.graphdb.GraphDatabaseService;

/**
 * Runs a write in batches. A batch can block on a lock that the caller's own transaction holds, and Neo4j sees no
 * deadlock in that. So batches run on another thread, while the caller's watches for termination and stalls.
 */
final class SeparateTransactions implements Transactions {
    /** A batch that makes no progress for this long is taken to be stuck on a lock. Empirical: the communities do not depend on it. */
    private static final long STALL_SECONDS = 10;
    /** A commit shows no progress and may just be large, so it gets longer. */
    private static final long COMMIT_STALL_SECONDS = 60;

    private final GraphDatabaseService database;
    private final int batchSize;
    private final long commitStallSeconds;
    private final CallContext context;

    SeparateTransactions(GraphDatabaseService database, int batchSize, CallContext context) {
        this(database, batchSize, COMMIT_STALL_SECONDS, context);
    }

    SeparateTransactions(GraphDatabaseService database, int batchSize, long commitStallSeconds, CallContext context) {
        this.database = database;
        this.batchSize = batchSize;
        this.commitStallSeconds = commitStallSeconds;
        this.context = context;
    }

    @Override
    public void run(WriteStage stage) {
        if (stage.count() == 0) {
            return;
        }
        BatchWriter writer = new BatchWriter(database, batchSize, stage);
        FutureTask<Boolean> task = new FutureTask<>(writer, true);
        Thread thread = new Thread(task, "attributed-communities-writer");
        thread.setDaemon(true);
        thread.start();
        try {
            try {
                watch(writer, thread);
            } finally {
                writer.stop();
                awaitEnd(thread);
            }
            task.get();
        } catch (ExecutionException failure) {
            context.job().check();
            throw BatchFailure.of(Objects.requireNonNull(failure.getCause()), database.isAvailable());
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The batched write was interrupted. Run again to repair it.", interruption);
        }
    }

    private void watch(BatchWriter writer, Thread thread) throws InterruptedException {
        long seen = -1;
        long lastActive = System.nanoTime();
        while (thread.isAlive()) {
            context.job().check();
            boolean committing = writer.isCommitting();
            long patience = committing ? commitStallSeconds : STALL_SECONDS;
            if (writer.pulses() != seen) {
                seen = writer.pulses();
                lastActive = System.nanoTime();
            } else if (System.nanoTime() - lastActive > TimeUnit.SECONDS.toNanos(patience)) {
                writer.stop();
                if (committing) {
                    // The commit is waited for, so it must not be waiting for us. This frees the caller's locks.
                    context.transaction().terminate();
                }
                throw BatchFailure.stalled(patience);
            }
            thread.join(Job.POLL_MILLIS);
        }
    }

    /** No commit may outlive the call, however long it takes. Interrupting it would close the database's files. */
    private static void awaitEnd(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException interruption) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
