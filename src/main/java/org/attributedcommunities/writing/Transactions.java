package org.attributedcommunities.writing;

import java.util.function.Supplier;

/** Runs the steps of a write, in the caller's transaction or in batches. */
interface Transactions {
    /** Returns when the step is done. Whether it returns or throws, nothing of the step is still running. */
    void run(Step step);

    /** Runs steps that only lock and read, and so may be started afresh. */
    default <T> T withoutChanges(Supplier<T> steps) {
        return steps.get();
    }
}
