package org.attributedcommunities.cesna;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.Chance;

/** What a caller should know about a result. */
final class Warnings {
    private Warnings() {}

    static List<String> of(Input input, List<Community> communities, CesnaParameters requested, Job job) {
        return Stream.of(
                        tooFew(communities.size(), requested.minCommunities()),
                        input.boundaries().countWarning(communities.size(), requested.maxCommunities()),
                        leftOut(input.graph(), communities),
                        Chance.warning(input, communities, job))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> tooFew(int found, int wanted) {
        if (found >= wanted) {
            return Optional.empty();
        }
        return Optional.of(
                wanted == 1
                        ? "No group is linked densely enough to be a community. Lower minCommunitySize or sparsity to admit weaker ones."
                        : "Found " + found + " communities, fewer than the " + wanted
                                + " asked for. The links support no more; lower minCommunitySize or sparsity to admit weaker ones.");
    }

    private static Optional<String> leftOut(Graph graph, List<Community> communities) {
        Partition placed =
                Partition.ofGroups(communities.stream().map(Community::members).toList(), graph.nodeCount());
        long linked = IntStream.range(0, graph.nodeCount())
                .filter(node -> graph.degree(node) > 0)
                .count();
        long left = IntStream.range(0, graph.nodeCount())
                .filter(node -> graph.degree(node) > 0 && !placed.isLabelled(node))
                .count();
        return !Proportions.isNearlyAll(linked - left, linked) && !communities.isEmpty()
                ? Optional.of(
                        left + " of the " + linked
                                + " nodes with relationships are in no community. Pass assignAll: true to place them too, with low scores.")
                : Optional.empty();
    }
}
