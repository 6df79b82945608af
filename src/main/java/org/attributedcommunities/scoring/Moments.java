package org.attributedcommunities.scoring;

import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Attribute;

/** For each coordinate, the sum and the sum of squares over the {@code count} of some nodes that have a vector. */
public record Moments(double[] sums, double[] squares, double count) {
    public static Moments of(Attribute.Vectors vectors, int[] nodes, Job job) {
        double[] sums = new double[vectors.width()];
        double[] squares = new double[vectors.width()];
        int count = 0;
        for (int node : nodes) {
            job.checkAt(node);
            float[] vector = vectors.values()[node];
            count += vector.length > 0 ? 1 : 0;
            for (int i = 0; i < vector.length; i++) {
                sums[i] += vector[i];
                squares[i] += (double) vector[i] * vector[i];
            }
        }
        return new Moments(sums, squares, count);
    }

    public double mean(int index) {
        return sums[index] / count;
    }

    double variance(int index) {
        return squares[index] / count - mean(index) * mean(index);
    }
}
