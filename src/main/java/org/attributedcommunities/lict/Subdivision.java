package org.attributedcommunities.lict;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.lict.levels.Levels;
import org.attributedcommunities.lict.levels.StoredTree;
import org.attributedcommunities.stats.likelihood.InnerModel;

/** Gives communities their children, and those theirs. Children have scores, but are explained only where a mode shows them. */
record Subdivision(FusedGraph fused, List<Attribute> attributes, Input input, LictParameters parameters, Job job) {

    /** {@code roots} are in the input's numbering, and {@code groups} are their members in that of the fused graph. */
    List<Community> of(List<Community> roots, List<int[]> groups, Optional<StoredTree> stored) {
        int[] order = fused.numbering().order();
        Levels levels = new Levels(
                fused.graph(),
                fused.links(),
                order,
                InnerModel.Contents.of(order.length, attributes, parameters.weightsOn(fused.links(), attributes), job),
                new Levels.Limits(
                        parameters.maxLevels(),
                        input.minCommunitySize(),
                        parameters.maxCommunitySize().orElse(Integer.MAX_VALUE),
                        parameters.maxLevels() >= LictParameters.LEVELS_UNDER_A_CAP,
                        input.boundaries().connected()),
                input.seed());
        List<Partition> below = levels.below(groups, stored, job);
        List<Community> children = List.of();
        for (int level = below.size() - 1; level >= 0; level--) {
            children = adopting(fused.communities(below.get(level), 1, () -> members -> List.of(), job), children);
        }
        return adopting(roots, children);
    }

    private List<Community> adopting(List<Community> parents, List<Community> children) {
        Partition labels = Partition.ofGroups(
                parents.stream().map(Community::members).toList(), fused.graph().nodeCount());
        Map<Integer, List<Community>> byParent =
                children.stream().collect(Collectors.groupingBy(child -> labels.label(child.members()[0])));
        return IntStream.range(0, parents.size())
                .mapToObj(index -> parents.get(index).withChildren(byParent.getOrDefault(index, List.of())))
                .toList();
    }

    /** Says where the cap has left connected children below the least size. */
    static Optional<String> smallLeaves(List<Community> roots, Input input) {
        long small = input.boundaries().connected()
                ? Tree.of(roots).communities().stream()
                        .skip(roots.size())
                        .filter(child -> child.size() < input.minCommunitySize())
                        .count()
                : 0;
        return small == 0
                ? Optional.empty()
                : Optional.of(small + " leaves are smaller than minCommunitySize, because their only links lead to"
                        + " leaves that are full. Raise maxCommunitySize, or leave connected out.");
    }

    /** Adds the shape of the tree to the {@code metrics}, and says where it is not what was asked for. */
    static Optional<String> review(List<Community> roots, LictParameters parameters, Map<String, Double> metrics) {
        int levels = 0;
        IntArrayList leaves = new IntArrayList();
        for (List<Community> level = roots; !level.isEmpty(); levels++) {
            level.stream().filter(community -> community.children().isEmpty()).forEach(leaf -> leaves.add(leaf.size()));
            level = level.stream()
                    .flatMap(community -> community.children().stream())
                    .toList();
        }
        int largest = leaves.intStream().max().orElse(0);
        metrics.putAll(Map.of(
                "levelCount", (double) levels, "leafCount", (double) leaves.size(), "largestLeaf", (double) largest));
        int cap = parameters.maxCommunitySize().orElse(Integer.MAX_VALUE);
        if (largest > cap) {
            return Optional.of("maxLevels of " + parameters.maxLevels() + " leaves "
                    + leaves.intStream().filter(size -> size > cap).count()
                    + " communities above the maxCommunitySize of " + cap + ", with up to " + largest
                    + " members. Raise maxLevels, or leave it out.");
        }
        return levels == 1 && parameters.maxCommunitySize().isEmpty()
                ? Optional.of(
                        "The data supports no split of any community, so there is one level. maxCommunitySize splits them regardless.")
                : Optional.empty();
    }
}
