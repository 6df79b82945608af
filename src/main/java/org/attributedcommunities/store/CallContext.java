package org.attributedcommunities.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.MemoryBudget;
import org.neo4j.graphdb.Transaction;

/** The caller's transaction, with the job, memory and warnings of the call that runs in it. Without {@code readers}, that transaction reads all. */
public record CallContext(
        Transaction transaction, Job job, MemoryBudget memory, List<String> warnings, Optional<Readers> readers) {
    public CallContext(Transaction transaction, Job job, MemoryBudget memory, List<String> warnings) {
        this(transaction, job, memory, warnings, Optional.empty());
    }

    /** The same, with warnings that nobody reads. */
    public CallContext quiet() {
        return new CallContext(transaction, job, memory, new ArrayList<>(), readers);
    }
}
