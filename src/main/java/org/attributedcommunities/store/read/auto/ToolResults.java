package org.attributedcommunities.store.read.auto;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.PartialAttribute;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.stats.Enrichment;
import org.attributedcommunities.stats.Evidence;
import org.attributedcommunities.stats.LinkSample;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.Projection;
import org.attributedcommunities.store.result.ValueForm;
import org.jspecify.annotations.Nullable;

/**
 * Knows what other tools compute from the links: clusterings, and measures such as degree or PageRank. Those follow the
 * links by construction, and would only explain a community by itself.
 */
final class ToolResults {
    private static final String QUALIFIERS =
            "(gds|glay|intermediate|final|overlapping|connected|strongly|weakly|hierarchy|l|levels?|labels?|class|number|num|no|index|size)*";

    private static final Pattern CLUSTERING = Pattern.compile(
            ".*(louvain|leiden|labelprop|kmeans|sll?pa|speakerlistener|infomap|walktrap|dbscan|modularity|strongcomp).*|"
                    + QUALIFIERS + "((communit(y|ies)|clusters?|partitions?|component|lpa|wcc|scc|mcl)" + QUALIFIERS
                    + "){1,3}");

    /** As GDS, Gephi, Cytoscape and NetworkX name them. */
    private static final Pattern MEASURE = Pattern.compile(
            ".*(centrality|pagerank|articlerank|betweenn?ess|eigenvector|shortestpath|clusteringcoef|localclustering"
                    + "|topologicalcoef|hoodconnectivity|radiality|trianglecount|coreness|directededges|fastrp|nodevec|hashgnn).*"
                    + "|(in|out|weighted|node)+degree|eccentricity|closeness|clustering|triangles|kcore|core(value|number)");

    /** These are also the names of people's own quantities. */
    private static final Pattern MAY_BE_MEASURE =
            Pattern.compile(".*degree|deg|score|rank|pr|hubs?|auth(ority)?|stress|strength|core|katz|harmonic");

    private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d+");

    /**
     * A number that orders nearly all nodes as their degree does is a measure. Under a name that
     * suggests one, this concordance is enough. Empirical: 0.2 to 0.4 work.
     */
    private static final double SOME_CONCORDANCE = 0.3;

    private final Source source;
    private final Projection projection;
    private final CallContext context;
    private final int[] storedOrder;

    ToolResults(Source source, Projection projection, CallContext context) {
        this.source = source;
        this.projection = projection;
        this.context = context;
        storedOrder = projection.scope().inStoredOrder();
    }

    /** Why the attribute is taken for another tool's result, if it is. */
    Optional<String> objection(PartialAttribute partial) {
        Attribute attribute = partial.values();
        String name = attribute.name().toLowerCase(Locale.ROOT).replaceAll("\\P{L}", "");
        if (CLUSTERING.matcher(name).matches() && holdsWholeNumbers(attribute)) {
            return Optional.of("its name says that it holds the ids of an earlier clustering");
        }
        if (attribute.type() == Attribute.Type.TAGS && holdsWholeNumbers(attribute)) {
            IntFunction<@Nullable Object> lists = source.property(projection.scope(), attribute.name());
            if (ValueForm.of(position -> lists.apply(partial.nodes()[position]), partial.nodes().length, context)
                    .isTree()) {
                return Optional.of("its lists nest like the levels of an earlier clustering");
            }
            if (attribute instanceof Attribute.Tokens tags && areNamedAfterMembers(tags, partial.nodes())) {
                return Optional.of(
                        "its values are the numbers of nodes that hold them, as in an earlier clustering by SLLPA");
            }
        }
        boolean quantity = attribute.type() == Attribute.Type.NUMERIC || attribute.type() == Attribute.Type.VECTOR;
        if (quantity && MEASURE.matcher(name).matches()) {
            return Optional.of("its name says that it is a measure of the links");
        }
        return attribute instanceof Attribute.Numbers numbers
                        && concordance(numbers, partial.nodes())
                                >= (MAY_BE_MEASURE.matcher(name).matches() ? SOME_CONCORDANCE : 1 - Proportions.STRAYS)
                ? Optional.of("it rises with a node's degree, like a measure of the links")
                : Optional.empty();
    }

    private static boolean holdsWholeNumbers(Attribute attribute) {
        return attribute instanceof Attribute.Tokens tokens
                ? tokens.labels().stream()
                        .allMatch(label -> WHOLE_NUMBER.matcher(valueIn(label)).matches())
                : Identifiers.areWhole(attribute);
    }

    /**
     * SLLPA names a community after the node that its label came from, counted in the order of the store. A third of its labels
     * or more stay with that node. Codes that run from 0 without gaps can do the same by accident.
     */
    private boolean areNamedAfterMembers(Attribute.Tokens tags, int[] nodes) {
        double[] values = tags.labels().stream()
                .mapToDouble(label -> Double.parseDouble(valueIn(label)))
                .toArray();
        long selfNamed = IntStream.range(0, values.length)
                .filter(tag -> values[tag] >= 0 && values[tag] < storedOrder.length)
                .filter(tag -> {
                    int position = Arrays.binarySearch(nodes, storedOrder[(int) values[tag]]);
                    return position >= 0 && tags.rows().contains(position, tag);
                })
                .count();
        double rate = tags.entryCount() / (double) storedOrder.length / values.length;
        return selfNamed > Proportions.STRAYS * values.length
                && Arrays.stream(values).max().orElse(0) >= 2 * values.length
                && Enrichment.of((double) selfNamed, values.length, rate).isSignificant(1, Evidence.SIGNIFICANT);
    }

    private static String valueIn(String label) {
        return label.substring(label.lastIndexOf('=') + 1);
    }

    /**
     * The lesser of the concordances with the degree among linked and among unrelated nodes. A property of groups that
     * differ in size has only the second, and one that hubs hold a little more of only the first.
     */
    private double concordance(Attribute.Numbers numbers, int[] nodes) {
        Graph graph = projection.graph();
        LinkSample links = LinkSample.among(
                graph, nodes, position -> !numbers.isMissing(position), LinkSample.LEAST, context.job());
        int ends = 2 * links.count();
        return Math.min(
                concordance(numbers, nodes, links, end -> end ^ 1),
                concordance(numbers, nodes, links, end -> Hashing.below(1, end, ends)));
    }

    /** Somers' D: of the pairs that differ in degree, the share that the numbers order alike, less that of the others. */
    private double concordance(Attribute.Numbers numbers, int[] nodes, LinkSample links, IntUnaryOperator partner) {
        Graph graph = projection.graph();
        double lead = 0;
        double pairs = Evidence.PRIOR_COUNT;
        for (int end = 0; end < 2 * links.count(); end += 2) {
            int node = links.end(end);
            int other = links.end(partner.applyAsInt(end));
            int order = Integer.signum(graph.degree(nodes[node]) - graph.degree(nodes[other]));
            lead += order * Math.signum(numbers.values()[node] - numbers.values()[other]);
            pairs += Math.abs(order);
        }
        return lead / pairs;
    }
}
