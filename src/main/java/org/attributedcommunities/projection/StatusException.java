package org.attributedcommunities.projection;

import org.neo4j.kernel.api.exceptions.Status;

/** An error that reaches drivers with a status of Neo4j's, by which they decide to retry. Any other is a ClientError. */
public final class StatusException extends RuntimeException implements Status.HasStatus {
    private static final long serialVersionUID = 1;

    private final transient Status status;

    /** Neo4j uses the message as a format string, so percent signs are doubled. */
    public StatusException(Status status, String message) {
        super(message.replace("%", "%%"));
        this.status = status;
    }

    @Override
    public Status status() {
        return status;
    }
}
