package org.attributedcommunities.core.graph;

/** The two allowances that every judgement of real data shares: what counts as nearly all, and what as far more. */
public final class Proportions {
    /** The share of nodes or values that may break a rule which holds all the same. Empirical: 0.1 to 0.2 work. */
    public static final double STRAYS = 0.15;

    /** A quantity dwarfs another that it is over this many times. Empirical: 3 to 5 work. */
    public static final int DWARFING = 4;

    private Proportions() {}

    /** How many of so many things may be strays. Up to three have none. */
    public static int straysAmong(long count) {
        return (int) Math.round(STRAYS * (double) count);
    }

    public static boolean isNearlyAll(long part, long whole) {
        return whole - part <= straysAmong(whole);
    }

    public static boolean dwarfs(double large, double small) {
        return large > DWARFING * small;
    }
}
