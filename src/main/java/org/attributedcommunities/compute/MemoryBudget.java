package org.attributedcommunities.compute;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * A run's claim on the heap. Every large allocation is claimed first, against the host's own limits and against what
 * the JVM has left after the claims of other runs, so that a run is refused rather than exhausting the heap.
 */
public final class MemoryBudget implements AutoCloseable {
    /** The collector needs the rest to work in. */
    private static final double USABLE_SHARE = 0.85;

    /** A run asks for at most this many collections while it claims the size of the heap. */
    private static final int COLLECTIONS_PER_HEAP = 20;

    private static final long STEP = 1 << 18;
    private static final AtomicLong ALL_CLAIMS = new AtomicLong();

    private final LongConsumer host;
    private long needed;
    private long claimed;
    private long everClaimed;
    private long nextCollection;

    /** The host is told of each change in bytes, and throws to refuse an increase. */
    public MemoryBudget(LongConsumer host) {
        this.host = host;
    }

    /** Claims more bytes, or throws with the need, the limit and the remedy. Small claims are pooled. */
    public void claim(long bytes) {
        needed += bytes;
        if (needed <= claimed) {
            return;
        }
        long more = Math.max(STEP, needed - claimed);
        try {
            host.accept(more);
        } catch (RuntimeException refusal) {
            throw refused("the database refused it (" + refusal.getMessage() + ")");
        }
        long others = ALL_CLAIMS.getAndAdd(more) - claimed;
        claimed += more;
        everClaimed += more;
        long usable = (long) (Runtime.getRuntime().maxMemory() * USABLE_SHARE) - others;
        if (claimed <= usable && more > usable - heapInUse() && everClaimed >= nextCollection) {
            collect();
            nextCollection = everClaimed + Runtime.getRuntime().maxMemory() / COLLECTIONS_PER_HEAP;
        }
        if (claimed > usable || more > usable - heapInUse()) {
            throw refused("only " + describe(Math.max(0, usable - heapInUse())) + " more of the heap's limit of "
                    + describe(Runtime.getRuntime().maxMemory()) + " is free");
        }
    }

    /** The bytes claimed so far. */
    public long needed() {
        return needed;
    }

    /** Gives back all but this many bytes. */
    public void shrinkTo(long bytes) {
        long freed = Math.max(0, claimed - bytes);
        claimed -= freed;
        needed = Math.min(needed, bytes);
        ALL_CLAIMS.addAndGet(-freed);
        host.accept(-freed);
    }

    /** The host releases its own count with the transaction. */
    @Override
    public void close() {
        ALL_CLAIMS.addAndGet(-claimed);
        claimed = 0;
    }

    /** Much of what looks used may be garbage, and only a collection tells. Neo4j's stock flags turn System.gc off. */
    private static void collect() {
        try {
            ManagementFactory.getPlatformMBeanServer()
                    .invoke(new ObjectName("com.sun.management:type=DiagnosticCommand"), "gcRun", null, null);
        } catch (JMException notHotSpot) {
            System.gc();
        }
    }

    /** Leaves out the young generation's nursery, which is nearly all garbage. */
    private static long heapInUse() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool ->
                        pool.getType() == MemoryType.HEAP && !pool.getName().contains("Eden"))
                .mapToLong(pool -> pool.getUsage().getUsed())
                .sum();
    }

    private IllegalStateException refused(String limit) {
        return new IllegalStateException(
                "This run needs at least " + describe(needed) + " of memory, but " + limit
                        + ". Narrow the scope, pass fewer attributes, wait for other runs to end, or raise"
                        + " server.memory.heap.max_size and the transaction memory limits. The estimate mode gives the whole need.");
    }

    public static String describe(long bytes) {
        return bytes < 1 << 20
                ? (bytes + 1023) / 1024 + " KiB"
                : String.format(Locale.ROOT, "%.1f MiB", bytes / (double) (1 << 20));
    }
}
