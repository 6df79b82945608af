package org.attributedcommunities.stats;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;

/** A sample of the edges whose ends both have a value, each edge at most once. */
record LinkedPairs(int[] firsts, int[] seconds, double[] weights) {
    static LinkedPairs of(Graph graph, Attribute attribute, int most, Job job) {
        long slots = IntStream.range(0, graph.nodeCount())
                .filter(node -> !attribute.isMissing(node))
                .mapToLong(graph::degree)
                .sum();
        // Only an edge's slot at its later node is taken, which is every other one.
        int step = (int) (slots / (2L * most) + 1);
        IntArrayList firsts = new IntArrayList();
        IntArrayList chosen = new IntArrayList();
        int skipped = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            job.checkAt(node);
            if (!attribute.isMissing(node)) {
                int slot = graph.start(node) + skipped;
                for (; slot < graph.end(node); slot += step) {
                    if (graph.target(slot) < node && !attribute.isMissing(graph.target(slot))) {
                        firsts.add(node);
                        chosen.add(slot);
                    }
                }
                skipped = slot - graph.end(node);
            }
        }
        return new LinkedPairs(
                firsts.toIntArray(),
                chosen.intStream().map(graph::target).toArray(),
                chosen.intStream().mapToDouble(graph::weight).toArray());
    }

    int count() {
        return weights.length;
    }

    /** Each node's share of the weight at the ends of the pairs. */
    double[] masses(int nodeCount) {
        double total = 2 * Arrays.stream(weights).sum();
        double[] masses = new double[nodeCount];
        for (int pair = 0; pair < count(); pair++) {
            masses[firsts[pair]] += weights[pair] / total;
            masses[seconds[pair]] += weights[pair] / total;
        }
        return masses;
    }

    /** How many pairs of equal weight these are worth (Kish's effective sample size). */
    double worth() {
        return Math.pow(Arrays.stream(weights).sum(), 2)
                / Arrays.stream(weights).map(weight -> weight * weight).sum();
    }
}
