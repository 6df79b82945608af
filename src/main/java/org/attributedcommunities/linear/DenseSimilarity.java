package org.attributedcommunities.linear;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Hashing;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.SparseRows;

/**
 * Similarity on reduced content. Small graphs compare all pairs. Larger ones compare within the leaves of random
 * trees, then try neighbours of neighbours (Dong, Charikar and Li, 2011) until the recall on a sample is high enough.
 */
public record DenseSimilarity(DenseRows content, long seed) implements Similarity {
    /** Up to this many nodes, all pairs are compared. Empirical. */
    private static final int EXACT_NODES = 6000;

    /** The most nodes in a leaf, within which all pairs are compared. Empirical. */
    private static final int LEAF = 1024;

    /** The trees of the first round. Each later one adds another. Empirical. */
    private static final int TREES = 6;

    /** The search ends at this recall. Empirical. */
    private static final double ENOUGH_RECALL = 0.94;

    /** A limit on time, for content whose neighbours are hard to find. */
    private static final int MAX_ROUNDS = 12;

    /** The nodes on which the recall is measured. A limit on time, because each is compared with all. */
    private static final int PROBES = 100;

    /**
     * A node tries the neighbours of this many of its nearest neighbours, and of as many more in each later round.
     * Empirical.
     */
    private static final int FIRST_GUIDES = 12;

    /**
     * Nodes with equal content fall on either side of a split at random. Against rounding, a few times a float's step.
     */
    private static final float JITTER = 1e-5f;

    /** The nodes from which a median is estimated. A limit on time. */
    private static final int MEDIAN_SAMPLE = 1023;

    @Override
    public float between(int node, int other) {
        return content.dot(node, content, other);
    }

    @Override
    public double mean() {
        double[] sum = new double[content.width()];
        double squares = 0;
        for (int at = 0; at < content.values().length; at++) {
            sum[at % sum.length] += content.values()[at];
            squares += (double) content.values()[at] * content.values()[at];
        }
        return Similarity.meanProduct(sum, squares, content.count());
    }

    /** Past the size that is compared exactly, evenly spaced nodes stand in for one end of the pairs. */
    @Override
    public double least(Job job) {
        int nodes = content.count();
        double[] least = new double[Math.min(nodes, Math.max(PROBES, EXACT_NODES * EXACT_NODES / Math.max(1, nodes)))];
        job.forChunks(least.length, 1, (worker, index, to) -> {
            int node = (int) ((long) index * nodes / least.length);
            least[index] = IntStream.range(0, nodes)
                    .mapToDouble(other -> between(node, other))
                    .min()
                    .orElse(0);
        });
        return Arrays.stream(least).min().orElse(0);
    }

    @Override
    public double findNeighbours(Neighbours neighbours, Job job) {
        int[] nodes = IntStream.range(0, content.count())
                .filter(node -> !content.isZero(node))
                .toArray();
        if (nodes.length <= EXACT_NODES) {
            TransposedRows all = new TransposedRows(content, nodes, 0, nodes.length);
            job.forChunks(nodes.length, 64, (worker, from, to) -> all.compare(from, to, neighbours));
            return 1;
        }
        float[] bars = exactBars(nodes, neighbours.capacity, job);
        int[] order = nodes.clone();
        double recall = 0;
        for (int round = 0; round < MAX_ROUNDS && recall < ENOUGH_RECALL; round++) {
            for (int tree = 0; tree < (round == 0 ? TREES : 1); tree++) {
                compareInLeaves(order, neighbours, Hashing.mix(seed, round * TREES + tree), job);
            }
            descend(order, neighbours, FIRST_GUIDES * (round + 1), job);
            recall = IntStream.range(0, PROBES)
                            .mapToLong(i -> IntStream.range(0, neighbours.size(probe(nodes, i)))
                                    .filter(rank -> neighbours.similarity(probe(nodes, i), rank) >= bars[i] - 1e-5)
                                    .count())
                            .sum()
                    / ((double) PROBES * neighbours.capacity);
        }
        return recall;
    }

