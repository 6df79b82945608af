package org.attributedcommunities.cesna.mixture;

import java.util.Arrays;

/**
 * How many communities a node tends to have. It is learned apart for degrees 0, 1 to 2, 3 to 6 and so on, because in
 * some graphs the leaves are members like any other, and in some they are strays.
 */
final class SetSizes {
    /** Each range of degrees starts out with about this many nodes. Empirical. */
    private static final double PRIOR_NODES = 50;

    /** Among those, each further community is this much rarer. Empirical. */
    private static final double RARER = 0.002;

    /** Past this degree, having no community soon becomes unlikely. Otherwise that would win wherever communities are
     * faint, by costing nothing to name. Empirical. */
    private static final double WELL_LINKED = 5;

    /** Larger sets are no rarer than those this many steps away. Against rounding, which would make them impossible. */
    private static final int MOST_STEPS = 10;

    /** And this share has none. Empirical. */
    private static final double NONE_SHARE = 0.05;

    private final int width;
    private final double[] logs;

    SetSizes(Observations data, Affiliations state) {
        width = state.capacity + 2;
        logs = new double[Integer.SIZE * width];
        for (int node = 0; node < data.nodeCount(); node++) {
            logs[range(data.graph.degree(node)) * width + state.rows.size(node)]++;
        }
        for (int first = 0; first < logs.length; first += width) {
            double total =
                    PRIOR_NODES + Arrays.stream(logs, first, first + width).sum();
            double orders = 0;
            for (int size = 0; size < width; size++) {
                double count = logs[first + size]
                        + PRIOR_NODES * (size == 0 ? NONE_SHARE : Math.pow(RARER, Math.min(size - 1, MOST_STEPS)));
                // A set's communities can be named in any order.
                orders += Math.log(Math.max(1, size));
                logs[first + size] = Math.log(count / total) + orders;
            }
        }
    }

    private static int range(int degree) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(degree + 1);
    }

    double logPrior(int degree, int size) {
        double learned = logs[range(degree) * width + size];
        return size > 0 ? learned : learned - 2 * QuickLog.of(1 + degree / WELL_LINKED);
    }
}
