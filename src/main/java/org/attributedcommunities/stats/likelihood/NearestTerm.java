package org.attributedcommunities.stats.likelihood;

import java.util.Arrays;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.core.linear.DenseSimilarity;
import org.attributedcommunities.core.linear.Neighbours;
import org.attributedcommunities.core.partition.Partition;

/**
 * The nodes of most similar content vote, and a community gains by the log of its votes over its share of all nodes. Unlike
 * a mean, this follows a community that has several centres.
 */
final class NearestTerm implements Term {
    private final Neighbours nearest;
    private double[] shares = {};

    NearestTerm(DenseRows content, Job job) {
        nearest = new Neighbours(content.count(), Neighbours.LEAST);
        new DenseSimilarity(content, 0).findNeighbours(nearest, job);
    }

    @Override
    public void fit(Partition partition, Job job) {
        int[] sizes = partition.sizes();
        double total = Arrays.stream(sizes).sum();
        shares = Arrays.stream(sizes)
                .mapToDouble(size -> Math.max(1, size) / total)
                .toArray();
    }

    /** One more vote is spread by the shares, so that none rules a community out. */
    @Override
    public void add(int node, int[] labels, Accumulator candidates) {
        for (int i = 0; i < candidates.size(); i++) {
            int label = candidates.key(i);
            int votes = 0;
            int cast = 0;
            for (int rank = 0; rank < nearest.size(node); rank++) {
                int vote = labels[nearest.node(node, rank)];
                votes += vote == label ? 1 : 0;
                cast += vote == Partition.NONE ? 0 : 1;
            }
            candidates.add(label, Math.log((votes / shares[label] + 1) / (cast + 1)));
        }
    }
}
