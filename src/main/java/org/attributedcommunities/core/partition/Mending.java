package org.attributedcommunities.core.partition;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Boundaries;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;

/**
 * Makes groups keep to their {@link Boundaries}, in three steps. Groups that already do are left as they are.
 *
 * <ol>
 *   <li>A group falls into pieces: its components, or its nodes of each part. The largest piece stands, and so do the other
 *       ones of {@code leastSize}, as far as {@code mostCount} allows.
 *   <li>The nodes that this leaves without a group follow their neighbours into one.
 *   <li>Those that cannot follow form groups by their edges, or without any stay as they were, if that is large enough.
 * </ol>
 *
 * @param graph the edges by which a node may join a group. For connected groups, those must be the links
 * @param pinned nodes whose piece stands whatever its size
 */
public record Mending(Boundaries boundaries, Graph graph, int leastSize, int mostCount, BitSet pinned) {
    /** The groups may overlap, and their members ascend. Empty if none is broken. */
    public Optional<List<int[]>> of(List<int[]> groups, Job job) {
        if (!boundaries.exist()) {
            return Optional.empty();
        }
        List<int[]> standing = new ArrayList<>();
        List<int[]> loose = new ArrayList<>();
        Components components = new Components(graph);
        for (int[] members : groups) {
            List<int[]> pieces =
                    largestFirst(boundaries.connected() ? components.among(members, job) : boundaries.byPart(members));
            for (int i = 0; i < pieces.size(); i++) {
                int[] piece = pieces.get(i);
                boolean stands = pieces.size() == 1
                        || (i == 0 && piece.length >= leastSize)
                        || Arrays.stream(piece).anyMatch(pinned::get);
                (stands ? standing : loose).add(piece);
            }
        }
        if (loose.isEmpty() && standing.size() == groups.size()) {
            return Optional.empty();
        }
        List<int[]> pieces = largestFirst(loose);
        pieces.stream()
                .filter(piece -> piece.length >= leastSize)
                .limit(Math.max(0, mostCount - standing.size()))
                .forEach(standing::add);
        return Optional.of(rejoined(standing, pieces, job));
    }

    /** The same for the groups of a partition that have {@code minSize} nodes. Where it mends any, the smaller ones lose their labels. */
    public Partition of(Partition partition, int minSize, Job job) {
        return boundaries.exist()
                ? of(partition.groups(minSize, job), job)
                        .map(groups -> Partition.ofGroups(groups, partition.nodeCount()))
                        .orElse(partition)
                : partition;
    }

    private static List<int[]> largestFirst(List<int[]> groups) {
        return groups.stream()
                .sorted(Comparator.<int[]>comparingInt(members -> -members.length)
                        .thenComparing(Arrays::compare))
                .toList();
    }

    private List<int[]> rejoined(List<int[]> standing, List<int[]> pieces, Job job) {
        BitSet present = new BitSet();
        Stream.concat(standing.stream(), pieces.stream())
                .flatMapToInt(Arrays::stream)
                .forEach(present::set);
        Partition settled = Partition.ofGroups(standing, graph.nodeCount());
        Graph open = graph.filter(
                (node, slot) -> !(settled.isLabelled(node) && settled.isLabelled(graph.target(slot)))
                        && present.get(node)
                        && present.get(graph.target(slot))
                        && boundaries.partOf(node) == boundaries.partOf(graph.target(slot)),
                job);
        List<int[]> groups = spread(standing, open, job);
        Partition reached = Partition.ofGroups(groups, graph.nodeCount());
        groups.addAll(Flooding.components(open, job)
                .only(node -> present.get(node) && !reached.isLabelled(node))
                .groups(leastSize, job));
        Partition placed = Partition.ofGroups(groups, graph.nodeCount());
        pieces.stream()
                .map(piece -> Arrays.stream(piece)
                        .filter(node -> !placed.isLabelled(node))
                        .toArray())
                .filter(rest -> rest.length >= leastSize)
                .forEach(groups::add);
        // Pieces of overlapping groups can be equal.
        Set<IntList> seen = new HashSet<>();
        return spread(groups, open, job).stream()
                .filter(members -> seen.add(IntArrayList.wrap(members)))
                .toList();
    }

    /** Each group with the nodes that were in none, and that reach it first. */
    private static List<int[]> spread(List<int[]> groups, Graph open, Job job) {
        Partition before = Partition.ofGroups(groups, open.nodeCount());
        SparseRows joining = Flooding.completed(open, before, job)
                .only(node -> !before.isLabelled(node))
                .members(job);
        List<int[]> grown = new ArrayList<>(groups);
        for (int group = 0; group < joining.rowCount(); group++) {
            grown.set(
                    group,
                    IntStream.concat(Arrays.stream(groups.get(group)), Arrays.stream(joining.row(group)))
                            .sorted()
                            .toArray());
        }
        return grown;
    }
}
