package org.attributedcommunities.core.partition;

import java.util.Arrays;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.jspecify.annotations.Nullable;

/** A graph's modularity partitions at several resolutions, which share what work they can. One instance serves one thread. */
public final class Resolutions {
    /** A limit on time: the resolution is doubled at most twelve times. */
    private static final int MAX_RESOLUTION = 4096;

    /** Up to this many edges, each resolution starts from single nodes, which finds small groups better. A limit on time. */
    private static final int MOST_EDGES_ANEW = 250_000;

    private final Graph graph;
    private final long seed;
    private final Job job;

    private @Nullable Louvain pieces;
    private @Nullable Partition usual;

    public Resolutions(Graph graph, long seed, Job job) {
        this.graph = graph;
        this.seed = seed;
        this.job = job;
    }

    public Graph graph() {
        return graph;
    }

    /** A copy to go on from, after a first level at {@link Louvain#FINE}. That is most of the work on a large graph. */
    public Louvain pieces() {
        if (pieces == null) {
            pieces = new Louvain(graph, seed, job);
            pieces.mergeOnce(Louvain.FINE);
        }
        return new Louvain(pieces);
    }

    /** Nodes without edges get no label. */
    public Partition at(double resolution) {
        if (resolution != 1) {
            return find(resolution);
        }
        if (usual == null) {
            usual = find(1);
        }
        return usual;
    }

    private Partition find(double resolution) {
        Louvain louvain = graph.edgeCount() > MOST_EDGES_ANEW && resolution <= Louvain.FINE
                ? pieces()
                : new Louvain(graph, seed, job);
        louvain.merge(resolution);
        return louvain.partition();
    }

    /** At most {@code count} labels, and exactly that many unless the graph is too small or dense to split so far. */
    public Partition into(int count) {
        Partition partition = at(1);
        for (int resolution = 2; resolution <= MAX_RESOLUTION && isTooCoarse(partition, count); resolution *= 2) {
            // Groups that fill a count may be smaller than the pieces.
            partition = Louvain.partition(graph, resolution, seed, job);
        }
        return Agglomeration.reduce(graph, partition, count, job);
    }

    /** A higher resolution first chips off single nodes, which must not count towards the number asked for. */
    private static boolean isTooCoarse(Partition partition, int count) {
        double least = Math.min(Louvain.SUBSTANTIAL_SIZE, partition.nodeCount() / (2.0 * count));
        long substantial =
                Arrays.stream(partition.sizes()).filter(size -> size >= least).count();
        return substantial < count && partition.count() < partition.nodeCount() / 2;
    }
}
