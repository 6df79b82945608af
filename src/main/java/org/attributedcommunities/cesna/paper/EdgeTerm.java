package org.attributedcommunities.cesna.paper;

/**
 * One edge's part of the likelihood, as a function of its rate: the dot product of its ends' strengths, plus the
 * background. An unlinked pair adds minus its rate. That sum is taken over all pairs, because it then has a closed
 * form, so an edge's term adds the rate again to cancel its part of that sum.
 */
public final class EdgeTerm {
    /** Below this rate a short series replaces exp. Derived: up to here it is correct to six digits. */
    private static final double SERIES_LIMIT = 1;

    private EdgeTerm() {}

    public static double logLikelihood(double rate, double weight) {
        return weight * Math.log(probability(rate)) + rate;
    }

    /** 1 - exp(-rate). */
    public static double probability(double rate) {
        return 1 / (1 + oddsAgainst(rate));
    }

    /** 1 / (exp(rate) - 1): the derivative of the log of the probability. */
    public static double oddsAgainst(double rate) {
        if (rate > SERIES_LIMIT) {
            return 1 / (Math.exp(rate) - 1);
        }
        double square = rate * rate;
        return 1 / rate - 0.5 + rate * (1.0 / 12 - square * (1.0 / 720 - square * (1.0 / 30240)));
    }
}
