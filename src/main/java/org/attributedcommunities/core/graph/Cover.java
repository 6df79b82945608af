package org.attributedcommunities.core.graph;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;

/** Communities with their ids, largest first, and each node's place in them. Unless it says so, a method speaks of level 0. */
public final class Cover {
    private final Tree tree;
    private final long[] ids;
    private final SparseRows memberships;

    /** For each node, the position of its leaf where that is below level 0, and else 0. Empty without such leaves. */
    private final int[] leaves;

    private final Int2ObjectOpenHashMap<List<Deviation>> deviations = new Int2ObjectOpenHashMap<>();

    /** A node's being an outlier of the community with this id. */
    public record Deviation(long communityId, Community.Outlier outlier) {}

    /** {@code ids} are aligned with the whole tree. */
    public Cover(Tree tree, long[] ids, int nodeCount, Job job) {
        this.tree = tree;
        List<Community> communities = communities();
        leaves = new int[tree.size() > tree.rootCount() ? nodeCount : 0];
        for (int index = tree.rootCount(); index < tree.size(); index++) {
            job.checkAt(index);
            for (int member : tree.communities().get(index).members()) {
                leaves[member] = index;
            }
        }
        this.ids = ids;
        SparseRows.Builder rows = new SparseRows.Builder(
                communities.size(),
                communities.stream().mapToLong(Community::size).sum(),
                true);
        for (int index = 0; index < communities.size(); index++) {
            Community community = communities.get(index);
            for (int i = 0; i < community.size(); i++) {
                rows.add(
                        community.members()[i],
                        Math.max(Float.MIN_NORMAL, community.scores()[i]));
            }
            rows.endRow();
            for (Community.Outlier outlier : community.outliers()) {
                deviations
                        .computeIfAbsent(outlier.node(), node -> new ArrayList<>())
                        .add(new Deviation(ids[index], outlier));
            }
        }
        memberships = rows.build(nodeCount).transpose(job);
        deviations
                .values()
                .forEach(list -> list.sort(Comparator.comparingDouble(
                        deviation -> -deviation.outlier().score())));
    }

    /** The order that ids follow: by size, and then by members. */
    public static List<Community> largestFirst(List<Community> communities, int minSize) {
        return communities.stream()
                .filter(community -> community.size() >= minSize)
                .sorted(Comparator.comparingInt(Community::size)
                        .reversed()
                        .thenComparing(Community::members, Arrays::compare))
                .toList();
    }

    public List<Community> communities() {
        return tree.communities().subList(0, tree.rootCount());
    }

    public Tree tree() {
        return tree;
    }

    public long id(int index) {
        return ids[index];
    }

    /** The ids of a node's communities, strongest first. */
    public long[] idsOf(int node) {
        return Arrays.stream(indicesOf(node)).mapToLong(this::id).toArray();
    }

    /** The positions of those in {@link #communities}. */
    public int[] indicesOf(int node) {
        return Arrays.stream(slots(node)).map(memberships::column).toArray();
    }

    /** Aligned with {@link #idsOf}. */
    public double[] scoresOf(int node) {
        return Arrays.stream(slots(node)).mapToDouble(memberships::value).toArray();
    }

    /** The position of the first of those. */
    public Optional<Integer> strongestOf(int node) {
        return memberships.size(node) == 0 ? Optional.empty() : Optional.of(memberships.column(slots(node)[0]));
    }

    /** The positions in the {@link #tree} of the node's smallest communities: its leaf, or without levels all. */
    public int[] leavesOf(int node) {
        return isBelowRoot(node) ? new int[] {leaves[node]} : indicesOf(node);
    }

    /** Aligned with those. */
    public double[] leafScoresOf(int node) {
        if (!isBelowRoot(node)) {
            return scoresOf(node);
        }
        Community leaf = tree.communities().get(leaves[node]);
        return new double[] {(float) leaf.scores()[Arrays.binarySearch(leaf.members(), node)]};
    }

    private boolean isBelowRoot(int node) {
        return leaves.length > 0 && leaves[node] > 0;
    }

    /** The ids from the node's strongest community down to its leaf. */
    public long[] pathOf(int node) {
        return memberships.size(node) == 0 ? LongArrays.EMPTY_ARRAY : pathTo(leavesOf(node)[0]);
    }

    /** The ids from level 0 down to a position in the tree. */
    public long[] pathTo(int index) {
        return Arrays.stream(tree.pathTo(index)).mapToLong(this::id).toArray();
    }

    /** The worst first. */
    public List<Deviation> deviationsOf(int node) {
        return deviations.getOrDefault(node, List.of());
    }

    /** Whether a node is in more than one community. */
    public boolean hasSeveral(int node) {
        return memberships.size(node) > 1;
    }

    public long unassignedCount() {
        return IntStream.range(0, memberships.rowCount())
                .filter(node -> memberships.size(node) == 0)
                .count();
    }

    private int[] slots(int node) {
        int[] slots = new int[memberships.size(node)];
        Arrays.setAll(slots, i -> memberships.start(node) + i);
        IntArrays.mergeSort(slots, (a, b) -> Float.compare(memberships.value(b), memberships.value(a)));
        return slots;
    }
}
