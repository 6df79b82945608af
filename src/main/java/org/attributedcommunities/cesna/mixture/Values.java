package org.attributedcommunities.cesna.mixture;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.SparseRows;

/**
 * The attribute values that each node holds, grouped by attribute. They are the features, and for each attribute one
 * more value for "none", without which a false boolean or an empty list would say nothing.
 */
public final class Values {
    private final SparseRows rows;
    private final int[] attributeOf;
    private final double[] chances;

    /** The first feature of each attribute, and then the number of features. */
    private final int[] firsts;

    private final Features features;

    public Values(Features features, Job job) {
        this.features = features;
        firsts = IntStream.rangeClosed(0, features.count())
                .filter(feature -> feature == 0
                        || feature == features.count()
                        || features.attribute(feature) != features.attribute(feature - 1))
                .toArray();
        attributeOf = new int[features.count() + attributeCount()];
        for (int attribute = 0; attribute < attributeCount(); attribute++) {
            Arrays.fill(attributeOf, firsts[attribute] + attribute, none(attribute) + 1, attribute);
        }
        rows = withNone(features.rows(), job);
        int[] holders = rows.columnSizes();
        double[] totals = new double[attributeCount()];
        for (int value = 0; value < holders.length; value++) {
            totals[attributeOf[value]] += holders[value];
        }
        chances = new double[holders.length];
        Arrays.setAll(chances, value -> holders[value] / Math.max(1, totals[attributeOf[value]]));
    }

    private SparseRows withNone(SparseRows held, Job job) {
        SparseRows.Builder builder = new SparseRows.Builder(
                held.rowCount(), held.entryCount() + (long) held.rowCount() * attributeCount(), false);
        for (int node = 0; node < held.rowCount(); node++) {
            job.checkAt(node);
            int slot = held.start(node);
            for (int attribute = 0; attribute < attributeCount(); attribute++) {
                int first = slot;
                for (; slot < held.end(node) && held.column(slot) < firsts[attribute + 1]; slot++) {
                    builder.add(held.column(slot) + attribute, 1);
                }
                if (slot == first && features.isObserved(node, firsts[attribute])) {
                    builder.add(none(attribute), 1);
                }
            }
            builder.endRow();
        }
        return builder.build(count());
    }

    private int none(int attribute) {
        return firsts[attribute + 1] + attribute;
    }

    /** The feature that a value stands for, or -1 for "none". */
    public int feature(int value) {
        return value == none(attributeOf[value]) ? -1 : value - attributeOf[value];
    }

    public SparseRows rows() {
        return rows;
    }

    int count() {
        return attributeOf.length;
    }

    int attributeCount() {
        return firsts.length - 1;
    }

    int attribute(int value) {
        return attributeOf[value];
    }

    /** The value's share of all values of its attribute. */
    double chance(int value) {
        return chances[value];
    }

    double weight(int attribute) {
        return features.weight(firsts[attribute]);
    }
}
