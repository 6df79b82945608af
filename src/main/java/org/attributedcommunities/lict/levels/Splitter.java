package org.attributedcommunities.lict.levels;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Boundaries;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Agglomeration;
import org.attributedcommunities.core.partition.Flooding;
import org.attributedcommunities.core.partition.Louvain;
import org.attributedcommunities.core.partition.Mending;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.likelihood.InnerModel;
import org.attributedcommunities.stats.likelihood.Reassignment;
import org.attributedcommunities.update.revision.Limits;
import org.attributedcommunities.update.revision.Observed;
import org.attributedcommunities.update.revision.Revision;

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

    /**
     * The nats for each node by which a stored split may trail a fresh one. Within a
     * community, those vary by chance. Empirical: 0.6 to 1.5 work.
     */
    private static final double SLACK = 0.8;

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

    /** Keeps the {@code earlier} children, or the lack of any, unless a step towards the {@code fresh} ones pays or the cap needs one. */
    List<int[]> revised(Earlier earlier, List<int[]> fresh, Supplier<Observed> data) {
        List<int[]> revised = Revision.of(
                        earlier,
                        fresh.isEmpty() ? List.of(IntStream.range(0, nodeCount).toArray()) : fresh,
                        nodeCount,
                        data,
                        isOverTheCap()
                                ? new Limits(leastForced(), 2, nodeCount, SLACK, boundaries())
                                : new Limits(limits.minSize(), 1, nodeCount, SLACK, boundaries()),
                        job)
                .orElse(fresh);
        return revised.size() > 1 ? revised : isOverTheCap() ? fresh : List.of();
    }

    /** All of a community is in one part. */
    private Boundaries boundaries() {
        return Boundaries.NONE.withConnected(limits.connected());
    }

    /** A forced split keeps to minCommunitySize where the cap leaves room for that. */
    private int leastForced() {
        return Math.min(limits.minSize(), (limits.maxSize() + 1) / 2);
    }

    private List<int[]> improved(Partition start) {
        Partition current = completed(start, limits.minSize());
        for (int round = 0; round < ROUNDS && current.count() > 1; round++) {
            Partition merged = Merging.whileItPays(fused, current, model, job);
            if (merged.count() == 1 || (round > 0 && merged.count() == current.count())) {
                return asSplit(mended(merged, limits.minSize()));
            }
            current = completed(settled(merged), limits.minSize());
        }
        return asSplit(current);
    }

    private Partition settled(Partition start) {
        return new Reassignment(model.model(), fused, start, size -> 0)
                .run(SWEEPS, job)
                .partition();
    }

    /** No more children than the cap needs. */
    private List<int[]> forced(Partition modular) {
        int needed = (nodeCount - 1) / limits.maxSize() + 1;
        List<int[]> groups = asSplit(completed(Agglomeration.reduce(fused, modular, needed, job), leastForced()));
        if (fitsTheCap(groups)) {
            return groups;
        }
        return limits.connected()
                ? EvenParts.connected(links, limits.maxSize(), job)
                : EvenParts.of(fused, needed, job);
    }

    /** The nodes of smaller groups, and those without one, join their neighbours' or else the largest. */
    private Partition completed(Partition partition, int leastSize) {
        int[] sizes = partition.sizes();
        Partition kept =
                partition.only(node -> partition.isLabelled(node) && sizes[partition.label(node)] >= leastSize);
        if (IntStream.range(0, nodeCount).allMatch(kept::isLabelled)) {
            return mended(kept.compact(), leastSize);
        }
        Partition spread = Flooding.completed(fused, kept, job);
        int largest = IntStream.range(0, sizes.length)
                .reduce((a, b) -> sizes[b] > sizes[a] ? b : a)
                .orElse(0);
        return mended(
                Partition.of(
                                nodeCount,
                                node -> kept.isLabelled(node)
                                        ? kept.label(node)
                                        : spread.isLabelled(node) ? spread.label(node) : largest)
                        .compact(),
                leastSize);
    }

    /** A connected community's links lead from every node to some piece that stands, so none is left out. */
    private Partition mended(Partition partition, int leastSize) {
        return new Mending(boundaries(), links, leastSize, nodeCount, new BitSet()).of(partition, 1, job);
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
