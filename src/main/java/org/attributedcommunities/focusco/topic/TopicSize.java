package org.attributedcommunities.focusco.topic;

import java.util.Arrays;

/** Where a ranking of all nodes is cut. Ten exemplars tell the size only roughly, so the scores' own shape has a say too. */
final class TopicSize {
    /** A size is likelier by this power of the gap at it. Empirical: 3 to 6 work. */
    private static final double GAP_SAY = 5;

    /**
     * A gap is the fall of the scores within this factor of a rank, which also spaces
     * the sizes that are tried. Empirical: 1.1 to 1.2 work.
     */
    static final double NEAR = 1.15;

    /** It is measured against their fall within this factor. Empirical: 2.5 to 4 work. */
    private static final double FAR = 3;

    /**
     * The count of the nodes that are half as alike as the exemplars is usually right
     * within this many nats. Empirical: 0.2 to 0.4 work.
     */
    private static final double COUNT_ERROR = 0.3;

    /** Against rounding, where many scores are equal. */
    private static final double LEAST_FALL = 1e-3;

    private TopicSize() {}

    /** The geometric mean of all sizes, each by its likelihood. */
    static int of(HeldOutRanks ranks, double[] ascendingScores, int halfAlikeCount) {
        double[] sizes = ranks.sizes();
        double[] nats = Arrays.stream(sizes)
                .map(size -> ranks.evidence(size)
                        + GAP_SAY * Math.log(fall(ascendingScores, size, NEAR) / fall(ascendingScores, size, FAR))
                        - Math.log1p(Math.pow(Math.log(size / Math.max(1, halfAlikeCount)) / COUNT_ERROR, 2)))
                .toArray();
        double best = Arrays.stream(nats).max().orElseThrow();
        double sum = 0;
        double total = 0;
        for (int i = 0; i < sizes.length; i++) {
            sum += Math.exp(nats[i] - best) * Math.log(sizes[i]);
            total += Math.exp(nats[i] - best);
        }
        return (int) Math.round(Math.exp(sum / total));
    }

    /** For each nat of rank. */
    private static double fall(double[] ascending, double rank, double factor) {
        double first = Math.max(1, rank / factor);
        double last = Math.min(ascending.length, rank * factor);
        return LEAST_FALL + (at(ascending, first) - at(ascending, last)) / Math.log(last / first);
    }

    private static double at(double[] ascending, double rank) {
        return ascending[ascending.length - (int) Math.round(rank)];
    }
}
