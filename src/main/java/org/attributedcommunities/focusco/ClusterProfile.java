package org.attributedcommunities.focusco;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.attributes.Background;
import org.attributedcommunities.attributes.Dimensions;
import org.attributedcommunities.graph.Community;

/** What a cluster's members look like on the focus, and how far a node deviates from that. */
final class ClusterProfile {
    /**
     * A number deviates when it is this many of the cluster's robust standard deviations from its median. Empirical.
     */
    private static final double DEVIATIONS = 4;

    /** Lacking a tag or category is a deviation only where at least this share of the members has it. Empirical. */
    private static final double CONSENSUS = 0.85;

    /** Derived: the median of a squared standard normal variable. */
    private static final double MEDIAN_SQUARE = 0.455;

    /**
     * Derived: another tag or category is at a squared difference of 1 or more, which this makes a deviation of at
     * least 2.
     */
    private static final double TOKEN_LIMIT = 0.25;

    /** A stranger's chance of matching stays this far from 0 and 1, so that no one value decides. Empirical. */
    private static final double LEAST_CHANCE = 0.02;

    private final Focus focus;
    private final float[] centres;
    private final double[] limits;
    private final double[] chances;

    /** {@code scale} is the kernel's. It stands in for the spread of a cluster too small to show its own. */
    ClusterProfile(Focus focus, int[] members, double scale) {
        Background background = focus.background;
        this.focus = focus;
        centres = new float[focus.size()];
        limits = new double[focus.size()];
        chances = new double[focus.size()];
        for (int i = 0; i < focus.size(); i++) {
            int index = i;
            int dimension = focus.chosen[i];
            centres[i] = focus.dimensions.centre(dimension, members);
            double[] squares = Arrays.stream(members)
                    .mapToDouble(node -> square(index, node))
                    .filter(square -> !Double.isNaN(square))
                    .sorted()
                    .toArray();
            double radius = 0;
            if (squares.length == 0) {
                limits[i] = Double.POSITIVE_INFINITY;
            } else if (focus.dimensions.kind(dimension) == Dimensions.Kind.NUMERIC) {
                limits[i] = DEVIATIONS
                        * DEVIATIONS
                        * (squares[squares.length / 2] / MEDIAN_SQUARE + scale / (2 * squares.length));
                radius = Math.sqrt(limits[i] * background.meanSquare(dimension));
            } else {
                limits[i] =
                        squares[(int) (CONSENSUS * (squares.length - 1))] == 0 ? TOKEN_LIMIT : Double.POSITIVE_INFINITY;
            }
            chances[i] = background.share(dimension, centres[i] - radius, centres[i] + radius);
        }
    }

    private double square(int index, int node) {
        return focus.square(index, focus.value(index, node), centres[index]);
    }

    /** Above 1 where the node deviates. A missing value never does. */
    private double excess(int index, int node) {
        double excess = square(index, node) / limits[index];
        return Double.isNaN(excess) ? 0 : excess;
    }

    /** The node's largest deviation, in multiples of what is tolerated. */
    double deviation(int node) {
        double largest = 0;
        for (int i = 0; i < focus.size(); i++) {
            largest = Math.max(largest, excess(i, node));
        }
        return Math.sqrt(largest);
    }

    /** The score is 0.5 at the edge of what the cluster tolerates, and nears 1 far beyond it. */
    Community.Outlier asOutlier(int node) {
        double deviation = Math.max(1e-6, deviation(node));
        return new Community.Outlier(node, deviation / (1 + deviation), deviatingAttributes(node));
    }

    /** The dimensions on which the node deviates, the worst first; the worst alone if it deviates on none. */
    private List<String> deviatingAttributes(int node) {
        List<Integer> ranked = IntStream.range(0, focus.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -excess(i, node)))
                .toList();
        return ranked.stream()
                .filter(i -> excess(i, node) > 1 || i.equals(ranked.get(0)))
                .map(i -> focus.dimensions.relevance(focus.chosen[i], 0).name())
                .distinct()
                .toList();
    }

    /**
     * The log-odds that the node's matches give for its being a deviating member rather than a stranger. Such a member
     * is taken to keep each of the cluster's values with a chance of a half.
     */
    double resemblance(int node, double memberShare) {
        double odds = 0;
        for (int i = 0; i < focus.size(); i++) {
            if (Double.isFinite(limits[i]) && !Double.isNaN(square(i, node))) {
                double strangerMatches = Math.max(
                        LEAST_CHANCE, Math.min(1 - LEAST_CHANCE, (chances[i] - memberShare) / (1 - memberShare)));
                odds += excess(i, node) > 1 ? Math.log(0.5) : Math.log(0.5 + 0.5 / strangerMatches);
            }
        }
        return odds;
    }
}
