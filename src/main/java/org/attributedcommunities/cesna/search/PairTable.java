package org.attributedcommunities.cesna.search;

import java.util.Arrays;
import org.attributedcommunities.cesna.mixture.Affiliations;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.cesna.model.PackedRows;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.scoring.Evidence;

/**
 * The links among the nodes of two communities, by whether each end is in the first, the second or both. It ignores the
 * rest of the graph, so small communities do not merge just because the graph is large. One instance serves one thread.
 */
final class PairTable {
    /** A node's class is a bit for each of the two. Derived: two bits make four classes. */
    private static final int CLASSES = 4;

    private final Observations data;
    private final PackedRows rows;
    private final byte[] classOf;
    private final double[] sizes = new double[CLASSES];
    private final double[] links = new double[CLASSES * CLASSES];

    PairTable(Observations data, Affiliations state) {
        this.data = data;
        rows = state.rows;
        classOf = new byte[data.nodeCount()];
    }

    /** What merging them saves in naming the nodes' classes, less what the classes tell about those links. */
    double gain(int first, int[] firstNodes, int second, int[] secondNodes) {
        Arrays.fill(sizes, 0);
        Arrays.fill(links, 0);
        for (int node : firstNodes) {
            classOf[node] = 1;
        }
        for (int node : secondNodes) {
            classOf[node] |= 2;
        }
        for (int node : firstNodes) {
            add(node, first, second);
        }
        for (int node : secondNodes) {
            if (classOf[node] == 2) {
                add(node, first, second);
            }
        }
        for (int node : firstNodes) {
            classOf[node] = 0;
        }
        for (int node : secondNodes) {
            classOf[node] = 0;
        }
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

    /** The discount on many links is for weighing them against values, and here would merge what is plainly apart. */
    private void add(int node, int first, int second) {
        data.job.checkAt(node);
        Graph graph = data.graph;
        double scale = data.linkScales[node] / data.linkDiscount(node);
        sizes[classOf[node]]++;
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            int other = graph.target(slot);
            if (classOf[other] != 0 && !shareAThird(node, other, first, second)) {
                links[classOf[node] * CLASSES + classOf[other]] += scale * graph.weight(slot);
            }
        }
    }

    private boolean shareAThird(int node, int other, int first, int second) {
        for (int i = 0; i < rows.size(node); i++) {
            int community = rows.key(node, i);
            if (community != first && community != second && rows.find(other, community) > 0) {
                return true;
            }
        }
        return false;
    }
}
