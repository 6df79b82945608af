package org.attributedcommunities.core.partition;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;

/**
 * A modularity partition by local moving and contraction (Blondel and others, 2008). It is written here because the
 * libraries' versions run on one thread and cannot be cancelled. Each level costs a few passes over its edges.
 */
public final class Louvain {
    /** The most sweeps on one level. Empirical. */
    private static final int SWEEPS = 6;

    /** A group of this size always counts towards the number asked for. Empirical. */
    private static final int SUBSTANTIAL_SIZE = 8;

    /** A limit on time: the resolution is doubled at most twelve times. */
    private static final int MAX_RESOLUTION = 4096;

    private Louvain() {}

    /** Nodes without edges get no label. */
    public static Partition partition(Graph graph, double resolution, long seed, Job job) {
        int[] labels = IntStream.range(0, graph.nodeCount()).toArray();
        Graph level = graph;
        double[] masses = graph.strengths(job);
        while (true) {
            Partition merged = LocalMoving.run(level, masses, resolution, SWEEPS, seed, job);
            if (merged.count() == level.nodeCount()) {
                return new Partition(labels)
                        .only(node -> graph.degree(node) > 0)
                        .compact();
            }
            Arrays.setAll(labels, node -> merged.label(labels[node]));
            masses = merged.totals(masses);
            level = Contraction.of(level, merged, job);
        }
    }

    /** At most {@code count} labels, and exactly that many unless the graph is too small or dense to split so far. */
    public static Partition partitionInto(Graph graph, int count, long seed, Job job) {
        Partition partition = partition(graph, 1, seed, job);
        for (int resolution = 2; resolution <= MAX_RESOLUTION && isTooCoarse(partition, count); resolution *= 2) {
            partition = partition(graph, resolution, seed, job);
        }
        return Agglomeration.reduce(graph, partition, count, job);
    }

    /** A higher resolution first chips off single nodes, which must not count towards the number asked for. */
    private static boolean isTooCoarse(Partition partition, int count) {
        double least = Math.min(SUBSTANTIAL_SIZE, partition.nodeCount() / (2.0 * count));
        long substantial =
                Arrays.stream(partition.sizes()).filter(size -> size >= least).count();
        return substantial < count && partition.count() < partition.nodeCount() / 2;
    }
}
