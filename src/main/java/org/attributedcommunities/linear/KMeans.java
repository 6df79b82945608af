package org.attributedcommunities.linear;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Hashing;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.partition.Partition;

/**
 * Spherical k-means on rows of length 1. Several k-means++ starts compete on a sample, and the best labels all rows.
 */
public final class KMeans {
    /** The starts that compete. Empirical. */
    private static final int STARTS = 12;

    /** The rows that the centres are fitted on. A limit on time. */
    private static final int SAMPLE = 6000;

    /** A limit on Lloyd's steps for one start. */
    private static final int MAX_STEPS = 40;

    /** A start has settled once a step gains less similarity than this for each row. Empirical. */
    private static final double LEAST_GAIN = 1e-5;

    /** Derived: more than any cubed cosine distance, which is at most 8. */
    private static final double FIRST_ODDS = 16;

    /** Added to a bound on a cosine. Against rounding. */
    private static final float SLACK = 1e-5f;

    private KMeans() {}

    /** Rows of zeros get no label. */
    public static Partition partition(DenseRows rows, int count, long seed, Job job) {
        return partition(rows, count, STARTS, seed, job);
    }

    /** The same from a single start, where any rough grouping will do. */
    public static Partition rough(DenseRows rows, int count, long seed, Job job) {
        return partition(rows, count, 1, seed, job);
    }

    private static Partition partition(DenseRows rows, int count, int starts, long seed, Job job) {
        int[] usable = IntStream.range(0, rows.count())
                .filter(row -> !rows.isZero(row))
                .toArray();
        int[] sample = usable.length <= SAMPLE
                ? usable
                : IntStream.range(0, SAMPLE)
                        .map(i -> usable[Hashing.below(seed, i, usable.length)])
                        .toArray();
        int[] labels = Partition.unlabelled(rows.count());
        if (usable.length == 0) {
            return new Partition(labels);
        }
        DenseRows[] centres = new DenseRows[starts];
        double[] fits = new double[starts];
        job.forChunks(starts, 1, (worker, start, to) -> {
            centres[start] = spreadOut(rows, sample, count, new SplittableRandom(Hashing.mix(seed, start)), job);
            fits[start] = settle(rows, sample, centres[start], job);
        });
        DenseRows best = centres[
                IntStream.range(0, starts)
                        .reduce((a, b) -> fits[b] > fits[a] ? b : a)
                        .orElseThrow()];
        job.forChunks(usable.length, 1024, (worker, from, to) -> {
            float[] unused = new float[1];
            for (int i = from; i < to; i++) {
                labels[usable[i]] = nearest(rows, usable[i], best, unused, 0);
            }
        });
        return new Partition(labels).compact();
    }

    /** Draws each centre with odds that are the cube of its cosine distance from the nearest earlier one. */
    private static DenseRows spreadOut(DenseRows rows, int[] sample, int count, SplittableRandom random, Job job) {
        DenseRows centres = DenseRows.zeros(count, rows.width());
        double[] odds = new double[sample.length];
        Arrays.fill(odds, FIRST_ODDS);
        for (int centre = 0; centre < count; centre++) {
            job.check();
            double draw = random.nextDouble() * Arrays.stream(odds).sum();
            int chosen = 0;
            for (; chosen < sample.length - 1 && draw >= odds[chosen]; chosen++) {
                draw -= odds[chosen];
            }
            System.arraycopy(
                    rows.values(),
                    sample[chosen] * rows.width(),
                    centres.values(),
                    centre * rows.width(),
                    rows.width());
            for (int i = 0; i < sample.length; i++) {
                double distance = Math.max(0, 1 - rows.dot(sample[i], centres, centre));
                odds[i] = Math.min(odds[i], distance * distance * distance);
            }
        }
        return centres;
    }

    /**
     * Lloyd's steps, in place. Returns the summed similarity to the centres. A row keeps a bound on its similarity to
     * all other centres, which grows by as much as any moves, and is compared with them only once that reaches its own
     * (Hamerly, 2010).
     */
    static double settle(DenseRows rows, int[] sample, DenseRows centres, Job job) {
        float[][] sums = new float[centres.count()][rows.width()];
        int[] own = new int[sample.length];
        float[] rivals = new float[sample.length];
        float drift = Float.POSITIVE_INFINITY;
        double before = Double.NEGATIVE_INFINITY;
        for (int step = 1; ; step++) {
            job.check();
            double fit = 0;
            for (int i = 0; i < sample.length; i++) {
                rivals[i] += drift;
                float similarity = rows.dot(sample[i], centres, own[i]);
                if (similarity <= rivals[i]) {
                    own[i] = nearest(rows, sample[i], centres, rivals, i);
                    similarity = rows.dot(sample[i], centres, own[i]);
                }
                fit += similarity;
                rows.addTo(sums[own[i]], sample[i], 1);
            }
            if (fit - before < LEAST_GAIN * sample.length || step == MAX_STEPS) {
                return fit;
            }
            before = fit;
            drift = move(centres, sums) + SLACK;
        }
    }

    /** Turns the centres towards the sums, empties those, and returns the longest way that a centre went. */
    private static float move(DenseRows centres, float[][] sums) {
        float[] earlier = centres.values().clone();
        for (int centre = 0; centre < sums.length; centre++) {
            System.arraycopy(sums[centre], 0, centres.values(), centre * centres.width(), centres.width());
            Arrays.fill(sums[centre], 0);
        }
        centres.normalize();
        double longest = 0;
        for (int centre = 0; centre < sums.length; centre++) {
            double squares = 0;
            for (int at = centre * centres.width(); at < (centre + 1) * centres.width(); at++) {
                squares += Math.pow(centres.values()[at] - earlier[at], 2);
            }
            longest = Math.max(longest, Math.sqrt(squares));
        }
        return (float) longest;
    }

    /** Also leaves the similarity of the second nearest in {@code seconds[at]}. */
    private static int nearest(DenseRows rows, int row, DenseRows centres, float[] seconds, int at) {
        int best = 0;
        float bestSimilarity = Float.NEGATIVE_INFINITY;
        float second = Float.NEGATIVE_INFINITY;
        for (int centre = 0; centre < centres.count(); centre++) {
            float similarity = rows.dot(row, centres, centre);
            if (similarity > bestSimilarity) {
                best = centre;
                second = bestSimilarity;
                bestSimilarity = similarity;
            } else if (similarity > second) {
                second = similarity;
            }
        }
        seconds[at] = second;
        return best;
    }
}
