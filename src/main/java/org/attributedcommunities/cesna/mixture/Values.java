package org.attributedcommunities.cesna.mixture;

import it.unimi.dsi.fastutil.ints.IntArrays;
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
        return SparseRows.filled(
                held.rowCount(),
                count(),
                false,
                node -> held.size(node) + writeRow(held, node, IntArrays.EMPTY_ARRAY, 0),
                (worker, node, matrix) -> writeRow(held, node, matrix.columns(), matrix.start(node)),
                job);
    }

    /** Returns how many "none" the node has. With an empty {@code out}, it only counts those. */
    private int writeRow(SparseRows held, int node, int[] out, int start) {
        int lacked = 0;
        int slot = held.start(node);
        int shift = start - slot;
        for (int attribute = 0; attribute < attributeCount(); attribute++) {
            int end = endBelow(held, node, slot, firsts[attribute + 1]);
            for (int at = slot; at < end && out.length > 0; at++) {
                out[at + shift + lacked] = held.column(at) + attribute;
            }
            if (end == slot && features.isObserved(node, firsts[attribute])) {
                if (out.length > 0) {
                    out[slot + shift + lacked] = none(attribute);
                }
                lacked++;
            }
            slot = end;
        }
        return lacked;
    }

    /** Where the node's values of the same attribute as the one in this slot end. */
    int endOfRun(int node, int slot) {
        return endBelow(rows, node, slot, none(attributeOf[rows.column(slot)]) + 1);
    }

    /** The first of a row's slots from this one on whose column is not below the bound. */
    private static int endBelow(SparseRows matrix, int row, int slot, int bound) {
        int end = matrix.end(row);
        if (slot == end || matrix.column(end - 1) < bound) {
            return end;
        }
        int at = slot;
        while (matrix.column(at) < bound) {
            at++;
        }
        return at;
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
