package org.attributedcommunities.store.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.config.ViaPath;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Boundaries;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.core.graph.SharedCounts;
import org.attributedcommunities.core.graph.SharedNeighbours;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.store.CallContext;

/**
 * The neighbours at the end of one path of via, each with the nodes in scope that share it.
 *
 * @param neighbours by their numbers in the joint scope
 * @param rows aligned with them: the nodes in scope, with their weights to it
 */
record Sharers(ViaPath path, int[] neighbours, SparseRows rows) {
    /**
     * A node on the way joins each node behind it to each one ahead. It is passed over if those pairs outnumber its
     * relationships this many times. A limit, which keeps the time linear.
     */
    private static final int PAIRS_PER_RELATIONSHIP = 32;

    /** {@code stored} is over the joint scope. The nodes that were {@code passedOver} on the way are added to that set. */
    static Sharers along(ViaPath path, Via via, Graph stored, BitSet passedOver, CallContext context) {
        int[] first = via.withAny(path.steps().get(0)).stream().toArray();
        context.memory().claim(8 * stored.degreeSum(first) + 8L * first.length);
        Sharers sharers =
                new Sharers(path, first, stored.select(first, node -> node < via.scope.size(), context.job()));
        for (List<String> step : path.steps().subList(1, path.steps().size())) {
            sharers = sharers.next(via.withAny(step), stored, via.selection.isWeighted(), passedOver, context);
        }
        return sharers;
    }

    /** A way weighs the product of its steps. Ways add up where weights are stored, and else count once, as parallel relationships do. */
    private Sharers next(BitSet ahead, Graph stored, boolean adds, BitSet passedOver, CallContext context) {
        int[] rowOf = Partition.unlabelled(stored.nodeCount());
        long entries = 0;
        for (int row = 0; row < neighbours.length; row++) {
            context.job().checkAt(row);
            long behind = rows.size(row);
            long onward = 0;
            for (int slot = stored.start(neighbours[row]); slot < stored.end(neighbours[row]); slot++) {
                onward += ahead.get(stored.target(slot)) ? 1 : 0;
            }
            if (behind * onward > PAIRS_PER_RELATIONSHIP * (behind + onward)) {
                passedOver.set(neighbours[row]);
            } else {
                rowOf[neighbours[row]] = row;
                entries += behind * onward;
            }
        }
        int[] reached = ahead.stream().toArray();
        context.memory().claim(8 * entries + 8L * reached.length + 24L * stored.nodeCount());
        SparseRows.Builder joined = new SparseRows.Builder(reached.length, entries, true);
        Accumulator ways = new Accumulator(stored.nodeCount());
        int[] sorted = new int[stored.nodeCount()];
        for (int node : reached) {
            context.job().check();
            ways.clear();
            for (int slot = stored.start(node); slot < stored.end(node); slot++) {
                if (rowOf[stored.target(slot)] != Partition.NONE) {
                    addWays(rowOf[stored.target(slot)], stored.weight(slot), adds, ways);
                }
            }
            for (int i = 0; i < ways.size(); i++) {
                sorted[i] = ways.key(i);
            }
            Arrays.sort(sorted, 0, ways.size());
            for (int i = 0; i < ways.size(); i++) {
                joined.add(sorted[i], Math.min(Topology.MAX_WEIGHT, ways.get(sorted[i])));
            }
            joined.endRow();
        }
        return new Sharers(path, reached, joined.build(stored.nodeCount()));
    }

    private void addWays(int row, double weight, boolean adds, Accumulator ways) {
        for (int slot = rows.start(row); slot < rows.end(row); slot++) {
            double way = weight * rows.value(slot);
            ways.add(rows.column(slot), adds ? way : Math.max(0, way - ways.get(rows.column(slot))));
        }
    }

    /** With the weights of each row times its factor. A row is dropped if that is 0. */
    Sharers scaled(double[] factors, CallContext context) {
        int[] kept = IntStream.range(0, neighbours.length)
                .filter(row -> factors[row] > 0)
                .toArray();
        long entries = Arrays.stream(kept).mapToLong(rows::size).sum();
        context.memory().claim(8 * entries + 8L * kept.length);
        SparseRows.Builder scaled = new SparseRows.Builder(kept.length, entries, true);
        for (int row : kept) {
            context.job().checkAt(row);
            for (int slot = rows.start(row); slot < rows.end(row); slot++) {
                scaled.add(rows.column(slot), Math.min(Topology.MAX_WEIGHT, factors[row] * rows.value(slot)));
            }
            scaled.endRow();
        }
        return new Sharers(
                path, Arrays.stream(kept).map(row -> neighbours[row]).toArray(), scaled.build(rows.columnCount()));
    }

    /** Adds the links between the nodes that share enough of them. Each part is linked by itself. */
    void link(GraphBuilder edges, int nodeCount, Boundaries boundaries, CallContext context) {
        Job job = context.job();
        SparseRows groups = boundaries.hasParts() ? byPart(boundaries, context) : rows;
        long bytes = SharedNeighbours.pairCount(groups, SharedNeighbours.CIRCLES) * Topology.bytesPerEdge(true);
        context.memory().claim(bytes);
        if (path.minShared() == 1) {
            SharedNeighbours.link(groups, SharedNeighbours.CIRCLES, edges, job);
            return;
        }
        context.memory().claim(bytes + 24L * rows.entryCount() + 13L * job.workers() * nodeCount);
        GraphBuilder candidates = new GraphBuilder(nodeCount, true);
        SharedNeighbours.link(groups, SharedNeighbours.CIRCLES, candidates, job);
        edges.addAll(
                new SharedCounts(rows, job).atLeast(path.minShared(), candidates.build(job), job), nodeCount, 1, job);
    }

    /** A row for each neighbour and part. */
    private SparseRows byPart(Boundaries boundaries, CallContext context) {
        context.memory().claim(12L * rows.entryCount());
        int count = IntStream.range(0, rows.rowCount())
                .map(row -> boundaries.byPart(rows.row(row)).size())
                .sum();
        SparseRows.Builder split = new SparseRows.Builder(count, rows.entryCount(), true);
        for (int row = 0; row < rows.rowCount(); row++) {
            context.job().checkAt(row);
            for (int[] part : boundaries.byPart(rows.row(row))) {
                for (int node : part) {
                    split.add(node, rows.value(rows.slotOf(row, node)));
                }
                split.endRow();
            }
        }
        return split.build(rows.columnCount());
    }
}
