package org.attributedcommunities.update.revision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;

/**
 * Weighs all proposals side by side, and then makes those that pay, in order of gain over price. Each is weighed again at
 * its turn, because those before it may have taken its gain.
 */
final class Round {
    /** Lifts the rank of a move that brings the count closer to its limits. A limit above any ratio of gain to price. */
    private static final double NEEDED = 1e12;

    /**
     * No shortfall makes a move pay that gains less than this share of its price, so a
     * high inertia always holds. Empirical: 0.005 to 0.02 work.
     */
    private static final double LEAST_SHARE = 0.01;

    private final CoverModel model;
    private final Prices prices;
    private final Limits limits;
    private final Leeway leeway;
    private final List<MoveGain> gains;
    private final Job job;
    private final BitSet moved = new BitSet();
    private int count;

    /** The nats that the result lacks. While it lacks any, nearly every gain pays. */
    private double shortfall;

    /**
     * How far a result may stay from the fresh one.
     *
     * @param lag takes the worth of the fresh result, and gives the nats by which this one may trail it
     * @param count with more communities than this, a move that empties a stored one need not pay
     */
    record Leeway(DoubleUnaryOperator lag, int count) {}

    Round(CoverModel model, Prices prices, Limits limits, Leeway leeway, Job job) {
        this.model = model;
        this.prices = prices;
        this.limits = limits;
        this.leeway = leeway;
        this.job = job;
        gains = IntStream.range(0, job.workers())
                .mapToObj(worker -> new MoveGain(model, worker, job))
                .toList();
        count = model.count(limits.leastSize());
    }

    /** Tells whether any node moved. */
    boolean run(Proposals proposals, List<Move> further) {
        Move everything = proposals.everything();
        double behind = gains.get(0).of(everything);
        shortfall = behind - leeway.lag.applyAsDouble(model.worth() + behind);
        Move disputed = proposals.disputed();
        List<Move> groups = new ArrayList<>(List.of(everything));
        groups.addAll(further);
        groups.addAll(proposals.gatherings(job));
        groups.addAll(proposals.departures(disputed));
        IntFunction<Move> moves =
                index -> index < groups.size() ? groups.get(index) : disputed.at(index - groups.size());
        double[] ranks = new double[groups.size() + disputed.size()];
        job.forChunks(ranks.length, Job.grainOfLongWork(ranks.length), (worker, from, to) -> {
            for (int index = from; index < to; index++) {
                ranks[index] = rank(moves.apply(index), gains.get(worker));
            }
        });
        IntStream.range(0, ranks.length)
                .filter(index -> pays(ranks[index]))
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -ranks[index]))
                .forEach(index -> makeIfItPays(moves.apply(index).without(moved)));
        return !moved.isEmpty();
    }

    private void makeIfItPays(Move move) {
        job.check();
        MoveGain gain = gains.get(0);
        if (pays(rank(move, gain))) {
            count += gain.countRise(limits.leastSize());
            shortfall -= gain.make(move);
            Arrays.stream(move.nodes()).forEach(moved::set);
        }
    }

    private boolean pays(double rank) {
        return rank > (shortfall > 0 ? 0 : 1);
    }

    /** Its gain over its price, unless the limits or the leeway on the count call for it or forbid it. */
    private double rank(Move move, MoveGain gain) {
        double nats = gain.of(move);

        int closer = limits.miss(count) - limits.miss(count + gain.countRise(limits.leastSize()));
        double price = prices.of(move);
        boolean emptiesASurplus = count > leeway.count && gain.countRise(1) < 0 && prices.movesStoredNodes(move);
        if (closer != 0 || emptiesASurplus) {
            return closer < 0 ? 0 : NEEDED + Math.max(-NEEDED / 2, nats - price);
        }
        if (gain.ofDensity() > price) {
            return gain.ofDensity() / price;
        }
        // To take any part out of a mixed community makes the rest purer, which is no reason for that part to leave.
        double counted = Math.min(nats, Math.max(LEAST_SHARE * price, gain.ofFounders()));
        return nats <= LEAST_SHARE * price ? 0 : counted / price;
    }
}
