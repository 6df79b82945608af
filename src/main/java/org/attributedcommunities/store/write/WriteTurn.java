package org.attributedcommunities.store.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.store.StatusException;
import org.neo4j.kernel.api.exceptions.Status;

/**
 * A write's place among those under the same name. A batched write holds no locks between its batches, so locks alone
 * would let two results mix.
 */
public final class WriteTurn implements AutoCloseable {
    /** How long a write waits for a plain one, which may itself be waiting for the caller's locks. A limit on time. */
    private static final long PATIENCE_SECONDS = 60;

    /** How often a waiting write looks at its own termination. A limit on how late it stops. */
    private static final long POLL_MILLIS = 20;

    /** All that run or wait, in order of arrival. It is its own monitor. */
    private static final List<WriteTurn> QUEUE = new ArrayList<>();

    /** What a write does to the stored result. */
    public enum Kind {
        PLACES_NODES,
        KEEPS_IDS,
        RENUMBERS
    }

    private final List<String> target;
    private final boolean batched;
    private final Kind kind;
    private volatile boolean sawPlacing;

    private WriteTurn(String database, WriteSettings settings, Kind kind) {
        target = List.of(database, settings.property());
        batched = settings.batchSize().isPresent();
        this.kind = kind;
    }

    /** Refuses a run before its computing, if another is writing a whole result that its own would mix with. */
    public static void requireNoRival(String database, WriteSettings settings) {
        WriteTurn planned = new WriteTurn(database, settings, Kind.RENUMBERS);
        synchronized (QUEUE) {
            if (QUEUE.stream().anyMatch(other -> other.kind != Kind.PLACES_NODES && planned.excludes(other))) {
                throw planned.refusal();
            }
        }
    }

    /** Waits for the earlier writes that this one excludes. */
    public static WriteTurn take(String database, WriteSettings settings, Kind kind, Job job) {
        WriteTurn turn = new WriteTurn(database, settings, kind);
        synchronized (QUEUE) {
            QUEUE.stream().filter(other -> other.target.equals(turn.target)).forEach(other -> {
                other.sawPlacing |= kind == Kind.PLACES_NODES;
                turn.sawPlacing |= other.kind == Kind.PLACES_NODES;
            });
            QUEUE.add(turn);
        }
        try {
            turn.await(job);
            return turn;
        } catch (RuntimeException failure) {
            turn.close();
            throw failure;
        }
    }

    /** A plain placing never waits: its caller holds the locks of the new relationships, which a batch may need. */
    private void await(Job job) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        for (Optional<WriteTurn> ahead = firstAhead(); ahead.isPresent(); ahead = firstAhead()) {
            if (isPlainPlacing() || (!ahead.get().batched && System.nanoTime() - deadline > 0)) {
                throw refusal();
            }
            job.check();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
    }

    private Optional<WriteTurn> firstAhead() {
        synchronized (QUEUE) {
            return QUEUE.subList(0, QUEUE.indexOf(this)).stream()
                    .filter(this::excludes)
                    .findFirst();
        }
    }

    private boolean excludes(WriteTurn other) {
        return target.equals(other.target) && (batched || other.batched) && !admits(other) && !other.admits(this);
    }

    /** While ids keep their meaning, a node can be placed among old and new members alike. */
    private boolean admits(WriteTurn placing) {
        return (placing.kind == Kind.PLACES_NODES && kind == Kind.PLACES_NODES)
                || (placing.isPlainPlacing() && kind == Kind.KEEPS_IDS);
    }

    private boolean isPlainPlacing() {
        return kind == Kind.PLACES_NODES && !batched;
    }

    private StatusException refusal() {
        return new StatusException(
                Status.Transaction.LockAcquisitionTimeout,
                "Another call is writing '" + target.get(1)
                        + "', and with batchSize the two results would mix. Run again when it has ended.");
    }

    /** Whether nodes may have been placed between this write's batches. */
    boolean isShared() {
        return batched && sawPlacing;
    }

    @Override
    public void close() {
        synchronized (QUEUE) {
            QUEUE.remove(this);
        }
    }
}
