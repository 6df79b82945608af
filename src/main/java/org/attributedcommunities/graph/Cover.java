package org.attributedcommunities.graph;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Job;

/** Communities with their ids, largest first, and each node's place in them. */
public final class Cover {
    private final List<Community> communities;
    private final long[] ids;
    private final SparseRows memberships;
    private final Int2ObjectOpenHashMap<List<Deviation>> deviations = new Int2ObjectOpenHashMap<>();

    /** A node's being an outlier of the community with this id. */
    public record Deviation(long communityId, Community.Outlier outlier) {}

    public Cover(List<Community> communities, long[] ids, int nodeCount, Job job) {
        this.communities = communities;
        this.ids = ids;
        SparseRows.Builder rows = new SparseRows.Builder(
                communities.size(),
                communities.stream().mapToLong(Community::size).sum(),
                true);
        for (int index = 0; index < ids.length; index++) {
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
        return communities;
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

    /** The worst first. */
    public List<Deviation> deviationsOf(int node) {
        return deviations.getOrDefault(node, List.of());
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
