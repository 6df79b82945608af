package org.attributedcommunities.core.compute;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One loop, run by its caller with help from a bounded pool that all jobs share. The caller never waits for a helper
 * that has not started, so a busy pool slows a job down but cannot block it.
 */
final class ParallelLoop {
    /** A limit on the threads of all jobs together. */
    static final int POOL_SIZE = Math.max(4, Runtime.getRuntime().availableProcessors());

    /**
     * An idle helper ends after this long, so that no thread outlives a run for
     * long. Empirical: the communities do not depend on it.
     */
    private static final long IDLE_MILLIS = 500;

    /**
     * A caller spins this often before it sleeps, because most helpers end within
     * microseconds. Empirical: the communities do not depend on it.
     */
    private static final int SPINS = 4000;

    private static final ThreadPoolExecutor POOL = newPool();

    private final Thread caller = Thread.currentThread();
    private final Job job;
    private final int count;
    private final int grain;
    private final Job.Chunk body;
    private final AtomicLong next = new AtomicLong();
    private final AtomicInteger activeHelpers = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    ParallelLoop(Job job, int count, int grain, Job.Chunk body) {
        this.job = job;
        this.count = count;
        this.grain = grain;
        this.body = body;
    }

    private static ThreadPoolExecutor newPool() {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                POOL_SIZE, POOL_SIZE, IDLE_MILLIS, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>(), task -> {
                    Thread thread = new Thread(task, "attributed-communities-worker");
                    thread.setDaemon(true);
                    return thread;
                });
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    void run() {
        run(1, () -> {});
    }

    /** Helpers start at once, and the caller joins them after some work of its own. */
    void runAfter(Runnable own) {
        run(0, own);
    }

    private void run(int callersChunks, Runnable own) {
        List<Runnable> helpers = new ArrayList<>();
        for (int worker = 1; worker < job.workers() && (worker - 1L + callersChunks) * grain < count; worker++) {
            int number = worker;
            Runnable helper = () -> help(number);
            helpers.add(helper);
            POOL.execute(helper);
        }
        try {
            own.run();
        } catch (RuntimeException | Error cause) {
            fail(cause);
        }
        work(0);
        helpers.forEach(POOL::remove);
        awaitHelpers();
        Throwable cause = failure.get();
        if (cause instanceof Error error) {
            throw error;
        }
        if (cause instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void help(int worker) {
        activeHelpers.incrementAndGet();
        work(worker);
        activeHelpers.decrementAndGet();
        LockSupport.unpark(caller);
    }

    private void work(int worker) {
        try {
            for (long from = next.getAndAdd(grain); from < count; from = next.getAndAdd(grain)) {
                job.check();
                body.run(worker, (int) from, (int) Math.min(count, from + grain));
            }
        } catch (RuntimeException | Error cause) {
            fail(cause);
        }
    }

    private void awaitHelpers() {
        for (int spins = 0; activeHelpers.get() > 0; spins++) {
            if (spins < SPINS) {
                Thread.onSpinWait();
                continue;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(Job.POLL_MILLIS));
            try {
                job.check();
            } catch (RuntimeException cause) {
                fail(cause);
            }
        }
    }

    private void fail(Throwable cause) {
        failure.compareAndSet(null, cause);
        next.set(count);
        job.stop();
    }
}
