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
    /** The most sweeps on one level. Empirical: 6 to 12 work. */
    public static final int SWEEPS = 10;

    /** A group of this size is more than a chip off another. Empirical: 6 to 12 work. */
    public static final int SUBSTANTIAL_SIZE = 8;

    /** A limit on time: the resolution is doubled at most twelve times. */
    private static final int MAX_RESOLUTION = 4096;

    /** A ladder of resolutions reaches this many times above and below 1. Empirical: 8 to 32 work. */
    public static final double FINE = 16;

    private final Graph graph;
    private final long seed;
    private final Job job;

    /** Each node's group, which is a node of the contracted graph. */
    private final int[] labels;

    private Graph contracted;
    private double[] volumes;

    /** Every node starts as a group of its own. */
    public Louvain(Graph graph, long seed, Job job) {
        this.graph = graph;
        this.seed = seed;
        this.job = job;
        labels = IntStream.range(0, graph.nodeCount()).toArray();
        contracted = graph;
        volumes = graph.strengths(job);
    }

    /** Nodes without edges get no label. */
    public static Partition partition(Graph graph, double resolution, long seed, Job job) {
        Louvain louvain = new Louvain(graph, seed, job);
        louvain.merge(resolution);
        return louvain.partition();
    }

    /** Resolutions that fall by half a doubling each, from at least this one. */
    public static double[] ladderFrom(double highest) {
        int steps = (int) Math.ceil(2 * Math.log(Math.max(FINE, highest)) / Math.log(2));
        return IntStream.iterate(steps, step -> Math.pow(2, step / 2.0) >= 1 / FINE, step -> step - 1)
                .mapToDouble(step -> Math.pow(2, step / 2.0))
                .toArray();
    }

    /** Merges groups while that gains at this resolution. It may be called again with a lower one, which costs little. */
    public void merge(double resolution) {
        while (true) {
            Partition merged = LocalMoving.run(contracted, volumes, resolution, SWEEPS, seed, job);
            if (merged.count() == contracted.nodeCount()) {
                return;
            }
            Arrays.setAll(labels, node -> merged.label(labels[node]));
            volumes = merged.totals(volumes);
            contracted = Contraction.of(contracted, merged, job);
        }
    }

    public Partition partition() {
        return new Partition(labels).only(node -> graph.degree(node) > 0).compact();
    }

    /** The summed strength of each group. */
    public double[] volumes() {
        return volumes.clone();
    }

    /** The weight that leaves each group. */
    public double[] cuts() {
        return contracted.strengths();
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
