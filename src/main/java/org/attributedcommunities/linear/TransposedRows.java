package org.attributedcommunities.linear;

import java.util.Arrays;

/** Some nodes' content stored by dimension, so that comparing one node with all of them is a loop that vectorises. */
final class TransposedRows {
    private final int[] nodes;
    private final float[][] columns;

    TransposedRows(DenseRows content, int[] order, int from, int to) {
        nodes = Arrays.copyOfRange(order, from, to);
        columns = new float[content.width()][nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            for (int dimension = 0; dimension < columns.length; dimension++) {
                columns[dimension][i] = content.values()[nodes[i] * columns.length + dimension];
            }
        }
    }

    int size() {
        return nodes.length;
    }

    /** Offers all these nodes to the lists of those in a range. */
    void compare(int from, int to, Neighbours neighbours) {
        float[] products = new float[nodes.length];
        for (int i = from; i < to; i++) {
            Arrays.fill(products, 0);
            for (float[] column : columns) {
                float value = column[i];
                for (int j = 0; j < products.length; j++) {
                    products[j] += value * column[j];
                }
            }
            float bar = neighbours.bar(nodes[i]);
            for (int j = 0; j < nodes.length; j++) {
                if (products[j] >= bar) {
                    neighbours.offer(nodes[i], nodes[j], products[j]);
                    bar = neighbours.bar(nodes[i]);
                }
            }
        }
    }
}
