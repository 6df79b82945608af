package org.attributedcommunities.core.attributes;

/** Places as positions in space, in kilometres from the Earth's centre. There, the date line and the poles part none. */
public final class Globe {
    /** Derived: the Earth's mean radius. */
    private static final double RADIUS = 6371;

    private Globe() {}

    public static double[] position(double latitude, double longitude) {
        double north = Math.toRadians(latitude);
        double east = Math.toRadians(longitude);
        return new double[] {
            RADIUS * Math.cos(north) * Math.cos(east),
            RADIUS * Math.cos(north) * Math.sin(east),
            RADIUS * Math.sin(north)
        };
    }

    static double latitude(double[] position) {
        return Math.toDegrees(Math.atan2(position[2], Math.hypot(position[0], position[1])));
    }

    static double longitude(double[] position) {
        return Math.toDegrees(Math.atan2(position[1], position[0]));
    }
}
