package org.attributedcommunities.core.graph;

import java.util.List;
import java.util.function.IntPredicate;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;

/**
 * Counts the neighbours that two nodes share. A node lists its fellows at the neighbours that link all their pairs, which are
 * few at each. Popular neighbours are looked up instead.
 */
public final class SharedCounts {
    private final SparseRows sharers;
    /** For each node, the rows of its neighbours of either kind. */
    private final SparseRows rare;

    private final SparseRows popular;

    /** {@code sharers} has a row for each shared neighbour. */
    public SharedCounts(SparseRows sharers, Job job) {
        this.sharers = sharers;
        rare = byNode(true, job);
        popular = byNode(false, job);
    }

    private SparseRows byNode(boolean linksAllPairs, Job job) {
        IntPredicate kept =
                row -> SharedNeighbours.linksAllPairs(sharers.size(row), SharedNeighbours.CIRCLES) == linksAllPairs;
        return SparseRows.filled(
                        sharers.rowCount(),
                        sharers.columnCount(),
                        false,
                        row -> kept.test(row) ? sharers.size(row) : 0,
                        (worker, row, copy) -> System.arraycopy(
                                sharers.columns(), sharers.start(row), copy.columns(), copy.start(row), copy.size(row)),
                        job)
                .transpose(job);
    }

    /** The edges whose ends share at least so many. */
    public Graph atLeast(int least, Graph pairs, Job job) {
        boolean[] kept = new boolean[pairs.slotCount()];
        List<Accumulator> scratch = job.perWorker(() -> new Accumulator(pairs.nodeCount()));
        job.forChunks(pairs.nodeCount(), 16, (worker, from, to) -> {
            Accumulator fellows = scratch.get(worker);
            for (int node = from; node < to; node++) {
                fellows.clear();
                sharers.tally(rare.row(node), fellows);
                for (int slot = pairs.start(node); slot < pairs.end(node); slot++) {
                    int other = pairs.target(slot);
                    kept[slot] = sharePopular(node, other, least - (int) fellows.get(other));
                }
            }
        });
        return pairs.select(kept, job);
    }

    private boolean sharePopular(int node, int other, int least) {
        int fewer = popular.size(node) <= popular.size(other) ? node : other;
        int lacking = least;
        for (int slot = popular.start(fewer); lacking > 0 && lacking <= popular.end(fewer) - slot; slot++) {
            lacking -= popular.contains(fewer == node ? other : node, popular.column(slot)) ? 1 : 0;
        }
        return lacking <= 0;
    }
}
