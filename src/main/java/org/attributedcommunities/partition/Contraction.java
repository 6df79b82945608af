package org.attributedcommunities.partition;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.compute.Accumulator;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.graph.SparseRows;

/** Shrinks each group of a partition to one node. */
public final class Contraction {
    private Contraction() {}

    /** The graph with one node for each label, without the edges inside labels. Its rows are not sorted. */
    public static Graph of(Graph graph, Partition partition, Job job) {
        SparseRows groups = partition.members(job);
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
                        int other = partition.label(graph.target(slot));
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
}
