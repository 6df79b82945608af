package org.attributedcommunities.stats;

/**
 * Whether a group holds a value more often than chance would have it, for every method and explanation.
 *
 * @param evidence the log-likelihood ratio against chance, in nats
 */
public record Enrichment(double evidence) {
    /** {@code holders} of the {@code observed} members have the value, which any node has at this {@code rate}. */
    public static Enrichment of(double holders, double observed, double rate) {
        return new Enrichment(Evidence.ofExcess(holders, observed, rate));
    }

    /** With the evidence of the {@code others}, if they lack the value more often than the rate has it. */
    public Enrichment withLackAmong(double holders, double others, double rate) {
        return new Enrichment(evidence + Evidence.ofExcess(others - holders, others, 1 - rate));
    }

    /** The nats beyond the price of having searched so many {@code candidates}, of which some stand out by chance. */
    public double surplus(double candidates) {
        return evidence - Math.log(candidates);
    }

    public boolean isSignificant(double candidates, double margin) {
        return surplus(candidates) > margin;
    }
}
