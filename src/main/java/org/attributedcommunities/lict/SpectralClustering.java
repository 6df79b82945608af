package org.attributedcommunities.lict;

import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.linear.KMeans;
import org.attributedcommunities.core.partition.Louvain;
import org.attributedcommunities.stats.likelihood.Settled;

/**
 * The paper's step, k-way spectral clustering: k-means on the leading eigenvectors of the normalised weights. The paper
 * is always given the count. Without one, this is a modularity partition, by default at resolution 1.
 */
record SpectralClustering(Graph graph, LictParameters parameters, long seed, Job job) implements Partitioner {
    /** The most communities that it takes. A limit on time, which grows with the square of the count. */
    static final int MAX_COUNT = 256;

    @Override
    public Settled fresh() {
        return Settled.asItIs(parameters
                .countAmong(graph.nodeCount())
                .map(count -> KMeans.partition(
                        SpectralEmbedding.exact(graph, count, seed, job).plain(), count, seed, job))
                .orElseGet(
                        () -> Louvain.partition(graph, parameters.resolution().orElse(1.0), seed, job)));
    }
}
