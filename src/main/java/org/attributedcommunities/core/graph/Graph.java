package org.attributedcommunities.core.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.jspecify.annotations.Nullable;

/**
 * An undirected simple graph, as a symmetric matrix. Each edge has a slot at both of its ends, and a node's neighbours
 * ascend. Without {@code weights}, every edge weighs 1.
 */
public final class Graph extends SparseRows {
    /** A limit, which keeps arrays with a few entries for each node within the range of an int. */
    public static final int MAX_NODES = 100_000_000;

    public Graph(int[] offsets, int[] targets, float @Nullable [] weights) {
        super(offsets, targets, weights, offsets.length - 1);
    }

    /** Views a symmetric matrix as a graph. */
    public static Graph of(SparseRows adjacency) {
        return new Graph(adjacency.offsets(), adjacency.columns(), adjacency.values());
    }

    public int nodeCount() {
        return rowCount();
    }

    public int slotCount() {
        return entryCount();
    }

    public int edgeCount() {
        return slotCount() / 2;
    }

    /** Where a node's edges to lower-numbered nodes end. Up to there, a loop over all nodes meets each edge once. */
    public int endOfEarlier(int node) {
        int slot = start(node);
        while (slot < end(node) && target(slot) < node) {
            slot++;
        }
        return slot;
    }

    public int degree(int node) {
        return size(node);
    }

    public long degreeSum(int[] nodes) {
        long sum = 0;
        for (int node : nodes) {
            sum += degree(node);
        }
        return sum;
    }

    public int target(int slot) {
        return column(slot);
    }

    public float weight(int slot) {
        return value(slot);
    }

    public boolean isWeighted() {
        return values() != null;
    }

    /** The node that owns a slot. */
    public int source(int slot) {
        return rowOf(slot);
    }

    /** Whether binary searches for a few nodes among this many edges take fewer steps than a scan of those. */
    public static boolean isCheaperToLookUp(int lookups, int edges) {
        return edges > (long) lookups * (Integer.SIZE - Integer.numberOfLeadingZeros(edges));
    }

    /** The summed weight of a node's edges. */
    public double strength(int node) {
        if (!isWeighted()) {
            return degree(node);
        }
        double sum = 0;
        for (int slot = start(node); slot < end(node); slot++) {
            sum += weight(slot);
        }
        return sum;
    }

    public double[] strengths() {
        return IntStream.range(0, nodeCount()).mapToDouble(this::strength).toArray();
    }

    /** The same on all threads. */
    public double[] strengths(Job job) {
        double[] strengths = new double[nodeCount()];
        job.forEach(strengths.length, node -> strengths[node] = strength(node));
        return strengths;
    }

    /** The sum of all strengths. */
    public double volume() {
        return isWeighted()
                ? IntStream.range(0, nodeCount()).mapToDouble(this::strength).sum()
                : slotCount();
    }

    /** How many edges of equal weight the node's own are worth (Kish's effective sample size). */
    public double effectiveDegree(int node) {
        double sum = 0;
        double squares = 0;
        for (int slot = start(node); slot < end(node); slot++) {
            sum += weight(slot);
            squares += (double) weight(slot) * weight(slot);
        }
        return squares > 0 ? sum * sum / squares : 0;
    }

    /** The sum of the squared weights, at both ends of each edge. */
    public double squaredWeights() {
        return isWeighted()
                ? IntStream.range(0, slotCount())
                        .mapToDouble(slot -> (double) weight(slot) * weight(slot))
                        .sum()
                : slotCount();
    }

    /** Decides on an edge from one of its ends. It must give the same answer from both. */
    public interface EdgeFilter {
        boolean keeps(int node, int slot);
    }

    /** The same nodes with only the edges kept. */
    public Graph filter(EdgeFilter filter, Job job) {
        boolean[] kept = new boolean[slotCount()];
        job.forChunks(nodeCount(), 512, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                for (int slot = start(node); slot < end(node); slot++) {
                    kept[slot] = filter.keeps(node, slot);
                }
            }
        });
        return select(kept, job);
    }

    /** The same nodes with each edge removed at this rate. */
    public Graph thinned(double removed, long seed, Job job) {
        return filter(
                (node, slot) ->
                        Hashing.unit(Hashing.mix(seed, Math.min(node, target(slot))), Math.max(node, target(slot)))
                                >= removed,
                job);
    }

    /** The edges among some ascending nodes, which are numbered by their position. */
    public Graph among(int[] nodes, Job job) {
        GraphBuilder edges = new GraphBuilder(nodes.length, isWeighted());
        for (int i = 0; i < nodes.length; i++) {
            job.checkAt(i);
            for (int slot = start(nodes[i]); slot < end(nodes[i]) && target(slot) < nodes[i]; slot++) {
                int other = Arrays.binarySearch(nodes, 0, i, target(slot));
                if (other >= 0) {
                    edges.add(i, other, weight(slot));
                }
            }
        }
        return edges.build(job);
    }

    /** The same nodes with only the marked slots. An edge must be marked at both ends or neither. */
    public Graph select(boolean[] kept, Job job) {
        return of(filled(
                nodeCount(),
                nodeCount(),
                isWeighted(),
                node -> {
                    int size = 0;
                    for (int slot = start(node); slot < end(node); slot++) {
                        size += kept[slot] ? 1 : 0;
                    }
                    return size;
                },
                (worker, node, rows) -> {
                    int at = rows.start(node);
                    for (int slot = start(node); slot < end(node); slot++) {
                        if (kept[slot]) {
                            rows.set(at++, target(slot), weight(slot));
                        }
                    }
                },
                job));
    }
}
