package org.attributedcommunities.lict.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Content;
import org.attributedcommunities.core.attributes.ContentMatrix;
import org.attributedcommunities.core.attributes.Reduction;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.SharedNeighbours;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.core.linear.KMeans;
import org.attributedcommunities.core.partition.Louvain;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.CentredProduct;
import org.attributedcommunities.stats.Chance;
import org.attributedcommunities.stats.Homophily;
import org.attributedcommunities.stats.LinkSample;
import org.attributedcommunities.stats.MutualSupport;
import org.attributedcommunities.stats.likelihood.PartitionModel;

/**
 * The links and the attributes that a run goes by.
 *
 * @param links the input's, or none where they are no better than random and the content is all there is
 * @param attributes those that count
 * @param weights aligned with them
 */
public record Balance(Graph links, List<Attribute> attributes, double[] weights, List<String> warnings) {
    /** Links that form only pairs show no communities, unless the caller asks for pairs. Empirical. */
    private static final int LEAST_GROUP = 3;

    /** The paper's way: everything counts as the caller gave it. */
    public static Balance asGiven(Input input) {
        return of(input, input.graph(), attribute -> 1, List.of());
    }

    /**
     * The attributes that the links support count, each by how well it tells linked pairs from others. If there are
     * none, links and content have nothing to do with each other, and a mix would blur both. Then one of them decides.
     */
    public static Balance byEvidence(Input input, Job job) {
        double[] factors = discriminants(input, job);
        return Arrays.stream(factors).anyMatch(factor -> factor > 0)
                ? of(input, input.graph(), attribute -> factors[attribute], List.of())
                : linksOrContent(input, job);
    }

    /** For each attribute, as the content compares it. In a two-mode graph, its holders are two steps apart. */
    static double[] discriminants(Input input, Job job) {
        return input.attributes().stream()
                .mapToDouble(attribute -> {
                    double direct = discriminant(input.graph(), attribute, job);
                    if (direct > 0) {
                        return direct;
                    }
                    SparseRows sharers = SharedNeighbours.sharers(input.graph(), attribute::isHeldBy, job);
                    return discriminant(
                            SharedNeighbours.graph(sharers, LinkSample.circlesFor(sharers), job), attribute, job);
                })
                .toArray();
    }

    private static double discriminant(Graph pairs, Attribute attribute, Job job) {
        LinkSample links = LinkSample.of(pairs, attribute, job);
        if (links.count() == 0) {
            return 0;
        }
        return Homophily.along(links, CentredProduct.ofContent(attribute, links.masses(pairs.nodeCount()), job), job)
                .discriminant();
    }

    /** For a caller who gives the links no weight, and so no say in which attributes count. */
    public static Balance byContent(Input input, Job job) {
        return of(input, input.graph(), structuredOrAll(ownStructure(input, job)), List.of());
    }

    private static Balance linksOrContent(Input input, Job job) {
        boolean[] isStructured = ownStructure(input, job);
        List<Attribute> structured = IntStream.range(0, isStructured.length)
                .filter(attribute -> isStructured[attribute])
                .mapToObj(input.attributes()::get)
                .toList();
        Partition ofLinks = Louvain.partition(input.graph(), 1, input.seed(), job);
        // Communities that must be connected cannot do without the links.
        boolean linksShowGroups =
                input.boundaries().connected() || showGroups(input, ofLinks, structured.isEmpty(), job);
        String disagreement = "The links and the attributes "
                + structured.stream().map(Attribute::name).toList()
                + " both have strong structure, but they disagree. These communities follow the ";
        if (linksShowGroups && structured.isEmpty()) {
            return ofLinks(
                    input,
                    "No attribute follows the links, so these communities come from the links alone. communities.profile shows which attributes do, and weighAttributes: false uses yours regardless.");
        }
        if (linksShowGroups && (input.boundaries().connected() || !isClearer(structured, input, ofLinks, job))) {
            return ofLinks(input, disagreement + "links. Set linkWeight: 0 to follow the attributes.");
        }
        String warning = linksShowGroups
                ? disagreement + "attributes, which are clearer. Pass attributes: [] to follow the links."
                : (input.graph().edgeCount() == 0
                                ? "The scope has no relationships"
                                : "The links show no communities, and no attribute follows them")
                        + ", so these communities come from the attributes alone."
                        + (structured.isEmpty() ? " They only sort nodes by value, and are no better than chance." : "")
                        + " Check relationshipTypes; communities.profile shows which attributes follow the links.";
        Graph none = new GraphBuilder(input.graph().nodeCount(), false).build(job);
        return of(input, none, structuredOrAll(isStructured), List.of(warning));
    }

