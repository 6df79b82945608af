package org.attributedcommunities.core.graph;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;

/**
 * Links the nodes that share a neighbour. One that d nodes share gives each pair 1 / (d - 1), times the geometric mean
 * of the pair's own weights to it (Newman, 2001). Where all pairs would be too many, the nodes stand in a few random
 * circles, and each is linked to the two beside it. So a popular neighbour costs its degree times a constant, and
 * counts for less.
 */
public final class SharedNeighbours {
    /** The circles of a popular neighbour. A limit on time and memory, which gives all pairs of up to 17 nodes. */
    public static final int CIRCLES = 8;

    private SharedNeighbours() {}

    /** Whether a neighbour of so many nodes gives all their pairs, which are then no more than its circles would. */
    public static boolean linksAllPairs(int sharers, int circles) {
        return sharers <= 2 * circles + 1;
    }

    /** The most pairs that a neighbour of so many nodes gives. */
    public static long pairCount(int sharers, int circles) {
        return Math.min(sharers * (sharers - 1L) / 2, (long) circles * sharers);
    }

    /** The weight that a neighbour of so many nodes gives one of their pairs, on average over those that it links and the others. */
    public static double meanWeight(int sharers) {
        return (double) pairCount(sharers, CIRCLES) / (sharers * (sharers - 1.0) / 2) / (sharers - 1);
    }

    /** The pairs that all rows give. */
    public static long pairCount(SparseRows sharers, int circles) {
        return IntStream.range(0, sharers.rowCount())
                .mapToLong(row -> pairCount(sharers.size(row), circles))
                .sum();
    }

    /** The links among the columns of {@code sharers}, which has a row for each shared neighbour. */
    public static Graph graph(SparseRows sharers, int circles, Job job) {
        GraphBuilder edges = new GraphBuilder(sharers.columnCount(), true);
        link(sharers, circles, edges, job);
        return edges.build(job);
    }

    /** For each node that is not on the {@code side}, a row of its neighbours that are. */
    public static SparseRows sharers(Graph graph, IntPredicate side, Job job) {
        return graph.select(
                IntStream.range(0, graph.nodeCount()).filter(side.negate()).toArray(), side, job);
    }

    /** {@code sharers} has a row for each shared neighbour, and {@code edges} must take weights. */
    public static void link(SparseRows sharers, int circles, GraphBuilder edges, Job job) {
        for (int row = 0; row < sharers.rowCount(); row++) {
            job.checkAt(row);
            int first = sharers.start(row);
            int size = sharers.size(row);
            if (linksAllPairs(size, circles)) {
                for (int i = 0; i < size; i++) {
                    for (int j = 0; j < i; j++) {
                        add(sharers, first + i, first + j, size, edges);
                    }
                }
                continue;
            }
            // Seeded by the size, because the sharers' numbers shift whenever any node is deleted.
            for (int circle = 0; circle < circles; circle++) {
                int[] order = Hashing.permutation(Hashing.mix(size, circle), size);
                for (int i = 0; i < size; i++) {
                    job.checkAt(i);
                    add(sharers, first + order[i], first + order[(i + 1) % size], size, edges);
                }
            }
        }
    }

    private static void add(SparseRows sharers, int slot, int other, int size, GraphBuilder edges) {
        double weight = Math.sqrt((double) sharers.value(slot) * sharers.value(other)) / (size - 1);
        edges.add(sharers.column(slot), sharers.column(other), Math.max(Float.MIN_NORMAL, weight));
    }
}
