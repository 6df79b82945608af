package org.attributedcommunities.core.graph;

import it.unimi.dsi.fastutil.floats.FloatArrays;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An attribute of only the nodes that store its property, so that working on it costs what it holds.
 *
 * @param values numbered by position in {@code nodes}
 * @param nodes ascending, out of {@code nodeCount}
 */
public record PartialAttribute(Attribute values, int[] nodes, int nodeCount) {
    public static PartialAttribute whole(Attribute attribute, int nodeCount) {
        return new PartialAttribute(attribute, IntStream.range(0, nodeCount).toArray(), nodeCount);
    }

    /** The same for all nodes, and missing on the others. */
    public Attribute widened() {
        if (nodes.length == nodeCount) {
            return values;
        }
        if (values instanceof Attribute.Numbers numbers) {
            double[] all = new double[nodeCount];
            Arrays.fill(all, Double.NaN);
            for (int i = 0; i < nodes.length; i++) {
                all[nodes[i]] = numbers.values()[i];
            }
            return new Attribute.Numbers(numbers.name(), numbers.weight(), all, numbers.bins(), numbers.format());
        }
        if (values instanceof Attribute.Points points) {
            return new Attribute.Points(widened(points.coordinates()), widened(points.regions()));
        }
        return values instanceof Attribute.Vectors vectors ? widened(vectors) : widened((Attribute.Tokens) values);
    }

    private Attribute.Vectors widened(Attribute.Vectors vectors) {
        float[][] all = new float[nodeCount][];
        Arrays.fill(all, FloatArrays.EMPTY_ARRAY);
        for (int i = 0; i < nodes.length; i++) {
            all[nodes[i]] = vectors.values()[i];
        }
        return new Attribute.Vectors(vectors.name(), vectors.weight(), all, vectors.width(), vectors.bins());
    }

    private Attribute.Tokens widened(Attribute.Tokens tokens) {
        SparseRows rows = tokens.rows();
        int[] offsets = new int[nodeCount + 1];
        BitSet missing = new BitSet(nodeCount);
        missing.set(0, nodeCount);
        for (int i = 0; i < nodes.length; i++) {
            Arrays.fill(offsets, nodes[i] + 1, (i + 1 < nodes.length ? nodes[i + 1] : nodeCount) + 1, rows.end(i));
            missing.set(nodes[i], tokens.isMissing(i));
        }
        return new Attribute.Tokens(
                tokens.name(),
                tokens.type(),
                tokens.weight(),
                tokens.labels(),
                new SparseRows(offsets, rows.columns(), rows.values(), rows.columnCount()),
                missing,
                tokens.languages());
    }

    /** For each group that has any of these nodes, their positions. {@code groupsOf} has a row for every node. */
    public List<int[]> positionsByGroup(SparseRows groupsOf) {
        Int2ObjectLinkedOpenHashMap<IntArrayList> groups = new Int2ObjectLinkedOpenHashMap<>();
        for (int i = 0; i < nodes.length; i++) {
            for (int slot = groupsOf.start(nodes[i]); slot < groupsOf.end(nodes[i]); slot++) {
                groups.computeIfAbsent(groupsOf.column(slot), first -> new IntArrayList())
                        .add(i);
            }
        }
        return groups.values().stream().map(IntArrayList::toIntArray).toList();
    }
}
