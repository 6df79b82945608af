package org.attributedcommunities.core.compute;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One run's threads, cancellation and progress.
 *
 * <p>Loops are cut into chunks that do not depend on the thread count, which is what makes results repeatable. Only the
 * thread that created the job asks the host whether to stop, because a transaction belongs to one thread.
 */
public final class Job {
    /** How often a thread that waits for others checks for termination. Empirical: the communities do not depend on it. */
    public static final long POLL_MILLIS = 5;

    /** The short pieces of work that are worth a chunk. Empirical: it affects speed and rounding. */
    public static final int SHORT_WORK = 1024;
    /** The chunks of a list of long pieces. Empirical: enough to keep 64 threads busy. */
    private static final int MOST_CHUNKS = 512;
    /** The partial sums of {@link #sums}. A limit on memory. */
    private static final int MOST_PARTS = 64;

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
        return withConcurrency(1);
    }

    /** A job for a part of this one's work, with another number of threads. It stops with this one. */
    public Job withConcurrency(int concurrency) {
        return new Job(concurrency, this::check, progress);
    }

    /** A job for a part of this one's work, whose phases stand for others. It stops with this one, but can fail alone. */
    public Job reportingAs(UnaryOperator<Phase> placing) {
        return new Job(workers, this::check, progress.viewedAs(placing));
    }

    /** Applies a whole task to each of the things, on one thread each. */
    public <A, T> List<T> mapSingly(List<A> things, BiFunction<A, Job, T> task) {
        return map(
                things.size(), (worker, index) -> task.apply(things.get(index), things.size() > 1 ? single() : this));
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

    /** The sum of the values. */
    public double total(float[] values) {
        return sum(values.length, 16 * SHORT_WORK, (worker, from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += values[i];
            }
            return sum;
        });
    }

    /** The caller does its {@code own} work, while the other threads do the rest as a job of their own. If none is free, the caller does both. */
    public <T> T beside(Runnable own, Function<Job, T> rest) {
        List<T> result = new ArrayList<>();
        new ParallelLoop(
                        this,
                        1,
                        1,
                        (worker, from, to) -> result.add(rest.apply(worker == 0 ? this : withConcurrency(workers - 1))))
                .runAfter(own);
        return result.get(0);
    }

    /** Runs a short piece of work for each index. */
    public void forEach(int count, IntConsumer body) {
        forChunks(count, SHORT_WORK, (worker, from, to) -> {
            for (int index = from; index < to; index++) {
                body.accept(index);
            }
        });
    }

    /** Makes one thing of a list. */
    public interface Item<T> {
        T of(int worker, int index);
    }

    /** Makes the things of a list, each of which is a long piece of work. */
    public <T> List<T> map(int count, Item<T> item) {
        AtomicReferenceArray<T> things = new AtomicReferenceArray<>(count);
        forChunks(count, grainOfLongWork(count), (worker, from, to) -> {
            for (int index = from; index < to; index++) {
                check();
                things.setPlain(index, item.of(worker, index));
            }
        });
        return IntStream.range(0, count).mapToObj(things::getPlain).toList();
    }

    /** The size of a chunk among so many long pieces of work. */
    public static int grainOfLongWork(int count) {
        return count / MOST_CHUNKS + 1;
    }

    /** A chunk that adds to several sums. */
    public interface Terms {
        void addTo(int from, int to, double[] sums);
    }

    /** The same as {@link #sum} for several at once. */
    public double[] sums(int count, int width, Terms terms) {
        int grain = Math.max(SHORT_WORK, count / MOST_PARTS + 1);
        double[][] parts = new double[count / grain + 1][width];
        forChunks(count, grain, (worker, from, to) -> {
            for (int first = from; first < to; first += SHORT_WORK) {
                check();
                terms.addTo(first, Math.min(to, first + SHORT_WORK), parts[from / grain]);
            }
        });
        for (int part = 1; part < parts.length; part++) {
            for (int i = 0; i < width; i++) {
                parts[0][i] += parts[part][i];
            }
        }
        return parts[0];
    }

    /** Scratch space, indexed by worker number. */
    public <T> List<T> perWorker(Supplier<T> factory) {
        return Stream.generate(factory).limit(workers).toList();
    }
}
