package org.attributedcommunities.lict;

import java.util.List;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.graph.Union;
import org.attributedcommunities.core.linear.Neighbours;

/**
 * The steps of the paper's algorithm 1: an edge to each node's most similar others joins the links, and every edge then
 * weighs linkWeight * affinity + (1 - linkWeight) * similarity.
 */
final class Fusion {
    /** The content edges at a node with few links. Empirical: 30 to 55 work. */
    private static final int USUAL_TOP_K = 40;

    /** A large graph gets fewer, so that it has about this many in all. A limit on time and memory. */
    private static final int CONTENT_EDGES = 1_000_000;

    /** The most content edges that the mean degree can ask for. A limit on time and memory. */
    private static final int MOST_TOP_K = 64;

    /** The weight of an edge that neither links nor content support. Against rounding, because 0 would mean no edge. */
    private static final double LEAST_WEIGHT = 1e-6;

    private Fusion() {}

    /** Unless it is given: about the mean degree, but in a small graph few enough to stay within one community. */
    static int topK(long nodes, long edges, LictParameters parameters) {
        long bySize = Math.max(Neighbours.LEAST, Math.min(USUAL_TOP_K, CONTENT_EDGES / Math.max(1, nodes)));
        long byDegree = Math.max(bySize, Math.min(MOST_TOP_K, 2 * edges / Math.max(1, nodes)));
        long wanted = parameters.topK().map(given -> Math.min(nodes, given)).orElse(Math.min(byDegree, (long)
                Math.sqrt((double) nodes)));
        return (int) Math.max(1, wanted);
    }

    /** The links, and an edge to each neighbour above the cut-off, all without weights. */
    static Graph edges(Graph links, Neighbours neighbours, double cutoff, Job job) {
        SparseRows choosing = neighbours.above(cutoff, job).transpose(job);
        // Transposing sorts the rows.
        return Graph.of(Union.of(links, choosing, choosing.transpose(job), job));
    }

    /** Each edge is weighed once, from its end with more links, whose surroundings the path search keeps. */
    static Graph weigh(Graph fused, Graph links, EdgeMeasures measures, double linkWeight, Job job) {
        float[] weights = new float[fused.slotCount()];
        List<EdgeMeasures.Affinity> affinities = job.perWorker(measures::newAffinity);
        job.forChunks(fused.nodeCount(), 64, (worker, from, to) -> {
            EdgeMeasures.Affinity affinity = affinities.get(worker);
            for (int node = from; node < to; node++) {
                affinity.from(node);
                for (int slot = fused.start(node); slot < fused.end(node); slot++) {
                    int other = fused.target(slot);
                    if (links.degree(other) < links.degree(node)
                            || (links.degree(other) == links.degree(node) && other < node)) {
                        double mixed =
                                linkWeight * affinity.to(other) + (1 - linkWeight) * measures.similarity(node, other);
                        weights[slot] = (float) Math.max(LEAST_WEIGHT, mixed);
                    }
                }
            }
        });
        // The other end copies the weight, which is never 0.
        job.forChunks(fused.nodeCount(), 256, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                for (int slot = fused.start(node); slot < fused.end(node); slot++) {
                    if (weights[slot] == 0) {
                        weights[slot] = weights[fused.slotOf(fused.target(slot), node)];
                    }
                }
            }
        });
        return new Graph(fused.offsets(), fused.columns(), weights);
    }
}
