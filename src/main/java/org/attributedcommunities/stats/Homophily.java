package org.attributedcommunities.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Content;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;

/**
 * How far linked nodes agree on an attribute.
 *
 * @param agreement the correlation between the two ends of an edge, with edges counted by their weight (Newman's
 *     assortativity, 2003). NaN where no edge joins two nodes with a value, or where those never differ
 * @param beyondChance whether that correlation is too high to be an accident
 * @param tellingToken where it is not, a value that linked nodes share all the same. It can mark one community
 *     although the attribute as a whole is noise
 */
public record Homophily(double agreement, boolean beyondChance, Optional<String> tellingToken) {
    /** The most edges that are compared. A limit on time. */
    public static final int SAMPLE = 20_000;
    /** Long rows get fewer, so that about this many values are read. A limit on time. */
    private static final double VALUES = 1e6;
    /** They still get this many. Empirical. */
    private static final int LEAST_SAMPLE = 2000;
    /** The standard errors that are no accident. Derived: a useless attribute gets there once in 700 tries. */
    private static final double SIGNIFICANT = 3;
    /** A small graph has too few edges for that, so from this agreement on, half as many are enough. Empirical. */
    private static final double PLAIN_AGREEMENT = 0.5;
    /** The nats that a token needs beyond the price of having searched all tokens. Empirical. */
    private static final double TELLING_EVIDENCE = 8;
    /** A smaller share of the mean square is no variance. Against rounding. */
    private static final double LEAST_VARIANCE = 1e-12;

    /** An upper estimate of the heap that {@link #of} needs. */
    public static long bytes(Attribute attribute, int nodeCount) {
        return 12 * attribute.entryCount()
                + 48L * nodeCount
                + 32L * attribute.width()
                + 48L * Math.min(SAMPLE, (long) nodeCount * nodeCount);
    }

    public static Homophily of(Graph graph, Attribute attribute, Job job) {
        int most = (int)
                Math.max(LEAST_SAMPLE, Math.min(SAMPLE, VALUES * graph.nodeCount() / (attribute.entryCount() + 1)));
        LinkedPairs pairs = LinkedPairs.of(graph, attribute, most, job);
        if (pairs.count() == 0) {
            return new Homophily(Double.NaN, false, Optional.empty());
        }
        double[] masses = pairs.masses(graph.nodeCount());
        SparseRows rows = rows(attribute, masses, job);
        double[] mean = new double[rows.columnCount()];
        double meanSquare = 0;
        for (int node = 0; node < masses.length; node++) {
            job.checkAt(node);
            for (int slot = rows.start(node); slot < rows.end(node) && masses[node] > 0; slot++) {
                mean[rows.column(slot)] += masses[node] * rows.value(slot);
                meanSquare += masses[node] * rows.value(slot) * rows.value(slot);
            }
        }
        double squaredMean = Arrays.stream(mean).map(value -> value * value).sum();
        double variance = meanSquare - squaredMean;
        if (variance <= LEAST_VARIANCE * meanSquare) {
            return new Homophily(Double.NaN, false, Optional.empty());
        }
        double meanWeight = Arrays.stream(pairs.weights()).average().orElseThrow();
        Excess products = new Excess();
        double[] sum = new double[1];
        for (int pair = 0; pair < pairs.count(); pair++) {
            job.checkAt(pair);
            sum[0] = 0;
            rows.addProductLessMeans(pairs.firsts()[pair], pairs.seconds()[pair], mean, sum);
            double product = squaredMean + sum[0];
            products.add(pairs.weights()[pair] / meanWeight * product / variance);
        }
        // Only rounding could take it outside.
        double agreement = Math.max(-1, Math.min(1, products.sum() / pairs.count()));
        boolean beyondChance =
                products.standardErrors() > (agreement > PLAIN_AGREEMENT ? SIGNIFICANT / 2 : SIGNIFICANT);
        return new Homophily(
                agreement,
                beyondChance,
                beyondChance || attribute.type() == Attribute.Type.VECTOR
                        ? Optional.empty()
                        : tellingToken(pairs, Features.tokensOf(attribute), job));
    }

    public boolean isTelling() {
        return beyondChance || tellingToken.isPresent();
    }

    /** A number as its rank, so that no outlier decides, a vector as it is, and tokens as TF-IDF of length 1. */
    private static SparseRows rows(Attribute attribute, double[] masses, Job job) {
        int[] sampled = IntStream.range(0, masses.length)
                .filter(node -> masses[node] > 0)
                .toArray();
        if (attribute instanceof Attribute.Vectors vectors) {
            return dense(masses, sampled.length, vectors.width(), (node, i) -> vectors.values()[node][i]);
        }
        if (attribute instanceof Attribute.Numbers numbers) {
            double[] levels = Arrays.stream(sampled)
                    .mapToDouble(node -> numbers.values()[node])
                    .sorted()
                    .toArray();
            // The search ends at the same place for equal values.
            return dense(masses, sampled.length, 1, (node, i) -> Arrays.binarySearch(levels, numbers.values()[node]));
        }
        return Content.of(masses.length, List.of(attribute), job);
    }

    private interface Cell {
        double at(int node, int column);
    }

    /** Only the nodes of the sample get their values. */
    private static SparseRows dense(double[] masses, int sampled, int width, Cell cell) {
        SparseRows.Builder rows = new SparseRows.Builder(masses.length, (long) sampled * width, true);
        for (int node = 0; node < masses.length; node++) {
            for (int i = 0; i < width && masses[node] > 0; i++) {
                rows.add(i, cell.at(node, i));
            }
            rows.endRow();
        }
        return rows.build(width);
    }

    private static Optional<String> tellingToken(LinkedPairs pairs, Attribute.Tokens tokens, Job job) {
        SparseRows rows = tokens.rows();
        double scale = pairs.worth() / Arrays.stream(pairs.weights()).sum();
        double[] ends = new double[tokens.width()];
        double[] shared = new double[tokens.width()];
        // Each end of a pair is half of it.
        for (int end = 0; end < 2 * pairs.count(); end++) {
            job.checkAt(end);
            int node = (end % 2 == 0 ? pairs.firsts() : pairs.seconds())[end / 2];
            int other = (end % 2 == 0 ? pairs.seconds() : pairs.firsts())[end / 2];
            double half = scale * pairs.weights()[end / 2] / 2;
            for (int slot = rows.start(node); slot < rows.end(node); slot++) {
                ends[rows.column(slot)] += half;
                shared[rows.column(slot)] += rows.contains(other, rows.column(slot)) ? half : 0;
            }
        }
        double all = pairs.worth();
        IntToDoubleFunction evidence = token -> Evidence.ofExcess(shared[token], ends[token], ends[token] / all);
        return IntStream.range(0, ends.length)
                .boxed()
                .max(Comparator.comparingDouble(evidence::applyAsDouble))
                .filter(token -> evidence.applyAsDouble(token) > Math.log(ends.length) + TELLING_EVIDENCE)
                .map(tokens.labels()::get);
    }
}
