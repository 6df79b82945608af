package org.attributedcommunities.calls;

import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.logging.Log;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.memory.ProcedureMemory;

/** Who makes a call, and what Neo4j lends it. */
public record Caller(
        String user,
        Transaction transaction,
        GraphDatabaseService database,
        Log log,
        TerminationGuard terminationGuard,
        ProcedureMemory procedureMemory) {}
