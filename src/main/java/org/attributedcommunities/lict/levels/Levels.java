package org.attributedcommunities.lict.levels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.likelihood.InnerModel;
import org.attributedcommunities.update.revision.Observed;

/**
 * Splits the communities of a partition level by level. The parents of a level are independent, so they are split side by
 * side, and a level costs a few passes over the edges and the content that lie within them.
 *
 * @param fused the links with the content edges
 * @param order for each node of the graphs, its number in the contents
 */
public record Levels(Graph fused, Graph links, int[] order, InnerModel.Contents contents, Limits limits, long seed) {
    /** What bounds the tree. {@code maxSize} is the cap on a leaf. */
    public record Limits(int maxLevels, int minSize, int maxSize, boolean depthIsFree, boolean connected) {
        /** A stored leaf is over the cap either because nodes were placed in it, or because the depth allowed no further split. */
        long mostInAGrownLeaf() {
            return (depthIsFree ? 2L : 1L) * maxSize;
        }
    }

    /** The levels below the {@code roots}, in which a node has no label once it has reached its leaf. */
    public List<Partition> below(List<int[]> roots, Optional<StoredTree> stored, Job job) {
        List<Partition> levels = new ArrayList<>();
        List<Accumulator> scratch =
                job.perWorker(() -> new Accumulator(contents.tokens().columnCount()));
        List<int[]> parents = roots;
        while (levels.size() + 1 < limits.maxLevels()) {
            job.progress().advanceOpenEnded(2 * levels.size());
            parents = children(parents.stream().filter(this::maySplit).toList(), stored, scratch, job);
            if (parents.isEmpty()) {
                break;
            }
            levels.add(Partition.ofGroups(parents, order.length));
        }
        // A stored result without levels is split afresh, so the next run would do that.
        return levels.isEmpty() && stored.isPresent() ? below(roots, Optional.empty(), job) : levels;
    }

    private boolean maySplit(int[] members) {
        return members.length > limits.maxSize() || members.length >= 2L * Math.max(2, limits.minSize());
    }

    private List<int[]> children(List<int[]> parents, Optional<StoredTree> stored, List<Accumulator> scratch, Job job) {
        Subgraphs subgraphs = new Subgraphs(parents, order.length);
        List<List<int[]>> children = new ArrayList<>(Collections.nCopies(parents.size(), List.of()));
        // A parent with more than one thread's share of the nodes would keep the others waiting, so it gets them all.
        int fairShare = order.length / job.workers();
        for (int index = 0; index < parents.size(); index++) {
            if (parents.get(index).length > fairShare) {
                children.set(index, split(parents.get(index), subgraphs, stored, scratch.get(0), job));
            }
        }
        job.forChunks(parents.size(), 1, (worker, index, to) -> {
            if (parents.get(index).length <= fairShare) {
                children.set(
                        index,
                        split(
                                parents.get(index),
                                subgraphs,
                                stored.map(tree -> tree.forWorker(worker)),
                                scratch.get(worker),
                                job.single()));
            }
        });
        return children.stream().flatMap(List::stream).toList();
    }

    private List<int[]> split(
            int[] parent, Subgraphs subgraphs, Optional<StoredTree> stored, Accumulator scratch, Job job) {
        Graph innerLinks = subgraphs.of(links, parent, job);
        Graph innerFused = fused.equals(links) ? innerLinks : subgraphs.of(fused, parent, job);
        Branch branch = new Branch(parent, innerFused, innerLinks);
        return stored
                .map(tree -> revised(branch, tree, scratch, job))
                .orElseGet(() -> splitter(branch, scratch, job).fresh())
                .stream()
                .map(branch::at)
                .toList();
    }

    /** A leaf that has outgrown the cap is replaced by its parts, rather than given children. So most of it stays where it is. */
    private List<int[]> revised(Branch branch, StoredTree stored, Accumulator scratch, Job job) {
        Splitter splitter = splitter(branch, scratch, job);
        List<int[]> fresh = splitter.fresh();
        Earlier earlier = stored.within(branch.members(), job);
        Supplier<Observed> data = () -> stored.data().among(branch.members(), branch.links());
        List<int[]> children = splitter.revised(earlier, fresh, data);
        List<int[]> parted = children.stream()
                .flatMap(child -> stored.overflows(branch.at(child), limits.maxSize(), limits.mostInAGrownLeaf(), job)
                        ? splitter(branch.part(child, job), scratch, job).fresh().stream()
                                .map(part -> Branch.pick(child, part))
                        : Stream.of(child))
                .toList();
        // The next run would revise the parts, so this one does.
        return parted.size() == children.size()
                ? children
                : splitter.revised(earlier.withCommunities(parted), fresh, data);
    }

    private Splitter splitter(Branch branch, Accumulator scratch, Job job) {
        InnerModel model = new InnerModel(branch.links(), contents, Branch.pick(order, branch.members()), scratch, job);
        return new Splitter(branch.fused(), branch.links(), model, limits, seed, job);
    }
}
