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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How much of a call on two threads is left to one. In each short interval, that is the processor time of the calling thread
 * beyond that of its helpers. So it includes waiting for a helper to wake, and leaves out collections.
 *
 * @param aloneShare of the processor time of all threads
 */
record ThreadUse(double seconds, double aloneShare) {
    /** Shorter than an idle helper lives, and long enough to leave both cores to the call. */
    private static final long PAUSE_NANOS = 50_000_000;

    private record Look(long callerNanos, long helperNanos) {
        long lead() {
            return callerNanos - helperNanos;
        }
    }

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
            looks.add(new Look(used.get(caller), all - used.get(caller)));
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        running.join();
        long alone = IntStream.range(1, looks.size())
                .mapToLong(
                        i -> Math.max(0, looks.get(i).lead() - looks.get(i - 1).lead()))
                .sum();
        Look last = looks.get(looks.size() - 1);
        return new ThreadUse(seconds, alone / (double) (last.callerNanos() + last.helperNanos()));
    }

    private static Stream<Thread> helpers() {
        Thread[] threads = new Thread[2 * Thread.activeCount()];
        return Arrays.stream(threads, 0, Thread.enumerate(threads))
                .filter(thread -> thread.getName().equals("attributed-communities-worker"));
    }

    /** Amdahl's law, against one core. */
    double speedUp(int cores) {
        return 1 / (aloneShare + (1 - aloneShare) / cores);
    }
}
