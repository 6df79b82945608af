package org.attributedcommunities.stats;

/** Log-likelihood ratios, in nats, of what was seen against what chance would give. */
public final class Evidence {
    /** Rates stay this far from 0 and 1. Against rounding, which would make a logarithm infinite. */
    private static final double SMALLEST = 1e-9;

    /** The nats that are no accident, beyond the price of any search. Derived from the customary level of a test, 5%. */
    public static final double SIGNIFICANT = Math.log(20);

    /** This many links, tokens or coordinates of a node count in full. Empirical: 6 to 12 work. */
    private static final double FULL_COUNT = 8;

    /**
     * An estimate is drawn towards what is usual by this many further observations, so
     * that a few prove nothing. Empirical: 3 to 6 work.
     */
    public static final double PRIOR_COUNT = 4;

    /**
     * The share of the nats of naming that a member or a value must earn. In full, faint
     * communities and sparse words are lost. Empirical: 0.4 to 0.5 work.
     */
    public static final double NAMING_SHARE = 0.45;

    private Evidence() {}

    /**
     * What each of a node's observations counts. Its friends know each other and its words go together, so
     * beyond the {@code full} ones their evidence grows only with the square root.
     */
    public static double discount(double count, double full) {
        return count > full ? Math.sqrt(full / count) : 1;
    }

    public static double discount(double count) {
        return discount(count, FULL_COUNT);
    }

    /** For {@code hits} in {@code trials} at a chance rate. It is 0 unless the hits exceed chance. */
    public static double ofExcess(double hits, double trials, double chance) {
        return hits > trials * chance ? trials * divergence(hits / trials, chance) : 0;
    }

    /** The same for a count that has no upper bound. */
    public static double ofCount(double seen, double expected) {
        return seen > expected ? Math.max(0, seen * Math.log(seen / expected) - seen + expected) : 0;
    }

    /** The Kullback-Leibler divergence between two coins. */
    public static double divergence(double rate, double chance) {
        double seen = clamp(rate);
        double expected = clamp(chance);
        return seen * Math.log(seen / expected) + (1 - seen) * Math.log((1 - seen) / (1 - expected));
    }

    public static double logit(double rate) {
        return Math.log(clamp(rate) / (1 - clamp(rate)));
    }

    public static double logistic(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }

    /** The nats that it takes to say of each thing which of the classes with these counts it is in. */
    public static double toName(double... counts) {
        double total = 0;
        for (double count : counts) {
            total += count;
        }
        double nats = 0;
        for (double count : counts) {
            nats += total * entropyTerm(count / total);
        }
        return nats;
    }

    /** One term of an entropy; 0 at 0. */
    public static double entropyTerm(double share) {
        return share > 0 ? -share * Math.log(share) : 0;
    }

    /** The rate, kept off 0 and 1. */
    public static double clamp(double rate) {
        return Math.max(SMALLEST, Math.min(1 - SMALLEST, rate));
    }
}
