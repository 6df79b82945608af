package org.attributedcommunities.cesna.mixture;

import java.util.Arrays;
import org.attributedcommunities.core.linear.QuickLog;

/**
 * How many communities a node tends to have. It is learned apart for degrees 0, 1 to 2, 3 to 6 and so on, because in
 * some graphs the leaves are members like any other, and in some they are strays.
 */
final class SetSizes {
    /** Each range of degrees starts out with about this many nodes. Empirical: 25 to 100 work. */
    private static final double PRIOR_NODES = 50;

    /** The shares of those that have no community, one and two. Empirical: half to twice the small ones work. */
    private static final double[] PRIOR_SHARES = {0.05, 1, 0.002};

    /** From two on, this share of the nodes is taken to have one more, so that overlaps can deepen. Empirical: 0.05 to 0.2 work. */
    private static final double ONE_MORE = 0.1;

    /**
     * Past this degree, having no community soon becomes unlikely. Otherwise that would win wherever
     * communities are faint, by costing nothing to name. Empirical: 3 to 8 work.
     */
    private static final double WELL_LINKED = 5;

    private final int width;
    private final double[] logs;

    SetSizes(Observations data, Affiliations state) {
        width = state.capacity + 2;
        logs = data.job.sums(data.nodeCount(), Integer.SIZE * width, (from, to, counts) -> {
            for (int node = from; node < to; node++) {
                counts[range(data.graph.degree(node)) * width + state.rows.size(node)]++;
            }
        });
        for (int first = 0; first < logs.length; first += width) {
            double total =
                    PRIOR_NODES + Arrays.stream(logs, first, first + width).sum();
            double orders = 0;
            double before = 0;
            for (int size = 0; size < width; size++) {
                double count = logs[first + size] + (size <= 2 ? priorCount(first / width, size) : ONE_MORE * before);
                before = Math.max(count, 1e-100);
                // A set's communities can be named in any order.
                orders += Math.log(Math.max(1, size));
                logs[first + size] = Math.log(count / total) + orders;
            }
        }
    }

    /** A stray has few links, so having no community is four times rarer in each range past the leaves. */
    private static double priorCount(int range, int size) {
        return PRIOR_NODES * PRIOR_SHARES[size] * (size == 0 ? Math.pow(0.25, Math.max(0, range - 1)) : 1);
    }

    private static int range(int degree) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(degree + 1);
    }

    double logPrior(int degree, int size) {
        double learned = logs[range(degree) * width + size];
        return size > 0 ? learned : learned - 2 * QuickLog.of(1 + degree / WELL_LINKED);
    }
}
