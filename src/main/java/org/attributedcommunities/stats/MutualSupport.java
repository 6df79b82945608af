package org.attributedcommunities.stats;

import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.InputSize;

/**
 * Tests whether attributes have structure of their own: pairs that are alike on one are alike on the others too, or
 * pairs that are alike on half of a text, a list or a vector are alike on its other half.
 */
public final class MutualSupport {
    /** The most pairs that are compared. A limit on time. */
    private static final int SAMPLE = 200_000;

    /** Long rows get fewer pairs, so that about this many values are read. A limit on time. */
    private static final double VALUES = 3e7;

    /** The standard errors that are no accident. Pairs share nodes, which gives the sum a long tail. Empirical: 5 to 8 work. */
    private static final double SIGNIFICANT = 6;

    private MutualSupport() {}

    /** An upper estimate of the heap that it needs beside the attributes. */
    public static long bytes(InputSize size) {
        return 12 * size.entries() + 4 * size.nodes() * (size.attributes() + 1) + 8 * size.width();
    }

    /** For each attribute, whether it has. */
    public static boolean[] of(int nodeCount, List<Attribute> attributes, long seed, Job job) {
        List<CentredCosine> similarities = attributes.stream()
                .map(attribute -> new CentredCosine(nodeCount, attribute, job))
                .toList();
        long entries = attributes.stream().mapToLong(Attribute::entryCount).sum();
        int[] holders = IntStream.range(0, nodeCount)
                .filter(node -> attributes.stream().anyMatch(attribute -> attribute.isHeldBy(node)))
                .toArray();
        RandomPairs pairs = new RandomPairs(
                holders,
                (int) Math.max(LinkSample.MOST, Math.min(SAMPLE, VALUES * holders.length / (entries + 1))),
                seed);
        double[] scales = job.map(similarities.size(), (worker, i) -> scale(similarities.get(i), pairs, job)).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        int count = scales.length;
        // For each attribute, the sum and the squares of its terms with itself, and then those with the others.
        double[] sums = job.sums(pairs.count(), 4 * count, (from, to, part) -> {
            double[] halves = new double[2];
            double[] scaled = new double[count];
            for (int pair = from; pair < to; pair++) {
                double all = 0;
                for (int i = 0; i < count; i++) {
                    scaled[i] = scales[i] * similarities.get(i).between(pairs.first(pair), pairs.second(pair), halves);
                    add(part, 4 * i, scales[i] * halves[0] * scales[i] * halves[1]);
                    all += scaled[i];
                }
                for (int i = 0; i < count; i++) {
                    add(part, 4 * i + 2, scaled[i] * (all - scaled[i]));
                }
            }
        });
        boolean[] supported = new boolean[count];
        for (int i = 0; i < count; i++) {
            supported[i] = Excess.standardErrors(sums[4 * i + 2], sums[4 * i + 3]) > SIGNIFICANT
                    || (Excess.standardErrors(sums[4 * i], sums[4 * i + 1]) > SIGNIFICANT
                            && similarities.get(i).hasSeveralValues());
        }
        return supported;
    }

    private static void add(double[] sums, int at, double term) {
        sums[at] += term;
        sums[at + 1] += term * term;
    }

    /** The factor that gives every attribute's similarity about the same spread. */
    private static double scale(CentredCosine similarity, RandomPairs pairs, Job job) {
        double[] halves = new double[2];
        int count = Math.min(LinkSample.MOST, pairs.count());
        double squares = 1;
        for (int pair = 0; pair < count; pair++) {
            job.checkAt(pair);
            squares += Math.pow(similarity.between(pairs.first(pair), pairs.second(pair), halves), 2);
        }
        return Math.sqrt(count / squares);
    }
}
