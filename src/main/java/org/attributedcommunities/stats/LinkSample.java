package org.attributedcommunities.stats;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.PartialAttribute;
import org.attributedcommunities.core.graph.SharedNeighbours;
import org.attributedcommunities.core.graph.SparseRows;

/** A sample of the edges whose ends both have a value, each edge at most once. */
public record LinkSample(int[] firsts, int[] seconds, double[] weights) {
    /** The most edges that are compared. A limit on time. */
    public static final int MOST = 20_000;

    /** Long rows get fewer, so that about this many values are read. A limit on time. */
    private static final double VALUES = 1e6;

    /** The fewest pairs that show how alike nodes are. Empirical: 1,000 to 4,000 work. */
    public static final int LEAST = 2000;

    /** The ends go by their position among the attribute's nodes. */
    public static LinkSample of(Graph graph, PartialAttribute attribute, Job job) {
        Attribute values = attribute.values();
        int most = (int) Math.max(LEAST, Math.min(MOST, VALUES * attribute.nodes().length / (values.entryCount() + 1)));
        return among(graph, attribute.nodes(), position -> !values.isMissing(position), most, job);
    }

    public static LinkSample of(Graph graph, IntPredicate hasValue, int most, Job job) {
        return among(graph, IntStream.range(0, graph.nodeCount()).toArray(), hasValue, most, job);
    }

    /** Between some ascending nodes, which go by their position. */
    public static LinkSample among(Graph graph, int[] nodes, IntPredicate hasValue, int most, Job job) {
        boolean[] held = new boolean[nodes.length];
        double slots = job.sum(nodes.length, Job.SHORT_WORK, (worker, from, to) -> {
            double sum = 0;
            for (int position = from; position < to; position++) {
                held[position] = hasValue.test(position);
                sum += held[position] ? graph.degree(nodes[position]) : 0;
            }
            return sum;
        });
        // Only an edge's slot at its later node is taken, which is every other one.
        int step = (int) (slots / (2L * most) + 1);
        IntArrayList firsts = new IntArrayList();
        IntArrayList seconds = new IntArrayList();
        DoubleArrayList weights = new DoubleArrayList();
        int skipped = 0;
        for (int position = 0; position < nodes.length; position++) {
            job.checkAt(position);
            if (held[position]) {
                int slot = graph.start(nodes[position]) + skipped;
                for (; slot < graph.end(nodes[position]); slot += step) {
                    int other = Arrays.binarySearch(nodes, 0, position, graph.target(slot));
                    if (other >= 0 && held[other]) {
                        firsts.add(position);
                        seconds.add(other);
                        weights.add(graph.weight(slot));
                    }
                }
                skipped = slot - graph.end(nodes[position]);
            }
        }
        return new LinkSample(firsts.toIntArray(), seconds.toIntArray(), weights.toDoubleArray());
    }

    /** The circles around shared neighbours that give enough pairs for a sample. */
    public static int circlesFor(SparseRows sharers) {
        return Math.max(1, Math.min(SharedNeighbours.CIRCLES, MOST / (sharers.entryCount() + 1)));
    }

    public int count() {
        return weights.length;
    }

    /** The two ends of each link in turn. */
    public int end(int index) {
        return (index % 2 == 0 ? firsts : seconds)[index / 2];
    }

    /** Each node's share of the weight at the ends of the pairs. */
    public double[] masses(int nodeCount) {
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
