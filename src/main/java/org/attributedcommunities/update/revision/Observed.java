package org.attributedcommunities.update.revision;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.attributes.ContentMatrix;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.stats.likelihood.PartitionModel;

/**
 * The links and the content by which a revision judges.
 *
 * @param rows for each node of the links, its row of the content
 * @param scratch for each worker, with a place for each column of the content
 */
public record Observed(
        Graph links, ContentMatrix content, int[] rows, PartitionModel.Weights weights, List<Accumulator> scratch) {
    public static Observed of(Graph links, ContentMatrix content, int[] rows, PartitionModel.Weights weights, Job job) {
        return new Observed(links, content, rows, weights, job.perWorker(() -> new Accumulator(content.columnCount())));
    }

    /** Some of the nodes, with the links among them. */
    public Observed among(int[] nodes, Graph innerLinks) {
        return new Observed(
                innerLinks,
                content,
                Arrays.stream(nodes).map(node -> rows[node]).toArray(),
                weights,
                scratch);
    }

    /** The same for a job of one thread, which this worker runs. */
    public Observed forWorker(int worker) {
        return new Observed(links, content, rows, weights, List.of(scratch.get(worker)));
    }
}
