package org.attributedcommunities.linear;

import java.util.Arrays;

/** Some nodes' content stored by dimension, so that comparing one node with all of them is a loop that vectorises. */
final class TransposedRows {
    /** The dimensions in one pass over the products. Columns of zeros fill the last. Empirical. */
    private static final int AT_ONCE = 4;

    private final int[] nodes;
    private final float[][] columns;

    TransposedRows(DenseRows content, int[] order, int from, int to) {
        nodes = Arrays.copyOfRange(order, from, to);
        columns = new float[(content.width() + AT_ONCE - 1) / AT_ONCE * AT_ONCE][nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            for (int dimension = 0; dimension < content.width(); dimension++) {
                columns[dimension][i] = content.values()[nodes[i] * content.width() + dimension];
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
            for (int first = 0; first < columns.length; first += AT_ONCE) {
                addProducts(products, i, first);
            }
            float bar = neighbours.bar(nodes[i]);
            boolean allAreNew = neighbours.size(nodes[i]) == 0;
            for (int j = 0; j < nodes.length; j++) {
                if (products[j] >= bar) {
                    if (allAreNew) {
                        neighbours.offerNew(nodes[i], nodes[j], products[j]);
                    } else {
                        neighbours.offer(nodes[i], nodes[j], products[j]);
                    }
                    bar = neighbours.bar(nodes[i]);
                }
            }
        }
    }

    private void addProducts(float[] products, int i, int dimension) {
        float[] first = columns[dimension];
        float[] second = columns[dimension + 1];
        float[] third = columns[dimension + 2];
        float[] fourth = columns[dimension + 3];
        float a = first[i];
        float b = second[i];
        float c = third[i];
        float d = fourth[i];
        for (int j = 0; j < products.length; j++) {
            products[j] += (a * first[j] + b * second[j]) + (c * third[j] + d * fourth[j]);
        }
    }
}
