package org.attributedcommunities.lict;

import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Accumulator;
import org.attributedcommunities.compute.Hashing;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.graph.GraphBuilder;

/**
 * The paper's algorithm 1: the links plus an edge to each node's most similar others, weighted by a mix of inverse path
 * length and content similarity. Paths longer than three count as none.
 */
record Fusion(Graph graph, double recall, double cutoff) {
    /** Paths of length three are looked for only around nodes with at most this many of length two. */
    private static final int PATH_BUDGET = 1000;

    private static final int SAMPLED_PAIRS = 10_000;

    static Fusion of(Graph links, Similarity similarity, int topK, LictParameters parameters, long seed, Job job) {
        int nodes = links.nodeCount();
        double cutoff = Double.isNaN(parameters.similarityCutoff())
                ? Math.max(
                        0,
                        IntStream.range(0, SAMPLED_PAIRS)
                                .mapToDouble(i -> similarity.between(
                                        Hashing.below(seed, 2L * i, nodes), Hashing.below(seed, 2L * i + 1, nodes)))
                                .average()
                                .orElse(0))
                : parameters.similarityCutoff();
        Neighbours neighbours = new Neighbours(nodes, topK);
        double recall = similarity.findNeighbours(neighbours, job);
        job.progress().report("weighing edges", 0.6);
        GraphBuilder edges = new GraphBuilder(nodes, false);
        for (int node = 0; node < nodes; node++) {
            job.checkAt(node);
            for (int slot = links.start(node); slot < links.end(node) && links.target(slot) < node; slot++) {
                edges.add(node, links.target(slot), 1);
            }
            for (int rank = 0; rank < neighbours.size(node) && neighbours.similarity(node, rank) > cutoff; rank++) {
                edges.add(node, neighbours.node(node, rank), 1);
            }
        }
        return new Fusion(weigh(edges.build(job), links, similarity, parameters.linkWeight(), job), recall, cutoff);
    }

    /** Each edge is weighed once, from its end with more links, whose surroundings are marked for the path search. */
    private static Graph weigh(Graph fused, Graph links, Similarity similarity, double linkWeight, Job job) {
        float[] weights = new float[fused.slotCount()];
        List<Accumulator> scratch = job.perWorker(() -> new Accumulator(fused.nodeCount()));
        job.forChunks(fused.nodeCount(), 64, (worker, from, to) -> {
            Accumulator near = scratch.get(worker);
            for (int node = from; node < to; node++) {
                markSurroundings(links, node, near);
                for (int slot = fused.start(node); slot < fused.end(node); slot++) {
                    int other = fused.target(slot);
                    if (links.degree(other) < links.degree(node)
                            || (links.degree(other) == links.degree(node) && other < node)) {
                        double mixed = linkWeight * affinity(links, other, near)
                                + (1 - linkWeight) * Math.max(0, similarity.between(node, other));
                        weights[slot] = (float) Math.max(1e-6, mixed);
                        weights[fused.slotOf(other, node)] = weights[slot];
                    }
                }
            }
        });
        return new Graph(fused.offsets(), fused.targets(), weights);
    }

    /** Marks a neighbour with its link's weight, and a node two steps away with 0. */
    private static void markSurroundings(Graph links, int node, Accumulator near) {
        near.clear();
        long paths = 0;
        for (int slot = links.start(node); slot < links.end(node); slot++) {
            near.add(links.target(slot), links.weight(slot));
            paths += links.degree(links.target(slot));
        }
        for (int slot = links.start(node); slot < links.end(node) && paths <= PATH_BUDGET; slot++) {
            for (int next = links.start(links.target(slot)); next < links.end(links.target(slot)); next++) {
                near.add(links.target(next), 0);
            }
        }
    }

    private static double affinity(Graph links, int other, Accumulator near) {
        if (near.has(other)) {
            return near.get(other) > 0 ? near.get(other) : 1.0 / 2;
        }
        double affinity = 0;
        for (int slot = links.start(other); slot < links.end(other); slot++) {
            if (near.has(links.target(slot))) {
                if (near.get(links.target(slot)) > 0) {
                    return 1.0 / 2;
                }
                affinity = 1.0 / 3;
            }
        }
        return affinity;
    }
}
