package org.attributedcommunities.core.linear;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.compute.Job;

/** Some nodes' content stored by dimension, so that comparing one row with all of them is a loop that vectorises. */
final class TransposedRows {
    /** The nodes that are best stored together. Empirical: long loops, in little more than the first cache. */
    static final int TILE = 512;

    private final int[] nodes;
    private final float[][] columns;

    TransposedRows(DenseRows content, int[] order, int from, int to) {
        nodes = Arrays.copyOfRange(order, from, to);
        columns = new float[content.width()][nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            for (int dimension = 0; dimension < content.width(); dimension++) {
                columns[dimension][i] = content.values()[nodes[i] * content.width() + dimension];
            }
        }
    }

    /** The nodes in their order, a {@link #TILE} at a time. */
    static List<TransposedRows> tiles(DenseRows content, int[] nodes, Job job) {
        return job.map(
                (nodes.length + TILE - 1) / TILE,
                (worker, tile) ->
                        new TransposedRows(content, nodes, tile * TILE, Math.min(nodes.length, (tile + 1) * TILE)));
    }

    int size() {
        return nodes.length;
    }

    int[] nodes() {
        return nodes;
    }

    /** Sets the product of each of these nodes with one of the {@code others}. */
    void multiply(DenseRows others, int row, float[] products) {
        Arrays.fill(products, 0, nodes.length, 0);
        Lanes.addCombination(products, nodes.length, columns, columns.length, others.values(), row * others.width());
    }

    /** Sets the nearest centre of each node, from {@code labels[first]} on. The first centre wins a tie. */
    void label(DenseRows centres, int[] labels, int first) {
        float[] products = new float[nodes.length];
        float[] best = new float[nodes.length];
        Arrays.fill(best, Float.NEGATIVE_INFINITY);
        for (int centre = 0; centre < centres.count(); centre++) {
            multiply(centres, centre, products);
            keepBetter(products, best, centre, labels, first);
        }
    }

    private static void keepBetter(float[] products, float[] best, int centre, int[] labels, int first) {
        for (int i = 0; i < products.length; i++) {
            if (products[i] > best[i]) {
                best[i] = products[i];
                labels[first + i] = centre;
            }
        }
    }
}
