package org.attributedcommunities.cesna.mixture.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Agglomeration;
import org.attributedcommunities.core.partition.Louvain;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.LinkQuality;

/** Cuts groups of nodes in two where their own links are thinnest. */
public record Splits(Observations data, int leastSize) {
    /** A group has fallen apart once its parts have this much modularity within it, of at most a half. Empirical. */
    private static final double APART = 0.33;

    /** Its links must also be this many times its nodes, because any tree can be cut that cleanly. Empirical. */
    private static final double WELL_LINKED = 1.5;

    /** A group is large at this many times the size of the mean member's. A limit on time. */
    private static final double LARGE = 1.35;

    /** The two parts if they are plainly separate, or else the group alone. */
    private List<int[]> ifFallenApart(int[] group, Job job) {
        Graph graph = data.graph.among(group, job);
        if (graph.edgeCount() < WELL_LINKED * group.length) {
            return List.of(group);
        }
        List<int[]> sides = sides(graph, job);
        return LinkQuality.modularity(graph, sides, job) >= APART ? nodesOf(sides, group) : List.of(group);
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

    /** Splits the largest of the things until there are {@code count}, or none can be split. */
    public <T> List<T> upTo(int count, List<T> things, Function<T, int[]> members, BiFunction<T, int[], T> part) {
        if (things.size() >= count) {
            return things;
        }
        PriorityQueue<T> open = new PriorityQueue<>(Comparator.comparingInt((T thing) -> -members.apply(thing).length));
        open.addAll(things);
        List<T> whole = new ArrayList<>();
        while (!open.isEmpty() && open.size() + whole.size() < count) {
            T largest = open.remove();
            int[] group = members.apply(largest);
            List<int[]> sides = nodesOf(sides(data.graph.among(group, data.job), data.job), group);
            if (sides.size() == 1) {
                whole.add(largest);
            } else {
                sides.forEach(side -> open.add(part.apply(largest, side)));
            }
        }
        whole.addAll(open);
        return whole;
    }

    List<int[]> upTo(int count, List<int[]> groups) {
        return upTo(count, groups, group -> group, (group, side) -> side);
    }
}
