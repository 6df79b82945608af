package org.attributedcommunities.update.placing;

import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.partition.Partition;

/**
 * Learns how far each view of the content is to be trusted, from how well it gives the known nodes their own community.
 * That differs widely: a result of LICT may follow the words, and one of Leiden has never seen them.
 */
final class Calibration {
    /** The known nodes that are tried. A limit on time. */
    private static final int TRIALS = 500;

    /** The communities that each is offered, its own among them. A limit on time. */
    private static final int OFFERED = 24;

    /** The passes over the views, each with one Newton step for each. Empirical: 6 to 24 work. */
    private static final int PASSES = 12;

    /** The most that one step changes. Against rounding, where the chances are all but 0 or 1. */
    private static final double LONGEST_STEP = 0.5;

    /** Derived: a figure for each offer of each trial. */
    static final int BYTES_PER_VIEW = 8 * TRIALS * OFFERED;

    /** Adds one view's nats for a node to each of the candidates. */
    interface Views {
        void add(int worker, int view, int node, Accumulator candidates);
    }

    private Calibration() {}

    /** The factors on the views' nats that make the nodes' own communities likeliest. None is negative. The new nodes, which come first, are not tried. */
    static double[] trust(int viewCount, Views views, Partition known, int newCount, Job job) {
        int[] sizes = known.sizes();
        int[] usable = IntStream.range(newCount, known.nodeCount())
                .filter(node -> known.isLabelled(node) && sizes[known.label(node)] > 1)
                .toArray();
        int trials = Math.min(TRIALS, usable.length);
        int offered = Math.min(OFFERED, sizes.length);
        double[][] nats = new double[viewCount][trials * offered];
        double[] totals = new double[trials * offered];
        List<Accumulator> scratch = job.perWorker(() -> new Accumulator(sizes.length));
        job.forChunks(trials, 16, (worker, from, to) -> {
            Accumulator candidates = scratch.get(worker);
            for (int trial = from; trial < to; trial++) {
                int node = usable[(int) ((long) trial * usable.length / trials)];
                for (int view = 0; view < nats.length; view++) {
                    candidates.clear();
                    for (int i = 0; i < offered; i++) {
                        candidates.add((known.label(node) + i * (sizes.length / offered)) % sizes.length, 0);
                    }
                    views.add(worker, view, node, candidates);
                    for (int i = 0; i < offered; i++) {
                        nats[view][trial * offered + i] = candidates.get(candidates.key(i));
                        totals[trial * offered + i] =
                                Math.log(Math.max(0.5, sizes[candidates.key(i)] - (i == 0 ? 1 : 0)));
                    }
                }
            }
        });
        double[] trust = new double[nats.length];
        for (int pass = 0; pass < PASSES; pass++) {
            for (int view = 0; view < trust.length; view++) {
                job.check();
                double change = Math.max(-trust[view], step(nats[view], totals, offered, trust[view]));
                trust[view] += change;
                for (int at = 0; at < totals.length; at++) {
                    totals[at] += change * nats[view][at];
                }
            }
        }
        return trust;
    }

    /**
     * Newton's step for one factor, whose prior is a standard normal around full trust. Each trial
     * has a stretch of the arrays, which starts with its own community.
     */
    private static double step(double[] nats, double[] totals, int offered, double trust) {
        double slope = 1 - trust;
        double curvature = 1;
        for (int first = 0; first < totals.length; first += offered) {
            double most = Double.NEGATIVE_INFINITY;
            for (int at = first; at < first + offered; at++) {
                most = Math.max(most, totals[at]);
            }
            double mass = 0;
            double sum = 0;
            double squares = 0;
            for (int at = first; at < first + offered; at++) {
                double odds = Math.exp(totals[at] - most);
                mass += odds;
                sum += odds * nats[at];
                squares += odds * nats[at] * nats[at];
            }
            slope += nats[first] - sum / mass;
            curvature += Math.max(0, squares / mass - Math.pow(sum / mass, 2));
        }
        return Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, slope / curvature));
    }
}
