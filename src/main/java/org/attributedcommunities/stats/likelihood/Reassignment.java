package org.attributedcommunities.stats.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Batches;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Partition;

/**
 * Fits the model and moves nodes to their likeliest community, in turns, until few move. A sweep costs a pass over the
 * edges and a few over the content, whatever the number of communities.
 */
public final class Reassignment {
    /**
     * A node's tokens are tried in its own community, and in this many others that lead without them. A limit on time.
     */
    private static final int RIVALS = 2;

    /** A node is left alone for one sweep for each this many nats by which its community leads. Empirical: 6 works. */
    private static final double LEAD_PER_REST = 6;

    /** A limit on that, since the model changes meanwhile. */
    private static final byte LONGEST_REST = 3;

    /** The rest of a node that borders no other community, which lasts until a neighbour moves. Derived: no rest has this length. */
    private static final byte UNRIVALLED = -1;

    private final PartitionModel model;
    private final Graph neighbours;
    private final int[] labels;
    private final int[] sizes;
    private final int[] leastSizes;

    /** The sweeps for which each node is left alone. Each move of a neighbour takes one away. */
    private final byte[] rests;

    private int moves;

    /**
     * A node may join the community of any of its {@code neighbours}.
     * {@code leastSize} says how far a community of each size may shrink.
     */
    public Reassignment(PartitionModel model, Graph neighbours, Partition start, IntUnaryOperator leastSize) {
        this.model = model;
        this.neighbours = neighbours;
        labels = start.toArray();
        sizes = start.sizes();
        rests = new byte[labels.length];
        leastSizes = Arrays.stream(sizes).map(leastSize).toArray();
    }

    public Settled run(int maxSweeps, Job job) {
        int[] proposals = new int[Batches.slots(labels.length)];
        List<Accumulator> bordering = job.perWorker(() -> new Accumulator(sizes.length));
        List<Accumulator> finalists = job.perWorker(() -> new Accumulator(sizes.length));
        int sweeps = 0;
        boolean converged = false;
        for (; !converged && sweeps < maxSweeps; sweeps++) {
            model.fit(new Partition(labels.clone()));
            moves = 0;
            Batches.sweep(
                    job,
                    labels.length,
                    64,
                    (worker, node, slot) -> proposals[slot] = labels[node] == Partition.NONE
                            ? labels[node]
                            : likeliest(node, bordering.get(worker), finalists.get(worker)),
                    (node, slot) -> move(node, proposals[slot]));
            converged = Batches.isSettled(moves, labels.length);
        }
        return new Settled(new Partition(labels), sweeps, converged);
    }

    private int likeliest(int node, Accumulator bordering, Accumulator finalists) {
        int own = labels[node];
        if (rests[node] != 0) {
            rests[node] = (byte) (rests[node] == UNRIVALLED ? UNRIVALLED : rests[node] - 1);
            return own;
        }
        bordering.clear();
        bordering.add(own, Math.log(sizes[own]));
        for (int slot = neighbours.start(node), end = neighbours.end(node); slot < end; slot++) {
            int label = labels[neighbours.target(slot)];
            if (label != Partition.NONE && !bordering.has(label)) {
                bordering.add(label, Math.log(sizes[label] + 1));
            }
        }
        if (bordering.size() == 1) {
            rests[node] = UNRIVALLED;
            return own;
        }
        model.addLinksAndVectors(node, labels, bordering);
        finalists.clear();
        finalists.add(own, bordering.get(own));
        while (finalists.size() <= RIVALS && finalists.size() < bordering.size()) {
            int rival = bestOutside(finalists, bordering);
            finalists.add(rival, bordering.get(rival));
        }
        model.addTokens(node, labels, finalists);
        int best = finalists.heaviest();
        double lead = finalists.get(best);
        finalists.set(best, Double.NEGATIVE_INFINITY);
        lead -= finalists.get(finalists.heaviest());
        rests[node] = (byte) Math.min(LONGEST_REST, lead / LEAD_PER_REST);
        return best;
    }

    private static int bestOutside(Accumulator taken, Accumulator candidates) {
        int best = -1;
        for (int i = 0; i < candidates.size(); i++) {
            int label = candidates.key(i);
            if (!taken.has(label) && (best < 0 || candidates.get(label) > candidates.get(best))) {
                best = label;
            }
        }
        return best;
    }

    private void move(int node, int target) {
        int source = labels[node];
        if (target != source && sizes[source] > leastSizes[source]) {
            sizes[source]--;
            sizes[target]++;
            labels[node] = target;
            moves++;
            for (int slot = neighbours.start(node); slot < neighbours.end(node); slot++) {
                rests[neighbours.target(slot)] = (byte) Math.max(0, rests[neighbours.target(slot)] - 1);
            }
        }
    }
}
