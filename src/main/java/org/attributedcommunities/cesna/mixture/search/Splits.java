package org.attributedcommunities.cesna.mixture.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Agglomeration;
import org.attributedcommunities.core.partition.Louvain;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.LinkQuality;

/** Cuts groups of nodes in two where their own links are thinnest. */
record Splits(Observations data, int leastSize) {
    /** A group is large at this many times the size of the mean member's. A limit on time. */
    private static final double LARGE = 1.35;

    /** The two parts if they are plainly separate, or else the group alone. */
    private List<int[]> ifFallenApart(int[] group, Job job) {
        Graph graph = data.graph.among(group, job);
        if (LinkQuality.isTreeLike(graph.edgeCount(), group.length)) {
            return List.of(group);
        }
        List<int[]> sides = sides(graph, job);
        return LinkQuality.modularity(graph, sides, job) >= LinkQuality.CLEAR_MODULARITY
                ? nodesOf(sides, group)
                : List.of(group);
    }

    /** The same for the groups that are large enough to be two of the usual size, as a piece of the start may be. */
    List<int[]> largeIfFallenApart(List<int[]> groups) {
        double usual = groups.stream()
                        .mapToDouble(group -> (double) group.length * group.length)
                        .sum()
                / groups.stream().mapToDouble(group -> group.length).sum();
        return data
                .job
                .mapSingly(
                        groups,
                        (group, job) -> group.length > LARGE * usual ? ifFallenApart(group, job) : List.of(group))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Two parts by position, or all nodes as one if modularity finds no cut with both sides large enough. */
    private List<int[]> sides(Graph graph, Job job) {
        Partition parts = Louvain.partition(graph, 1, data.given.seed(), job);
        Partition halves = Agglomeration.reduce(graph, parts, 2, job);
        // Parts that are tied to neither half are dealt out in turn.

        List<int[]> sides = Partition.of(
                        graph.nodeCount(), node -> (halves.isLabelled(node) ? halves : parts).label(node) & 1)
                .groups(Math.max(2, leastSize), job);
        return sides.size() == 2
                ? sides
                : List.of(IntStream.range(0, graph.nodeCount()).toArray());
    }

    private static List<int[]> nodesOf(List<int[]> sides, int[] group) {
        return sides.stream()
                .map(side ->
                        Arrays.stream(side).map(position -> group[position]).toArray())
                .toList();
    }
}
