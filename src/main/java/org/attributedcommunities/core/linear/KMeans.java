package org.attributedcommunities.core.linear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Batches;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.partition.Partition;

/**
 * Spherical k-means on rows of length 1. Several k-means++ starts compete in heats on a sample, and the best labels all rows.
 */
public final class KMeans {
    /** The starts that compete. Empirical: 8 to 20 work. */
    private static final int STARTS = 12;

    /** The rows that the centres are fitted on. A limit on time. */
    private static final int SAMPLE = 6000;

    /** The steps after which the worse half of the starts drops out. Empirical: 3 does as well as 40. */
    private static final int STEPS_PER_HEAT = 3;
    /** Derived: more than any cubed cosine distance, which is at most 8. */
    private static final double FIRST_ODDS = 16;

    private KMeans() {}

    /** Rows of zeros get no label. */
    public static Partition partition(DenseRows rows, int count, long seed, Job job) {
        return partition(rows, count, STARTS, 0, seed, job);
    }

    /** The same from a single start, where any rough grouping will do. */
    public static Partition rough(DenseRows rows, int count, long seed, Job job) {
        return partition(rows, count, 1, Batches.SETTLED_SHARE, seed, job);
    }

    private static Partition partition(DenseRows rows, int count, int starts, double tolerance, long seed, Job job) {
        int[] usable = rows.rowsInUse(job);
        if (usable.length == 0) {
            return new Partition(Partition.unlabelled(rows.count()));
        }
        int[] sample = sample(usable, SAMPLE, seed);
        List<TransposedRows> tiles = TransposedRows.tiles(rows, sample, job);
        List<Lloyd> rivals = job.map(
                starts,
                (worker, start) -> new Lloyd(
                        rows,
                        tiles,
                        spreadOut(rows, sample, tiles, count, new SplittableRandom(Hashing.mix(seed, start)), job)));
        while (rivals.size() > 1) {
            rivals = job.mapSingly(rivals, (rival, each) -> rival.advance(STEPS_PER_HEAT, tolerance, each)).stream()
                    .sorted(Comparator.comparingDouble(Lloyd::fit).reversed())
                    .limit((rivals.size() + 1) / 2)
                    .toList();
        }
        Lloyd best = rivals.get(0).settle(tolerance, job);
        return label(rows, usable, best.centres(), job).compact();
    }

    /** All of the nodes, or else this many drawn at random. */
    static int[] sample(int[] nodes, int most, long seed) {
        return nodes.length <= most
                ? nodes
                : IntStream.range(0, most)
                        .map(i -> nodes[Hashing.below(seed, i, nodes.length)])
                        .toArray();
    }

    /** Each of the nodes gets the number of its nearest centre. */
    static Partition label(DenseRows rows, int[] nodes, DenseRows centres, Job job) {
        int[] labels = Partition.unlabelled(rows.count());
        job.forChunks(nodes.length, TransposedRows.TILE, (worker, from, to) -> {
            int[] nearest = new int[to - from];
            new TransposedRows(rows, nodes, from, to).label(centres, nearest, 0);
            for (int i = from; i < to; i++) {
                labels[nodes[i]] = nearest[i - from];
            }
        });
        return new Partition(labels);
    }

    /** Draws each centre with odds that are the cube of its cosine distance from the nearest earlier one. */
    private static DenseRows spreadOut(
            DenseRows rows, int[] sample, List<TransposedRows> tiles, int count, SplittableRandom random, Job job) {
        DenseRows centres = DenseRows.zeros(count, rows.width());
        float[] products = new float[TransposedRows.TILE];
        double[] odds = new double[sample.length];
        Arrays.fill(odds, FIRST_ODDS);
        double total = FIRST_ODDS * odds.length;
        for (int centre = 0; centre < count; centre++) {
            job.check();
            double draw = random.nextDouble() * total;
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
            total = 0;
            for (int tile = 0; tile < tiles.size(); tile++) {
                tiles.get(tile).multiply(centres, centre, products);
                total += lowerOdds(
                        odds,
                        tile * TransposedRows.TILE,
                        products,
                        tiles.get(tile).size());
            }
        }
        return centres;
    }

    /** Returns the sum of those that it went over. */
    private static double lowerOdds(double[] odds, int first, float[] similarities, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            double distance = 1 - similarities[i];
            double cube = distance > 0 ? distance * distance * distance : 0;
            odds[first + i] = cube < odds[first + i] ? cube : odds[first + i];
            sum += odds[first + i];
        }
        return sum;
    }
}
