package org.attributedcommunities.lict;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.graph.SummedRows;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.core.linear.Eigenvectors;
import org.attributedcommunities.core.partition.Contraction;
import org.attributedcommunities.core.partition.Louvain;
import org.attributedcommunities.core.partition.Partition;

/** Places the nodes by the leading eigenvectors of the normalised weights. A node without edges gets zeros. */
final class SpectralEmbedding {
    /** An eigenvalue this far above the later ones counts in full. Empirical: 0.03 to 0.08 work. */
    private static final double CLEAR_GAP = 0.05;

    /** The rounds of subspace iteration. A limit on time. */
    private static final int MAX_ROUNDS = 12;

    /** The same between pieces, where the vectors are only a start. A limit on time. */
    private static final int ROUGH_ROUNDS = 3;

    private final Graph graph;
    private final double[] scales;
    private final Eigenvectors leading;
    private final Job job;

    /** As the paper has it, from a random start. */
    static SpectralEmbedding exact(Graph graph, int count, long seed, Job job) {
        return new SpectralEmbedding(graph, count, Optional.empty(), seed, job);
    }

    /** Ours, which starts from the graph's pieces if it has enough of them. */
    static SpectralEmbedding fromPieces(Graph graph, int count, long seed, Job job) {
        Partition pieces = Louvain.partition(graph, (double) Proportions.DWARFING * count, seed, job);
        return new SpectralEmbedding(
                graph,
                count,
                Optional.of(pieces).filter(found -> found.count() >= 2 * Eigenvectors.width(count)),
                seed,
                job);
    }

    private SpectralEmbedding(Graph graph, int count, Optional<Partition> pieces, long seed, Job job) {
        this.graph = graph;
        this.job = job;
        double[] strengths = graph.strengths(job);
        scales = Arrays.stream(strengths)
                .map(strength -> strength > 0 ? 1 / Math.sqrt(strength) : 0)
                .toArray();
        SparseRows matrix = normalised();
        leading = pieces.map(found -> constantOn(found, strengths, count, seed).refined(matrix, job))
                .orElseGet(() -> Eigenvectors.block(matrix, count, MAX_ROUNDS, seed, job))
                .first(count, job);
    }

    /** Vectors that are constant on each of many small pieces cost little to find, and one round then makes them smooth. */
    private Eigenvectors constantOn(Partition pieces, double[] strengths, int count, long seed) {
        double[] volumes = pieces.totals(strengths);
        Graph between = Contraction.of(graph, pieces, job);
        SparseRows coarse = SummedRows.of(
                volumes.length,
                volumes.length,
                (piece, row) -> {
                    row.add(piece, 1 - between.strength(piece) / volumes[piece]);
                    for (int slot = between.start(piece); slot < between.end(piece); slot++) {
                        row.add(
                                between.target(slot),
                                between.weight(slot) / Math.sqrt(volumes[piece] * volumes[between.target(slot)]));
                    }
                },
                job);
        Eigenvectors rough = Eigenvectors.block(coarse, count, ROUGH_ROUNDS, seed, job);
        DenseRows start = DenseRows.compute(
                graph.nodeCount(),
                rough.vectors().width(),
                (node, row) -> {
                    if (pieces.isLabelled(node)) {
                        rough.vectors().addTo(row, pieces.label(node), (float)
                                Math.sqrt(strengths[node] / volumes[pieces.label(node)]));
                    }
                },
                job);
        return new Eigenvectors(start, rough.values(), rough.laterValue());
    }

    SparseRows normalised() {
        float[] values = new float[graph.slotCount()];
        job.forChunks(graph.nodeCount(), 1024, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    values[slot] = (float) (graph.weight(slot) * scales[node] * scales[graph.target(slot)]);
                }
            }
        });
        return new SparseRows(graph.offsets(), graph.columns(), values, graph.nodeCount());
    }

    /** The paper's rows, each of length 1. */
    DenseRows plain() {
        DenseRows rows = walkVectors();
        rows.normalize(job);
        return rows;
    }

    /**
     * Our rows, which small dense pieces cannot capture. Such a piece has a vector of its own that is 0 nearly
     * everywhere, so each vector counts by the square of its mean distance from its mean. Where there are many such
     * pieces, the leading vectors are an arbitrary few, so each also counts by its eigenvalue's lead. The content fills
     * in.
     */
    DenseRows beside(DenseRows content, double contentLength) {
        DenseRows rows = walkVectors();
        int width = rows.width();
        float[] values = rows.values();
        int[] linked = IntStream.range(0, rows.count())
                .filter(node -> scales[node] > 0)
                .toArray();
        for (int vector = 0; vector < width; vector++) {
            job.check();
            int column = vector;
            double mean = Arrays.stream(linked)
                    .mapToDouble(node -> values[node * width + column])
                    .average()
                    .orElse(0);
            double spread = Arrays.stream(linked)
                    .mapToDouble(node -> Math.abs(values[node * width + column] - mean))
                    .average()
                    .orElse(0);
            double clarity = Math.min(1, (leading.values()[vector] - leading.laterValue()) / CLEAR_GAP);
            // One direction is constant, and is lost with the mean.
            double factor = spread * spread * clarity / Math.sqrt(Math.max(1, width - 1));
            for (int node : linked) {
                values[node * width + column] = (float) (factor * (values[node * width + column] - mean));
            }
        }
        return rows.beside(content, (float) contentLength, job);
    }

    /** The eigenvectors of the random walk, whose entries are about 1 whatever a node's strength. */
    private DenseRows walkVectors() {
        DenseRows vectors = leading.vectors();
        double root = Math.sqrt(graph.volume());
        return DenseRows.compute(
                vectors.count(),
                vectors.width(),
                (node, sum) -> vectors.addTo(sum, node, (float) (root * scales[node])),
                job);
    }
}
