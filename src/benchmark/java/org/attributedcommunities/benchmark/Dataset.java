package org.attributedcommunities.benchmark;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.SharedNeighbours;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.names.Decimals;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.Agreement;

/** A graph with attributes and, where it has any, its true communities. */
public record Dataset(String name, Graph graph, List<Attribute> attributes, List<int[]> truth) {
    public int nodeCount() {
        return graph.nodeCount();
    }

    public Input input() {
        return new Input(graph, attributes, Earlier.NONE, 3, 42);
    }

    public static List<int[]> members(Detection detection) {
        return detection.communities().stream().map(Community::members).toList();
    }

    public Agreement score(List<int[]> found) {
        return Agreement.of(
                truth, found.stream().filter(members -> members.length >= 3).toList(), nodeCount(), Job.unattended(1));
    }

    public double nmi(List<int[]> found) {
        return Agreement.nmi(Partition.ofGroups(truth, nodeCount()), Partition.ofGroups(found, nodeCount()));
    }

    public Dataset withAttributes(List<Attribute> others) {
        return new Dataset(name, graph, others, truth);
    }

    public Dataset without(String attribute) {
        return withAttributes(attributes.stream()
                .filter(other -> !other.name().equals(attribute))
                .toList());
    }

    /** The labelled nodes of a two-mode graph, linked through the others as {@code via} links them. */
    public Dataset viaUnlabelled() {
        Job job = Job.unattended(1);
        int[] scope = truth.stream().flatMapToInt(Arrays::stream).sorted().toArray();
        int[] others = IntStream.range(0, nodeCount())
                .filter(node -> Arrays.binarySearch(scope, node) < 0)
                .toArray();
        UnaryOperator<int[]> inScope = nodes -> Arrays.stream(nodes)
                .map(node -> Arrays.binarySearch(scope, node))
                .filter(position -> position >= 0)
                .toArray();
        List<int[]> sharers =
                Arrays.stream(others).mapToObj(graph::row).map(inScope).toList();
        return new Dataset(
                name,
                SharedNeighbours.graph(SparseRows.of(sharers, scope.length), SharedNeighbours.CIRCLES, job),
                attributes.stream().map(values -> values.select(scope, job)).toList(),
                truth.stream().map(inScope).toList());
    }

    /** The same data with each edge removed at this rate. */
    public Dataset thinned(double removed, long seed) {
        return new Dataset(name, graph.thinned(removed, seed, Job.unattended(1)), attributes, truth);
    }

    /** Tags named by their number, from each node's numbers in any order. */
    public static Attribute tags(String name, List<? extends IntList> held, int width) {
        List<int[]> rows = held.stream()
                .map(row -> row.intStream().distinct().sorted().toArray())
                .toList();
        return new Attribute.Tokens(
                name, Attribute.Type.TAGS, 1, labels(name, width), SparseRows.of(rows, width), new BitSet());
    }

    /** Categories named by their number; a negative one is missing. */
    public static Attribute categories(String name, int[] codes) {
        SparseRows rows = SparseRows.ofLabels(codes);
        BitSet missing = new BitSet();
        IntStream.range(0, codes.length).filter(node -> codes[node] < 0).forEach(missing::set);
        return new Attribute.Tokens(
                name, Attribute.Type.CATEGORICAL, 1, labels(name, rows.columnCount()), rows, missing);
    }

    public static Attribute flags(String name, int[] bits) {
        SparseRows rows =
                SparseRows.ofLabels(Arrays.stream(bits).map(bit -> bit - 1).toArray());
        return new Attribute.Tokens(name, Attribute.Type.BOOLEAN, 1, List.of(name), rows, new BitSet());
    }

    /** Each node's text as a single token. A call, or {@link Projected}, splits it into words. */
    public static Attribute sentences(String name, List<String> texts) {
        SparseRows rows = SparseRows.ofLabels(IntStream.range(0, texts.size()).toArray());
        return new Attribute.Tokens(name, Attribute.Type.TEXT, 1, texts, rows, new BitSet());
    }

    public static Attribute vectors(String name, float[][] values) {
        return new Attribute.Vectors(name, 1, values, values[0].length, 5);
    }

    /** A latitude and a longitude for each node. A call, or {@link Projected}, finds their regions. */
    public static Attribute places(String name, float[][] degrees) {
        return new Attribute.Points((Attribute.Vectors) vectors(name, degrees), (Attribute.Tokens)
                categories(name, new int[degrees.length]));
    }

    public static Attribute numbers(String name, double[] values) {
        return new Attribute.Numbers(name, 1, values, 5, Decimals::plain);
    }

    public static List<IntArrayList> emptyLists(int count) {
        return Stream.generate(IntArrayList::new).limit(count).toList();
    }

    private static List<String> labels(String name, int width) {
        return IntStream.range(0, width).mapToObj(number -> name + "=" + number).toList();
    }
}
