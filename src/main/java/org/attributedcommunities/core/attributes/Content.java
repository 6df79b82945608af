package org.attributedcommunities.core.attributes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.linear.ScaledVectors;

/**
 * All attributes as one sparse row of length 1 for each node: TF-IDF for tokens and for the bins of numbers, and the
 * direction of a vector. Each attribute's part is first scaled to its weight, so that a long text does not outvote a
 * tag.
 */
public final class Content {
    private Content() {}

    public static SparseRows of(int nodeCount, List<Attribute> attributes, Job job) {
        return of(nodeCount, attributes, ownWeights(attributes), job);
    }

    /** The same with other weights than the attributes' own. */
    public static SparseRows of(int nodeCount, List<Attribute> attributes, double[] weights, Job job) {
        return matrix(nodeCount, attributes, weights, attribute -> false, job).sparse();
    }

    /** The same without a copy of any embedding. */
    public static ContentMatrix matrix(int nodeCount, List<Attribute> attributes, Job job) {
        return matrix(nodeCount, attributes, ownWeights(attributes), job);
    }

    public static ContentMatrix matrix(int nodeCount, List<Attribute> attributes, double[] weights, Job job) {
        return matrix(nodeCount, attributes, weights, Attribute.Vectors::isWhole, job);
    }

    private static double[] ownWeights(List<Attribute> attributes) {
        return attributes.stream().mapToDouble(Attribute::weight).toArray();
    }

    private static ContentMatrix matrix(
            int nodeCount,
            List<Attribute> attributes,
            double[] weights,
            Predicate<Attribute.Vectors> staysDense,
            Job job) {
        List<Part> parts = new ArrayList<>();
        List<ScaledVectors> embeddings = new ArrayList<>();
        for (Attribute attribute : attributes) {
            job.check();
            if (attribute instanceof Attribute.Vectors vectors && staysDense.test(vectors)) {
                double[] scales = new double[nodeCount];
                embeddings.add(new ScaledVectors(vectors.values(), vectors.width(), scales));
                job.forEach(
                        nodeCount,
                        node -> scales[node] = length(vectors.values()[node], 0, vectors.values()[node].length));
                parts.add(new Dense(scales));
            } else {
                parts.add(new Sparse(rows(attribute, job)));
            }
        }
        int[] firsts = new int[parts.size() + 1];
        for (int i = 0; i < parts.size(); i++) {
            firsts[i + 1] = firsts[i] + parts.get(i).width();
        }
        List<double[]> scratch = job.perWorker(() -> new double[parts.size()]);
        SparseRows sparse = SparseRows.filled(
                nodeCount,
                firsts[parts.size()],
                true,
                node -> {
                    int size = 0;
                    for (int i = 0; i < parts.size(); i++) {
                        size += parts.get(i).size(node);
                    }
                    return size;
                },
                (worker, node, rows) -> {
                    double[] lengths = scratch.get(worker);
                    double present = 0;
                    for (int i = 0; i < lengths.length; i++) {
                        lengths[i] = parts.get(i).length(node);
                        present += lengths[i] > 0 ? weights[i] : 0;
                    }
                    int slot = rows.start(node);
                    for (int i = 0; i < lengths.length; i++) {
                        if (lengths[i] > 0) {
                            slot = parts.get(i)
                                    .write(node, Math.sqrt(weights[i] / present) / lengths[i], firsts[i], rows, slot);
                        }
                    }
                },
                job);
        return new ContentMatrix(sparse, embeddings);
    }

    /** One attribute's share of each row. */
    private interface Part {
        double length(int node);

        /** Its sparse columns. */
        int width();

        /** Its sparse entries, which are none at the length 0. */
        int size(int node);

        /** Returns the next free slot. */
        int write(int node, double scale, int firstColumn, SparseRows out, int slot);
    }

    /** A node's length is kept in the place of its scale until that is known. */
    private record Dense(double[] scales) implements Part {
        @Override
        public double length(int node) {
            return scales[node];
        }

        @Override
        public int width() {
            return 0;
        }

        @Override
        public int size(int node) {
            return 0;
        }

        @Override
        public int write(int node, double scale, int firstColumn, SparseRows out, int slot) {
            scales[node] = scale;
            return slot;
        }
    }

    private record Sparse(SparseRows rows) implements Part {
        @Override
        public double length(int node) {
            float[] values = rows.values();
            return values == null
                    ? Math.sqrt(rows.size(node))
                    : Content.length(values, rows.start(node), rows.end(node));
        }

        @Override
        public int width() {
            return rows.columnCount();
        }

        @Override
        public int size(int node) {
            for (int slot = rows.start(node); slot < rows.end(node); slot++) {
                if (rows.value(slot) != 0) {
                    return rows.size(node);
                }
            }
            return 0;
        }

        @Override
        public int write(int node, double scale, int firstColumn, SparseRows out, int slot) {
            for (int i = 0, first = rows.start(node); i < rows.size(node); i++) {
                out.set(slot + i, firstColumn + rows.column(first + i), rows.value(first + i) * scale);
            }
            return slot + rows.size(node);
        }
    }

    private static double length(float[] values, int from, int to) {
        double squares = 0;
        for (int i = from; i < to; i++) {
            squares += (double) values[i] * values[i];
        }
        return Math.sqrt(squares);
    }

    private static SparseRows rows(Attribute attribute, Job job) {
        if (attribute instanceof Attribute.Vectors vectors) {
            float[][] values = vectors.values();
            return SparseRows.filled(
                    values.length,
                    vectors.width(),
                    true,
                    node -> values[node].length,
                    (worker, node, rows) -> {
                        for (int i = 0; i < values[node].length; i++) {
                            rows.set(rows.start(node) + i, i, values[node][i]);
                        }
                    },
                    job);
        }
        SparseRows counts = Features.tokensOf(attribute).rows();
        if (counts.columnCount() == 1) {
            // One token alone would make all rows alike, so its absence becomes a second one.
            return SparseRows.ofLabels(IntStream.range(0, counts.rowCount())
                    .map(node -> attribute.isMissing(node) ? -1 : counts.size(node))
                    .toArray());
        }
        // In a two-mode graph, a word that one whole side has would else count as rare.
        long documents = IntStream.range(0, counts.rowCount())
                .filter(attribute::isHeldBy)
                .count();
        double[] rarities = Arrays.stream(counts.columnSizes())
                .mapToDouble(holders -> Math.log(Math.max(1, documents) / Math.max(1.0, holders)))
                .toArray();
        float[] values = new float[counts.entryCount()];
        job.forChunks(values.length, 1 << 14, (worker, from, to) -> {
            for (int slot = from; slot < to; slot++) {
                values[slot] = (float) (Math.sqrt(counts.value(slot)) * rarities[counts.column(slot)]);
            }
        });
        return new SparseRows(counts.offsets(), counts.columns(), values, counts.columnCount());
    }
}
