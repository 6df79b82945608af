package org.attributedcommunities.store.write;

import java.util.BitSet;
import java.util.List;
import org.attributedcommunities.core.graph.Cover;
import org.attributedcommunities.explain.Portrait;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.read.Digests;

/**
 * What a write stores.
 *
 * @param vanished the nodes that are already known to be deleted
 * @param stabilities empty without stabilityRuns
 * @param highestPersistingId ids up to this one name the same communities as in the stored result; -1 if none do
 * @param highestId the highest that the result has ever given out; -1 if there is none
 */
public record WritableResult(
        Scope scope,
        BitSet vanished,
        Cover cover,
        double[] conductances,
        double[] stabilities,
        List<Portrait> portraits,
        Digests.OfResult digests,
        long highestPersistingId,
        long highestId) {
    public boolean keepsIds() {
        return highestPersistingId >= 0;
    }
}
