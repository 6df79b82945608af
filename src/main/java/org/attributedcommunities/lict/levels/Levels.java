package org.attributedcommunities.lict.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.likelihood.InnerModel;

/**
 * Splits the communities of a partition level by level. The parents of a level are independent, so they are split side by
 * side, and a level costs a few passes over the edges and the content that lie within them.
 *
 * @param fused the links with the content edges
 * @param order for each node of the graphs, its number in the contents
 */
public record Levels(Graph fused, Graph links, int[] order, InnerModel.Contents contents, Limits limits, long seed) {
    /** A parent with this many nodes gets all threads to itself. Empirical. */
    private static final int LARGE = 5000;

    /** What bounds the tree. {@code maxSize} is the cap on a leaf. */
    public record Limits(int maxLevels, int minSize, int maxSize) {}

    /**
     * The levels below the {@code roots}, in which a node has no label once it has reached its leaf.
     *
     * @param earlier gives the same of an earlier result, if that had levels
     */
    public List<Partition> below(List<int[]> roots, IntFunction<Optional<Partition>> earlier, Job job) {
        List<Partition> levels = new ArrayList<>();
        List<Accumulator> scratch =
                job.perWorker(() -> new Accumulator(contents.tokens().columnCount()));
        List<int[]> parents = roots;
        while (levels.size() + 1 < limits.maxLevels()) {
            job.progress().advanceOpenEnded(2 * levels.size());
            Optional<Partition> before = earlier.apply(levels.size());
            parents = children(parents.stream().filter(this::maySplit).toList(), before, scratch, job);
            if (parents.isEmpty()) {
                break;
            }
            levels.add(Partition.ofGroups(parents, order.length));
        }
        return levels;
    }

    private boolean maySplit(int[] members) {
        return members.length > limits.maxSize() || members.length >= 2L * Math.max(2, limits.minSize());
    }

    private List<int[]> children(List<int[]> parents, Optional<Partition> earlier, List<Accumulator> scratch, Job job) {
        Subgraphs subgraphs = new Subgraphs(parents, order.length);
        List<List<int[]>> children = new ArrayList<>(Collections.nCopies(parents.size(), List.of()));
        for (int index = 0; index < parents.size(); index++) {
            if (parents.get(index).length >= LARGE) {
                children.set(index, split(parents.get(index), subgraphs, earlier, scratch.get(0), job));
            }
        }
        job.forChunks(parents.size(), 1, (worker, index, to) -> {
            if (parents.get(index).length < LARGE) {
                children.set(index, split(parents.get(index), subgraphs, earlier, scratch.get(worker), job.single()));
            }
        });
        return children.stream().flatMap(List::stream).toList();
    }

    private List<int[]> split(
            int[] parent, Subgraphs subgraphs, Optional<Partition> earlier, Accumulator scratch, Job job) {
        Graph innerLinks = subgraphs.of(links, parent, job);
        Graph innerFused = fused.equals(links) ? innerLinks : subgraphs.of(fused, parent, job);
        InnerModel model = new InnerModel(innerLinks, contents, at(order, parent), scratch, job);
        Splitter splitter = new Splitter(innerFused, innerLinks, model, limits, seed, job);
        List<int[]> groups = earlier.map(labels -> splitter.from(groupsAmong(parent, labels, job)))
                .orElseGet(splitter::fresh);
        return groups.stream().map(group -> at(parent, group)).toList();
    }

    /** By position. A level has far more labels than one parent holds, so they are numbered anew. */
    private static List<int[]> groupsAmong(int[] parent, Partition labels, Job job) {
        int[] held = Arrays.stream(parent)
                .filter(labels::isLabelled)
                .map(labels::label)
                .distinct()
                .sorted()
                .toArray();
        return Partition.of(
                        parent.length,
                        i -> Math.max(Partition.NONE, Arrays.binarySearch(held, labels.label(parent[i]))))
                .groups(1, job);
    }

    private static int[] at(int[] values, int[] positions) {
        return Arrays.stream(positions).map(position -> values[position]).toArray();
    }
}
