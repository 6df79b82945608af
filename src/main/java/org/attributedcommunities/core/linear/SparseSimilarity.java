package org.attributedcommunities.core.linear;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.SparseRows;

/** Similarity on the unreduced content. An inverted index gives the exact neighbours. */
public record SparseSimilarity(SparseRows content) implements Similarity {
    /** Common tokens make the index quadratic, so past this many products the run is refused. A limit on time. */
    private static final double MAX_PRODUCTS = 2e10;

    @Override
    public float between(int node, int other) {
        return (float) content.dot(node, other);
    }

    @Override
    public double mean() {
        double[] sum = new double[content.columnCount()];
        double squares = 0;
        for (int slot = 0; slot < content.entryCount(); slot++) {
            sum[content.column(slot)] += content.value(slot);
            squares += (double) content.value(slot) * content.value(slot);
        }
        return Similarity.meanProduct(sum, squares, content.rowCount());
    }

    @Override
    public double least(Job job) {
        double[] least = new double[content.rowCount()];
        forEachRow(
                (worker, node, products) -> {
                    // A node that shares no column with this one has the product 0.
                    least[node] = products.size() < least.length ? 0 : 1;
                    for (int i = 0; i < products.size(); i++) {
                        least[node] = Math.min(least[node], products.get(products.key(i)));
                    }
                },
                job);
        return Arrays.stream(least).min().orElse(0);
    }

    @Override
    public double findNeighbours(Neighbours neighbours, Job job) {
        List<Nearest> scratch = job.perWorker(() -> new Nearest(neighbours.capacity));
        forEachRow(
                (worker, node, products) -> {
                    Nearest nearest = scratch.get(worker);
                    nearest.begin(node, node);
                    for (int i = 0; i < products.size(); i++) {
                        nearest.offer(products.key(i), (float) products.get(products.key(i)));
                    }
                    neighbours.set(node, nearest);
                },
                job);
        return 1;
    }

    private interface RowAction {
        void accept(int worker, int node, Accumulator products);
    }

    /** Hands over each node's products with all that share a column with it, from several threads. */
    private void forEachRow(RowAction action, Job job) {
        if (Arrays.stream(content.columnSizes())
                        .mapToDouble(size -> (double) size * size)
                        .sum()
                > MAX_PRODUCTS) {
            throw new IllegalArgumentException(
                    "dimensions: 0 would compare more than the limit of 20 billion pairs of values. Set dimensions above 0.");
        }
        SparseRows index = content.transpose(job);
        List<Accumulator> scratch = job.perWorker(() -> new Accumulator(content.rowCount()));
        job.forChunks(content.rowCount(), 16, (worker, from, to) -> {
            Accumulator products = scratch.get(worker);
            for (int node = from; node < to; node++) {
                products.clear();
                for (int slot = content.start(node); slot < content.end(node); slot++) {
                    for (int at = index.start(content.column(slot)); at < index.end(content.column(slot)); at++) {
                        products.add(index.column(at), content.value(slot) * index.value(at));
                    }
                }
                action.accept(worker, node, products);
            }
        });
    }
}
