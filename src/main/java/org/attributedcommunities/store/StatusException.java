package org.attributedcommunities.store;

import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.api.exceptions.Status;

/**
 * An error that reaches drivers with a status of Neo4j's, by which they decide to retry. Any other is a ClientError.
 */
public final class StatusException extends RuntimeException implements Status.HasStatus {
    private static final long serialVersionUID = 1;

    /**
     * Neo4j 5.26 uses the message as a format string, and 2026.08 does not. A doubled sign is the safer guess between.
     */
    private static final boolean DOUBLES_PERCENT_SIGNS = !isAtLeast("2026.08");

    private final transient Status status;

    public StatusException(Status status, String message) {
        super(DOUBLES_PERCENT_SIGNS ? message.replace("%", "%%") : message);
        this.status = status;
    }

    private static boolean isAtLeast(String calendarVersion) {
        String version = Transaction.class.getPackage().getImplementationVersion();
        return version != null && version.startsWith("20") && version.compareTo(calendarVersion) >= 0;
    }

    @Override
    public Status status() {
        return status;
    }
}
