package org.attributedcommunities.focusco;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.stats.Evidence;

/** What a cluster's members look like on the focus, and how far a node deviates from that. */
final class ClusterProfile {
    private final Norm[] norms;

    /** {@code scale} is the kernel's. */
    ClusterProfile(Focus focus, int[] members, double scale) {
        norms = Stream.concat(
                        IntStream.range(0, focus.size()).mapToObj(i -> DimensionNorm.of(focus, i, members, scale)),
                        Arrays.stream(focus.themes).map(share -> ThemeNorm.of(focus, share.theme(), members)))
                .toArray(Norm[]::new);
    }

    /** Above 1 where the node deviates. A missing value never does. */
    private double excess(int index, int node) {
        double excess = norms[index].excess(node);
        return Double.isNaN(excess) ? 0 : excess;
    }

    /** The node's largest deviation, in multiples of what is tolerated. */
    double deviation(int node) {
        double largest = 0;
        for (int i = 0; i < norms.length; i++) {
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
        List<Integer> ranked = IntStream.range(0, norms.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -excess(i, node)))
                .toList();
        return ranked.stream()
                .filter(i -> excess(i, node) > 1 || i.equals(ranked.get(0)))
                .map(i -> norms[i].name())
                .distinct()
                .toList();
    }

    /**
     * The log-odds that the node's matches give for its being a deviating member rather than a stranger. Such a member
     * is taken to keep each of the cluster's values with a chance of a half.
     */
    double resemblance(int node, double memberShare) {
        double odds = 0;
        for (int i = 0; i < norms.length; i++) {
            if (!Double.isNaN(norms[i].excess(node))) {
                double strangerMatches = Evidence.clamp((norms[i].chance() - memberShare) / (1 - memberShare));
                odds += excess(i, node) > 1 ? Math.log(0.5) : Math.log(0.5 + 0.5 / strangerMatches);
            }
        }
        return odds;
    }
}
