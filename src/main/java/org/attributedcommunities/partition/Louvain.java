package org.attributedcommunities.partition;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.graph.SparseRows;

/**
 * A modularity partition by local moving and contraction (Blondel and others, 2008). It is written here because the
 * libraries' versions run on one thread and cannot be cancelled. Each level costs a few passes over its edges.
 */
public final class Louvain {
    private static final int SWEEPS = 6;

    private static final int SUBSTANTIAL_SIZE = 8;

    private Louvain() {}

    /** Nodes without edges get no label. */
    public static int[] partition(Graph graph, double resolution, long seed, Job job) {
        int[] labels = IntStream.range(0, graph.nodeCount()).toArray();
        Graph level = graph;
        double[] masses = graph.strengths();
        while (true) {
            int[] merged = LocalMoving.run(level, masses, resolution, SWEEPS, seed, job);
            if (Labels.count(merged) == level.nodeCount()) {
                break;
            }
            Arrays.setAll(labels, node -> merged[labels[node]]);
            masses = Labels.totals(merged, masses);
            level = Labels.contract(level, merged, job);
        }
        Arrays.setAll(labels, node -> graph.degree(node) == 0 ? -1 : labels[node]);
        return Labels.compact(labels);
    }

    /** At most {@code count} labels, and exactly that many unless the graph is too small or dense to split so far. */
    public static int[] partitionInto(Graph graph, int count, long seed, Job job) {
        int[] labels = partition(graph, 1, seed, job);
        double resolution = 1;
        for (int attempt = 0;
                attempt < 12 && substantial(labels, count) < count && Labels.count(labels) < labels.length / 2;
                attempt++) {
            resolution *= 2;
            labels = partition(graph, resolution, seed, job);
        }
        return Agglomeration.reduce(graph, labels, count, job);
    }

    /** A higher resolution first chips off single nodes, which must not count towards the number asked for. */
    private static long substantial(int[] labels, int count) {
        int[] sizes = SparseRows.ofLabels(labels).columnSizes();
        double least = Math.min(SUBSTANTIAL_SIZE, labels.length / (2.0 * count));
        return Arrays.stream(sizes).filter(size -> size >= least).count();
    }
}
