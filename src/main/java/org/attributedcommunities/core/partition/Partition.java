package org.attributedcommunities.core.partition;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;

/** One label for each node, or none. It never changes. */
public final class Partition {
    /** The label of a node that is in no group. Derived: no array has this index. */
    public static final int NONE = -1;

    private final int[] labels;
    private final int count;

    /** Takes over the array. */
    public Partition(int[] labels) {
        this.labels = labels;
        count = Arrays.stream(labels).max().orElse(NONE) + 1;
    }

    public static Partition of(int nodeCount, IntUnaryOperator labelOfNode) {
        return new Partition(IntStream.range(0, nodeCount).map(labelOfNode).toArray());
    }

    /** Labels each group by its position. Where groups overlap, the last one wins. */
    public static Partition ofGroups(List<int[]> groups, int nodeCount) {
        int[] labels = unlabelled(nodeCount);
        for (int label = 0; label < groups.size(); label++) {
            for (int node : groups.get(label)) {
                labels[node] = label;
            }
        }
        return new Partition(labels);
    }

    /** An array to fill with labels. */
    public static int[] unlabelled(int nodeCount) {
        int[] labels = new int[nodeCount];
        Arrays.fill(labels, NONE);
        return labels;
    }

    public int nodeCount() {
        return labels.length;
    }

    public int label(int node) {
        return labels[node];
    }

    public boolean isLabelled(int node) {
        return labels[node] != NONE;
    }

    /** One more than the highest label, which is the number of groups if it is {@link #compact}. */
    public int count() {
        return count;
    }

    /** A copy of the labels. */
    public int[] toArray() {
        return labels.clone();
    }

    /** The same groups, numbered from 0 in order of first appearance. */
    public Partition compact() {
        int[] numbers = unlabelled(count);
        int[] compact = unlabelled(labels.length);
        int used = 0;
        for (int node = 0; node < labels.length; node++) {
            if (isLabelled(node)) {
                if (numbers[labels[node]] == NONE) {
                    numbers[labels[node]] = used++;
                }
                compact[node] = numbers[labels[node]];
            }
        }
        return new Partition(compact);
    }

    /** The other nodes lose their label. */
    public Partition only(IntPredicate kept) {
        return of(labels.length, node -> kept.test(node) ? labels[node] : NONE);
    }

    /** The partition of some of the nodes, which are numbered by their position. */
    public Partition among(int[] nodes) {
        return of(nodes.length, position -> labels[nodes[position]]);
    }

    /** A row of nodes for each label. */
    public SparseRows members(Job job) {
        return SparseRows.ofLabels(labels).transpose(job);
    }

    /** The nodes of each label that has at least {@code minSize}. */
    public List<int[]> groups(int minSize, Job job) {
        SparseRows members = members(job);
        return IntStream.range(0, count)
                .filter(label -> members.size(label) >= minSize)
                .mapToObj(members::row)
                .toList();
    }

    public int[] sizes() {
        return SparseRows.ofLabels(labels).columnSizes();
    }

    /** The sum of the nodes' values for each label. */
    public double[] totals(double[] values) {
        double[] totals = new double[count];
        for (int node = 0; node < labels.length; node++) {
            if (isLabelled(node)) {
                totals[labels[node]] += values[node];
            }
        }
        return totals;
    }

    /** For each node, the weight of its edges to nodes with its label. */
    public double[] innerStrengths(Graph graph, Job job) {
        double[] inner = new double[labels.length];
        job.forChunks(labels.length, 1024, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                for (int slot = graph.start(node), end = graph.end(node); slot < end && isLabelled(node); slot++) {
                    inner[node] += labels[graph.target(slot)] == labels[node] ? graph.weight(slot) : 0;
                }
            }
        });
        return inner;
    }
}
