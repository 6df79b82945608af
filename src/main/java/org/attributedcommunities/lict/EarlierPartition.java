package org.attributedcommunities.lict;

import java.util.List;
import java.util.Optional;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Flooding;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.LinkQuality;

/** Keeps a rerun's communities as they were, unless the data has moved away from them. */
final class EarlierPartition {
    /** A fresh partition wins if it has this much more modularity. Empirical. */
    private static final double WORTH_CHANGING = 0.02;

    private EarlierPartition() {}

    /** The earlier communities, extended to new nodes, unless the fresh partition is better or a count is not met. */
    static Optional<Partition> ifStillGood(
            List<int[]> earlier, Partition fresh, FusedGraph fused, LictParameters parameters, Job job) {
        Optional<Integer> count = parameters.communityCount();
        if (earlier.isEmpty() || misses(count, earlier.size())) {
            return Optional.empty();
        }
        Graph graph = fused.graph();
        Partition spread = Flooding.completed(
                graph,
                Partition.ofGroups(earlier, graph.nodeCount())
                        .among(fused.numbering().order()),
                job);
        // What is still unlabelled is a new component, which takes its communities from the fresh partition.
        Partition kept = Partition.of(
                graph.nodeCount(),
                node -> !spread.isLabelled(node) && fresh.isLabelled(node)
                        ? earlier.size() + fresh.label(node)
                        : spread.label(node));
        double resolution = count.isPresent() ? 1 : parameters.resolution();
        boolean replaced = misses(count, kept.compact().count())
                || LinkQuality.modularity(graph, fresh.groups(1, job), resolution, job)
                        > LinkQuality.modularity(graph, kept.groups(1, job), resolution, job) + WORTH_CHANGING;
        return replaced ? Optional.empty() : Optional.of(kept);
    }

    private static boolean misses(Optional<Integer> wanted, int count) {
        return wanted.isPresent() && wanted.get() != count;
    }
}
