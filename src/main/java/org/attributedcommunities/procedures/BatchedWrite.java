package org.attributedcommunities.procedures;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.attributedcommunities.compute.Job;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;

/**
 * Runs steps in separately committed batches. A batch can block on a lock that the caller's own transaction holds, and
 * Neo4j sees no deadlock in that. So batches run on another thread, while the caller's watches for termination and stalls.
 */
final class BatchedWrite {
    private static final long STALL_SECONDS = 10;
    /** A commit shows no progress and may just be large, so it gets longer. */
    private static final long COMMIT_STALL_SECONDS = 60;

    private static final long POLL_MILLIS = 20;
    private static final long UNWIND_MILLIS = 500;

    private final GraphDatabaseService database;
    private final int batchSize;
    private final AtomicLong slices = new AtomicLong();
    private volatile @Nullable Transaction current;
    private volatile boolean stopped;

    private BatchedWrite(GraphDatabaseService database, int batchSize) {
        this.database = database;
        this.batchSize = batchSize;
    }

    static void run(Call call, List<Step> steps, int batchSize) {
        new BatchedWrite(call.host.database, batchSize).supervise(steps, call.job());
    }

    private void supervise(List<Step> steps, Job job) {
        FutureTask<Boolean> task = new FutureTask<>(() -> steps.forEach(this::runStep), true);
        Thread writer = new Thread(task, "attributed-communities-writer");
        writer.setDaemon(true);
        writer.start();
        try {
            try {
                watch(writer, job);
            } finally {
                stopped = true;
                Optional.ofNullable(current).ifPresent(Transaction::terminate);
                writer.join(UNWIND_MILLIS);
            }
            task.get();
        } catch (ExecutionException failure) {
            throw new IllegalStateException(
                    "A batch failed, and the batches before it stay committed; run again to repair that. The cause: "
                            + failure.getCause());
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The batched write was interrupted. Run again to repair it.", interruption);
        }
    }

    private void watch(Thread writer, Job job) throws InterruptedException {
        long seen = -1;
        long lastActive = System.nanoTime();
        while (writer.isAlive()) {
            job.check();
            long patience = current == null ? COMMIT_STALL_SECONDS : STALL_SECONDS;
            if (slices.get() != seen) {
                seen = slices.get();
                lastActive = System.nanoTime();
            } else if (System.nanoTime() - lastActive > TimeUnit.SECONDS.toNanos(patience)) {
                throw new IllegalStateException("With batchSize, the write waited " + patience
                        + " s for a lock, which this very transaction may hold."
                        + " Commit earlier changes first or leave batchSize out, and run again.");
            }
            writer.join(POLL_MILLIS);
        }
    }

    private void runStep(Step step) {
        boolean more = true;
        while (more && !stopped) {
            try (Transaction transaction = database.beginTx()) {
                slices.incrementAndGet();
                current = transaction;
                for (int left = batchSize; more && left > 0; left -= Step.SLICE) {
                    int budget = Math.min(left, Step.SLICE);
                    more = step.advance(transaction, budget) == budget;
                    slices.incrementAndGet();
                }
                current = null;
                if (!stopped) {
                    transaction.commit();
                }
            } finally {
                current = null;
            }
        }
    }
}
