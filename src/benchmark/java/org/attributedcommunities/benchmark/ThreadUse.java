package org.attributedcommunities.benchmark;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.attributedcommunities.demo.Cypher;

/** When a call on two threads has no helper at work, from a look at the helpers' states every few milliseconds. */
record ThreadUse(Map<String, Object> stats, double seconds, double projectionSeconds, double aloneSeconds) {
    private static final long PAUSE_NANOS = 3_000_000;

    static ThreadUse of(Supplier<Map<String, Object>> call) {
        long start = System.nanoTime();
        CompletableFuture<Map<String, Object>> running =
                CompletableFuture.supplyAsync(call, task -> new Thread(task).start());
        DoubleArrayList looks = new DoubleArrayList();
        BitSet alone = new BitSet();
        while (!running.isDone()) {
            alone.set(looks.size(), !isHelperAtWork());
            looks.add((System.nanoTime() - start) / 1e9);
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        double projection = Cypher.number(running.join().get("preProcessingMillis")) / 1000;
        return new ThreadUse(
                running.join(),
                seconds,
                projection,
                alone.stream()
                        .filter(look -> look > 0 && looks.getDouble(look) > projection)
                        .mapToDouble(look -> looks.getDouble(look) - looks.getDouble(look - 1))
                        .sum());
    }

    private static boolean isHelperAtWork() {
        Thread[] threads = new Thread[2 * Thread.activeCount()];
        return Arrays.stream(threads, 0, Thread.enumerate(threads))
                .anyMatch(thread -> thread.getName().equals("attributed-communities-worker")
                        && thread.getState() == Thread.State.RUNNABLE);
    }

    /** Of the time after the projection. */
    double aloneShare() {
        return aloneSeconds / (seconds - projectionSeconds);
    }

    /** Amdahl's law for the whole call, against one core. All of the projection counts as one thread's work. */
    double speedUp(int cores) {
        double serial = projectionSeconds + aloneSeconds;
        double shared = 2 * (seconds - serial);
        return (serial + shared) / (serial + shared / cores);
    }
}
