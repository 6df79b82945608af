package org.attributedcommunities.projection;

import java.util.List;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.compute.MemoryBudget;
import org.neo4j.graphdb.Transaction;

/** What every step of a projection needs. */
public record Reading(Transaction transaction, Job job, MemoryBudget memory, List<String> warnings) {}
