package org.attributedcommunities.cesna.mixture;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.attributedcommunities.core.partition.Flooding;
import org.attributedcommunities.core.partition.Partition;

/** Gives a community to every node that has none but has a link or a value. */
public final class FullAssignment {
    private FullAssignment() {}

    /**
     * A node takes the one that best explains its links and values. If they point to none, it follows its nearest
     * placed neighbours, and failing those it joins the largest. The result labels only the nodes that were placed.
     */
    public static Partition of(Observations data, List<int[]> groups) {
        Affiliations state = new Affiliations(data, groups);
        Estimates estimates = Estimates.of(data, state);
        int[] labels = Partition.ofGroups(groups, data.nodeCount()).toArray();
        IntPredicate isLeftOut = node -> state.rows.size(node) == 0;
        List<NodePosterior> posteriors = data.job.perWorker(() -> new NodePosterior(data, state, estimates));
        data.job.forChunks(labels.length, 64, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                if (isLeftOut.test(node)) {
                    posteriors.get(worker).compute(node);
                    labels[node] = posteriors.get(worker).bestSingle();
                }
            }
        });
        Partition spread = Flooding.completed(data.graph, new Partition(labels), data.job);
        int largest = IntStream.range(0, groups.size())
                .reduce((a, b) -> groups.get(b).length > groups.get(a).length ? b : a)
                .orElseThrow();
        return Partition.of(
                        labels.length,
                        node -> labels[node] >= 0
                                ? labels[node]
                                : spread.isLabelled(node) ? spread.label(node) : largest)
                .only(node -> isLeftOut.test(node)
                        && data.graph.degree(node) + data.values.rows().size(node) > 0);
    }
}
