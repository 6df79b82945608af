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
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.PartialAttribute;
import org.attributedcommunities.core.graph.SharedNeighbours;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.partition.Resolutions;
import org.attributedcommunities.stats.CentredProduct;
import org.attributedcommunities.stats.Homophily;
import org.attributedcommunities.stats.LinkSample;

/**
 * The links and the attributes that a run goes by.
 *
 * @param links the input's, or none where they are no better than random and the content is all there is
 * @param attributes those that count
 * @param weights aligned with them
 * @param linkGroups the modularity partitions of the links, if they decide alone and were judged by one
 */
public record Balance(
        Graph links,
        List<Attribute> attributes,
        double[] weights,
        List<String> warnings,
        Optional<Resolutions> linkGroups) {
    /** The paper's way: everything counts as the caller gave it. */
    public static Balance asGiven(Input input) {
        return of(input, input.graph(), attribute -> 1, List.of());
    }

    /** The attributes that the links support count, each by how well it tells linked pairs from others. */
    public static Balance byEvidence(Input input, Job job) {
        double[] factors = discriminants(input, job);
        return Arrays.stream(factors).anyMatch(factor -> factor > 0)
                ? of(input, input.graph(), attribute -> factors[attribute], List.of())
                : new LinksOrContent(input, job).clearer();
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
        LinkSample links = LinkSample.of(pairs, PartialAttribute.whole(attribute, pairs.nodeCount()), job);
        if (links.count() == 0) {
            return 0;
        }
        return Homophily.along(links, CentredProduct.ofContent(attribute, links.masses(pairs.nodeCount()), job), job)
                .discriminant();
    }

    /** For a caller who gives the links no weight, and so no say in which attributes count. */
    public static Balance byContent(Input input, Job job) {
        return new LinksOrContent(input, job).byContent(input.graph(), List.of());
    }

    /** The factors go by position, and multiply the caller's weights. */
    static Balance of(Input input, Graph links, IntToDoubleFunction factors, List<String> warnings) {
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
                warnings,
                Optional.empty());
    }

    static Balance ofLinks(Input input, Optional<Resolutions> groups, String warning) {
        return new Balance(input.graph(), List.of(), new double[0], List.of(warning), groups);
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
