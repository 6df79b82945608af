package org.attributedcommunities.writing;

import java.util.BitSet;
import org.attributedcommunities.graph.Cover;
import org.attributedcommunities.projection.Scope;

/**
 * What a write stores.
 *
 * @param vanished the nodes that are already known to be deleted
 * @param highestPersistingId ids up to this one name the same communities as in the stored result; -1 if none do
 */
public record WritableResult(
        Scope scope,
        BitSet vanished,
        Cover cover,
        double[] conductances,
        int topAttributes,
        long highestPersistingId) {}
