package org.attributedcommunities.core.compute;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** What the JVM's heap holds, and how much of that is garbage. */
final class Heap {
    static final long MAX = Runtime.getRuntime().maxMemory();
    /** The collector needs the last 15% to work in. */
    static final long USABLE = (long) (MAX * 0.85);

    /** A hundredth of the heap is more than a G1 region, so it goes straight to the old generation. */
    private static final int RESERVATION_STEP = (int) Math.min(1 << 28, MAX / 100);
    /** Small enough for the young generation, where garbage costs nothing even in a full heap. */
    private static final int YOUNG_BYTES = 1 << 16;
    /** 2 s in all. G1 took up to 0.6 s to free 1.2 GB; a much larger heap may need the driver's retry. */
    private static final int POLLS = 40;

    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final AtomicLong LEAST_USED = new AtomicLong(MAX);

    private Heap() {}

    /** Leaves out the young generation's nursery, which is nearly all garbage. */
    static long used() {
        long used = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool ->
                        pool.getType() == MemoryType.HEAP && !pool.getName().contains("Eden"))
                .mapToLong(pool -> pool.getUsage().getUsed())
                .sum();
        LEAST_USED.accumulateAndGet(used, Math::min);
        return used;
    }

    /** The least that has been seen in use, which stands for what the server needs when it is idle. */
    static long leastUsed() {
        return Math.min(used(), LEAST_USED.get());
    }

    /**
     * Asks for a collection, and tells whether there was one. Where System.gc is off, none is forced by other means.
     */
    static boolean collect() {
        WeakReference<byte[]> witness = new WeakReference<>(new byte[0]);
        System.gc();
        return witness.refersTo(null);
    }

    /**
     * Whether the bytes fit under the limit without a forced collection.
     *
     * <p>An idle server never collects, so its garbage would bar a run for good. This takes the free heap step by step,
     * as the run itself would, which lets the collector start its usual concurrent cycle. The steps stay under the
     * limit, and are held softly so that they can never cost another query its memory.
     */
    static boolean reserve(long bytes, long limit, Runnable terminationCheck) {
        Deque<SoftReference<byte[]>> steps = new ArrayDeque<>();
        try {
            for (int polls = 0; polls < POLLS; ) {
                terminationCheck.run();
                long free = limit - used();
                if (bytes <= free + (long) steps.size() * RESERVATION_STEP) {
                    return steps.stream().noneMatch(step -> step.refersTo(null));
                }
                if (free >= RESERVATION_STEP) {
                    steps.push(new SoftReference<>(new byte[RESERVATION_STEP]));
                } else {
                    polls++;
                    LockSupport.parkNanos(POLL_NANOS);
                    allocateBriefly();
                }
            }
            return false;
        } finally {
            steps.forEach(SoftReference::clear);
        }
    }

    /** The collector only moves on when something is allocated. G1's smallest young generation is five steps. */
    private static void allocateBriefly() {
        for (long bytes = 0; bytes < 2L * RESERVATION_STEP; bytes += YOUNG_BYTES) {
            new SoftReference<>(new byte[YOUNG_BYTES]).clear();
        }
    }
}