    private static Balance ofLinks(Input input, String warning) {
        return of(input, input.graph(), attribute -> 0, List.of(warning));
    }

    /** Where they are {@code unrivalled} by the content, plain groups are enough. */
    private static boolean showGroups(Input input, Partition groups, boolean unrivalled, Job job) {
        int count = groups.groups(Math.min(LEAST_GROUP, input.minCommunitySize()), job)
                .size();
        return count > 1
                && (Chance.beatsRandomLinks(input, groups, job)
                        || (unrivalled && Chance.isPlain(input.graph(), groups, job)));
    }

    /** Whether a node's values gain more from groups of their own than its links gain from theirs. */
    private static boolean isClearer(List<Attribute> attributes, Input input, Partition ofLinks, Job job) {
        int[] all = IntStream.range(0, ofLinks.nodeCount()).toArray();
        DenseRows reduced =
                Reduction.of(Content.matrix(all.length, attributes, job), Reduction.COMPONENTS, input.seed(), job);
        Partition ofContent = KMeans.rough(reduced, Math.min(Reduction.COMPONENTS, ofLinks.count()), input.seed(), job);
        PartitionModel model = PartitionModel.of(
                input.graph(), attributes, Optional.of(reduced), all, new PartitionModel.Weights(1, 1), job);
        double lead = model.contentGain(ofContent) - model.contentGain(ofLinks);
        return lead / Arrays.stream(ofContent.sizes()).sum()
                > model.linkGain(ofLinks) / Arrays.stream(ofLinks.sizes()).sum();
    }

    private static boolean[] ownStructure(Input input, Job job) {
        return MutualSupport.of(input.graph().nodeCount(), input.attributes(), input.seed(), job);
    }

    private static IntToDoubleFunction structuredOrAll(boolean[] structured) {
        boolean any = IntStream.range(0, structured.length).anyMatch(attribute -> structured[attribute]);
        return attribute -> structured[attribute] || !any ? 1 : 0;
    }

    /** The factors go by position, and multiply the caller's weights. */
    private static Balance of(Input input, Graph links, IntToDoubleFunction factors, List<String> warnings) {
        List<Attribute> all = input.attributes();
        int[] used = IntStream.range(0, all.size())
                .filter(i -> factors.applyAsDouble(i) > 0)
                .toArray();
        return new Balance(
                links,
                Arrays.stream(used).mapToObj(all::get).toList(),
                Arrays.stream(used)
                        .mapToDouble(i -> all.get(i).weight() * factors.applyAsDouble(i))
                        .toArray(),
                warnings);
    }

    /** A row of length 1 for each node. */
    public SparseRows content(Job job) {
        return Content.of(links.nodeCount(), attributes, weights, job);
    }

    /** The same without a copy of any embedding. */
    public ContentMatrix matrix(Job job) {
        return Content.matrix(links.nodeCount(), attributes, weights, job);
    }

    /** The share of the content's weight that each attribute that counts has, by name. */
    public Map<String, Double> shares() {
        double total = Arrays.stream(weights).sum();
        return IntStream.range(0, weights.length)
                .boxed()
                .collect(Collectors.toMap(i -> attributes.get(i).name(), i -> weights[i] / total, Double::sum));
    }
}
