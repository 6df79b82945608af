package org.attributedcommunities.calls;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.attributedcommunities.core.compute.MemoryBudget;
import org.attributedcommunities.store.StatusException;
import org.neo4j.kernel.api.exceptions.Status;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/** Counts a run's claims against Neo4j's limits on the memory of transactions. */
final class TransactionMemory implements MemoryBudget.Host, AutoCloseable {
    /** A refusal's text is the only place where a procedure can learn the size of the pool. */
    private static final Pattern SIZES =
            Pattern.compile("limit (\\d+[.,]\\d) ([KMGT])iB\\. Currently using (\\d+[.,]\\d) ([KMGT])iB");
    /** The caller's own query holds some of the pool too: 11% while it read one list of a million tags. */
    private static final double OWN_QUERY_SHARE = 0.2;

    private final ProcedureMemoryTracker tracker;
    private final Runnable terminationCheck;
    private long held;

    TransactionMemory(ProcedureMemoryTracker tracker, Runnable terminationCheck) {
        this.tracker = tracker;
        this.terminationCheck = terminationCheck;
    }

    @Override
    public void count(long bytes) {
        if (bytes > 0) {
            tracker.allocateHeap(bytes);
        } else {
            tracker.releaseHeap(-bytes);
        }
        held += bytes;
    }

    /** Neo4j calls every refusal by a shared pool transient, but no retry helps a run that is larger than the pool. */
    @Override
    public boolean isDueToOthers(RuntimeException refusal, long need) {
        if (!(refusal instanceof Status.HasStatus refused)
                || refused.status().code().classification() != Status.Classification.TransientError) {
            return false;
        }
        Matcher sizes = SIZES.matcher(String.valueOf(refusal.getMessage()));
        if (!sizes.find()) {
            return true;
        }
        double limit = bytes(sizes.group(1), sizes.group(2));
        double heldElsewhere = bytes(sizes.group(3), sizes.group(4)) - held;
        return need < limit && heldElsewhere > OWN_QUERY_SHARE * limit;
    }

    private static double bytes(String number, String unit) {
        return Double.parseDouble(number.replace(',', '.')) * Math.pow(1024, "KMGT".indexOf(unit) + 1);
    }

    @Override
    public RuntimeException retryable(String message) {
        return new StatusException(Status.General.MemoryPoolOutOfMemoryError, message);
    }

    @Override
    public void checkTermination() {
        terminationCheck.run();
    }

    @Override
    public void close() {
        tracker.close();
    }
}
