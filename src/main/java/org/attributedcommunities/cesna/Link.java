package org.attributedcommunities.cesna;

/**
 * One edge's part of the likelihood, as a function of its rate: the dot product of its ends' memberships plus the
 * background. Every pair, linked or not, also costs its rate, which is why an edge gets its rate back here.
 */
final class Link {
    /** Below this rate, a short series is faster than exp and correct to six digits. */
    private static final double SERIES_LIMIT = 1;

    private Link() {}

    static double logLikelihood(double rate, double weight) {
        return weight * Math.log(probability(rate)) + rate;
    }

    /** 1 - exp(-rate). */
    static double probability(double rate) {
        return 1 / (1 + oddsAgainst(rate));
    }

    /** 1 / (exp(rate) - 1): the derivative of the log of the probability. */
    static double oddsAgainst(double rate) {
        if (rate > SERIES_LIMIT) {
            return 1 / (Math.exp(rate) - 1);
        }
        double square = rate * rate;
        return 1 / rate - 0.5 + rate * (1.0 / 12 - square * (1.0 / 720 - square * (1.0 / 30240)));
    }
}
