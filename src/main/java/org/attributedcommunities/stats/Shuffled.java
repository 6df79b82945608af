package org.attributedcommunities.stats;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.GraphBuilder;

/**
 * A random graph with the degrees and the weights of a given one. How clear its communities are depends on those and hardly on
 * its size, so a large graph is stood in for by a sample of its nodes.
 */
final class Shuffled {
    /** A limit on time and memory. */
    static final int MOST_EDGES = 100_000;

    private Shuffled() {}

    /** The ends of the edges are paired anew. Loops are lost, and repeated edges add up. */
    static Graph of(Graph graph, long seed, Job job) {
        double share = MOST_EDGES / (double) graph.edgeCount();
        int[] nodes = IntStream.range(0, graph.nodeCount())
                .filter(node -> Hashing.unit(seed, node) < share)
                .toArray();
        int[] ends = IntStream.range(0, nodes.length)
                .flatMap(position ->
                        IntStream.range(0, graph.degree(nodes[position])).map(edge -> position))
                .limit(2L * MOST_EDGES)
                .toArray();
        for (int i = ends.length - 1; i > 0; i--) {
            job.checkAt(i);
            IntArrays.swap(ends, i, Hashing.below(seed, i, i + 1));
        }
        GraphBuilder edges = new GraphBuilder(nodes.length, true);
        int next = 0;
        for (int node : nodes) {
            job.checkAt(node);
            for (int slot = graph.start(node), end = graph.endOfEarlier(node);
                    slot < end && next + 1 < ends.length;
                    slot++, next += 2) {
                edges.add(ends[next], ends[next + 1], graph.weight(slot));
            }
        }
        return edges.build(job);
    }
}
