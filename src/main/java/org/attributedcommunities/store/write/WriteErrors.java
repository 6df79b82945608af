package org.attributedcommunities.store.write;

import java.util.BitSet;
import java.util.List;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.neo4j.graphdb.ConstraintViolationException;

/** The errors and warnings that all writes share. */
final class WriteErrors {
    private WriteErrors() {}

    /** Neo4j shows only the root cause, which here would name neither the constraint nor the property. */
    static IllegalStateException brokenConstraint(ConstraintViolationException violation, String remedy) {
        return new IllegalStateException(
                "The write breaks a constraint, and is rolled back: " + violation.getMessage() + ". " + remedy);
    }

    /** {@code absent} has the nodes that a batch could not find. */
    static void refuseUncommitted(BitSet absent, Scope scope, CallContext context) {
        if (absent.stream().anyMatch(node -> Entities.exists(context.transaction(), scope.id(node)))) {
            throw new IllegalStateException("A node in scope has not been committed yet, so with batchSize the write"
                    + " cannot see it. Commit first or leave batchSize out, and run again.");
        }
    }

    static void warnOfLosses(int lostAdditions, BitSet vanished, List<String> warnings) {
        if (lostAdditions > 0) {
            warnings.add("On " + lostAdditions
                    + " nodes, a membership that ended carried properties of your own, which were deleted with it.");
        }
        if (!vanished.isEmpty()) {
            warnings.add(
                    vanished.cardinality() + " nodes were deleted before their result was written, and were skipped.");
        }
    }
}
