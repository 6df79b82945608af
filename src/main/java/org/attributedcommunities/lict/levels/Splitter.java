package org.attributedcommunities.lict.levels;

import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Agglomeration;
import org.attributedcommunities.core.partition.Flooding;
import org.attributedcommunities.core.partition.Louvain;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.likelihood.InnerModel;
import org.attributedcommunities.stats.likelihood.Reassignment;
import org.attributedcommunities.update.Rerun;

/**
 * Splits one community. Modularity proposes groups, in its links and in its fused graph. Those are merged and their nodes
 * moved by the likelihood, and the better split is made if it tells more about the links and the content than it takes
 * to say which node is in which child. The splits that can be found in random data do not.
 *
 * <p>A split is a list of two or more groups that hold every node, or else empty.
 */
final class Splitter {
    /** The most sweeps of reassignment after a round of merges. A limit on time. */
    private static final int SWEEPS = 4;

    /** The most rounds of merging and then moving. A limit on time. */
    private static final int ROUNDS = 3;

    /** Above the cap, no child keeps more than this share. A limit on the depth of the tree. */
    private static final double LARGEST_SHARE = 0.9;

    /** A fresh split replaces an earlier one if it gains this many nats more for each node. Empirical. */
    private static final double WORTH_CHANGING = 0.5;

    private final Graph fused;
    private final Graph links;
    private final InnerModel model;
    private final Levels.Limits limits;
    private final long seed;
    private final Job job;
    private final int nodeCount;
    private final double whole;

    Splitter(Graph fused, Graph links, InnerModel model, Levels.Limits limits, long seed, Job job) {
        this.fused = fused;
        this.links = links;
        this.model = model;
        this.limits = limits;
        this.seed = seed;
        this.job = job;
        nodeCount = fused.nodeCount();
        whole = model.worth(IntStream.range(0, nodeCount).toArray());
    }

    List<int[]> fresh() {
        Partition ofFused = Louvain.partition(fused, 1, seed, job);
        List<int[]> best = improved(ofFused);
        if (!fused.equals(links) && links.edgeCount() > 0) {
            List<int[]> rival = improved(Louvain.partition(links, 1, seed, job));
            best = gain(rival) > gain(best) ? rival : best;
        }
        if (gain(best) > 0 && fitsTheCap(best)) {
            return best;
        }
        return isOverTheCap() ? forced(ofFused) : List.of();
    }

    /** Keeps the {@code earlier} children, or the lack of any, unless the data has moved away from them. */
    List<int[]> from(List<int[]> earlier) {
        List<int[]> fresh = fresh();
        double freshGain = gain(fresh);
        double needed = freshGain - WORTH_CHANGING * nodeCount;
        return new Rerun<List<int[]>>(
                        groups -> {
                            List<int[]> kept = groups.size() < 2 ? List.of() : adapted(groups);
                            boolean stands = isOverTheCap()
                                    ? fitsTheCap(kept)
                                    : kept.isEmpty() || gain(kept) > -WORTH_CHANGING * nodeCount;
                            return stands && (freshGain <= 0 || gain(kept) >= needed) ? kept : fresh;
                        },
                        groups -> groups)
                .from(earlier, () -> fresh, Rerun.MOST_PASSES);
    }

    private List<int[]> adapted(List<int[]> earlier) {
        int least = isOverTheCap() ? 1 : limits.minSize();
        Partition start = completed(Partition.ofGroups(earlier, nodeCount), least);
        Partition moved = isWorthless(start) ? start : completed(settled(start, Reassignment.WORTH_MOVING), least);
        return asSplit(moved);
    }

    /** The likelihood would dissolve a split that only the cap has made. */
    private boolean isWorthless(Partition partition) {
        return gain(asSplit(partition)) <= 0;
    }

    private List<int[]> improved(Partition start) {
        Partition current = completed(start, limits.minSize());
        for (int round = 0; round < ROUNDS && current.count() > 1; round++) {
            Partition merged = Merging.whileItPays(fused, current, model, job);
            if (merged.count() == 1 || (round > 0 && merged.count() == current.count())) {
                return asSplit(merged);
            }
            current = completed(settled(merged, 0), limits.minSize());
        }
        return asSplit(current);
    }

    private Partition settled(Partition start, double leastGain) {
        return new Reassignment(model.model(), fused, start, leastGain, size -> 0)
                .run(SWEEPS, job)
                .partition();
    }

    /** No more children than the cap needs, and none under minCommunitySize where the cap leaves room for that. */
    private List<int[]> forced(Partition modular) {
        int needed = (nodeCount - 1) / limits.maxSize() + 1;
        int least = Math.min(limits.minSize(), (limits.maxSize() + 1) / 2);
        List<int[]> groups = asSplit(completed(Agglomeration.reduce(fused, modular, needed, job), least));
        return fitsTheCap(groups) ? groups : EvenParts.of(fused, needed, job);
    }

    /** The nodes of smaller groups, and those without one, join their neighbours' or else the largest. */
    private Partition completed(Partition partition, int leastSize) {
        int[] sizes = partition.sizes();
        Partition kept =
                partition.only(node -> partition.isLabelled(node) && sizes[partition.label(node)] >= leastSize);
        if (IntStream.range(0, nodeCount).allMatch(kept::isLabelled)) {
            return kept.compact();
        }
        Partition spread = Flooding.completed(fused, kept, job);
        int largest = IntStream.range(0, sizes.length)
                .reduce((a, b) -> sizes[b] > sizes[a] ? b : a)
                .orElse(0);
        return Partition.of(
                        nodeCount,
                        node -> kept.isLabelled(node)
                                ? kept.label(node)
                                : spread.isLabelled(node) ? spread.label(node) : largest)
                .compact();
    }

    private List<int[]> asSplit(Partition partition) {
        return partition.count() < 2 ? List.of() : partition.groups(1, job);
    }

    /** The nats by which a split does better than none. */
    private double gain(List<int[]> split) {
        return split.isEmpty() ? 0 : split.stream().mapToDouble(model::worth).sum() - whole;
    }

    private boolean isOverTheCap() {
        return nodeCount > limits.maxSize();
    }

    private boolean fitsTheCap(List<int[]> split) {
        double most = Math.max(limits.maxSize(), LARGEST_SHARE * nodeCount);
        return !split.isEmpty() && split.stream().allMatch(group -> group.length <= most);
    }
}
