package org.attributedcommunities.core.attributes;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.core.graph.SparseRows;

/** Attributes as yes-or-no features: one for each token, and one for each bin of a number. */
public final class Features {
    private final List<String> names = new ArrayList<>();
    private final List<List<Attribute.Tokens>> parts;
    private final List<Attribute.Tokens> sources;
    private final int[] firsts;
    private final int[] sourceOf;
    private final int[] attributeOf;

    private final SparseRows rows;
    private final int[] holders;
    private final int[] observers;

    public Features(int nodeCount, List<Attribute> attributes, Job job) {
        this(
                attributes.stream()
                        .map(attribute -> asTokens(attribute, job).toList())
                        .toList(),
                nodeCount,
                job);
    }

    /** Each attribute is one of the {@code parts}: its tokens, or those of each level of a vector. */
    private Features(List<List<Attribute.Tokens>> parts, int nodeCount, Job job) {
        this.parts = parts;
        sources = parts.stream().flatMap(List::stream).toList();
        attributeOf = IntStream.range(0, parts.size())
                .flatMap(attribute -> parts.get(attribute).stream().mapToInt(part -> attribute))
                .toArray();
        firsts = new int[sources.size()];
        sourceOf = new int[sources.stream().mapToInt(Attribute::width).sum()];
        observers = new int[sourceOf.length];
        for (int source = 0; source < firsts.length; source++) {
            firsts[source] = names.size();
            names.addAll(sources.get(source).labels());
            Arrays.fill(sourceOf, firsts[source], names.size(), source);
            Arrays.fill(
                    observers,
                    firsts[source],
                    names.size(),
                    nodeCount - sources.get(source).missing().cardinality());
        }
        rows = sideBySide(sources.stream().map(Attribute.Tokens::rows).toList(), firsts, nodeCount, names.size(), job);
        holders = rows.columnSizes();
    }

    private static SparseRows sideBySide(List<SparseRows> tokens, int[] firsts, int nodeCount, int width, Job job) {
        if (tokens.size() == 1) {
            return new SparseRows(tokens.get(0).offsets(), tokens.get(0).columns(), null, width);
        }
        return SparseRows.filled(
                nodeCount,
                width,
                false,
                node -> {
                    int size = 0;
                    for (int source = 0; source < firsts.length; source++) {
                        size += tokens.get(source).size(node);
                    }
                    return size;
                },
                (worker, node, matrix) -> {
                    int at = matrix.start(node);
                    for (int source = 0; source < firsts.length; source++) {
                        SparseRows own = tokens.get(source);
                        for (int slot = own.start(node); slot < own.end(node); slot++) {
                            matrix.set(at++, firsts[source] + own.column(slot), 1);
                        }
                    }
                },
                job);
    }

    private static Stream<Attribute.Tokens> asTokens(Attribute attribute, Job job) {
        job.check();
        return attribute instanceof Attribute.Vectors vectors
                ? VectorCells.of(vectors, job).stream()
                : Stream.of(tokensOf(attribute));
    }

    /** Any attribute but a vector: a number as its bins, and a point as its regions. */
    public static Attribute.Tokens tokensOf(Attribute attribute) {
        if (attribute instanceof Attribute.Points points) {
            return points.regions();
        }
        return attribute instanceof Attribute.Numbers numbers ? Bins.of(numbers) : (Attribute.Tokens) attribute;
    }

    /** The same features, with every value of the chosen nodes missing. */
    public Features hiding(IntPredicate hidden, Job job) {
        int[] nodes = IntStream.range(0, rows.rowCount()).filter(hidden).toArray();
        return new Features(
                parts.stream()
                        .map(part -> part.stream()
                                .map(source -> without(source, nodes, job))
                                .toList())
                        .toList(),
                rows.rowCount(),
                job);
    }

    private static Attribute.Tokens without(Attribute.Tokens source, int[] nodes, Job job) {
        job.check();
        BitSet missing = (BitSet) source.missing().clone();
        List<int[]> kept = new ArrayList<>(source.rows().rows());
        for (int node : nodes) {
            missing.set(node);
            kept.set(node, IntArrays.EMPTY_ARRAY);
        }
        return new Attribute.Tokens(
                source.name(),
                source.type(),
                source.weight(),
                source.labels(),
                SparseRows.of(kept, source.width()),
                missing);
    }

    /** The attributes, with numbers as their bins and vectors as their cells. */
    public List<Attribute> binned() {
        return List.copyOf(sources);
    }

    public int count() {
        return names.size();
    }

    public String name(int feature) {
        return names.get(feature);
    }

    /** The feature as a result names it. Those of a vector say nothing to a reader, so they bear its name. */
    public Relevance relevance(int feature, double value) {
        Attribute.Tokens source = sources.get(sourceOf[feature]);
        return source.type() == Attribute.Type.VECTOR
                ? new Relevance(source.name(), value, source.name(), Relevance.WHOLE)
                : new Relevance(name(feature), value, source.name(), feature - firsts[sourceOf[feature]]);
    }

    public Attribute.Type type(int feature) {
        return sources.get(sourceOf[feature]).type();
    }

    /** The first feature of the attribute at this position. Only where no attribute is a vector. */
    public int first(int attribute) {
        return firsts[attribute];
    }

    /** The position of the feature's attribute. All levels of a vector have the same. */
    public int attribute(int feature) {
        return attributeOf[sourceOf[feature]];
    }

    /** The features that each node holds. */
    public SparseRows rows() {
        return rows;
    }

    public double weight(int feature) {
        return sources.get(sourceOf[feature]).weight();
    }

    /** False where the node's value is missing, which is not the same as lacking the feature. */
    public boolean isObserved(int node, int feature) {
        return observers[feature] == rows.rowCount()
                || !sources.get(sourceOf[feature]).isMissing(node);
    }

    public int holders(int feature) {
        return holders[feature];
    }

    public int observers(int feature) {
        return observers[feature];
    }

    /** The share of observed nodes that hold the feature, kept off 0 and 1. */
    public double rate(int feature) {
        return (holders[feature] + 0.5) / (observers[feature] + 1);
    }

    /**
     * For each feature, the summed mass of the nodes that have a value for it. {@code mass} goes by position in
     * {@code nodes}. Each attribute is summed once, when it is first asked about.
     */
    public IntToDoubleFunction observersAmong(int[] nodes, IntToDoubleFunction mass) {
        Int2DoubleOpenHashMap sums = new Int2DoubleOpenHashMap(4);
        return feature -> {
            int key = observers[feature] == rows.rowCount() ? -1 : sourceOf[feature];
            if (!sums.containsKey(key)) {
                double sum = 0;
                for (int i = 0; i < nodes.length; i++) {
                    sum += isObserved(nodes[i], feature) ? mass.applyAsDouble(i) : 0;
                }
                sums.put(key, sum);
            }
            return sums.get(key);
        };
    }
}
