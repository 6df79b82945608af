package org.attributedcommunities.procedures;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.attributedcommunities.compute.MemoryBudget;
import org.attributedcommunities.projection.StatusException;
import org.neo4j.kernel.api.exceptions.Status;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/** Counts a run's claims against Neo4j's limits on the memory of transactions. */
final class TransactionMemory implements MemoryBudget.Host, AutoCloseable {
    /** A refusal's text is the only place where a procedure can learn the size of the pool. */
    private static final Pattern LIMIT = Pattern.compile("limit (\\d+)[.,](\\d) ([KMGT])iB");
    /** A transaction draws on the pool 2 MiB at a time, for its query and for this run. */
    private static final long POOL_SLACK = 4 << 20;

    private final ProcedureMemoryTracker tracker;
    private final Runnable terminationCheck;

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
    }

    /** Neo4j calls every refusal by a shared pool transient, but no retry helps a run that is larger than the pool. */
    @Override
    public boolean isDueToOthers(RuntimeException refusal, long need) {
        if (!(refusal instanceof Status.HasStatus refused)
                || refused.status().code().classification() != Status.Classification.TransientError) {
            return false;
        }
        Matcher limit = LIMIT.matcher(String.valueOf(refusal.getMessage()));
        if (!limit.find()) {
            return true;
        }
        double beforeRounding = Double.parseDouble(limit.group(1) + "." + limit.group(2)) - 0.05;
        return need + POOL_SLACK <= beforeRounding * Math.pow(1024, "KMGT".indexOf(limit.group(3)) + 1);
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
