package org.attributedcommunities.store.write;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.attributedcommunities.store.StatusException;
import org.neo4j.kernel.api.exceptions.Status;

/** The errors of a batched write. They keep Neo4j's status, by which drivers decide to retry. */
final class BatchFailure {
    private BatchFailure() {}

    /** From the failure itself down to its root. */
    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
    }

    static Optional<Status> statusOf(Throwable failure) {
        return causes(failure)
                .filter(Status.HasStatus.class::isInstance)
                .map(cause -> ((Status.HasStatus) cause).status())
                .findFirst();
    }

    /** In a shutdown, a batch may only report that its locks were stopped, which would not be retried. */
    static RuntimeException of(Throwable failure, boolean databaseAvailable) {
        Throwable root = causes(failure).reduce(failure, (outer, inner) -> inner);
        String message =
                "A batch failed, and the batches before it stay committed; run again to repair that. The cause: "
                        + (failure instanceof Status.HasStatus ? root : failure);
        Optional<Status> status =
                databaseAvailable ? statusOf(failure) : Optional.of(Status.General.DatabaseUnavailable);
        return status.isPresent() ? new StatusException(status.get(), message) : new IllegalStateException(message);
    }

    static RuntimeException stalled(long seconds) {
        return new StatusException(
                Status.Transaction.LockAcquisitionTimeout,
                "With batchSize, the write waited " + seconds
                        + " s for a lock, which another transaction or this very one holds."
                        + " Commit earlier changes first or leave batchSize out, and run again.");
    }
}
