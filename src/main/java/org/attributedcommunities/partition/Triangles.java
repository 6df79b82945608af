package org.attributedcommunities.partition;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.graph.SparseRows;

/** Counts triangles from their corner of lowest degree, so that hubs cost little: O(m^1.5) at worst. */
public final class Triangles {
    private Triangles() {}

    /** How many triangles each node is a corner of. */
    public static long[] perNode(Graph graph, Job job) {
        int nodes = graph.nodeCount();
        SparseRows.Builder builder = new SparseRows.Builder(nodes, graph.edgeCount(), false);
        for (int node = 0; node < nodes; node++) {
            job.checkAt(node);
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                int other = graph.target(slot);
                if (graph.degree(other) > graph.degree(node)
                        || (graph.degree(other) == graph.degree(node) && other > node)) {
                    builder.add(other, 1);
                }
            }
            builder.endRow();
        }
        SparseRows upward = builder.build(nodes);
        List<long[]> counts = job.perWorker(() -> new long[nodes]);
        List<boolean[]> marks = job.perWorker(() -> new boolean[nodes]);
        job.forChunks(nodes, 256, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                countFrom(node, upward, marks.get(worker), counts.get(worker));
            }
        });
        long[] total = counts.get(0);
        counts.stream().skip(1).forEach(part -> Arrays.setAll(total, node -> total[node] + part[node]));
        return total;
    }

    private static void countFrom(int node, SparseRows upward, boolean[] marks, long[] counts) {
        for (int slot = upward.start(node); slot < upward.end(node); slot++) {
            marks[upward.column(slot)] = true;
        }
        for (int slot = upward.start(node); slot < upward.end(node); slot++) {
            int second = upward.column(slot);
            for (int next = upward.start(second); next < upward.end(second); next++) {
                if (marks[upward.column(next)]) {
                    counts[node]++;
                    counts[second]++;
                    counts[upward.column(next)]++;
                }
            }
        }
        for (int slot = upward.start(node); slot < upward.end(node); slot++) {
            marks[upward.column(slot)] = false;
        }
    }
}
