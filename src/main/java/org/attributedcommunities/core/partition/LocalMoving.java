package org.attributedcommunities.core.partition;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Batches;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Proportions;

/**
 * Moves each node to the label that its neighbours favour, until few move. At resolution 0 this is label propagation,
 * and above 0 it is the first phase of Louvain. Ties fall by a seeded hash. A node is weighed again only once enough of its
 * neighbours have moved to cancel the lead of its label, so later sweeps cost little.
 */
public final class LocalMoving {
    /** Leads are whole numbers, of which a mean edge is this many. Against rounding, which would depend on the order of threads. */
    private static final double UNITS_PER_EDGE = 1024;

    private final Graph graph;
    private final double[] masses;
    private final double[] labelMasses;
    private final double penalty;
    private final double unitsPerWeight;
    private final long seed;
    private final int[] labels;
    /** What is left of the lead of each node's label. At 0 or below, the node is due. */
    private final AtomicIntegerArray leads;
    /** For each node of a batch, the label that it moves to, if any. */
    private final int[] proposals;

    private int moves;

    private LocalMoving(Graph graph, double[] masses, double resolution, long seed) {
        this.graph = graph;
        this.masses = masses;
        this.seed = seed;
        double total = Math.max(Double.MIN_NORMAL, Arrays.stream(masses).sum());
        penalty = resolution / total;
        unitsPerWeight = UNITS_PER_EDGE * graph.slotCount() / total;
        labelMasses = masses.clone();
        labels = IntStream.range(0, masses.length).toArray();
        leads = new AtomicIntegerArray(masses.length);
        proposals = new int[Batches.slots(masses.length)];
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

    private void moveBatch(int first, int size, List<Accumulator> scratch, Job job) {
        job.forChunks(size, 128, (worker, from, to) -> {
            for (int slot = from; slot < to; slot++) {
                int node = first + slot * Batches.TURNS;
                proposals[slot] = leads.getPlain(node) > 0 ? Partition.NONE : betterLabel(node, scratch.get(worker));
            }
        });
        int before = moves;
        for (int slot = 0; slot < size; slot++) {
            if (proposals[slot] != Partition.NONE && !move(first + slot * Batches.TURNS, proposals[slot])) {
                proposals[slot] = Partition.NONE;
            }
        }
        job.forChunks(moves > before ? size : 0, 256, (worker, from, to) -> {
            for (int slot = from; slot < to; slot++) {
                if (proposals[slot] != Partition.NONE) {
                    lowerLeadsAround(first + slot * Batches.TURNS);
                }
            }
        });
    }

    /** None if its own is best. A label gains the weight into it, less resolution * the node's mass * its mass / all mass. */
    private int betterLabel(int node, Accumulator links) {
        links.clear();
        double strength = 0;
        for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
            links.add(labels[graph.target(slot)], graph.weight(slot));
            strength += graph.weight(slot);
        }
        int own = labels[node];
        int best = own;
        double cost = penalty * masses[node];
        double bestGain = links.get(own) - cost * (labelMasses[own] - masses[node]);
        double nextGain = 0;
        for (int i = 0; i < links.size(); i++) {
            int label = links.key(i);
            if (label == own || links.get(label) < Math.min(bestGain, nextGain)) {
                continue;
            }
            double gain = links.get(label) - cost * labelMasses[label];
            if (gain > bestGain || (gain == bestGain && Hashing.mix(seed, label) > Hashing.mix(seed, best))) {
                nextGain = bestGain > nextGain ? bestGain : nextGain;
                best = label;
                bestGain = gain;
            } else if (gain > nextGain) {
                nextGain = gain;
            }
        }
        double lead = bestGain - nextGain;
        // A few stray moves make no node due, or hubs would always be.
        double least = Proportions.STRAYS * strength;
        leads.setPlain(node, Math.max(1, (int) ((lead > least ? lead : least) * unitsPerWeight)));
        return best == own ? Partition.NONE : best;
    }

    /** A label that was emptied in this batch is not joined, or two nodes could swap theirs for ever. */
    private boolean move(int node, int label) {
        if (labelMasses[label] == 0) {
            leads.setPlain(node, 0);
            return false;
        }
        labelMasses[labels[node]] -= masses[node];
        labelMasses[label] += masses[node];
        labels[node] = label;
        moves++;
        return true;
    }

    /** An edge that passes from one label to another can take twice its weight off a lead. */
    private void lowerLeadsAround(int node) {
        for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
            int other = graph.target(slot);
            int lead = leads.getPlain(other);
            if (lead > 0 && labels[other] != labels[node]) {
                double loss = 1 + 2 * unitsPerWeight * graph.weight(slot);
                // Leads only fall here, so whichever thread comes first, the same ones end up due.
                if (loss >= lead) {
                    leads.setPlain(other, 0);
                } else {
                    leads.getAndAdd(other, -(int) loss);
                }
            }
        }
    }
}
