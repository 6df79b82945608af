package org.attributedcommunities.focusco;

import java.util.Arrays;
import org.attributedcommunities.core.attributes.Dimensions;
import org.attributedcommunities.core.graph.Proportions;

/** The members' typical value along one dimension, and the squared difference from it that they tolerate. */
record DimensionNorm(Focus focus, int index, float centre, double limit, double chance) implements Norm {
    /** Derived: the median of a squared standard normal variable. */
    private static final double MEDIAN_SQUARE = 0.455;

    /**
     * Derived: another tag or category is at a squared difference of 1 or more, which this makes a deviation of at
     * least 2.
     */
    private static final double TOKEN_LIMIT = 0.25;

    /** {@code scale} is the kernel's. It stands in for the spread of a cluster too small to show its own. */
    static Norm of(Focus focus, int index, int[] members, double scale) {
        int dimension = focus.chosen[index];
        float centre = focus.dimensions.centre(dimension, members);
        double[] squares = Arrays.stream(members)
                .mapToDouble(node -> focus.square(index, focus.value(index, node), centre))
                .filter(square -> !Double.isNaN(square))
                .sorted()
                .toArray();
        double limit = Double.NaN;
        double radius = 0;
        if (squares.length > 0 && focus.dimensions.kind(dimension) == Dimensions.Kind.NUMERIC) {
            limit = DEVIATIONS
                    * DEVIATIONS
                    * (squares[squares.length / 2] / MEDIAN_SQUARE + scale / (2 * squares.length));
            radius = Math.sqrt(limit * focus.background.meanSquare(dimension));
        } else if (squares.length > 0 && squares[squares.length - 1 - Proportions.straysAmong(squares.length)] == 0) {
            // Lacking a tag or category is a deviation only where nearly all members have it.
            limit = TOKEN_LIMIT;
        }
        return new DimensionNorm(
                focus, index, centre, limit, focus.background.share(dimension, centre - radius, centre + radius));
    }

    @Override
    public String name() {
        return focus.dimensions.relevance(focus.chosen[index], 0).name();
    }

    @Override
    public double excess(int node) {
        return focus.square(index, focus.value(index, node), centre) / limit;
    }
}
