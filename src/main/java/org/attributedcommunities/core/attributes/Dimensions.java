package org.attributedcommunities.core.attributes;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.names.Names;

/**
 * Attributes as dimensions along which two nodes differ by 0 to 1. Numbers are scaled by their range, a category is one
 * dimension, and each tag, word or boolean is a binary one. Binary dimensions come last and stay sparse.
 */
public final class Dimensions {
    /** How values along a dimension are compared. */
    public enum Kind {
        NUMERIC,
        CATEGORICAL,
        BINARY
    }

    private record Dense(String name, String attribute, Kind kind, double weight, float[] values) {}

    private final Dense[] dense;
    private final Features binary;

    /** With {@code falseAgrees}, a boolean is a category, so that two nodes for which it is false are alike. */
    public Dimensions(int nodeCount, List<Attribute> attributes, boolean falseAgrees, Job job) {
        List<Dense> columns = new ArrayList<>();
        List<Attribute> sparse = new ArrayList<>();
        for (Attribute attribute : attributes) {
            job.check();
            if (attribute instanceof Attribute.Numbers numbers) {
                columns.add(scaled(numbers, numbers.name(), true));
            } else if (attribute.type() == Attribute.Type.VECTOR || attribute.type() == Attribute.Type.POINT) {
                Attribute.Vectors vectors = attribute instanceof Attribute.Points points
                        ? points.coordinates()
                        : (Attribute.Vectors) attribute;
                for (int i = 0; i < vectors.width(); i++) {
                    job.check();
                    columns.add(
                            scaled(vectors.coordinate(i), vectors.name(), attribute.type() == Attribute.Type.POINT));
                }
            } else if (attribute.type() == Attribute.Type.CATEGORICAL
                    || (attribute.type() == Attribute.Type.BOOLEAN && falseAgrees)) {
                columns.add(coded((Attribute.Tokens) attribute, nodeCount));
            } else {
                sparse.add(attribute);
            }
        }
        dense = columns.toArray(Dense[]::new);
        binary = new Features(nodeCount, sparse, job);
    }

    private static Dense scaled(Attribute.Numbers numbers, String attribute, boolean closesGaps) {
        float[] values = UnitScale.of(closesGaps ? UnitScale.withoutWideGaps(numbers.values()) : numbers.values());
        return new Dense(numbers.name(), attribute, Kind.NUMERIC, numbers.weight(), values);
    }

    private static Dense coded(Attribute.Tokens tokens, int nodeCount) {
        float[] values = new float[nodeCount];
        for (int node = 0; node < nodeCount; node++) {
            float none = tokens.type() == Attribute.Type.BOOLEAN && !tokens.isMissing(node) ? 1 : Float.NaN;
            values[node] = tokens.rows().size(node) == 0
                    ? none
                    : tokens.rows().column(tokens.rows().start(node));
        }
        return new Dense(tokens.name(), tokens.name(), Kind.CATEGORICAL, tokens.weight(), values);
    }

    public int nodeCount() {
        return binary.rows().rowCount();
    }

    public int count() {
        return dense.length + binary.count();
    }

    /** The binary dimensions follow these. */
    public int denseCount() {
        return dense.length;
    }

    /** Each node's binary dimensions, numbered from 0. */
    public SparseRows tags() {
        return binary.rows();
    }

    /** The dimension as a result names it. The coordinates of a vector or a point bear its name. */
    public Relevance relevance(int dimension, double value) {
        return dimension < dense.length
                ? new Relevance(dense[dimension].attribute(), value, dense[dimension].attribute(), Relevance.WHOLE)
                : binary.relevance(dimension - dense.length, value);
    }

    /** For each dimension, one over how many of these belong to its vector or point, whose width then gives no say. */
    public double[] portions(int[] chosen) {
        Object2IntOpenHashMap<String> coordinates = new Object2IntOpenHashMap<>();
        Arrays.stream(chosen)
                .filter(dimension -> dimension < dense.length)
                .forEach(dimension -> coordinates.addTo(dense[dimension].attribute(), 1));
        return Arrays.stream(chosen)
                .mapToDouble(dimension ->
                        dimension < dense.length ? 1.0 / coordinates.getInt(dense[dimension].attribute()) : 1)
                .toArray();
    }

    public String name(int dimension) {
        return dimension < dense.length ? dense[dimension].name() : binary.name(dimension - dense.length);
    }

    public Kind kind(int dimension) {
        return dimension < dense.length ? dense[dimension].kind() : Kind.BINARY;
    }

    public double weight(int dimension) {
        return dimension < dense.length ? dense[dimension].weight() : binary.weight(dimension - dense.length);
    }

