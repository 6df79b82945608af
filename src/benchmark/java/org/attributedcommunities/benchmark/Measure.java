package org.attributedcommunities.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.demo.Cypher;
import org.neo4j.graphdb.Transaction;

/** Time and heap. */
public final class Measure {
    /** Those of a median. */
    static final int RUNS = 5;

    private Measure() {}

    /** Two times, in seconds. */
    record Pair(double first, double second) {}

    /**
     * The most live heap that some work added in this many samples, and its seconds without the collections that took
     * them.
     */
    record Peak(long bytes, int samples, double seconds) {}

    public static double once(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The median, after a warm-up of at least one run and three seconds. */
    static double seconds(Runnable work) {
        double warmUp = 0;
        while (warmUp < 3) {
            warmUp += once(work);
        }
        return median(DoubleStream.generate(() -> once(work)));
    }

    static double median(DoubleStream runs) {
        return runs.limit(RUNS).sorted().toArray()[RUNS / 2];
    }

    /** The median of each side's runs, taken in turn so that a slow spell of the machine falls on all. */
    static double[] allInTurn(List<Runnable> sides) {
        return reportedInTurn(
                sides.stream().<DoubleSupplier>map(side -> () -> once(side)).toList());
    }

    static Pair inTurn(Runnable first, Runnable second) {
        return reportedInTurn(() -> once(first), () -> once(second));
    }

    /** The same for work that reports its own seconds. */
    static Pair reportedInTurn(DoubleSupplier first, DoubleSupplier second) {
        double[] seconds = reportedInTurn(List.of(first, second));
        return new Pair(seconds[0], seconds[1]);
    }

    private static double[] reportedInTurn(List<DoubleSupplier> sides) {
        Supplier<double[]> round =
                () -> sides.stream().mapToDouble(DoubleSupplier::getAsDouble).toArray();
        double warmUp = 0;
        while (warmUp < sides.size() * 2) {
            warmUp += Arrays.stream(round.get()).sum();
        }
        List<double[]> rounds = Stream.generate(round).limit(RUNS).toList();
        return IntStream.range(0, sides.size())
                .mapToDouble(side -> median(rounds.stream().mapToDouble(seconds -> seconds[side])))
                .toArray();
    }

    /**
     * The longest time from termination to the end of the call, over ten moments spread across it. Nothing is
     * committed.
     */
    static double slowestStop(Cypher cypher, String procedure, Map<String, Object> config) {
        Consumer<Transaction> call = transaction -> transaction
                .execute("CALL " + procedure + "($config)", Map.of("config", config))
                .next();
        double whole;
        try (Transaction transaction = cypher.database().beginTx()) {
            whole = once(() -> call.accept(transaction));
        }
        return IntStream.range(0, 10)
                .mapToDouble(moment -> {
                    double delay = whole * (moment + 0.5) / 10;
                    try (Transaction transaction = cypher.database().beginTx()) {
                        CompletableFuture.delayedExecutor((long) (delay * 1000), TimeUnit.MILLISECONDS)
                                .execute(transaction::terminate);
                        return once(() -> CompletableFuture.runAsync(() -> call.accept(transaction), Runnable::run)
                                        .exceptionally(terminated -> null)
                                        .join())
                                - delay;
                    }
                })
                .max()
                .orElseThrow();
    }

    /** The most live heap that the work adds. Collecting again and again slows it, so this run is never timed. */
    static long peakBytes(Runnable work) {
        return peak(work, 1.0 / 3).bytes();
    }

    /** After each collection, the work runs for at least {@code rest} times as long as that took. */
    static Peak peak(Runnable work, double rest) {
        long before = liveBytes();
        long peak = before;
        long begun = System.nanoTime();
        long paused = 0;
        int samples = 0;
        CompletableFuture<Double> running =
                CompletableFuture.supplyAsync(() -> once(work), task -> new Thread(task).start());
        while (!running.isDone()) {
            long start = System.nanoTime();
            peak = Math.max(peak, liveBytes());
            long pause = System.nanoTime() - start;
            paused += pause;
            samples++;
            LockSupport.parkNanos(Math.max((long) (pause * rest), (start - begun) / 50));
        }
        return new Peak(peak - before, samples, running.join() - paused / 1e9);
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
