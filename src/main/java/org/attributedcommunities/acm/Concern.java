package org.attributedcommunities.acm;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Background;
import org.attributedcommunities.core.attributes.Dimensions;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.core.local.LinkModel;
import org.attributedcommunities.stats.Homophily;
import org.attributedcommunities.stats.LinkSample;

/** The concerned attributes on a graph: when two values agree, and how often they do by chance. */
final class Concern {
    private static final String KEY = "concernedAttributes";

    final Graph graph;
    final Dimensions dimensions;
    final EdgeSample edges;
    final LinkModel links;
    final Job job;

    /** The concerned dimensions, ascending. */
    final int[] concerned;

    /** Aligned with those. */
    final double[] homophilies;

    private final Int2ObjectMap<NamedValue> namedValues = new Int2ObjectOpenHashMap<>();
    private final Background background;
    private final double[] tolerances;

    Concern(Input input, AcmParameters parameters, SubspaceSearch search, Job job) {
        this.job = job;
        graph = input.graph();
        links = new LinkModel(graph);
        List<NamedValue> values =
                NamedValue.among(parameters.concernedAttributes(), input.attributes(), graph.nodeCount(), job);
        List<Attribute> attributes = input.attributes().stream()
                .map(attribute -> values.stream()
                        .filter(value -> value.attribute().name().equals(attribute.name())
                                && attribute.type() != Attribute.Type.CATEGORICAL)
                        .findFirst()
                        .map(value -> value.asCategory(graph.nodeCount()))
                        .orElse(attribute))
                .toList();
        dimensions = new Dimensions(graph.nodeCount(), attributes, false, job);
        values.forEach(
                value -> namedValues.put(dimensions.find(value.attribute().name(), KEY)[0], value));
        concerned = parameters.concernedAttributes().stream()
                .map(name -> NamedValue.ownerOf(name, input.attributes())
                        .map(Attribute::name)
                        .orElse(name))
                .flatMapToInt(name -> Arrays.stream(dimensions.find(name, KEY)))
                .distinct()
                .sorted()
                .toArray();
        background = new Background(dimensions, job);
        edges = EdgeSample.of(graph, dimensions, input.seed());
        tolerances = IntStream.range(0, dimensions.count())
                .mapToDouble(dimension -> dimensions.kind(dimension) == Dimensions.Kind.NUMERIC
                        ? search.typicalDifference(dimension, edges, background) * parameters.backboneTolerance() / 100
                        : 0)
                .toArray();
        homophilies = Arrays.stream(concerned).mapToDouble(this::homophily).toArray();
    }

    /** Equal values always agree, and a missing one never does. */
    boolean agrees(int dimension, int node, float value) {
        return dimensions.difference(dimension, dimensions.value(dimension, node), value) <= tolerances[dimension];
    }

    int holders(int dimension, int[] nodes, float value) {
        int count = 0;
        for (int node : nodes) {
            count += agrees(dimension, node, value) ? 1 : 0;
        }
        return count;
    }

    boolean includes(int dimension) {
        return Arrays.binarySearch(concerned, dimension) >= 0;
    }

    /** The value that the caller named, or else the members' typical one. */
    float centre(int dimension, int[] members) {
        NamedValue named = namedValues.get(dimension);
        return named == null
                ? dimensions.centre(dimension, members)
                : dimensions.value(dimension, named.holders().nextSetBit(0));
    }

    /** The name of a range that no node lies in. */
    Optional<String> emptyRange() {
        return namedValues.values().stream()
                .filter(named -> named.holders().isEmpty())
                .map(NamedValue::name)
                .sorted()
                .findFirst();
    }

    /** Whether at least this share of the members has each value that the caller named. */
    boolean hasNamedValues(int[] members, double share) {
        return namedValues.values().stream()
                .allMatch(named ->
                        Arrays.stream(members).filter(named.holders()::get).count() >= share * members.length);
    }

    /** The dimension as a result names it, with its value if the caller named one. */
    Relevance relevance(int dimension, double value) {
        NamedValue named = namedValues.get(dimension);
        return named == null
                ? dimensions.relevance(dimension, value)
                : new Relevance(
                        named.name(), value, named.attribute().name(), Relevance.WHOLE, Optional.of(named.holders()));
    }

    /** How far links keep to agreeing values throughout the graph: 0 at chance, and near 1 if all do. */
    private double homophily(int dimension) {
        LinkSample sample =
                LinkSample.of(graph, node -> !Float.isNaN(dimensions.value(dimension, node)), LinkSample.LEAST, job);
        double variance = IntStream.range(0, 2 * sample.count())
                .mapToDouble(end -> surplusAgreement(dimension, sample.end(end), sample.end(end)))
                .average()
                .orElse(0);
        Homophily homophily = Homophily.along(
                sample,
                new Homophily.Similarity() {
                    @Override
                    public double between(int node, int other) {
                        return (surplusAgreement(dimension, node, other) + surplusAgreement(dimension, other, node))
                                / 2;
                    }

                    @Override
                    public double variance() {
                        return variance;
                    }
                },
                job);
        return homophily.beyondChance() ? homophily.agreement() : 0;
    }

    /** Whether the other agrees with the node's value, less the chance of that. Nobody can agree with a tag's lack. */
    private double surplusAgreement(int dimension, int node, int other) {
        float value = dimensions.value(dimension, node);
        return agrees(dimension, node, value)
                ? (agrees(dimension, other, value) ? 1 : 0) - chance(dimension, value)
                : 0;
    }

    /** The share of all nodes that agree with a value. */
    double chance(int dimension, float value) {
        return background.share(dimension, value - tolerances[dimension], value + tolerances[dimension]);
    }

    /** Whether the nodes with a value for every concerned attribute, the named one if any, have edges, but none among themselves. */
    boolean linksHoldersOnlyToOthers() {
        boolean linked = false;
        for (int node = 0; node < graph.nodeCount(); node++) {
            job.checkAt(node);
            if (holds(node)) {
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    if (holds(graph.target(slot))) {
                        return false;
                    }
                    linked = true;
                }
            }
        }
        return linked;
    }

    private boolean holds(int node) {
        for (int dimension : concerned) {
            NamedValue named = namedValues.get(dimension);
            if (named == null
                    ? Float.isNaN(dimensions.value(dimension, node))
                    : !named.holders().get(node)) {
                return false;
            }
        }
        return true;
    }

    /** The edges whose ends agree on every concerned attribute. */
    Graph backbone() {
        return graph.filter(
                (node, slot) -> {
                    for (int dimension : concerned) {
                        if (!agrees(dimension, node, dimensions.value(dimension, graph.target(slot)))) {
                            return false;
                        }
                    }
                    return namedValues.isEmpty() || (holds(node) && holds(graph.target(slot)));
                },
                job);
    }
}
