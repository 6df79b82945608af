package org.attributedcommunities.store.write;

import java.util.Optional;
import java.util.Set;
import org.attributedcommunities.store.StatusException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.api.exceptions.Status;

/** Neo4j lets a writing procedure start on a read-only database, and only refuses its first change. */
public final class WriteAccess {
    private static final Set<Status> READ_ONLY = Set.of(
            Status.General.ForbiddenOnReadOnlyDatabase,
            Status.General.WriteOnReadOnlyAccessDatabase,
            Status.Cluster.NotALeader);

    private WriteAccess() {}

    /** No API tells it, so this tries a change in a transaction that is rolled back. */
    public static void require(GraphDatabaseService database) {
        try (Transaction trial = database.beginTx()) {
            trial.createNode();
        } catch (RuntimeException failure) {
            // Any other failure, such as a missing privilege to create nodes, need not hinder the write itself.
            Optional<Status> readOnly = BatchFailure.statusOf(failure).filter(READ_ONLY::contains);
            if (readOnly.isPresent()) {
                throw new StatusException(
                        readOnly.get(),
                        "The database '" + database.databaseName() + "' is read-only on this server, so nothing was"
                                + " computed. Write where it is writable, or use the mode stream.");
            }
        }
    }
}
