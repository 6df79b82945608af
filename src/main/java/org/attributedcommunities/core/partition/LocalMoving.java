package org.attributedcommunities.core.partition;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Batches;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;

/**
 * Moves each node to the label that its neighbours favour, until few move. At resolution 0 this is label propagation,
 * and above 0 it is the first phase of Louvain. Ties fall by a seeded hash.
 */
public final class LocalMoving {
    private final Graph graph;
    private final double[] masses;
    private final double[] labelMasses;
    private final double penalty;
    private final long seed;
    private final int[] labels;
    private final boolean[] settled;

    /** For each node of a batch, the label that it moves to, if any. */
    private final int[] proposals;

    private int moves;

    private LocalMoving(Graph graph, double[] masses, double resolution, long seed) {
        this.graph = graph;
        this.masses = masses;
        this.labelMasses = masses.clone();
        this.penalty =
                resolution / Math.max(Double.MIN_NORMAL, Arrays.stream(masses).sum());
        this.seed = seed;
        this.labels = IntStream.range(0, masses.length).toArray();
        this.settled = new boolean[masses.length];
        this.proposals = new int[Batches.slots(masses.length)];
    }

    /** Labels from 0 without gaps. A node's mass is its strength in the graph that this one was contracted from. */
    public static Partition run(Graph graph, double[] masses, double resolution, int maxSweeps, long seed, Job job) {
        LocalMoving moving = new LocalMoving(graph, masses, resolution, seed);
        List<Accumulator> scratch = job.perWorker(() -> new Accumulator(masses.length));

        long linked = IntStream.range(0, masses.length)
                .filter(node -> graph.degree(node) > 0)
                .count();
        for (int sweep = 0; sweep < maxSweeps; sweep++) {
            moving.moves = 0;
            Batches.forEach(masses.length, (first, size) -> moving.moveBatch(first, size, scratch, job));
            if (Batches.isSettled(moving.moves, (double) linked)) {
                break;
            }
        }
        return new Partition(moving.labels).compact();
    }

    /** The label of the highest gain: the weight into it, less resolution * the node's mass * its mass / all mass. */
    private int favourite(int node, Accumulator links) {
        int best = labels[node];
        if (settled[node]) {
            return best;
        }
        links.clear();
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            links.add(labels[graph.target(slot)], graph.weight(slot));
        }
        double cost = penalty * masses[node];
        double bestGain = links.get(best) - cost * (labelMasses[best] - masses[node]);
        for (int i = 0; i < links.size(); i++) {
            int label = links.key(i);
            if (label == labels[node] || links.get(label) < bestGain) {
                continue;
            }
            double gain = links.get(label) - cost * labelMasses[label];
            if (gain > bestGain || (gain == bestGain && Hashing.mix(seed, label) > Hashing.mix(seed, best))) {
                best = label;
                bestGain = gain;
            }
        }
        return best;
    }

    private void moveBatch(int first, int size, List<Accumulator> scratch, Job job) {
        job.forChunks(size, 128, (worker, from, to) -> {
            for (int slot = from; slot < to; slot++) {
                int node = first + slot * Batches.TURNS;
                int label = favourite(node, scratch.get(worker));
                proposals[slot] = label == labels[node] ? Partition.NONE : label;
                settled[node] = true;
            }
        });
        int before = moves;
        for (int slot = 0; slot < size; slot++) {
            if (proposals[slot] != Partition.NONE) {
                move(first + slot * Batches.TURNS, proposals[slot]);
            }
        }
        job.forChunks(moves > before ? size : 0, 512, (worker, from, to) -> {
            for (int slot = from; slot < to; slot++) {
                if (proposals[slot] != Partition.NONE) {
                    unsettleAround(first + slot * Batches.TURNS);
                }
            }
        });
    }

    private void move(int node, int label) {
        labelMasses[labels[node]] -= masses[node];
        labelMasses[label] += masses[node];
        labels[node] = label;
        moves++;
    }

    private void unsettleAround(int node) {
        for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
            settled[graph.target(slot)] = false;
        }
    }
}
