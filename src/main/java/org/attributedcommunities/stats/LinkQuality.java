package org.attributedcommunities.stats;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;

/** How well communities follow the links. */
public final class LinkQuality {
    /** From this modularity on, groups are plain to see. Empirical: 0.25 to 0.35 work. */
    public static final double CLEAR_MODULARITY = 0.3;

    /** Stray links only form trees, which are easily cut. This many links for each node are no tree. Empirical: 1.3 to 1.7 work. */
    private static final double LINKS_IN_A_TREE = 1.5;

    private LinkQuality() {}

    /** Whether so many links hold so many nodes or groups together hardly better than a tree would. */
    public static boolean isTreeLike(double links, int nodes) {
        return links < LINKS_IN_A_TREE * nodes;
    }

    /**
     * For each community, the weight that leaves it over the smaller of its volume and the rest's; 0 if none leaves.
     */
    public static double[] conductances(Graph graph, List<int[]> communities, Job job) {
        double total = graph.volume();
        List<BitSet> scratch = job.perWorker(() -> new BitSet(graph.nodeCount() + 1));
        return job
                .map(
                        communities.size(),
                        (worker, index) -> conductance(graph, communities.get(index), total, scratch.get(worker), job))
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static double conductance(Graph graph, int[] members, double total, BitSet inside, Job job) {
        // With the last bit set, clearing another never looks for the new end.
        inside.set(graph.nodeCount());
        for (int node : members) {
            inside.set(node);
        }
        double cut = 0;
        double volume = 0;
        for (int node : members) {
            job.checkAt(node);
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                volume += graph.weight(slot);
                cut += inside.get(graph.target(slot)) ? 0 : graph.weight(slot);
            }
        }
        for (int node : members) {
            inside.clear(node);
        }
        return cut > 0 ? cut / Math.max(cut, Math.min(volume, total - volume)) : 0;
    }

    /** Newman's modularity, with a node in several communities shared equally among them (Shen and others, 2009). */
    public static double modularity(Graph graph, List<int[]> communities, Job job) {
        return modularity(graph, communities, 1, job);
    }

    /** The same, with the weight that chance would put inside multiplied by {@code resolution}. */
    public static double modularity(Graph graph, List<int[]> communities, double resolution, Job job) {
        double total = graph.volume();
        int[] memberships = SparseRows.of(communities, graph.nodeCount()).columnSizes();
        Accumulator shares = new Accumulator(graph.nodeCount());
        double modularity = 0;
        for (int[] community : communities) {
            shares.clear();
            Arrays.stream(community).forEach(node -> shares.add(node, 1.0 / memberships[node]));
            double volume = 0;
            for (int node : community) {
                job.checkAt(node);
                volume += shares.get(node) * graph.strength(node);
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    modularity += shares.get(node) * shares.get(graph.target(slot)) * graph.weight(slot);
                }
            }
            modularity -= resolution * volume * volume / total;
        }
        return total > 0 ? modularity / total : 0;
    }
}
