package org.attributedcommunities.cesna.mixture.search;

import java.util.Arrays;
import org.attributedcommunities.cesna.mixture.Affiliations;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.PackedRows;
import org.attributedcommunities.core.graph.Prefetch;
import org.attributedcommunities.stats.Evidence;

/**
 * The links among the nodes of two communities, by whether each end is in the smaller, the larger or both. It ignores the
 * rest of the graph, so small communities do not merge just because the graph is large. One instance serves one thread.
 */
final class PairTable {
    /** A node's class is a bit for each of the two. Derived: two bits make four classes. */
    private static final int CLASSES = 4;

    /** The class of the nodes that only the larger has. Derived: its bit. */
    private static final byte LARGER = 2;

    /**
     * The links among those only set the scale, so an even sample of them will do: this many, or as many as the smaller has.
     * A limit on time, since a community around hubs is the partner of very many.
     */
    static final int SAMPLE = 1000;

    private final Observations data;
    private final PackedRows rows;
    private final byte[] classOf;
    private final double[] sizes = new double[CLASSES];
    private final double[] links = new double[CLASSES * CLASSES];
    private int first;
    private int second;

    PairTable(Observations data, Affiliations state) {
        this.data = data;
        rows = state.rows;
        classOf = new byte[data.nodeCount()];
    }

    /** What merging them saves in naming the nodes' classes, less what the classes tell about those links. */
    double gain(int one, int[] oneNodes, int other, int[] otherNodes) {
        first = one;
        second = other;
        long oneLinks = data.graph.degreeSum(oneNodes);
        long otherLinks = data.graph.degreeSum(otherNodes);
        int step = (int) Math.max(1, Math.max(oneLinks, otherLinks) / Math.max(SAMPLE, Math.min(oneLinks, otherLinks)));
        fill(oneLinks < otherLinks ? oneNodes : otherNodes, oneLinks < otherLinks ? otherNodes : oneNodes, step);
        double[] from = new double[CLASSES];
        double[] to = new double[CLASSES];
        for (int cell = 0; cell < links.length; cell++) {
            from[cell / CLASSES] += links[cell];
            to[cell % CLASSES] += links[cell];
        }
        // The mutual information between the ends of a link. Each link was counted from both.
        return data.given.sparsity() * Evidence.toName(sizes)
                - (Evidence.toName(from) + Evidence.toName(to) - Evidence.toName(links)) / 2;
    }

    private void fill(int[] smaller, int[] larger, int step) {
        Arrays.fill(sizes, 0);
        Arrays.fill(links, 0);
        Prefetch.rows(data.graph.offsets(), data.graph.columns(), smaller);
        Prefetch.rows(data.graph.offsets(), data.graph.columns(), larger);
        for (int node : larger) {
            classOf[node] = LARGER;
        }
        for (int node : smaller) {
            classOf[node] |= 1;
        }
        for (int node : smaller) {
            addLinksOf(node);
        }
        addLinksWithin(larger, step);
        for (int node : smaller) {
            classOf[node] = 0;
        }
        for (int node : larger) {
            classOf[node] = 0;
        }
    }

    /** Its links to nodes that only the larger has are counted from their ends too. */
    private void addLinksOf(int node) {
        data.job.checkAt(node);
        Graph graph = data.graph;
        double scale = scale(node);
        sizes[classOf[node]]++;
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            int other = graph.target(slot);
            if (classOf[other] != 0 && !shareAThird(node, other)) {
                links[classOf[node] * CLASSES + classOf[other]] += scale * graph.weight(slot);
                if (classOf[other] == LARGER) {
                    links[LARGER * CLASSES + classOf[node]] += scale(other) * graph.weight(slot);
                }
            }
        }
    }

    private void addLinksWithin(int[] larger, int step) {
        Graph graph = data.graph;
        int skipped = 0;
        for (int node : larger) {
            data.job.checkAt(node);
            if (classOf[node] == LARGER) {
                sizes[LARGER]++;
                double weight = 0;
                int slot = graph.start(node) + skipped;
                for (; slot < graph.end(node); slot += step) {
                    int other = graph.target(slot);
                    weight += classOf[other] == LARGER && !shareAThird(node, other) ? graph.weight(slot) : 0;
                }
                skipped = slot - graph.end(node);
                links[LARGER * CLASSES + LARGER] += weight > 0 ? step * scale(node) * weight : 0;
            }
        }
    }

    /** The discount on many links is for weighing them against values, and here would merge what is plainly apart. */
    private double scale(int node) {
        return data.linkScales[node] / data.linkDiscount(node);
    }

    private boolean shareAThird(int node, int other) {
        for (int i = 0; i < rows.size(node); i++) {
            int community = rows.key(node, i);
            if (community != first && community != second && rows.find(other, community) > 0) {
                return true;
            }
        }
        return false;
    }
}
