package org.attributedcommunities.core.partition;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;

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
        List<TriangleScan> scans = job.perWorker(() -> new TriangleScan(upward, upward.offsets()));
        job.forChunks(nodes, 256, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                countFrom(node, upward, scans.get(worker), counts.get(worker));
            }
        });
        long[] total = counts.get(0);
        counts.stream().skip(1).forEach(part -> Arrays.setAll(total, node -> total[node] + part[node]));
        return total;
    }

    private static void countFrom(int node, SparseRows upward, TriangleScan scan, long[] counts) {
        int from = upward.start(node);
        int to = upward.end(node);
        for (int slot = from; slot < to; slot++) {
            scan.mark(slot, 1);
        }
        for (int slot = from; slot < to; slot++) {
            int found = scan.close(upward.column(slot), from, to);
            counts[node] += found;
            counts[upward.column(slot)] += found;
            for (int i = 0; i < found; i++) {
                counts[upward.column(scan.closingSlot(i))]++;
            }
        }
        scan.unmark(from, to);
    }
}
