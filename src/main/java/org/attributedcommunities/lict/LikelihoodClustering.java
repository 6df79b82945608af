package org.attributedcommunities.lict;

import java.util.List;
import java.util.Optional;
import org.attributedcommunities.core.attributes.Smoothing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.core.linear.KMeans;
import org.attributedcommunities.core.partition.Agglomeration;
import org.attributedcommunities.core.partition.Flooding;
import org.attributedcommunities.core.partition.Louvain;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.Agreement;
import org.attributedcommunities.stats.Persistence;
import org.attributedcommunities.stats.likelihood.PartitionModel;
import org.attributedcommunities.stats.likelihood.Reassignment;
import org.attributedcommunities.stats.likelihood.Settled;

/**
 * Our step. The fused graph gives a start: by k-means for a few communities, and else by modularity. The values of a
 * category form cliques of content edges, which can hide far better groups, so the links' own partition competes with
 * it. Nodes then move to their likeliest community.
 */
final class LikelihoodClustering implements Partitioner {
    /** The most communities that k-means is used for. A limit on time, which grows with the square of the count. */
    static final int MAX_K_MEANS_COUNT = 64;

    /** The length of a node's own content beside its eigenvectors, which have at most 1. Empirical: 0.4 to 0.7 work. */
    private static final double CONTENT_LENGTH = 0.5;

    /**
     * Groups of the links alone are tighter than classes are, so they must explain
     * this much more of all. Empirical: 0.15 to 0.3 work.
     */
    private static final double LINKS_LEAD = 0.2;

    /** Two partitions with a lower NMI than this tell different stories. Empirical: 0.15 to 0.35 work. */
    private static final double DISAGREEMENT = 0.25;

    private final FusedGraph fused;
    private final LictParameters parameters;
    private final Optional<Integer> count;
    private final PartitionModel model;

    private final int minSize;
    private final long seed;
    private final Job job;

    /** Whether the links have overruled content that tells another story. They then decide alone. */
    private boolean disagree;

    LikelihoodClustering(
            FusedGraph fused, List<Attribute> attributes, Input input, LictParameters parameters, Job job) {
        this.fused = fused;
        this.parameters = parameters;
        this.job = job;
        count = parameters.countAmong(fused.graph().nodeCount());
        minSize = input.minCommunitySize();
        seed = input.seed();
        model = PartitionModel.of(
                fused.links(),
                attributes,
                fused.content().map(Smoothing::content),
                fused.numbering().order(),
                parameters.weightsOn(fused.links(), attributes),
                job);
    }

    @Override
    public Settled fresh() {
        Optional<Integer> few = count.filter(given -> given <= MAX_K_MEANS_COUNT);
        Partition start = few.map(this::byKMeans).orElseGet(() -> byModularity(fused.graph()));
        boolean linksAreARival =
                fused.hasContent() ? fused.links().edgeCount() > 0 && parameters.linkWeight() > 0 : few.isPresent();
        if (linksAreARival) {
            Partition ofLinks = completed(byModularity(fused.links()));
            // More groups always explain more, so the two are compared with as many each.
            Partition rival =
                    filled(completed(Agglomeration.reduce(fused.links(), ofLinks, start.count(), job)), start);
            if (isFarClearer(rival, start)) {
                disagree = fused.hasContent() && Agreement.nmi(start, rival) < DISAGREEMENT;
                Partition chosen = count.isPresent() ? rival : atBestResolution(ofLinks, fused.links());
                return disagree
                        ? settle(chosen, model.ofLinksAlone(), fused.links())
                        : settle(chosen, model, fused.graph());
            }
        }
        return settle(atBestResolution(start, fused.graph()), model, fused.graph());
    }

    @Override
    public List<String> warnings() {
        return disagree
                ? List.of(
                        "The attributes form groups of their own, but those disagree with the groups in the links, which are far clearer. These communities follow the links. Set linkWeight: 0 to follow the attributes.")
                : List.of();
    }

    private Partition byKMeans(int groups) {
        DenseRows rows = fused.content()
                .map(content -> new SpectralEmbedding(fused.graph(), groups, seed, job)
                        .beside(content.content(), CONTENT_LENGTH))
                .orElseGet(() -> new SpectralEmbedding(fused.graph(), groups, seed, job).plain());
        return completed(KMeans.partition(rows, groups, seed, job));
    }

    private boolean isFarClearer(Partition rival, Partition start) {
        double gain = model.linkGain(start) + model.contentGain(start);
        double lead = model.linkGain(rival) + model.contentGain(rival) - gain;
        return lead > (fused.hasContent() ? LINKS_LEAD : 0) * Math.abs(gain);
    }

    /** Where the caller has left the count to the data. {@code usual} is the partition at resolution 1. */
    private Partition atBestResolution(Partition usual, Graph graph) {
        double best =
                count.isEmpty() && parameters.resolution().isEmpty() ? Persistence.bestResolution(graph, seed, job) : 1;
        return best == 1 ? usual : completed(Louvain.partition(graph, best, seed, job));
    }

    /** A separate part that merging left out goes by its label in the fallback. Any community is as good for it. */
    private static Partition filled(Partition partition, Partition fallback) {
        return Partition.of(
                partition.nodeCount(), node -> (partition.isLabelled(node) ? partition : fallback).label(node));
    }

    private Partition byModularity(Graph graph) {
        return count.map(given -> Louvain.partitionInto(graph, given, seed, job))
                .orElseGet(
                        () -> Louvain.partition(graph, parameters.resolution().orElse(1.0), seed, job));
    }

    private Partition completed(Partition partition) {
        return Flooding.completed(fused.graph(), partition, job);
    }

    /** A community may dissolve. With a count it keeps half of its nodes instead. */
    private Settled settle(Partition start, PartitionModel judge, Graph neighbours) {
        return new Reassignment(judge, neighbours, start, size -> count.isPresent() ? Math.max(minSize, size / 2) : 0)
                .run(parameters.maxIterations(), job);
    }
}
