package org.attributedcommunities.stats.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.Evidence;
import org.attributedcommunities.stats.Moments;

/**
 * A vector attribute is normal around each community's mean, alike in all directions. Among a few hundred nodes no
 * covariance can be fitted, and their principal components would be noise. Coordinates repeat each other, so they count
 * only as many as would make random pairs as alike as they are. A node is left out of its own community's mean.
 */
final class SphericalTerm implements Term, Cohesion {
    /** The random pairs that tell how many coordinates count. A limit on time. */
    private static final int PAIRS = 300;

    private final DenseRows centred;
    private final double[] squares;
    private final double meanSquare;
    private final double factor;
    private final float[] scratch;
    private DenseRows sums = DenseRows.zeros(0, 0);
    private double[] sumSquares = {};
    private int[] counts = {};

    /** Node {@code i} has the vector of node {@code rows[i]}. */
    SphericalTerm(Attribute.Vectors vectors, int[] rows, double weight, Job job) {
        Moments moments = Moments.of(vectors, rows, job);
        centred = DenseRows.compute(
                rows.length,
                vectors.width(),
                (node, row) -> {
                    float[] vector = vectors.values()[rows[node]];
                    for (int i = 0; i < vector.length; i++) {
                        row[i] = (float) (vector[i] - moments.mean(i));
                    }
                },
                job);
        squares = IntStream.range(0, rows.length)
                .mapToDouble(node -> centred.dot(node, centred, node))
                .toArray();
        scratch = new float[vectors.width()];
        int[] present = IntStream.range(0, rows.length)
                .filter(node -> squares[node] > 0)
                .toArray();
        meanSquare = Arrays.stream(squares).sum() / Math.max(1, present.length);
        factor = weight * precision(present);
    }

    /** The coordinates that count, over the mean squared length. Among d free ones, a squared cosine is 1 / d. */
    private double precision(int[] present) {
        if (present.length < 2) {
            return 0;
        }

        int pairs = (int) Math.min(PAIRS, 2L * present.length);
        double products = 0;
        for (int pair = 0; pair < pairs; pair++) {
            int first = Hashing.below(1, pair, present.length);
            int second = (first + 1 + Hashing.below(2, pair, present.length - 1)) % present.length;
            products += Math.pow(centred.dot(present[first], centred, present[second]), 2) / pairs;
        }
        double precision = Math.min(centred.width() / meanSquare, meanSquare / products);
        return Double.isFinite(precision) ? precision : 0;
    }

    @Override
    public void fit(Partition partition, Job job) {
        SparseRows members = partition.only(node -> squares[node] > 0).members(job);
        counts = IntStream.range(0, partition.count())
                .map(label -> label < members.rowCount() ? members.size(label) : 0)
                .toArray();
        sums = DenseRows.compute(
                counts.length,
                centred.width(),
                (label, sum) -> {
                    if (counts[label] > 0) {
                        centred.addProduct(sum, members, label, 1);
                    }
                },
                job);
        sumSquares = IntStream.range(0, counts.length)
                .mapToDouble(label -> sums.dot(label, sums, label))
                .toArray();
    }

    @Override
    public void add(int node, int[] labels, Accumulator candidates) {
        for (int i = 0; i < candidates.size() && squares[node] > 0; i++) {
            int label = candidates.key(i);
            double product = centred.dot(node, sums, label);
            candidates.add(
                    label,
                    label == labels[node]
                            ? gain(
                                    product - squares[node],
                                    sumSquares[label] - 2 * product + squares[node],
                                    counts[label] - 1)
                            : gain(product, sumSquares[label], counts[label]));
        }
    }

    /** From a vector's product with the sum of so many others, and that sum's with itself. */
    private double gain(double product, double sumSquare, int others) {
        double mass = others + Evidence.PRIOR_COUNT;
        return factor * (product / mass - sumSquare / (mass * mass) / 2);
    }

    /** The sum of the members is r times as long, squared, as chance makes it. Each coordinate gives (r - 1 - ln r) / 2. */
    @Override
    public double cohesion(int[] members) {
        Arrays.fill(scratch, 0);
        double pairs = 0;
        int present = 0;
        for (int node : members) {
            centred.addTo(scratch, node, 1);
            pairs -= squares[node];
            present += squares[node] > 0 ? 1 : 0;
        }
        for (float sum : scratch) {
            pairs += (double) sum * sum;
        }
        double excess = pairs / present / meanSquare;
        return excess > 0 ? factor * meanSquare / 2 * (excess - Math.log1p(excess)) : 0;
    }
}
