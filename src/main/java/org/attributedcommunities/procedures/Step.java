package org.attributedcommunities.procedures;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import org.neo4j.graphdb.Transaction;

/** A stretch of writing that can be done a few changes at a time, in one transaction or in many. */
interface Step {
    /** How many changes are made between two looks at whether to stop. */
    int SLICE = 64;

    /** Makes up to {@code budget} changes and returns how many. Fewer than the budget means that the step is done. */
    int advance(Transaction transaction, int budget);

    /** Makes one change for each index. */
    static Step over(int count, ObjIntConsumer<Transaction> change) {
        AtomicInteger next = new AtomicInteger();
        return (transaction, budget) -> {
            int changes = Math.min(budget, count - next.get());
            for (int i = 0; i < changes; i++) {
                change.accept(transaction, next.getAndIncrement());
            }
            return changes;
        };
    }
}