    /** The coordinates of the vector or point with this name, or else the one dimension that has it. */
    public int[] find(String name, String key) {
        String attribute = Names.lookUp(
                        name, Arrays.stream(dense).map(Dense::attribute).distinct(), known -> known)
                .orElse(name);
        int[] coordinates = IntStream.range(0, dense.length)
                .filter(dimension -> dense[dimension].attribute().equals(attribute))
                .toArray();
        return coordinates.length > 0 ? coordinates : new int[] {findOne(name, key)};
    }

    /** In any letter case, or an error that names the key and the nearest name. */
    private int findOne(String name, String key) {
        List<String> names = IntStream.range(0, count()).mapToObj(this::name).toList();
        int exact = names.indexOf(name);
        String folded = Names.fold(name);
        return exact >= 0
                ? exact
                : IntStream.range(0, count())
                        .filter(dimension -> Names.fold(names.get(dimension)).equals(folded))
                        .findFirst()
                        .orElseThrow(
                                () -> new IllegalArgumentException(
                                        key + " names '" + name
                                                + "', which the attributes do not have." + Names.suggestion(name, names)
                                                + " Name a tag or word as 'property=value', a coordinate as 'property[0]', and a category or number by its property alone, which ACM also takes with '=value' or a bound such as '>=5'. Put no space before an equals sign, and if you list attributes, list that property."));
    }

    /** A scaled number, a category's code, or 1 and 0 for holding a tag or not. NaN where missing. */
    public float value(int dimension, int node) {
        if (dimension < dense.length) {
            return dense[dimension].values()[node];
        }
        int feature = dimension - dense.length;
        return binary.rows().contains(node, feature) ? 1 : binary.isObserved(node, feature) ? 0 : Float.NaN;
    }

    /** Two nodes that both lack a tag differ on it. NaN if either value is missing. */
    public double difference(int dimension, float value, float other) {
        float gap = Math.abs(value - other);
        Kind kind = kind(dimension);
        if (kind == Kind.NUMERIC || Float.isNaN(gap)) {
            return gap;
        }
        return gap == 0 && (kind == Kind.CATEGORICAL || value == 1) ? 0 : 1;
    }

    public double between(int dimension, int node, int other) {
        return difference(dimension, value(dimension, node), value(dimension, other));
    }

    /** The nodes' values without the missing ones, in ascending order. */
    public float[] sortedValues(int dimension, int[] nodes) {
        float[] values = new float[nodes.length];
        int count = 0;
        for (int node : nodes) {
            values[count] = value(dimension, node);
            count += Float.isNaN(values[count]) ? 0 : 1;
        }
        Arrays.sort(values, 0, count);
        return Arrays.copyOf(values, count);
    }

    /** What is typical of the nodes: the median number, the commonest category, or holding the tag. */
    public float centre(int dimension, int[] nodes) {
        if (kind(dimension) == Kind.BINARY) {
            return 1;
        }
        float[] values = sortedValues(dimension, nodes);
        if (values.length == 0 || kind(dimension) == Kind.NUMERIC) {
            return values.length == 0 ? Float.NaN : values[values.length / 2];
        }
        int end = 0;
        int longest = 1;
        for (int i = 1; i < values.length; i++) {
            if (values[i] == values[i - longest]) {
                end = i;
                longest++;
            }
        }
        return values[end];
    }

    /** The dense dimensions, and the binary ones that at least {@code least} of the nodes hold. */
    public int[] heldBy(int[] nodes, double least) {
        Int2IntOpenHashMap holders = new Int2IntOpenHashMap();
        for (int node : nodes) {
            for (int slot = binary.rows().start(node); slot < binary.rows().end(node); slot++) {
                holders.addTo(binary.rows().column(slot), 1);
            }
        }
        IntStream held = holders.keySet()
                .intStream()
                .filter(feature -> holders.get(feature) >= least)
                .sorted();
        return IntStream.concat(IntStream.range(0, dense.length), held.map(feature -> feature + dense.length))
                .toArray();
    }

    /** The nodes that can agree with another on any of the dimensions, ascending. */
    public int[] ableToAgree(int[] subspace, SparseRows holdersOfTags) {
        return subspace[0] < dense.length
                ? IntStream.range(0, nodeCount()).toArray()
                : Arrays.stream(subspace)
                        .flatMap(dimension -> Arrays.stream(holdersOfTags.row(dimension - dense.length)))
                        .sorted()
                        .distinct()
                        .toArray();
    }

    /** The share of nodes that hold a binary dimension. */
    double rate(int dimension) {
        return binary.rate(dimension - dense.length);
    }
}
