package org.attributedcommunities.core.graph;

import org.attributedcommunities.core.names.Decimals;

/** The values that a numeric parameter may take. A method's parameters and its keys check against the same one. */
public record Range(double least, double most, boolean includesMost) {
    public static final Range FRACTION = of(0, 1);
    public static final Range NON_NEGATIVE = atLeast(0);
    public static final Range COUNT = atLeast(1);

    /** A factor. Beyond these bounds, its products and quotients would overflow. */
    public static final Range POSITIVE = of(1e-6, 1e6);

    public static Range of(double least, double most) {
        return new Range(least, most, true);
    }

    public static Range atLeast(double least) {
        return new Range(least, Double.POSITIVE_INFINITY, false);
    }

    /** False for NaN and infinities. */
    public boolean contains(double value) {
        return value >= least && (includesMost ? value <= most : value < most);
    }

    /** The words that follow "a number" in a message. */
    public String describe() {
        if (includesMost) {
            return "from " + Decimals.plain(least) + " to " + Decimals.plain(most);
        }
        return "of at least " + Decimals.plain(least)
                + (Double.isFinite(most) ? " and below " + Decimals.plain(most) : "");
    }

    public void require(String name, double value) {
        if (!contains(value)) {
            throw new IllegalArgumentException(name + " must be a number " + describe() + ", but is " + value + ".");
        }
    }
}
