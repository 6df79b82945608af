package org.attributedcommunities.core.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.names.Decimals;

/** One property of all nodes, as it was read. */
public sealed interface Attribute {
    /** How a property is read. */
    enum Type {
        BOOLEAN,
        CATEGORICAL,
        NUMERIC,
        TAGS,
        VECTOR,
        TEXT,
        POINT;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    String name();

    Type type();

    /** How much it counts beside the other attributes; 1 by default. */
    double weight();

    boolean isMissing(int node);

    /** Whether the node has a value other than an empty list or text. */
    default boolean isHeldBy(int node) {
        return !isMissing(node);
    }

    /** How many values it holds over all nodes. */
    long entryCount();

    /** How many names it can give in a result. */
    int width();

    /** The values of these nodes in this order. One may come more than once. */
    Attribute select(int[] nodes, Job job);

    /** A vector this narrow is a few measurements, whose sizes matter too. A wider one is an embedding. Empirical. */
    int MOST_MEASURES = 8;

    /** Whether it is words, tags or an embedding, whose parts say little one by one. */
    default boolean isWhole() {
        return type() == Type.VECTOR
                ? width() > MOST_MEASURES
                : (type() == Type.TEXT || type() == Type.TAGS) && width() > 0;
    }

    /** Whether it is text in which no word is common enough to be kept. */
    default boolean isWordless() {
        return type() == Type.TEXT && width() == 0;
    }

    /** Quantities, NaN where missing. {@code format} prints a bin's edge, which may be a date. */
    record Numbers(String name, double weight, double[] values, int bins, DoubleFunction<String> format)
            implements Attribute {
        @Override
        public Type type() {
            return Type.NUMERIC;
        }

        @Override
        public boolean isMissing(int node) {
            return Double.isNaN(values[node]);
        }

        @Override
        public long entryCount() {
            return values.length;
        }

        @Override
        public int width() {
            return bins;
        }

        @Override
        public Numbers select(int[] nodes, Job job) {
            return new Numbers(
                    name,
                    weight,
                    Arrays.stream(nodes).mapToDouble(node -> values[node]).toArray(),
                    bins,
                    format);
        }
    }

    /** Vectors of one length. A missing one is empty. */
    record Vectors(String name, double weight, float[][] values, int width, int bins) implements Attribute {
        @Override
        public Type type() {
            return Type.VECTOR;
        }

        @Override
        public boolean isMissing(int node) {
            return values[node].length == 0;
        }

        @Override
        public long entryCount() {
            return (long) values.length * width;
        }

        @Override
        public Vectors select(int[] nodes, Job job) {
            return new Vectors(
                    name,
                    weight,
                    Arrays.stream(nodes).mapToObj(node -> values[node]).toArray(float[][]::new),
                    width,
                    bins);
        }

        /** One coordinate as an attribute of its own. */
        public Numbers coordinate(int index) {
            double[] column = new double[values.length];
            Arrays.setAll(column, node -> isMissing(node) ? Double.NaN : values[node][index]);
            return new Numbers(name + "[" + index + "]", weight, column, bins, Decimals::plain);
        }
    }

    /** Places, both as coordinates between which distances are straight, and as the nested regions that they lie in. */
    record Points(Vectors coordinates, Tokens regions) implements Attribute {
        @Override
        public String name() {
            return coordinates.name();
        }

        @Override
        public Type type() {
            return Type.POINT;
        }

        @Override
        public double weight() {
            return coordinates.weight();
        }

        @Override
        public boolean isMissing(int node) {
            return coordinates.isMissing(node);
        }

        @Override
        public long entryCount() {
            return coordinates.entryCount() + regions.entryCount();
        }

        @Override
        public int width() {
            return Math.max(coordinates.width(), regions.width());
        }

        @Override
        public Points select(int[] nodes, Job job) {
            return new Points(coordinates.select(nodes, job), regions.select(nodes, job));
        }
    }

    /**
     * Booleans, categories, tags or words: how often each node holds each of the tokens named in {@code labels}.
     *
     * @param languages the codes of those that a text was read in
     */
    record Tokens(
            String name,
            Type type,
            double weight,
            List<String> labels,
            SparseRows rows,
            BitSet missing,
            List<String> languages)
            implements Attribute {
        public Tokens(String name, Type type, double weight, List<String> labels, SparseRows rows, BitSet missing) {
            this(name, type, weight, labels, rows, missing, List.of());
        }

        @Override
        public boolean isMissing(int node) {
            return missing.get(node);
        }

        @Override
        public boolean isHeldBy(int node) {
            return type == Type.BOOLEAN ? !isMissing(node) : rows.size(node) > 0;
        }

        @Override
        public long entryCount() {
            return rows.entryCount();
        }

        @Override
        public int width() {
            return labels.size();
        }

        @Override
        public Tokens select(int[] nodes, Job job) {
            BitSet lacking = new BitSet();
            IntStream.range(0, nodes.length).filter(i -> missing.get(nodes[i])).forEach(lacking::set);
            return new Tokens(name, type, weight, labels, rows.select(nodes, token -> true, job), lacking, languages);
        }
    }
}
