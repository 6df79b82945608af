package org.attributedcommunities.lict.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Content;
import org.attributedcommunities.core.attributes.ContentMatrix;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.partition.Louvain;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.CentredProduct;
import org.attributedcommunities.stats.Chance;
import org.attributedcommunities.stats.Homophily;
import org.attributedcommunities.stats.LinkSample;
import org.attributedcommunities.stats.MutualSupport;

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

    /** For each attribute, as the content compares it. */
    static double[] discriminants(Input input, Job job) {
        Graph graph = input.graph();
        return input.attributes().stream()
                .mapToDouble(attribute -> {
                    LinkSample links = LinkSample.of(graph, attribute, job);
                    return Homophily.along(
                                    links,
                                    CentredProduct.ofContent(attribute, links.masses(graph.nodeCount()), job),
                                    job)
                            .discriminant();
                })
                .toArray();
    }

    /** For a caller who gives the links no weight, and so no say in which attributes count. */
    public static Balance byContent(Input input, Job job) {
        return of(input, input.graph(), structuredOrAll(ownStructure(input, job)), List.of());
    }

    private static Balance linksOrContent(Input input, Job job) {
        boolean[] structured = ownStructure(input, job);
        List<String> structuredNames = IntStream.range(0, structured.length)
                .filter(attribute -> structured[attribute])
                .mapToObj(attribute -> input.attributes().get(attribute).name())
                .toList();
        // Communities that must be connected cannot do without the links.
        if (input.boundaries().connected() || linksShowGroups(input, structuredNames.isEmpty(), job)) {
            return of(
                    input,
                    input.graph(),
                    attribute -> 0,
                    List.of(
                            structuredNames.isEmpty()
                                    ? "No attribute follows the links, so these communities come from the links alone. communities.profile shows which attributes do, and weighAttributes: false uses yours regardless."
                                    : "The links and the attributes " + structuredNames
                                            + " both have strong structure, but they disagree. These communities follow the links. Set linkWeight: 0 to follow the attributes."));
        }
        String links = input.graph().edgeCount() == 0
                ? "The scope has no relationships"
                : "The links show no communities, and no attribute follows them";
        return of(
                input,
                new GraphBuilder(input.graph().nodeCount(), false).build(job),
                structuredOrAll(structured),
                List.of(links + ", so these communities come from the attributes alone."
                        + (structuredNames.isEmpty()
                                ? " They only sort nodes by value, and are no better than chance."
                                : "")
                        + " Check relationshipTypes; communities.profile shows which attributes follow the links."));
    }

    /** Where they are {@code unrivalled} by the content, plain groups are enough. */
    private static boolean linksShowGroups(Input input, boolean unrivalled, Job job) {
        Partition groups = Louvain.partition(input.graph(), 1, input.seed(), job);
        int count = groups.groups(Math.min(LEAST_GROUP, input.minCommunitySize()), job)
                .size();
        return count > 1
                && (Chance.beatsRandomLinks(input, groups, job)
                        || (unrivalled && Chance.isPlain(input.graph(), groups, job)));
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
