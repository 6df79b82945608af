package org.attributedcommunities.focusco.topic;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Proportions;

/**
 * Where each exemplar ranks among all nodes when the others alone are the examples. An exemplar is a random member of its topic,
 * so these ranks tell whether there is one, and how large it is.
 */
record HeldOutRanks(double[] ranks, int nodeCount) {
    /** The exemplars are held out in at most this many groups. A limit on time. */
    private static final int FOLDS = 10;

    /** Membership falls with this power of the rank beyond the topic's size. Empirical: 3 to 6 work. */
    private static final double STEEPNESS = 4;

    /** The sum of that membership over all ranks, in topic sizes. Derived: it is (pi / 4) / sin(pi / 4). */
    private static final double AREA = 1.1107;

    static HeldOutRanks of(int[] exemplars, int nodeCount, Function<int[], double[]> scorer, Job job) {
        int folds = Math.min(FOLDS, exemplars.length);
        double[] ranks = new double[exemplars.length];
        job.forChunks(folds, 1, (worker, fold, to) -> {
            int[] examples = IntStream.range(0, exemplars.length)
                    .filter(i -> i % folds != fold)
                    .map(i -> exemplars[i])
                    .toArray();
            double[] scores = scorer.apply(examples);
            for (int i = fold; i < exemplars.length; i += folds) {
                job.check();
                ranks[i] = rank(scores, scores[exemplars[i]], examples);
            }
        });
        return new HeldOutRanks(ranks, nodeCount);
    }

    /** Equal scores share the middle of their places. The examples take none. */
    private static double rank(double[] scores, double score, int[] examples) {
        double ahead = 0;
        for (double other : scores) {
            ahead += other > score ? 1 : other == score ? 0.5 : 0;
        }
        for (int node : examples) {
            ahead -= scores[node] > score ? 1 : scores[node] == score ? 0.5 : 0;
        }
        return ahead * scores.length / (scores.length - examples.length);
    }

    /** The sizes that a topic may have, ascending. It is no giant. */
    double[] sizes() {
        double least = Math.min(ranks.length, Community.GIANT_SHARE * nodeCount);
        return DoubleStream.iterate(
                        least, size -> size <= Community.GIANT_SHARE * nodeCount, size -> size * TopicSize.NEAR)
                .toArray();
    }

    /** The nats for a topic of this size, against exemplars that are random nodes. Its strays rank anywhere at all. */
    double evidence(double size) {
        return Arrays.stream(ranks)
                .map(rank -> Math.log(
                        (1 - Proportions.STRAYS) * nodeCount / (AREA * size) / (1 + Math.pow(rank / size, STEEPNESS))
                                + Proportions.STRAYS))
                .sum();
    }

    /** The same for a topic of any size. */
    double evidence() {
        double[] bySize = Arrays.stream(sizes()).map(this::evidence).toArray();
        double best = Arrays.stream(bySize).max().orElseThrow();
        return best
                + Math.log(Arrays.stream(bySize)
                        .map(nats -> Math.exp(nats - best))
                        .average()
                        .orElseThrow());
    }
}
