package org.attributedcommunities.stats;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.GraphBuilder;

/** A random graph with the degrees and the weights of a given one. */
final class Shuffled {
    private Shuffled() {}

    /** The ends of all edges are paired anew. Loops are lost and repeated edges merge, as they would in any input. */
    static Graph of(Graph graph, long seed, Job job) {
        int[] ends = Arrays.copyOf(graph.columns(), graph.slotCount());
        for (int i = ends.length - 1; i > 0; i--) {
            job.checkAt(i);
            IntArrays.swap(ends, i, Hashing.below(seed, i, i + 1));
        }
        GraphBuilder edges = new GraphBuilder(graph.nodeCount(), graph.isWeighted());
        int next = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            job.checkAt(node);
            for (int slot = graph.start(node), end = graph.endOfEarlier(node); slot < end; slot++, next += 2) {
                edges.add(ends[next], ends[next + 1], graph.weight(slot));
            }
        }
        return edges.build(job);
    }
}
