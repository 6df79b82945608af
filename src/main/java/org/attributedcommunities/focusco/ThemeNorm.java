package org.attributedcommunities.focusco;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.attributedcommunities.focusco.topic.Theme;

/** The members' mean direction in a whole property, and the distance from it that they tolerate. */
record ThemeNorm(Theme theme, float[] centre, double limit, double chance) implements Norm {
    /** Derived: a normal variable's standard deviation over its median absolute deviation. */
    private static final double PER_MEDIAN_GAP = 1.4826;

    static Norm of(Focus focus, Theme theme, int[] members) {
        float[] centre = theme.sum(members);
        double[] distances = Arrays.stream(members)
                .mapToDouble(node -> theme.distance(node, centre))
                .filter(distance -> !Double.isNaN(distance))
                .toArray();
        double median = median(Arrays.stream(distances));
        double gap = median(Arrays.stream(distances).map(distance -> Math.abs(distance - median)));
        double limit = median + DEVIATIONS * Math.max(Math.sqrt(Reweighting.TIGHTEST), PER_MEDIAN_GAP * gap);
        return new ThemeNorm(theme, centre, limit, focus.shareOfNodes(node -> theme.distance(node, centre) <= limit));
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    @Override
    public String name() {
        return theme.attribute().name();
    }

    @Override
    public double excess(int node) {
        return Math.pow(theme.distance(node, centre) / limit, 2);
    }
}
