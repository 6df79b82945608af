package org.attributedcommunities.core.partition;

import java.util.ArrayList;
import java.util.Arrays;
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

    /** A limit on time: the resolution is doubled at most twelve times. */
    private static final int MAX_RESOLUTION = 4096;

    /** A ladder of resolutions reaches this many times above and below 1. Empirical: 8 to 32 work. */
    public static final double FINE = 16;

    /** Up to this many edges, each resolution starts from single nodes, which finds small groups better. A limit on time. */
    private static final int MOST_EDGES_ANEW = 250_000;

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
    public Louvain(Louvain other) {
        graph = other.graph;
        seed = other.seed;
        job = other.job;
        levels.addAll(other.levels);
        contracted = other.contracted;
        volumes = other.volumes;
    }

    /** After a first level at the resolution {@link #FINE}, which is most of the work on a large graph. */
    public static Louvain inPieces(Graph graph, long seed, Job job) {
        Louvain louvain = new Louvain(graph, seed, job);
        louvain.mergeOnce(FINE);
        return louvain;
    }

    /** The partition at a lower resolution. A large graph goes on from these pieces, which stay as they are. */
    public Partition at(double resolution) {
        Louvain next = graph.edgeCount() > MOST_EDGES_ANEW ? new Louvain(this) : new Louvain(graph, seed, job);
        next.merge(resolution);
        return next.partition();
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

    private boolean mergeOnce(double resolution) {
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

    /** At most {@code count} labels, and exactly that many unless the graph is too small or dense to split so far. */
    public static Partition partitionInto(Graph graph, int count, long seed, Job job) {
        return partitionInto(graph, count, partition(graph, 1, seed, job), seed, job);
    }

    /** The same for a caller who has the {@code usual} partition, at resolution 1. */
    public static Partition partitionInto(Graph graph, int count, Partition usual, long seed, Job job) {
        Partition partition = usual;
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
