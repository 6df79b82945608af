package org.attributedcommunities.cesna.mixture.search;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.cesna.mixture.Affiliations;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Prefetch;
import org.attributedcommunities.stats.Evidence;

/**
 * The links among the nodes of two communities, by whether each end is in the smaller, the larger or both. It ignores the
 * rest of the graph, so small communities do not merge just because the graph is large. Only the smaller one is read, since
 * a community around hubs is the partner of very many. One instance serves one thread.
 */
final class PairTable {
    /** A node's class is a bit for each of the two. Derived: two bits make four classes. */
    private static final int CLASSES = 4;

    /** The class of the nodes that only the larger has. Derived: its bit. */
    private static final int LARGER = 2;

    /** The class of those in both. Derived: both bits. */
    private static final int BOTH = 3;

    /** The links of a community that are enough to judge it by. A limit on time. */
    static final int SAMPLE = 200;

    private final Observations data;
    private final Affiliations state;
    private final List<int[]> groups;
    private final CommunityLinks ties;
    private final double[] sizes = new double[CLASSES];
    private final double[] links = new double[CLASSES * CLASSES];

    PairTable(Observations data, Affiliations state, List<int[]> groups, CommunityLinks ties) {
        this.data = data;
        this.state = state;
        this.groups = groups;
        this.ties = ties;
    }

    /** What merging them saves in naming the nodes' classes, less what the classes tell about those links. */
    double gain(int smaller, int larger) {
        fill(smaller, larger);
        sizes[LARGER] = groups.get(larger).length - sizes[BOTH];
        links[LARGER * CLASSES + LARGER] =
                Math.max(0, ties.exclusive[larger] - links[BOTH * CLASSES + LARGER] - links[LARGER * CLASSES + BOTH]);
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

    /**
     * Links to nodes that only the larger has are counted from their ends too. The discount on many links is for weighing them
     * against values, and here would merge what is plainly apart.
     */
    private void fill(int smaller, int larger) {
        Arrays.fill(sizes, 0);
        Arrays.fill(links, 0);
        Graph graph = data.graph;
        int[] members = groups.get(smaller);
        int step = ties.step(members);
        Prefetch.rows(graph.offsets(), graph.columns(), members);
        int skipped = 0;
        for (int node : members) {
            data.job.checkAt(node);
            int own = classOf(node, smaller, larger);
            sizes[own]++;
            double scale = step * data.undiscountedScales[node];
            int slot = graph.start(node) + skipped;
            Prefetch.rows(state.rows, graph.columns(), slot, graph.end(node), step);
            for (; slot < graph.end(node); slot += step) {
                int other = graph.target(slot);
                int far = classOf(other, smaller, larger);
                if (far != 0 && !state.shareAnother(node, other, smaller, larger)) {
                    links[own * CLASSES + far] += scale * graph.weight(slot);
                    if (far == LARGER) {
                        links[LARGER * CLASSES + own] += step * data.undiscountedScales[other] * graph.weight(slot);
                    }
                }
            }
            skipped = slot - graph.end(node);
        }
    }

    private int classOf(int node, int smaller, int larger) {
        int bits = 0;
        for (int i = 0; i < state.rows.size(node); i++) {
            int community = state.rows.key(node, i);
            bits |= (community == smaller ? 1 : 0) | (community == larger ? LARGER : 0);
        }
        return bits;
    }
}
