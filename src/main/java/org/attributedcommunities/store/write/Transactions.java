package org.attributedcommunities.store.write;

import java.util.function.Supplier;
import org.attributedcommunities.store.CallContext;
import org.neo4j.graphdb.GraphDatabaseService;

/** Runs the stages of a write, in the caller's transaction or in batches. */
interface Transactions {
    static Transactions of(WriteSettings settings, GraphDatabaseService database, CallContext context) {
        return settings.batchSize().isPresent()
                ? new SeparateTransactions(database, settings.batchSize().get(), context)
                : new CallersTransaction(context);
    }

    /** Returns when the stage is done. Whether it returns or throws, nothing of the stage is still running. */
    void run(WriteStage stage);

    /** Runs stages that only lock and read, and so may be started afresh. */
    default <T> T withoutChanges(Supplier<T> stages) {
        return stages.get();
    }
}
