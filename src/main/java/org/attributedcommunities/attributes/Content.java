package org.attributedcommunities.attributes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Attribute;
import org.attributedcommunities.graph.SparseRows;

/**
 * All attributes as one sparse row of length 1 for each node: TF-IDF for tokens and for the bins of numbers, and the
 * direction of a vector. Each attribute's part is first scaled to its weight, so that a long text does not outvote a
 * tag.
 */
public final class Content {
    private Content() {}

    public static SparseRows of(int nodeCount, List<Attribute> attributes, Job job) {
        return of(
                nodeCount,
                attributes,
                attributes.stream().mapToDouble(Attribute::weight).toArray(),
                job);
    }

    /** The same with other weights than the attributes' own. */
    public static SparseRows of(int nodeCount, List<Attribute> attributes, double[] weights, Job job) {
        List<SparseRows> parts =
                attributes.stream().map(attribute -> part(attribute, job)).toList();
        SparseRows.Builder rows = new SparseRows.Builder(
                nodeCount, parts.stream().mapToLong(SparseRows::entryCount).sum(), true);
        double[] lengths = new double[parts.size()];
        for (int node = 0; node < nodeCount; node++) {
            job.checkAt(node);
            double present = 0;
            for (int i = 0; i < lengths.length; i++) {
                lengths[i] = length(parts.get(i), node);
                present += lengths[i] > 0 ? weights[i] : 0;
            }
            for (int i = 0, first = 0;
                    i < lengths.length;
                    first += parts.get(i++).columnCount()) {
                SparseRows part = parts.get(i);
                double scale = Math.sqrt(weights[i] / present) / lengths[i];
                for (int slot = part.start(node); slot < part.end(node) && lengths[i] > 0; slot++) {
                    rows.add(first + part.column(slot), part.value(slot) * scale);
                }
            }
            rows.endRow();
        }
        return rows.build(parts.stream().mapToInt(SparseRows::columnCount).sum());
    }

    private static double length(SparseRows rows, int row) {
        double squares = 0;
        for (int slot = rows.start(row); slot < rows.end(row); slot++) {
            squares += (double) rows.value(slot) * rows.value(slot);
        }
        return Math.sqrt(squares);
    }

    private static SparseRows part(Attribute attribute, Job job) {
        job.check();
        if (attribute instanceof Attribute.Vectors vectors) {
            SparseRows.Builder rows = new SparseRows.Builder(vectors.values().length, vectors.entryCount(), true);
            for (float[] vector : vectors.values()) {
                job.check();
                for (int i = 0; i < vector.length; i++) {
                    rows.add(i, vector[i]);
                }
                rows.endRow();
            }
            return rows.build(vectors.width());
        }
        SparseRows counts = Features.tokensOf(attribute).rows();
        if (counts.columnCount() == 1) {
            // One token alone would make all rows alike, so its absence becomes a second one.
            return SparseRows.ofLabels(IntStream.range(0, counts.rowCount())
                    .map(node -> attribute.isMissing(node) ? -1 : counts.size(node))
                    .toArray());
        }
        double[] rarities = Arrays.stream(counts.columnSizes())
                .mapToDouble(holders -> Math.log(counts.rowCount() / Math.max(1.0, holders)))
                .toArray();
        float[] values = new float[counts.entryCount()];
        for (int slot = 0; slot < values.length; slot++) {
            job.checkAt(slot);
            values[slot] = (float) (Math.sqrt(counts.value(slot)) * rarities[counts.column(slot)]);
        }
        return new SparseRows(counts.offsets(), counts.columns(), values, counts.columnCount());
    }
}
