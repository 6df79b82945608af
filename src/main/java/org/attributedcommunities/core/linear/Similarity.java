package org.attributedcommunities.core.linear;

import java.util.Arrays;
import org.attributedcommunities.core.compute.Job;

/** The cosine similarity of nodes' content, and the search for each node's most similar others. */
public interface Similarity {
    float between(int node, int other);

    /** The mean over all pairs of nodes. */
    double mean();

    /** The least over all pairs of nodes. */
    double least(Job job);

    /** The mean product of two different rows, from the squared length of their sum and the sum of their squares. */
    static double meanProduct(double[] sum, double squares, int rows) {
        return (Arrays.stream(sum).map(part -> part * part).sum() - squares) / Math.max(1, rows * (rows - 1.0));
    }

    /** Fills the lists, and returns their recall against the exact answer. */
    double findNeighbours(Neighbours neighbours, Job job);
}
