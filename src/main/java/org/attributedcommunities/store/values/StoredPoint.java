package org.attributedcommunities.store.values;

import java.util.Arrays;
import java.util.Locale;

/**
 * A point as the database holds it.
 *
 * @param system the name of its coordinate reference system
 * @param coordinates in a geographic system the longitude and then the latitude, in degrees
 */
public record StoredPoint(String system, double[] coordinates) {
    boolean isGeographic() {
        return system.toLowerCase(Locale.ROOT).startsWith("wgs");
    }

    @Override
    public String toString() {
        return "the " + system + " point " + Arrays.toString(coordinates);
    }
}
