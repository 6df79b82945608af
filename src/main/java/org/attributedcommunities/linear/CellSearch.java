package org.attributedcommunities.linear;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Hashing;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.SparseRows;

/**
 * Compares each node with the members of the cells whose centres are nearest to it, as an inverted file does (Sivic and
 * Zisserman, 2003). A sample of exact searches tells how many cells that takes.
 */
final class CellSearch {
    /** Cells are added until this share of the true neighbours is found. Empirical. */
    private static final double ENOUGH_RECALL = 0.94;
    /** The fewest cells. Derived: several, so that equal nodes in different cells are joined. */
    private static final int LEAST_CELLS = 3;
    /** Content without groups would need most cells. A large graph gets this many at most. A limit on time. */
    private static final int MOST_CELLS = 8;
    /** A smaller one gets more, up to this many comparisons in all. A limit on time. */
    private static final double COMPARISONS = 1e8;
    /** The nodes on which the recall is measured. A limit on time, because each is compared with all. */
    private static final int PROBES = 64;
    /** Similarities this close count as equal. Against rounding. */
    private static final float SLACK = 1e-5f;

    private final DenseRows content;
    private final SparseRows members;
    private final List<TransposedRows> cells;
    private final List<TransposedRows> centres;
    private final Neighbours neighbours;
    private final Job job;

    CellSearch(DenseRows content, Cells index, Neighbours neighbours, Job job) {
        this.content = content;
        this.neighbours = neighbours;
        this.job = job;
        members = index.members();
        cells = job.map(
                members.rowCount(),
                (worker, cell) ->
                        new TransposedRows(content, members.columns(), members.start(cell), members.end(cell)));
        centres = TransposedRows.tiles(
                index.centres(), IntStream.range(0, cells.size()).toArray(), job);
    }

    /** Fills the lists, and returns their recall on the sample. */
    double run(long seed) {
        double nodes = members.entryCount();
        int most = (int) Math.min(cells.size(), Math.max(MOST_CELLS, COMPARISONS / nodes / nodes * cells.size()));
        List<Searcher> probers = job.perWorker(() -> new Searcher(most));
        List<int[]> found = job.map(
                PROBES,
                (worker, probe) -> probers.get(worker)
                        .foundByDepth(members.column(Hashing.below(seed, probe, members.entryCount()))));
        IntToDoubleFunction recall =
                depth -> found.stream().mapToDouble(counts -> counts[depth - 1]).sum()
                        / PROBES
                        / Math.min(neighbours.capacity, nodes - 1);
        int depth = IntStream.range(LEAST_CELLS, most)
                .filter(count -> recall.applyAsDouble(count) >= ENOUGH_RECALL)
                .findFirst()
                .orElse(most);
        List<Searcher> searchers = job.perWorker(() -> new Searcher(depth));
        job.forChunks(members.entryCount(), 128, (worker, from, to) -> {
            for (int slot = from; slot < to; slot++) {
                searchers.get(worker).search(members.column(slot));
            }
        });
        return recall.applyAsDouble(depth);
    }

    /** One thread's scratch space. */
    private final class Searcher {
        private final Nearest nearestCells;
        private final Nearest nearest = new Nearest(neighbours.capacity);
        private final float[] products = new float[TransposedRows.TILE];

        Searcher(int depth) {
            nearestCells = new Nearest(depth);
        }

        void search(int node) {
            int depth = rankCells(node);
            nearest.begin(node, node);
            for (int rank = 0; rank < depth; rank++) {
                offer(cells.get(nearestCells.candidate(rank)), node, nearest);
            }
            neighbours.set(node, nearest);
        }

        /** How many of the node's true neighbours lie in its nearest cell, in its nearest two, and so on. */
        int[] foundByDepth(int node) {
            nearest.begin(node, node);
            cells.forEach(cell -> offer(cell, node, nearest));
            int wanted = nearest.finish();
            float bar = nearest.similarity(wanted - 1) - SLACK;
            int[] found = new int[rankCells(node)];
            int count = 0;
            for (int rank = 0; rank < found.length; rank++) {
                TransposedRows cell = cells.get(nearestCells.candidate(rank));
                cell.multiply(content, node, products);
                for (int i = 0; i < cell.size(); i++) {
                    count += products[i] >= bar && cell.nodes()[i] != node ? 1 : 0;
                }
                found[rank] = Math.min(wanted, count);
            }
            return found;
        }

        private int rankCells(int node) {
            nearestCells.begin(node, -1);
            for (int i = 0; i < centres.size(); i++) {
                offer(centres.get(i), node, nearestCells);
            }
            return nearestCells.finish();
        }

        private void offer(TransposedRows tile, int node, Nearest best) {
            tile.multiply(content, node, products);
            best.offerAll(tile.nodes(), products);
        }
    }
}
