package org.attributedcommunities.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.attributedcommunities.demo.Cypher;
import org.neo4j.graphdb.Transaction;

/** Time and heap. */
final class Measure {
    private Measure() {}

    static double once(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The median of three runs, after a warm-up of at least one run and three seconds. */
    static double seconds(Runnable work) {
        double warmUp = 0;
        while (warmUp < 3) {
            warmUp += once(work);
        }
        return DoubleStream.generate(() -> once(work)).limit(3).sorted().toArray()[1];
    }

    /** The longest time from termination to the end of the call, over ten moments spread across it. Nothing is committed. */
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
        long before = liveBytes();
        long peak = before;
        long begun = System.nanoTime();
        CompletableFuture<Void> running = CompletableFuture.runAsync(work, task -> new Thread(task).start());
        while (!running.isDone()) {
            long start = System.nanoTime();
            peak = Math.max(peak, liveBytes());
            LockSupport.parkNanos(Math.max((System.nanoTime() - start) / 3, (start - begun) / 50));
        }
        running.join();
        return peak - before;
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
