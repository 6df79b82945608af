package org.attributedcommunities.partition;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Accumulator;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.graph.SparseRows;

/** Operations on a partition, given as one label for each node. A negative label means none. */
public final class Labels {
    private Labels() {}

    public static int count(int[] labels) {
        return Arrays.stream(labels).max().orElse(-1) + 1;
    }

    /** Renumbers labels from 0, in order of first appearance. */
    public static int[] compact(int[] labels) {
        int[] numbers = new int[count(labels)];
        int[] compact = new int[labels.length];
        int used = 0;
        for (int node = 0; node < labels.length; node++) {
            if (labels[node] >= 0 && numbers[labels[node]] == 0) {
                numbers[labels[node]] = ++used;
            }
            compact[node] = labels[node] < 0 ? -1 : numbers[labels[node]] - 1;
        }
        return compact;
    }

    /** The nodes of each label that has at least {@code minSize}. */
    public static List<int[]> groups(int[] labels, int minSize, Job job) {
        SparseRows groups = SparseRows.ofLabels(labels).transpose(job);
        return IntStream.range(0, groups.rowCount())
                .filter(label -> groups.size(label) >= minSize)
                .mapToObj(groups::row)
                .toList();
    }

    /** The label of each node in these groups. Where they overlap, the last one wins. */
    public static int[] of(List<int[]> groups, int nodeCount) {
        int[] labels = new int[nodeCount];
        Arrays.fill(labels, -1);
        for (int label = 0; label < groups.size(); label++) {
            for (int node : groups.get(label)) {
                labels[node] = label;
            }
        }
        return labels;
    }

    /** Spreads the labels breadth-first to the nodes that lack one. A node without edges loses its own. */
    public static int[] completed(Graph graph, int[] labels, Job job) {
        int[] completed = IntStream.range(0, labels.length)
                .map(node -> graph.degree(node) == 0 ? -1 : labels[node])
                .toArray();
        IntArrayList queue =
                IntArrayList.toList(IntStream.range(0, labels.length).filter(node -> completed[node] >= 0));
        Accumulator votes = new Accumulator(count(labels));
        for (int head = 0; head < queue.size(); head++) {
            job.checkAt(head);
            for (int slot = graph.start(queue.getInt(head)); slot < graph.end(queue.getInt(head)); slot++) {
                int node = graph.target(slot);
                if (completed[node] < 0) {
                    votes.clear();
                    IntStream.range(graph.start(node), graph.end(node))
                            .filter(edge -> completed[graph.target(edge)] >= 0)
                            .forEach(edge -> votes.add(completed[graph.target(edge)], graph.weight(edge)));
                    completed[node] = votes.heaviest();
                    queue.add(node);
                }
            }
        }
        return completed;
    }

    /** The connected components. */
    public static int[] components(Graph graph, Job job) {
        int[] labels = of(List.of(), graph.nodeCount());
        int[] queue = new int[labels.length];
        int head = 0;
        int tail = 0;
        for (int root = 0; root < labels.length; root++) {
            if (labels[root] < 0) {
                labels[root] = root;
                queue[tail++] = root;
            }
            for (; head < tail; head++) {
                job.checkAt(head);
                for (int slot = graph.start(queue[head]); slot < graph.end(queue[head]); slot++) {
                    if (labels[graph.target(slot)] < 0) {
                        labels[graph.target(slot)] = root;
                        queue[tail++] = graph.target(slot);
                    }
                }
            }
        }
        return compact(labels);
    }

    /** The graph with one node for each label, without the edges inside labels. Its rows are not sorted. */
    static Graph contract(Graph graph, int[] labels, Job job) {
        SparseRows groups = SparseRows.ofLabels(labels).transpose(job);
        int count = groups.rowCount();
        List<Accumulator> scratch = job.perWorker(() -> new Accumulator(count));
        int[][] neighbours = new int[count][];
        float[][] weights = new float[count][];
        job.forChunks(count, count / 256 + 1, (worker, from, to) -> {
            Accumulator links = scratch.get(worker);
            for (int label = from; label < to; label++) {
                links.clear();
                for (int member = groups.start(label); member < groups.end(label); member++) {
                    job.checkAt(member);
                    int node = groups.column(member);
                    for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                        int other = labels[graph.target(slot)];
                        if (other != label && other >= 0) {
                            links.add(other, graph.weight(slot));
                        }
                    }
                }
                neighbours[label] = new int[links.size()];
                weights[label] = new float[links.size()];
                for (int i = 0; i < links.size(); i++) {
                    neighbours[label][i] = links.key(i);
                    weights[label][i] = (float) links.get(links.key(i));
                }
            }
        });
        SparseRows.Builder rows = new SparseRows.Builder(
                count, Arrays.stream(neighbours).mapToLong(row -> row.length).sum(), true);
        for (int label = 0; label < count; label++) {
            job.checkAt(label);
            for (int i = 0; i < neighbours[label].length; i++) {
                rows.add(neighbours[label][i], weights[label][i]);
            }
            rows.endRow();
        }
        return Graph.of(rows.build(count));
    }

    /** The sum of {@code values} for each label. */
    static double[] totals(int[] labels, double[] values) {
        double[] totals = new double[count(labels)];
        for (int node = 0; node < labels.length; node++) {
            if (labels[node] >= 0) {
                totals[labels[node]] += values[node];
            }
        }
        return totals;
    }
}
