package org.attributedcommunities.core.graph;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One community: its members in ascending order, their scores in (0, 1], and the attributes that explain it. Its {@code
 * children}, if it has any, share out its members. The
 * {@code fitness} is the method's own measure of it, or 0.
 */
public record Community(
        int[] members,
        double[] scores,
        List<Relevance> attributes,
        List<Outlier> outliers,
        double fitness,
        List<Community> children)
        implements RatedSet {
    /** The default of minCommunitySize. Derived: two nodes are only a link. */
    public static final int LEAST_SIZE = 3;

    /** A community with more than this share of the nodes is a giant, which sets little apart. Empirical: 0.5 to 0.7 work. */
    public static final double GIANT_SHARE = 0.6;

    /** A node that is linked like a member but deviates on the named attributes, the worst first. */
    public record Outlier(int node, double score, List<String> attributes) {}

    public Community {
        attributes = Relevance.merged(attributes.stream(), Math::max);
    }

    public Community(
            int[] members, double[] scores, List<Relevance> attributes, List<Outlier> outliers, double fitness) {
        this(members, scores, attributes, outliers, fitness, List.of());
    }

    public Community(int[] members, double[] scores, List<Relevance> attributes) {
        this(members, scores, attributes, List.of(), 0);
    }

    public int size() {
        return members.length;
    }

    public boolean contains(int node) {
        return Arrays.binarySearch(members, node) >= 0;
    }

    /** The members, strongest first. */
    public int[] ranked() {
        int[] order = IntStream.range(0, size()).toArray();
        IntArrays.mergeSort(order, (a, b) -> Double.compare(scores[b], scores[a]));
        return Arrays.stream(order).map(i -> members[i]).toArray();
    }

    /** The same with further members, which all get this score. */
    public Community with(int[] nodes, double score) {
        int[] all = IntStream.concat(Arrays.stream(members), Arrays.stream(nodes))
                .sorted()
                .toArray();
        double[] allScores = Arrays.stream(all)
                .map(node -> Arrays.binarySearch(members, node))
                .mapToDouble(at -> at < 0 ? score : scores[at])
                .toArray();
        return new Community(all, allScores, attributes, outliers, fitness);
    }

    public Community withScores(double[] others) {
        return new Community(members, others, attributes, outliers, fitness, children);
    }

    public Community withChildren(List<Community> parts) {
        return new Community(members, scores, attributes, outliers, fitness, parts);
    }

    /** Itself, or where it spans several parts, its share of each that has {@code leastSize} members. It must have no children. */
    public Stream<Community> byPart(Boundaries boundaries, int leastSize) {
        if (!boundaries.hasParts()) {
            return Stream.of(this);
        }
        return boundaries.byPart(members).stream()
                .filter(share -> share.length >= Math.min(leastSize, size()))
                .map(share -> new Community(
                        share,
                        Arrays.stream(share)
                                .mapToDouble(node -> scores[Arrays.binarySearch(members, node)])
                                .toArray(),
                        attributes,
                        outliers.stream()
                                .filter(outlier -> boundaries.partOf(outlier.node()) == boundaries.partOf(share[0]))
                                .toList(),
                        fitness));
    }

    /** The same without these nodes, as members or as outliers. An only child that this leaves gives way to its own. */
    public Community without(BitSet nodes) {
        if (nodes.isEmpty()) {
            return this;
        }
        List<Community> parts = children.stream()
                .map(child -> child.without(nodes))
                .filter(child -> child.size() > 0)
                .toList();
        int[] kept =
                IntStream.range(0, size()).filter(i -> !nodes.get(members[i])).toArray();
        return new Community(
                IntStream.of(kept).map(i -> members[i]).toArray(),
                IntStream.of(kept).mapToDouble(i -> scores[i]).toArray(),
                attributes,
                outliers.stream().filter(outlier -> !nodes.get(outlier.node())).toList(),
                fitness,
                parts.size() == 1 ? parts.get(0).children() : parts);
    }
}
