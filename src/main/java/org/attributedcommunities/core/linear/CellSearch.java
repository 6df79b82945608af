package org.attributedcommunities.core.linear;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.SparseRows;

/**
 * Compares each node with the members of the cells whose centres are nearest to it, as an inverted file does (Sivic and
 * Zisserman, 2003). A sample of exact searches tells how many cells that takes.
 */
final class CellSearch {
    /** Cells are added until this share of the true neighbours is found. Empirical: 0.9 to 0.97 work. */
    private static final double ENOUGH_RECALL = 0.94;
    /** The fewest cells. Derived: several, so that equal nodes in different cells are joined. */
    private static final int LEAST_CELLS = 3;
    /** Content without groups would need most cells. A node of a large graph is compared with this many others at most. A limit on time. */
    private static final int MOST_OTHERS = 1600;

    /** A node's cells are among this many around its own. A limit on time. */
    private static final int CELLS_AROUND = 256;
    /** A smaller one gets more, up to this many comparisons in all. A limit on time. */
    private static final double COMPARISONS = 1e8;
    /** The nodes on which the recall is measured. A limit on time, because each is compared with all. */
    private static final int PROBES = 64;
    /** Similarities this close count as equal. Against rounding. */
    private static final float SLACK = 1e-5f;

    private final DenseRows content;
    private final SparseRows members;
    private final List<TransposedRows> cells;
    private final DenseRows centres;
    private final List<TransposedRows> centreTiles;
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
        centres = index.centres();
        centreTiles = TransposedRows.tiles(
                index.centres(), IntStream.range(0, cells.size()).toArray(), job);
    }

    /** Fills the lists, and returns their recall on the sample. */
    double run(long seed) {
        double nodes = members.entryCount();
        double others = Math.max(MOST_OTHERS, COMPARISONS / nodes);
        int most = Math.min(
                Math.min(cells.size(), CELLS_AROUND), Math.max(LEAST_CELLS, (int) (others / nodes * cells.size())));
        List<Searcher> probers = job.perWorker(() -> new Searcher(most));
        List<int[]> found = job.map(
                PROBES,
                (worker, probe) -> probers.get(worker).foundByDepth(Hashing.below(seed, probe, members.entryCount())));
        IntToDoubleFunction recall =
                depth -> found.stream().mapToDouble(counts -> counts[depth - 1]).sum()
                        / PROBES
                        / Math.min(neighbours.capacity, nodes - 1);
        int depth = IntStream.range(LEAST_CELLS, most)
                .filter(count -> recall.applyAsDouble(count) >= ENOUGH_RECALL)
                .findFirst()
                .orElse(most);
        List<Searcher> searchers = job.perWorker(() -> new Searcher(depth));
        job.forChunks(cells.size(), 1, (worker, cell, end) -> {
            TransposedRows around = searchers.get(worker).centresAround(cell);
            for (int slot = members.start(cell); slot < members.end(cell); slot++) {
                searchers.get(worker).search(members.column(slot), around);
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

        /** Its own comes first, whatever others share its place. */
        TransposedRows centresAround(int cell) {
            Nearest closest = new Nearest(CELLS_AROUND - 1);
            closest.begin(cell, cell);
            for (TransposedRows tile : centreTiles) {
                tile.multiply(centres, cell, products);
                closest.offerAll(tile.nodes(), products);
            }
            int[] around = IntStream.concat(
                            IntStream.of(cell),
                            IntStream.range(0, closest.finishInOrder()).map(closest::candidate))
                    .toArray();
            return new TransposedRows(centres, around, 0, around.length);
        }

        void search(int node, TransposedRows around) {
            int depth = rankCells(node, around);
            nearest.begin(node, node);
            for (int rank = 0; rank < depth; rank++) {
                offer(cells.get(nearestCells.candidate(rank)), node, nearest);
            }
            neighbours.set(node, nearest);
        }

        /** How many of the node's true neighbours lie in its nearest cell, in its nearest two, and so on. */
        int[] foundByDepth(int slot) {
            int node = members.column(slot);
            nearest.begin(node, node);
            cells.forEach(cell -> offer(cell, node, nearest));
            int wanted = nearest.finishInOrder();
            float bar = nearest.similarity(wanted - 1) - SLACK;
            int[] found = new int[rankCells(node, centresAround(members.rowOf(slot)))];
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

        private int rankCells(int node, TransposedRows around) {
            nearestCells.begin(node, -1);
            offer(around, node, nearestCells);
            return nearestCells.finishInOrder();
        }

        private void offer(TransposedRows tile, int node, Nearest best) {
            tile.multiply(content, node, products);
            best.offerAll(tile.nodes(), products);
        }
    }
}
