package org.attributedcommunities.writing;

import java.util.BitSet;
import java.util.List;
import org.attributedcommunities.describing.Portrait;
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
        List<Portrait> portraits,
        long highestPersistingId) {}
