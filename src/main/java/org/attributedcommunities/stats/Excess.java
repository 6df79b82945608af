package org.attributedcommunities.stats;

/** A sum of uncorrelated terms, each of which would be 0 on average by chance. */
public final class Excess {
    /** Against rounding, which leaves tiny terms of one sign where an attribute never differs. */
    private static final double LEAST_SQUARES = 1e-8;

    private double sum;
    private double squares;

    public void add(double term) {
        sum += term;
        squares += term * term;
    }

    public double sum() {
        return sum;
    }

    public double squares() {
        return squares;
    }

    /**
     * The sum in standard errors. Those are taken from the terms themselves, so that one coincidence of rare values
     * never counts for more than 1.
     */
    public double standardErrors() {
        return standardErrors(sum, squares);
    }

    static double standardErrors(double sum, double squares) {
        return sum / Math.sqrt(squares + LEAST_SQUARES);
    }
}
