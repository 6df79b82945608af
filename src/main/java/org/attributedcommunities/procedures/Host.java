package org.attributedcommunities.procedures;

import org.attributedcommunities.calls.Caller;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.logging.Log;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.memory.ProcedureMemory;

/** What Neo4j injects into every procedure class. None of it needs the plugin to be unrestricted. */
@SuppressWarnings("NullAway.Init")
public abstract class Host {
    @Context
    public Transaction transaction;

    @Context
    public GraphDatabaseService database;

    @Context
    public Log log;

    @Context
    public TerminationGuard terminationGuard;

    @Context
    public ProcedureMemory procedureMemory;

    @Context
    public SecurityContext securityContext;

    final Caller caller() {
        return new Caller(
                securityContext.subject().executingUser(),
                transaction,
                database,
                log,
                terminationGuard,
                procedureMemory);
    }
}
