package org.attributedcommunities.benchmark;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.attributedcommunities.demo.Cypher;

/**
 * How much of a call on two threads is left to one. That is the processor time of the calling thread less that of its
 * helpers, so it includes waiting for a helper to wake, and leaves out collections.
 *
 * @param aloneShare of the time after the projection
 */
record ThreadUse(double seconds, double projectionSeconds, double aloneShare) {
    /** Shorter than an idle helper lives, and long enough to leave both cores to the call. */
    private static final long PAUSE_NANOS = 50_000_000;

    private record Look(double seconds, long callerNanos, long helperNanos) {}

    static ThreadUse of(Supplier<Map<String, Object>> call) {
        List<Thread> started = new ArrayList<>();
        CompletableFuture<Map<String, Object>> running =
                CompletableFuture.supplyAsync(call, task -> started.add(new Thread(task)));
        Thread caller = started.get(0);
        Map<Thread, Long> used = new HashMap<>();
        List<Look> looks = new ArrayList<>();
        long start = System.nanoTime();
        caller.start();
        while (!running.isDone()) {
            Stream.concat(Stream.of(caller), helpers())
                    .forEach(thread -> used.merge(
                            thread, ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()), Math::max));
            long all = used.values().stream().mapToLong(Long::longValue).sum();
            looks.add(new Look((System.nanoTime() - start) / 1e9, used.get(caller), all - used.get(caller)));
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        double projection = Cypher.number(running.join().get("preProcessingMillis")) / 1000;
        Look first = looks.stream()
                .filter(look -> look.seconds() >= projection)
                .findFirst()
                .orElseThrow();
        Look last = looks.get(looks.size() - 1);
        return new ThreadUse(
                seconds,
                projection,
                1 - (last.helperNanos() - first.helperNanos()) / (double) (last.callerNanos() - first.callerNanos()));
    }

    private static Stream<Thread> helpers() {
        Thread[] threads = new Thread[2 * Thread.activeCount()];
        return Arrays.stream(threads, 0, Thread.enumerate(threads))
                .filter(thread -> thread.getName().equals("attributed-communities-worker"));
    }

    /** Amdahl's law for the whole call, against one core. All of the projection counts as one thread's work. */
    double speedUp(int cores) {
        double serial = projectionSeconds + aloneShare * (seconds - projectionSeconds);
        double shared = 2 * (seconds - serial);
        return (serial + shared) / (serial + shared / cores);
    }
}
