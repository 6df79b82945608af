package org.attributedcommunities.cesna.mixture;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.compute.Batches;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.graph.PackedRows;
import org.attributedcommunities.core.partition.Partition;

/**
 * Gibbs sampling: draws each node's communities in turn, given those of the others. The draws are a function of the
 * seed, the sweep and the node, so they do not depend on the threads.
 */
public final class Sampler {
    /** A settled node is drawn once in this many sweeps. Empirical: 3 to 6 work. */
    static final int REVISIT = 4;

    /** A node has settled once it keeps a set that has this chance. Empirical: 0.95 to 0.99 work. */
    private static final double SURE = 0.98;

    private static final Observer UNOBSERVED = new Observer() {};

    private final Observations data;

    private final boolean[] settled;
    private final float[] evidence;
    private Affiliations state;
    private int sweeps;

    /** How much likelier the model made all observations than chance does in the last sweep, in nats. */
    private double total;

    private boolean steady;

    /** Sees each node that is drawn, in the two steps of {@link Batches}. */
    interface Observer {
        /** Tells whether anything is left to apply. */
        default boolean propose(int worker, int node, int slot, NodePosterior posterior) {
            return false;
        }

        default void apply(int node, int slot) {}
    }

    public Sampler(Observations data, List<int[]> groups) {
        this.data = data;
        settled = new boolean[data.nodeCount()];
        evidence = new float[data.nodeCount()];
        state = new Affiliations(data, groups);
    }

    static int slots(Observations data) {
        return Batches.slots(data.nodeCount());
    }

    public Affiliations state() {
        return state;
    }

    /** The communities that have more than one node. */
    public List<int[]> groups() {
        return state.groups(data.job).stream().filter(group -> group.length > 1).toList();
    }

    /** How many those are. */
    public int groupCount() {
        return (int) Arrays.stream(state.sizes()).filter(size -> size > 1).count();
    }

    /** Goes on from other communities. The nodes that this affects must be woken. */
    public void regroup(List<int[]> groups) {
        state = new Affiliations(data, groups);
    }

    /** Merges the communities that have the same label, and drops those without one. The nodes that this affects must be woken. */
    public void relabel(Partition labels) {
        state = new Affiliations(data, state, labels);
    }

    /** Drops the communities with fewer nodes than this. */
    public void keepFrom(int leastSize) {
        int[] sizes = state.sizes();
        relabel(Partition.of(sizes.length, community -> sizes[community] < leastSize ? Partition.NONE : community)
                .compact());
    }

    public void wake(int[] nodes) {
        for (int node : nodes) {
            settled[node] = false;
        }
    }

    public void wakeAll() {
        Arrays.fill(settled, false);
    }

    /** Whether every node has been drawn more than once. */
    public boolean hasBurnedIn() {
        return sweeps >= REVISIT;
    }

    public boolean isSteady() {
        return steady;
    }

    public void sweep(int count) {
        for (int i = 0; i < count; i++) {
            sweep(UNOBSERVED);
        }
    }

    void sweep(Observer observer) {

        Batches.forEach(settled.length, new Sweep(observer)::drawBatch);
        double before = total;
        total = data.job.total(evidence);
        steady = hasBurnedIn() && Batches.isSettled(total - before, Math.abs(total));
    }

    /** One pass over the nodes, with the estimates that it starts from. */
    private final class Sweep {
        private final Observer observer;
        private final List<NodePosterior> posteriors;
        private final long seed = Hashing.mix(data.given.seed(), ++sweeps);
        private final int stride = PackedRows.length(state.capacity);
        private final int[] draws = new int[slots(data) * stride];
        private final boolean[] moved = new boolean[slots(data)];
        private final boolean[] deferred = new boolean[moved.length];

        Sweep(Observer observer) {
            this.observer = observer;
            Estimates estimates = Estimates.of(data, state);
            posteriors = data.job.perWorker(() -> new NodePosterior(data, state, estimates));
        }

        void drawBatch(int first, int size) {
            data.job.forChunks(size, 32, (worker, from, to) -> {
                for (int slot = from; slot < to; slot++) {
                    draw(worker, first + slot * Batches.TURNS, slot);
                }
            });
            data.job.forEach(size, slot -> {
                if (moved[slot]
                        && state.rows.replaceIfItFits(nodeAt(first + slot * Batches.TURNS), draws, slot * stride)) {
                    moved[slot] = false;
                }
            });
            // Only a row that grows needs room, which one thread hands out.
            for (int slot = 0; slot < size; slot++) {
                if (moved[slot]) {
                    state.rows.replace(nodeAt(first + slot * Batches.TURNS), draws, slot * stride);
                    moved[slot] = false;
                }
                if (deferred[slot]) {
                    observer.apply(nodeAt(first + slot * Batches.TURNS), slot);
                    deferred[slot] = false;
                }
            }
        }

        private void draw(int worker, int turn, int slot) {
            int node = nodeAt(turn);
            if (settled[node] && (turn / Batches.TURNS + sweeps) % REVISIT != 0) {
                return;
            }
            NodePosterior posterior = posteriors.get(worker);
            posterior.compute(node);
            evidence[node] = (float) posterior.logEvidence();
            double chance = posterior.draw(Hashing.unit(seed, node), draws, slot * stride);
            boolean keeps = keeps(node, draws, slot * stride);
            settled[node] = chance > SURE && keeps;
            // Threads share the cache lines of these flags, so few writes are best.
            if (!keeps) {
                moved[slot] = true;
            }
            if (observer.propose(worker, node, slot, posterior)) {
                deferred[slot] = true;
            }
        }
    }

    private boolean keeps(int node, int[] draws, int row) {
        boolean same = draws[row] == state.rows.size(node);
        for (int at = row + 1; at < row + 2 * draws[row] && same; at += 2) {
            same = state.rows.find(node, draws[at]) > 0;
        }
        return same;
    }

    /** A batch takes runs of nodes that are stored together, because in a large graph it waits mostly for memory. */
    private int nodeAt(int turn) {
        int within = turn % (Batches.TURNS * Batches.TURNS);
        int block = turn - within;
        return block + Batches.TURNS * Batches.TURNS > settled.length
                ? turn
                : block + within % Batches.TURNS * Batches.TURNS + within / Batches.TURNS;
    }
}
