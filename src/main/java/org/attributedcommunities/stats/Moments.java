package org.attributedcommunities.stats;

import java.util.Arrays;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;

/** For each coordinate, the sum and the sum of squares over the {@code count} of some nodes that have a vector. */
public record Moments(double[] sums, double[] squares, double count) {
    public static Moments of(Attribute.Vectors vectors, int[] nodes, Job job) {
        return onAllThreads(vectors, nodes, job.single());
    }

    public static Moments onAllThreads(Attribute.Vectors vectors, int[] nodes, Job job) {
        int width = vectors.width();
        // The sums, the squares and the count.
        double[] all = job.sums(nodes.length, 2 * width + 1, (from, to, part) -> {
            for (int at = from; at < to; at++) {
                float[] vector = vectors.values()[nodes[at]];
                part[2 * width] += vector.length > 0 ? 1 : 0;
                for (int i = 0; i < vector.length; i++) {
                    part[i] += vector[i];
                    part[width + i] += (double) vector[i] * vector[i];
                }
            }
        });
        return new Moments(Arrays.copyOf(all, width), Arrays.copyOfRange(all, width, 2 * width), all[2 * width]);
    }

    public double mean(int index) {
        return sums[index] / count;
    }

    public double variance(int index) {
        return squares[index] / count - mean(index) * mean(index);
    }
}