    private int probe(int[] nodes, int index) {
        return nodes[Hashing.below(seed, index, nodes.length)];
    }

    /** For each probe, the similarity of its last true neighbour. */
    private float[] exactBars(int[] nodes, int count, Job job) {
        float[] bars = new float[PROBES];
        job.forChunks(PROBES, 1, (worker, index, to) -> {
            Neighbours exact = new Neighbours(1, count + 1);
            int probe = probe(nodes, index);
            for (int node : nodes) {
                exact.offer(0, node + 1, between(probe, node));
            }
            bars[index] = exact.bar(0);
        });
        return bars;
    }

    /** Halves every range of {@code order} along the line between two of its nodes, until the ranges are leaves. */
    private void compareInLeaves(int[] order, Neighbours neighbours, long treeSeed, Job job) {
        float[] positions = new float[order.length];
        int ranges = 1;
        for (; order.length / ranges > LEAF; ranges *= 2) {
            int count = ranges;
            job.forChunks(count, 1, (worker, range, end) -> {
                int from = (int) ((long) range * order.length / count);
                int to = (int) ((long) end * order.length / count);
                int first = order[from + Hashing.below(treeSeed, 2L * (count + range), to - from)];
                int second = order[from + Hashing.below(treeSeed, 2L * (count + range) + 1, to - from)];
                for (int i = from; i < to; i++) {
                    job.checkAt(i);
                    positions[i] = between(order[i], first)
                            - between(order[i], second)
                            + JITTER * (float) Hashing.unit(treeSeed + count, order[i]);
                }
                splitAtMedian(order, positions, from, to);
            });
        }
        int leaves = ranges;
        job.forChunks(leaves, 1, (worker, leaf, end) -> {
            TransposedRows rows = new TransposedRows(content, order, (int) ((long) leaf * order.length / leaves), (int)
                    ((long) end * order.length / leaves));
            rows.compare(0, rows.size(), neighbours);
        });
    }

    /** Moves the lower half to the front, by the median of a sample. */
    private static void splitAtMedian(int[] order, float[] positions, int from, int to) {
        float[] sample = new float[Math.min(to - from, MEDIAN_SAMPLE)];
        for (int i = 0; i < sample.length; i++) {
            sample[i] = positions[from + (int) ((long) i * (to - from) / sample.length)];
        }
        Arrays.sort(sample);
        int front = from;
        for (int i = from; i < to; i++) {
            if (positions[i] < sample[sample.length / 2]) {
                IntArrays.swap(order, i, front++);
            }
        }
    }

    /** Nodes are taken in tree order, so that those visited together look at the same rows. */
    private void descend(int[] order, Neighbours neighbours, int guides, Job job) {
        SparseRows forward = neighbours.snapshot();
        SparseRows backward = forward.transpose(job);
        List<int[]> seenBy = job.perWorker(() -> new int[content.count()]);
        job.forChunks(order.length, 256, (worker, from, to) -> {
            int[] seen = seenBy.get(worker);
            for (int i = from; i < to; i++) {
                int node = order[i];
                tryAll(node, backward, node, seen, neighbours);
                for (int slot = forward.start(node);
                        slot < Math.min(forward.end(node), forward.start(node) + guides);
                        slot++) {
                    tryAll(node, forward, forward.column(slot), seen, neighbours);
                }
            }
        });
    }

    private void tryAll(int node, SparseRows lists, int list, int[] seen, Neighbours neighbours) {
        for (int slot = lists.start(list); slot < lists.end(list); slot++) {
            int candidate = lists.column(slot);
            if (seen[candidate] != node + 1) {
                seen[candidate] = node + 1;
                neighbours.offer(node, candidate, between(node, candidate));
            }
        }
    }
}
