package org.attributedcommunities.store;

import org.neo4j.graphdb.GraphDatabaseService;

/** The threads that read nodes' properties, in transactions of their own. Those have the caller's privileges. */
public record Readers(GraphDatabaseService database, int count) {}
