package org.attributedcommunities.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Job;
import org.jspecify.annotations.Nullable;

/**
 * An undirected simple graph. Each edge has a slot at both of its ends, and a node's neighbours ascend. Without
 * {@code weights}, every edge weighs 1.
 */
public record Graph(int[] offsets, int[] targets, float @Nullable [] weights) {
    /** Views a symmetric matrix as a graph. */
    public static Graph of(SparseRows adjacency) {
        return new Graph(adjacency.offsets(), adjacency.columns(), adjacency.values());
    }

    public int nodeCount() {
        return offsets.length - 1;
    }

    public int slotCount() {
        return offsets[nodeCount()];
    }

    public int edgeCount() {
        return slotCount() / 2;
    }

    public int start(int node) {
        return offsets[node];
    }

    public int end(int node) {
        return offsets[node + 1];
    }

    /** Where a node's edges to lower-numbered nodes end. Up to there, a loop over all nodes meets each edge once. */
    public int endOfEarlier(int node) {
        int slot = start(node);
        while (slot < end(node) && targets[slot] < node) {
            slot++;
        }
        return slot;
    }

    public int degree(int node) {
        return offsets[node + 1] - offsets[node];
    }

    public int target(int slot) {
        return targets[slot];
    }

    public float weight(int slot) {
        return weights == null ? 1 : weights[slot];
    }

    public boolean isWeighted() {
        return weights != null;
    }

    /** The node that owns a slot. */
    public int source(int slot) {
        int low = 0;
        int high = nodeCount() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (end(middle) > slot) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** The slot in which {@code source} has its edge to {@code target}. Negative if there is none. */
    public int slotOf(int source, int target) {
        return Arrays.binarySearch(targets, start(source), end(source), target);
    }

    /** Whether it is cheaper to look a few nodes up among this one's edges than to scan those. */
    public boolean isHubFor(int node, int lookups) {
        return degree(node) > 16L * lookups;
    }

    /** The summed weight of a node's edges. */
    public double strength(int node) {
        if (weights == null) {
            return degree(node);
        }
        double sum = 0;
        for (int slot = start(node); slot < end(node); slot++) {
            sum += weights[slot];
        }
        return sum;
    }

    public double[] strengths() {
        return IntStream.range(0, nodeCount()).mapToDouble(this::strength).toArray();
    }

    /** The sum of all strengths. */
    public double volume() {
        return IntStream.range(0, nodeCount()).mapToDouble(this::strength).sum();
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

    /** The same nodes with only the marked slots. An edge must be marked at both ends or neither. */
    public Graph select(boolean[] kept, Job job) {
        int keptCount = 0;
        for (boolean isKept : kept) {
            keptCount += isKept ? 1 : 0;
        }
        SparseRows.Builder rows = new SparseRows.Builder(nodeCount(), keptCount, isWeighted());
        for (int node = 0; node < nodeCount(); node++) {
            job.checkAt(node);
            for (int slot = start(node); slot < end(node); slot++) {
                if (kept[slot]) {
                    rows.add(target(slot), weight(slot));
                }
            }
            rows.endRow();
        }
        return of(rows.build(nodeCount()));
    }
}
