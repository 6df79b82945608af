package org.attributedcommunities.core.names;

import java.math.BigDecimal;

/** Prints numbers for labels and messages. */
public final class Decimals {
    /** A double has about this many digits, so a longer run of zeros is better as an exponent. */
    private static final int MAX_PLAIN_SCALE = 15;

    private Decimals() {}

    /** A number without a needless exponent or trailing zeros. */
    public static String plain(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(decimal.scale()) > MAX_PLAIN_SCALE ? decimal.toString() : decimal.toPlainString();
    }
}
