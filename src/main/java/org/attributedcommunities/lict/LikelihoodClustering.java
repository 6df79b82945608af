package org.attributedcommunities.lict;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.attributedcommunities.core.attributes.Smoothing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.core.linear.KMeans;
import org.attributedcommunities.core.partition.Agglomeration;
import org.attributedcommunities.core.partition.Flooding;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.core.partition.Resolutions;
import org.attributedcommunities.lict.evidence.Balance;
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
    private final Optional<Resolutions> linkGroups;
    private final PartitionModel model;

    private final int minSize;
    private final long seed;
    private final Job job;

    /** Whether the links have overruled content that tells another story. They then decide alone. */
    private boolean disagree;

    /** Starts are compared at the {@code usual} resolution. Only the winner's {@code best} one is looked for. */
    private record Start(Supplier<Partition> usual, Supplier<Partition> best) {
        static Start fixed(Partition partition) {
            return new Start(() -> partition, () -> partition);
        }
    }

    LikelihoodClustering(FusedGraph fused, Balance balance, Input input, LictParameters parameters, Job job) {
        List<Attribute> attributes = balance.attributes();
        linkGroups = balance.linkGroups();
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
        Resolutions links = linkGroups.orElseGet(() -> new Resolutions(fused.links(), seed, job));
        Start own = few.map(groups -> Start.fixed(byKMeans(groups)))
                .orElseGet(() -> byModularity(fused.hasContent() ? new Resolutions(fused.graph(), seed, job) : links));

        boolean linksAreARival =
                fused.hasContent() ? fused.links().edgeCount() > 0 && parameters.linkWeight() > 0 : few.isPresent();
        if (linksAreARival) {
            Partition start = own.usual().get();
            Start ofLinks = byModularity(links);
            // More groups always explain more, so the two are compared with as many each.
            Partition rival = filled(
                    completed(Agglomeration.reduce(
                            fused.links(), completed(ofLinks.usual().get()), start.count(), job)),
                    start);
            if (isFarClearer(rival, start)) {
                disagree = fused.hasContent() && Agreement.nmi(start, rival) < DISAGREEMENT;
                Partition chosen =
                        count.isPresent() ? rival : completed(ofLinks.best().get());
                return disagree
                        ? settle(chosen, model.ofLinksAlone(), fused.links())
                        : settle(chosen, model, fused.graph());
            }
        }
        return settle(own.best().get(), model, fused.graph());
    }

    @Override
    public List<String> warnings() {
        return disagree
                ? List.of(
                        "The attributes form groups of their own, but those disagree with the groups in the links, which are far clearer. These communities follow the links. Set linkWeight: 0 to follow the attributes.")
                : List.of();
    }

    private Partition byKMeans(int groups) {
        SpectralEmbedding embedding = SpectralEmbedding.fromPieces(fused.graph(), groups, seed, job);
        DenseRows rows = fused.content()
                .map(content -> embedding.beside(content.content(), CONTENT_LENGTH))
                .orElseGet(embedding::plain);
        return completed(KMeans.partition(rows, groups, seed, job));
    }

    private boolean isFarClearer(Partition rival, Partition start) {
        double gain = model.linkGain(start) + model.contentGain(start);
        double lead = model.linkGain(rival) + model.contentGain(rival) - gain;
        return lead > (fused.hasContent() ? LINKS_LEAD : 0) * Math.abs(gain);
    }

    /** A separate part that merging left out goes by its label in the fallback. Any community is as good for it. */
    private static Partition filled(Partition partition, Partition fallback) {
        return Partition.of(
                partition.nodeCount(), node -> (partition.isLabelled(node) ? partition : fallback).label(node));
    }

    private Start byModularity(Resolutions resolutions) {
        return count.map(resolutions::into)
                .or(() -> parameters.resolution().map(resolutions::at))
                .map(Start::fixed)
                .orElseGet(() -> new Start(
                        () -> resolutions.at(1), () -> resolutions.at(Persistence.bestResolution(resolutions, job))));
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
