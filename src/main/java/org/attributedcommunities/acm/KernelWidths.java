package org.attributedcommunities.acm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.attributedcommunities.core.attributes.SubspaceDistance;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;

/**
 * The kernel's width for each subspace, from the mean and the deviation of its distance along edges (equation 4). A
 * sample gives those, unless the distance hardly ever varies: the few edges where it does then decide, so all are read.
 */
final class KernelWidths {
    /** With fewer sampled edges than this off the commonest distance, a deviation is uncertain by over 6%. Derived. */
    private static final int LEAST_VARYING = 64;

    /** The exact widths that are remembered. A limit on memory. */
    private static final int REMEMBERED = 1 << 14;

    private final Concern concern;
    private final SubspaceSearch search;
    private final SparseRows holdersOfTags;
    private final Map<IntList, Double> exact = new ConcurrentHashMap<>();

    KernelWidths(Concern concern, SubspaceSearch search) {
        this.concern = concern;
        this.search = search;
        holdersOfTags = concern.dimensions.tags().transpose(concern.job);
    }

    double of(int[] subspace, SubspaceDistance distances) {
        EdgeSample edges = concern.edges;
        Closeness closeness = new Closeness();
        int alike = 0;
        int unlike = 0;
        for (int i = 0; i < edges.size(); i++) {
            double distance = distances.between(edges.tails()[i], edges.heads()[i]);
            closeness.add(distance);
            alike += distance == 0 ? 1 : 0;
            unlike += distance == 1 ? 1 : 0;
        }
        double width = width(closeness, edges.size());
        boolean uncertain =
                edges.size() < concern.graph.slotCount() && edges.size() - Math.max(alike, unlike) < LEAST_VARYING;
        if (!uncertain || width > closeness.deviation(edges.size())) {
            return width;
        }
        IntList key = IntArrayList.wrap(subspace);
        Double known = exact.get(key);
        double measured = known == null ? overAllEdges(subspace, distances) : known;
        if (exact.size() < REMEMBERED) {
            exact.putIfAbsent(key, measured);
        }
        return measured;
    }

    /** An edge whose end lacks all of the subspace's tags is at the distance 1, which adds nothing to the sums. */
    private double overAllEdges(int[] subspace, SubspaceDistance distances) {
        Graph graph = concern.graph;
        Closeness closeness = new Closeness();
        for (int node : concern.dimensions.ableToAgree(subspace, holdersOfTags)) {
            concern.job.checkAt(node);
            for (int slot = graph.start(node), end = graph.endOfEarlier(node); slot < end; slot++) {
                closeness.add(distances.between(node, graph.target(slot)));
            }
        }
        return width(closeness, graph.edgeCount());
    }

    private double width(Closeness closeness, int edgeCount) {
        return search.kernelWidth(1 - closeness.sum / edgeCount, closeness.deviation(edgeCount));
    }

    /** Sums of 1 less the distance. */
    private static final class Closeness {
        private double sum;
        private double squares;

        void add(double distance) {
            sum += 1 - distance;
            squares += (1 - distance) * (1 - distance);
        }

        double deviation(int count) {
            return Math.sqrt(Math.max(0, squares / count - Math.pow(sum / count, 2)));
        }
    }
}
