package org.attributedcommunities.core.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;

/**
 * Similarity on reduced content. Small graphs compare all pairs, and larger ones go by a {@link CellSearch}.
 *
 * @param cells those of the content, if the caller has them already
 */
public record DenseSimilarity(DenseRows content, long seed, Optional<Cells> cells) implements Similarity {
    /** Up to this many nodes, all pairs are compared. Empirical: 3,000 to 10,000 work. */
    public static final int EXACT_NODES = 6000;
    /** The fewest nodes that stand in for one end of all pairs. A limit on time, because each is compared with all. */
    private static final int PROBES = 100;

    public DenseSimilarity(DenseRows content, long seed) {
        this(content, seed, Optional.empty());
    }

    @Override
    public float between(int node, int other) {
        return content.dot(node, content, other);
    }

    @Override
    public double mean() {
        double[] sum = new double[content.width()];
        double squares = 0;
        for (int first = 0; first < content.values().length; first += sum.length) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += content.values()[first + i];
            }
            squares += content.dot(first / sum.length, content, first / sum.length);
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
        int[] nodes = content.rowsInUse(job);
        if (nodes.length > EXACT_NODES) {
            return new CellSearch(content, cells.orElseGet(() -> Cells.of(content, seed, job)), neighbours, job)
                    .run(seed);
        }
        List<TransposedRows> tiles = TransposedRows.tiles(content, nodes, job);
        job.forChunks(nodes.length, 64, (worker, from, to) -> {
            Nearest nearest = new Nearest(neighbours.capacity);
            float[] products = new float[TransposedRows.TILE];
            for (int i = from; i < to; i++) {
                nearest.begin(nodes[i], nodes[i]);
                for (int tile = 0; tile < tiles.size(); tile++) {
                    tiles.get(tile).multiply(content, nodes[i], products);
                    nearest.offerAll(tiles.get(tile).nodes(), products);
                }
                neighbours.set(nodes[i], nearest);
            }
        });
        return 1;
    }
}
