package org.attributedcommunities.core.partition;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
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

    /** A ladder of resolutions reaches this many times above and below 1. Empirical: 8 to 32 work. */
    public static final double FINE = 16;

    private final Graph graph;
    private final long seed;
    private final Job job;

    /** Each partitions the groups of the one before, and the first the nodes. */
    private final List<Partition> levels = new ArrayList<>();

    private Graph contracted;
    private double[] volumes;

    /** Every node starts as a group of its own. */
    public Louvain(Graph graph, long seed, Job job) {
        this.graph = graph;
        this.seed = seed;
        this.job = job;
        contracted = graph;
        volumes = graph.strengths(job);
    }

    /** One that goes on from where another is now. */
    Louvain(Louvain other) {
        graph = other.graph;
        seed = other.seed;
        job = other.job;
        levels.addAll(other.levels);
        contracted = other.contracted;
        volumes = other.volumes;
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
        while (mergeOnce(resolution)) {
            job.check();
        }
    }

    boolean mergeOnce(double resolution) {
        Partition merged = LocalMoving.run(contracted, volumes, resolution, SWEEPS, seed, job);
        if (merged.count() == contracted.nodeCount()) {
            return false;
        }
        levels.add(merged);
        volumes = merged.totals(volumes);
        contracted = Contraction.of(contracted, merged, job);
        return true;
    }

    public Partition partition() {
        IntUnaryOperator labels = IntUnaryOperator.identity();
        for (int below = levels.size() - 1; below >= 0; below--) {
            Partition groups = levels.get(below);
            IntUnaryOperator above = labels;
            labels = Partition.of(groups.nodeCount(), node -> above.applyAsInt(groups.label(node)))::label;
        }
        return Partition.of(graph.nodeCount(), labels)
                .only(node -> graph.degree(node) > 0)
                .compact();
    }

    /** The summed strength of each group. */
    public double[] volumes() {
        return volumes.clone();
    }

    /** The weight that leaves each group. */
    public double[] cuts() {
        return contracted.strengths();
    }
}
