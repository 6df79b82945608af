package org.attributedcommunities.store.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.attributedcommunities.store.CallContext;
import org.neo4j.graphdb.Lock;
import org.neo4j.kernel.DeadlockDetectedException;

/** Runs a write as part of the caller's transaction. */
final class CallersTransaction implements Transactions {
    /** A lock's handle, and its place in the list. */
    private static final int BYTES_PER_LOCK = 64;

    private final CallContext context;
    private final Batch batch;
    private final List<Lock> releasable = new ArrayList<>();
    private boolean unchanged;

    CallersTransaction(CallContext context) {
        this.context = context;
        batch = Batch.ofCaller(context.transaction(), context.job()::check, this::remember);
    }

    private void remember(Lock lock) {
        if (unchanged) {
            context.memory().claim(BYTES_PER_LOCK);
            releasable.add(lock);
        }
    }

    @Override
    public void run(WriteStage stage) {
        batch.run(stage, 0);
    }

    /** Until something is changed, a deadlock is resolved by giving our locks back and taking them again. */
    @Override
    public <T> T withoutChanges(Supplier<T> stages) {
        for (Backoff backoff = new Backoff(); ; ) {
            unchanged = true;
            try {
                return stages.get();
            } catch (DeadlockDetectedException deadlock) {
                releasable.forEach(Lock::release);
                if (!backoff.pause()) {
                    throw deadlock;
                }
            } finally {
                unchanged = false;
                context.memory().release((long) BYTES_PER_LOCK * releasable.size());
                releasable.clear();
            }
        }
    }
}
