package org.attributedcommunities.core.graph;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.compute.Job;

/**
 * Collects edges in any order and direction. Self-loops and edges of weight 0 are dropped, and parallel edges merge.
 */
public final class GraphBuilder {
    /** Derived: each edge takes two entries. */
    public static final int MAX_EDGES = SparseRows.MAX_ENTRIES / 2;

    private final int[] degrees;
    private final boolean weighted;
    private final int width;
    private final List<int[]> pages = new ArrayList<>();
    private int[] page = new int[0];
    private int used;
    private int edgeCount;

    public GraphBuilder(int nodeCount, boolean weighted) {
        this.degrees = new int[nodeCount];
        this.weighted = weighted;
        this.width = weighted ? 3 : 2;
    }

    public void add(int source, int target, double weight) {
        if (source == target || weight == 0) {
            return;
        }
        if (edgeCount++ == MAX_EDGES) {
            throw new IllegalArgumentException(
                    "The scope has more than the limit of " + MAX_EDGES + " relationships. Narrow it.");
        }
        if (used == page.length) {
            // Pages double up to a chunk of work, so that growing copies nothing.
            page = new int[Math.min(Job.SHORT_WORK, edgeCount) * width];
            pages.add(page);
            used = 0;
        }
        page[used++] = source;
        page[used++] = target;
        if (weighted) {
            page[used++] = Float.floatToRawIntBits((float) weight);
        }
    }

    public boolean isEmpty() {
        return edgeCount == 0;
    }

    /** Adds the edges among a graph's nodes below {@code nodeCount}, with their weights times a factor. */
    public void addAll(Graph graph, int nodeCount, double factor, Job job) {
        for (int node = 0; node < nodeCount; node++) {
            job.checkAt(node);
            for (int slot = graph.start(node), end = graph.endOfEarlier(node); slot < end; slot++) {
                add(node, graph.target(slot), factor * graph.weight(slot));
            }
        }
    }

    /** Empties the builder. The weights of parallel edges add up. */
    public Graph build(Job job) {
        Graph graph = scatter(job);
        job.forChunks(degrees.length, 512, (worker, from, to) -> {
            LongArrayList scratch = new LongArrayList();
            for (int node = from; node < to; node++) {
                degrees[node] = mergeRow(graph, node, scratch);
            }
        });
        int[] offsets = new int[degrees.length + 1];
        float[] weights = graph.values();
        for (int node = 0; node < degrees.length; node++) {
            job.checkAt(node);
            System.arraycopy(graph.columns(), graph.start(node), graph.columns(), offsets[node], degrees[node]);
            if (weights != null) {
                System.arraycopy(weights, graph.start(node), weights, offsets[node], degrees[node]);
            }
            offsets[node + 1] = offsets[node] + degrees[node];
        }
        return new Graph(offsets, graph.columns(), weights);
    }

    private Graph scatter(Job job) {
        forEachEnd((node, edges, at, other) -> degrees[node]++, job);
        int[] offsets = new int[degrees.length + 1];
        for (int node = 0; node < degrees.length; node++) {
            offsets[node + 1] = offsets[node] + degrees[node];
            degrees[node] = offsets[node];
        }
        Graph graph = new Graph(offsets, new int[2 * edgeCount], weighted ? new float[2 * edgeCount] : null);
        forEachEnd(
                (node, edges, at, other) ->
                        graph.set(degrees[node]++, other, weighted ? Float.intBitsToFloat(edges[at + 2]) : 1),
                job);
        pages.clear();
        return graph;
    }

    /** One end of the edge at this place in a page. */
    private interface EndAction {
        void accept(int node, int[] edges, int at, int other);
    }

    /** Each thread reads all edges, and acts for its own stretch of the nodes. Reading in order costs far less than the scattered writes. */
    private void forEachEnd(EndAction action, Job job) {
        int stretches = Math.min(job.workers(), edgeCount / Job.SHORT_WORK + 1);
        job.forChunks(degrees.length, degrees.length / stretches + 1, (worker, from, to) -> {
            for (int index = 0; index < pages.size(); index++) {
                job.check();
                int[] edges = pages.get(index);
                int length = index == pages.size() - 1 ? used : edges.length;
                for (int at = 0; at < length; at += width) {
                    for (int end = 0; end < 2; end++) {
                        if (edges[at + end] >= from && edges[at + end] < to) {
                            action.accept(edges[at + end], edges, at, edges[at + 1 - end]);
                        }
                    }
                }
            }
        });
    }

    /** Sorting by weight as well makes the rounding of a sum independent of the order of storage. */
    private static int mergeRow(Graph graph, int node, LongArrayList scratch) {
        scratch.clear();
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            scratch.add((long) graph.target(slot) << 32 | Float.floatToRawIntBits(graph.weight(slot)));
        }
        Arrays.sort(scratch.elements(), 0, scratch.size());
        float[] weights = graph.values();
        int last = graph.start(node) - 1;
        for (int i = 0; i < scratch.size(); i++) {
            int target = (int) (scratch.getLong(i) >>> 32);
            boolean repeated = i > 0 && graph.target(last) == target;
            last += repeated ? 0 : 1;
            graph.columns()[last] = target;
            if (weights != null) {
                weights[last] = (repeated ? weights[last] : 0) + Float.intBitsToFloat((int) scratch.getLong(i));
            }
        }
        return last + 1 - graph.start(node);
    }
}
