package org.attributedcommunities.store.write;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.attributedcommunities.store.StatusException;
import org.neo4j.kernel.api.exceptions.Status;

/**
 * Keeps a batched write apart from any other under the same name. It holds no locks between batches, so they would mix.
 */
public final class RunningWrites {
    private static final int BATCHED = -1;
    /** For each database and writeProperty, how many plain writes are running, or that a batched one is. */
    private static final Map<List<String>, Integer> RUNNING = new ConcurrentHashMap<>();

    private RunningWrites() {}

    public static <T> T guard(String database, String property, boolean batched, Supplier<T> write) {
        List<String> target = List.of(database, property);
        RUNNING.merge(target, batched ? BATCHED : 1, (running, added) -> {
            if (batched || running == BATCHED) {
                throw new StatusException(
                        Status.Transaction.LockAcquisitionTimeout,
                        "Another call is writing '" + property
                                + "', and with batchSize the two results would mix. Run again when it has ended.");
            }
            return running + added;
        });
        try {
            return write.get();
        } finally {
            RUNNING.computeIfPresent(target, (key, running) -> running > 1 ? running - 1 : null);
        }
    }
}
