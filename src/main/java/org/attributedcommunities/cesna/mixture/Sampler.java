package org.attributedcommunities.cesna.mixture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.cesna.model.PackedRows;
import org.attributedcommunities.compute.Batches;
import org.attributedcommunities.compute.Hashing;

/**
 * Gibbs sampling: draws each node's communities in turn, given those of the others. The draws are a function of the
 * seed, the sweep and the node, so they do not depend on the threads.
 */
public final class Sampler {
    /** Nodes are drawn in this many turns, each of which sees the draws of those before. Empirical. */
    private static final int BATCHES = 16;

    /** A settled node is drawn once in this many sweeps. Empirical. */
    static final int REVISIT = 4;

    /** A node has settled once it keeps a set that has this chance. Empirical. */
    private static final double SURE = 0.98;

    /** The draws are steady once a sweep adds less than this share to the evidence. Empirical. */
    private static final double STEADY_GAIN = 0.003;

    /** A limit on the sweeps spent on becoming steady. */
    private static final int MOST_SWEEPS = 20;

    private static final Observer UNOBSERVED = new Observer() {};

    private final Observations data;

    private final BitSet held;
    private final boolean holding;
    private final boolean[] settled;
    private final float[] evidence;
    private Affiliations state;
    private int sweeps;
    private double total;
    private boolean steady;

    /** Sees each node that is drawn, in the two steps of {@link Batches}. */
    interface Observer {
        default void propose(int worker, int node, int slot, NodePosterior posterior) {}

        default void apply(int node, int slot) {}
    }

    public Sampler(Observations data, List<int[]> groups) {
        this(data, groups, new BitSet(), false);
    }

    /** It draws nothing. The members of the {@code earlier} communities change only where the data is plain, and the others take their likeliest set. */
    public static Sampler holding(Observations data, List<int[]> groups, List<int[]> earlier) {
        BitSet held = new BitSet();
        earlier.stream().flatMapToInt(Arrays::stream).forEach(held::set);
        return new Sampler(data, groups, held, true);
    }

    /** One of the same kind, which starts afresh from other communities. */
    public Sampler restarted(List<int[]> groups) {
        return new Sampler(data, groups, held, holding);
    }

    public boolean isHolding() {
        return holding;
    }

    private Sampler(Observations data, List<int[]> groups, BitSet held, boolean holding) {
        this.data = data;
        this.held = held;
        this.holding = holding;
        settled = new boolean[data.nodeCount()];
        evidence = new float[data.nodeCount()];
        state = new Affiliations(data, groups);
    }

    static int slots(Observations data) {
        return Batches.slots(data.nodeCount(), BATCHES);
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

    public void wake(int[] nodes) {
        for (int node : nodes) {
            settled[node] = false;
        }
    }

    public void wakeAll() {
        Arrays.fill(settled, false);
    }

    /** How much likelier the model makes all clues than chance does, in nats. */
    public double evidence() {
        return total;
    }

    public boolean isSteady() {
        return steady;
    }

    public void sweep(int count) {
        for (int i = 0; i < count; i++) {
            sweep(UNOBSERVED);
        }
    }

    public void sweepUntilSteady() {
        for (int i = 0; i < MOST_SWEEPS && !steady; i++) {
            sweep(UNOBSERVED);
        }
    }

    void sweep(Observer observer) {
        Estimates estimates = Estimates.of(data, state);
        List<NodePosterior> posteriors = data.job.perWorker(() -> new NodePosterior(data, state, estimates));
        int stride = PackedRows.length(state.capacity);
        boolean[] sure = new boolean[slots(data)];
        int[] draws = new int[sure.length * stride];
        long seed = Hashing.mix(data.given.seed(), ++sweeps);
        Batches.sweep(
                data.job,
                settled.length,
                BATCHES,
                32,
                (worker, node, slot) -> {
                    if (isDue(node)) {
                        NodePosterior posterior = posteriors.get(worker);
                        posterior.compute(node);
                        evidence[node] = (float) posterior.logEvidence();
                        double chance = holding
                                ? posterior.hold(node, held.get(node), draws, slot * stride)
                                : posterior.draw(Hashing.unit(seed, node), draws, slot * stride);
                        sure[slot] = chance > SURE && keeps(node, draws, slot * stride);
                        observer.propose(worker, node, slot, posterior);
                    }
                },
                (node, slot) -> {
                    if (isDue(node)) {
                        settled[node] = sure[slot];
                        state.rows.replace(node, draws, slot * stride);
                        observer.apply(node, slot);
                    }
                });
        double before = total;
        total = IntStream.range(0, evidence.length)
                .mapToDouble(node -> evidence[node])
                .sum();
        steady = sweeps >= REVISIT && total - before <= STEADY_GAIN * Math.abs(total);
    }

    private boolean keeps(int node, int[] draws, int row) {
        boolean same = draws[row] == state.rows.size(node);
        for (int at = row + 1; at < row + 2 * draws[row] && same; at += 2) {
            same = state.rows.find(node, draws[at]) > 0;
        }
        return same;
    }

    private boolean isDue(int node) {
        return !settled[node] || (node / BATCHES + sweeps) % REVISIT == 0;
    }
}
