package org.attributedcommunities.core.compute;

import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A run's claim on the heap. Every large allocation is claimed first, against the host's own limits and against what
 * the JVM has left after the claims of other runs, so that a run is refused rather than exhausting the heap.
 */
public final class MemoryBudget implements AutoCloseable {
    /** A run asks for at most this many collections while it claims the size of the heap. */
    private static final int COLLECTIONS_PER_HEAP = 20;

    /** Small claims are pooled into steps of this size. Empirical: the communities do not depend on it. */
    private static final long STEP = 1 << 18;
    /** Any query takes this much, so such a run is not held to what is free, most of which may be garbage. */
    private static final long SMALL_RUN = 1 << 20;

    /** A run holds at most one of this many parts of the heap only to save time. A limit on memory. */
    private static final int DISPENSABLE_PARTS = 8;

    private static final AtomicLong ALL_CLAIMS = new AtomicLong();

    private final Host host;
    private long needed;
    private long claimed;
    private long everClaimed;
    private long nextCollection;

    /** Claimed beside what is needed, for something that {@link #dropSpare} can let go of. */
    private long spare;

    private Runnable dropSpare = () -> {};

    /** Whatever runs the method, with limits of its own. */
    public interface Host {
        /** Takes each change in bytes, and throws to refuse an increase. */
        void count(long bytes);

        /** Whether the need would have been granted but for what others hold. */
        default boolean isDueToOthers(RuntimeException refusal, long need) {
            return false;
        }

        /** The error for a refusal that may not happen again. */
        default RuntimeException retryable(String message) {
            return new IllegalStateException(message);
        }

        /** Throws if the run must stop. */
        default void checkTermination() {}
    }

    public MemoryBudget(Host host) {
        this.host = host;
    }

    /** Claims more bytes, or throws with the need, the limit and the remedy. Small claims are pooled. */
    public void claim(long bytes) {
        try {
            claimBesideSpare(bytes);
        } catch (RuntimeException refusal) {
            if (spare == 0) {
                throw refusal;
            }
            host.checkTermination();
            needed -= bytes;
            setAside(0, () -> {});
            claimBesideSpare(bytes);
        }
    }

    /** Marks some of the claimed bytes as held only to save time. They are dropped before a claim is refused, or when others take their place. */
    public void setAside(long bytes, Runnable drop) {
        if (spare > 0) {
            dropSpare.run();
            spare = 0;
            nextCollection = 0;
            shrinkTo(needed);
        }
        needed -= bytes;
        spare = bytes;
        dropSpare = drop;
    }

    /** Makes some of those needed again. */
    public void takeBack(long bytes) {
        spare -= bytes;
        needed += bytes;
    }

    private void claimBesideSpare(long bytes) {
        needed += bytes;
        if (needed + spare <= claimed) {
            return;
        }
        long more = Math.max(STEP, needed + spare - claimed);
        try {
            host.count(more);
        } catch (RuntimeException refusal) {
            throw refused(
                    "the database refused it (" + refusal.getMessage() + ")",
                    host.isDueToOthers(refusal, needed) && fitsAnIdleHeap());
        }
        long usable = Heap.USABLE - (ALL_CLAIMS.getAndAdd(more) - claimed);
        claimed += more;
        everClaimed += more;
        if (claimed > usable || !fits(more, usable)) {
            throw refused(
                    "only " + describe(Math.max(0, usable - Heap.used())) + " more of the heap's limit of "
                            + describe(Heap.MAX) + " is free",
                    fitsAnIdleHeap());
        }
    }

    /** Claims bytes that the run can do without, and tells whether it got them. */
    public boolean tryToClaim(long bytes) {
        try {
            claim(bytes);
            return true;
        } catch (RuntimeException refusal) {
            release(bytes);
            host.checkTermination();
            return false;
        }
    }

    /** What a run may hold only to save time. */
    public static long dispensableBytes() {
        return Heap.MAX / DISPENSABLE_PARTS;
    }

    private boolean fits(long more, long usable) {
        if (claimed <= SMALL_RUN || more <= usable - Heap.used()) {
            return true;
        }
        if (everClaimed < nextCollection) {
            return false;
        }
        if (!Heap.collect()) {
            // This ends as soon as the claim fits and may leave much garbage, so the next claim may wait again.
            return Heap.reserve(more, usable, host::checkTermination);
        }
        nextCollection = everClaimed + Heap.MAX / COLLECTIONS_PER_HEAP;
        return more <= usable - Heap.used();
    }

    private boolean fitsAnIdleHeap() {
        return needed <= Heap.USABLE - Heap.leastUsed();
    }

    /** Gives back bytes that were claimed for a moment. A step stays claimed, so that the next such claim is cheap. */
    public void release(long bytes) {
        needed -= bytes;
        if (claimed - needed - spare > 2 * STEP) {
            shrinkTo(needed + STEP);
        }
    }

    /** The bytes claimed so far. */
    public long needed() {
        return needed;
    }

    /** Gives back all but this many bytes, and those that are set aside. */
    public void shrinkTo(long bytes) {
        long freed = Math.max(0, claimed - bytes - spare);
        claimed -= freed;
        needed = Math.min(needed, bytes);
        ALL_CLAIMS.addAndGet(-freed);
        host.count(-freed);
    }

    /** The host releases its own count with the transaction. */
    @Override
    public void close() {
        ALL_CLAIMS.addAndGet(-claimed);
        claimed = 0;
    }

    private RuntimeException refused(String limit, boolean dueToOthers) {
        String message = "This run needs at least " + describe(needed) + " of memory, but " + limit
                + ". Narrow the scope, pass fewer attributes, or raise server.memory.heap.max_size and the transaction"
                + " memory limits. The estimate mode gives the whole need.";
        return dueToOthers
                ? host.retryable(message + " Other work holds memory now, so running again later may be enough.")
                : new IllegalStateException(message);
    }

    public static String describe(long bytes) {
        return bytes < 1 << 20
                ? (bytes + 1023) / 1024 + " KiB"
                : String.format(Locale.ROOT, "%.1f MiB", bytes / (double) (1 << 20));
    }
}
