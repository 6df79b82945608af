package org.attributedcommunities.compute;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One run's threads, cancellation and progress.
 *
 * <p>Loops are cut into chunks that do not depend on the thread count, which is what makes results repeatable. Only the
 * thread that created the job asks the host whether to stop, because a transaction belongs to one thread.
 */
public final class Job {
    private final Thread owner = Thread.currentThread();
    private final int workers;
    private final Runnable terminationCheck;
    private final Progress progress;
    private volatile boolean stopped;

    /** Works on the indices from {@code from} up to {@code to}. No two threads share a {@code worker} number. */
    public interface Chunk {
        void run(int worker, int from, int to);
    }

    /** A chunk that contributes to a sum. */
    public interface Term {
        double of(int worker, int from, int to);
    }

    /** Unwinds a helper thread once the job has stopped. The caller sees the original cause instead. */
    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** The {@code terminationCheck} throws when the job must stop. */
    public Job(int concurrency, Runnable terminationCheck, Progress progress) {
        if (concurrency < 1) {
            throw new IllegalArgumentException("concurrency must be at least 1.");
        }
        this.workers = Math.min(concurrency, ParallelLoop.POOL_SIZE);
        this.terminationCheck = terminationCheck;
        this.progress = progress;
    }

    /** A job that nobody watches or cancels. */
    public static Job unattended(int concurrency) {
        return new Job(concurrency, () -> {}, new Progress(phase -> {}));
    }

    /** A job for one thread of this one's loops, whose own loops stay on that thread. It stops with this one. */
    public Job single() {
        return new Job(1, this::check, progress);
    }

    public int workers() {
        return workers;
    }

    public Progress progress() {
        return progress;
    }

    /** Throws if the job has been cancelled. Any of its threads may call it. */
    public void check() {
        if (Thread.currentThread() == owner) {
            terminationCheck.run();
        } else if (stopped) {
            throw new Stopped();
        }
    }

    /** A check cheap enough for every turn of a loop. */
    public void checkAt(long step) {
        if ((step & 255) == 0) {
            check();
        }
    }

    void stop() {
        stopped = true;
    }

    /** Runs the body over {@code [0, count)} in chunks of {@code grain}, and returns when all have ended. */
    public void forChunks(int count, int grain, Chunk body) {
        new ParallelLoop(this, count, grain, body).run();
    }

    /** Adds the chunks' terms in chunk order, so that rounding is the same at any concurrency. */
    public double sum(int count, int grain, Term term) {
        double[] terms = new double[count / grain + 1];
        forChunks(count, grain, (worker, from, to) -> terms[from / grain] = term.of(worker, from, to));
        double total = 0;
        for (double value : terms) {
            total += value;
        }
        return total;
    }

    /** Scratch space, indexed by worker number. */
    public <T> List<T> perWorker(Supplier<T> factory) {
        return Stream.generate(factory).limit(workers).toList();
    }
}
