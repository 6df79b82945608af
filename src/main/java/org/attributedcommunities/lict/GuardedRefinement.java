package org.attributedcommunities.lict;

import java.util.List;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Batches;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Partition;

/**
 * Our refinement, on {@link TriangleModularity}. Moves are found in parallel and then
 * checked again one by one, so the objective never falls. A node only considers communities that it has as much weight
 * into as its own, by all edges and by links alone: content neighbours form far more triangles than links do, and would
 * otherwise overrule them.
 */
final class GuardedRefinement implements Refinement {
    /** The least gain that counts. Against rounding, which could undo and redo a move for ever. */
    private static final double LEAST_GAIN = 1e-14;

    private final Graph graph;
    /** The links without the content edges. */
    private final Graph stored;

    private final TriangleModularity modularity;
    private final Job job;
    private final int minSize;
    private final int[] sizes;
    private final boolean[] settled;
    private final List<TriangleWeights> scans;
    private final List<Accumulator> votes;
    private int moves;

    /** No community is allowed to shrink below {@code minSize}, where it would be dropped. */
    GuardedRefinement(Graph graph, Graph stored, TriangleModularity modularity, int minSize, Job job) {
        this.stored = stored;
        this.minSize = minSize;
        this.graph = graph;
        this.modularity = modularity;
        this.job = job;
        sizes = modularity.partition().sizes();
        settled = new boolean[graph.nodeCount()];
        scans = job.perWorker(modularity::newScan);
        votes = job.perWorker(() -> new Accumulator(sizes.length));
    }

    @Override
    public double value() {
        return modularity.value();
    }

    @Override
    public Partition partition() {
        return modularity.partition();
    }

    @Override
    public int sweep() {
        moves = 0;
        int[] proposals = new int[Batches.slots(graph.nodeCount())];
        Batches.sweep(
                job,
                graph.nodeCount(),
                64,
                (worker, node, slot) ->
                        proposals[slot] = settled[node] ? -1 : bestTarget(node, votes.get(worker), scans.get(worker)),
                (node, slot) -> tryMove(node, proposals[slot]));
        return moves;
    }

    private int bestTarget(int node, Accumulator links, TriangleWeights scan) {
        int source = modularity.labels[node];
        links.clear();
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            if (source >= 0 && modularity.labels[graph.target(slot)] >= 0) {
                links.add(modularity.labels[graph.target(slot)], graph.weight(slot));
            }
        }
        int best = -1;
        double bestGain = 0;
        double staying = -1;
        for (int i = 0; i < links.size(); i++) {
            int target = links.key(i);
            if (target != source && links.get(target) >= links.get(source) && linksAllow(node, source, target)) {
                staying = staying < 0 ? scan.within(node, source) : staying;
                double more = scan.within(node, target) - staying;
                double gain = modularity.gain(node, target, more);
                if (gain > bestGain) {
                    best = target;
                    bestGain = gain;
                }
            }
        }
        return best;
    }

    private boolean linksAllow(int node, int source, int target) {
        double balance = 0;
        for (int slot = stored.start(node); slot < stored.end(node); slot++) {
            int label = modularity.labels[stored.target(slot)];
            balance += label == target ? stored.weight(slot) : label == source ? -stored.weight(slot) : 0;
        }
        return balance >= 0;
    }

    private void tryMove(int node, int target) {
        settled[node] = true;
        int source = modularity.labels[node];
        if (target < 0 || sizes[source] == minSize || sizes[source] == 1) {
            return;
        }
        double triangleGain = scans.get(0).within(node, target) - scans.get(0).within(node, source);
        if (modularity.gain(node, target, triangleGain) > LEAST_GAIN) {
            modularity.move(node, target, triangleGain);
            sizes[source]--;
            sizes[target]++;
            moves++;
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                settled[graph.target(slot)] = false;
            }
        }
    }
}
