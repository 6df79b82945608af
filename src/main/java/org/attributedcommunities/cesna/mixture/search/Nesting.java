package org.attributedcommunities.cesna.mixture.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Louvain;
import org.attributedcommunities.stats.Evidence;

/**
 * Reaches a count above the one that the search found. Its communities stay whole, and others are added within and around
 * them. The candidates are the groups of modularity, at every resolution and within each community. They rank by what their
 * links tell, by how closely they nest with a community that was found, and by how much they differ from all so far.
 */
public final class Nesting {
    private final Observations data;
    private final int leastSize;
    private final List<IntArrayList> communities = new ArrayList<>();

    /** The positions of each node's communities, the oldest first. */
    private final List<IntArrayList> ofNode;

    private final Accumulator shared;

    /** {@code novelty} is as it was when the candidate was last judged. */
    private record Candidate(int[] members, double merit, double novelty) {}

    private Nesting(Observations data, int leastSize, int mostCommunities) {
        this.data = data;
        this.leastSize = leastSize;
        ofNode = Stream.generate(() -> new IntArrayList(1))
                .limit(data.nodeCount())
                .toList();
        shared = new Accumulator(mostCommunities);
    }

    /** Fewer than {@code count} only where the links have no more groups of {@code leastSize}. */
    public static List<int[]> upTo(int count, List<int[]> found, int leastSize, Observations data) {
        if (found.size() >= count) {
            return found;
        }
        PriorityQueue<Candidate> open =
                new PriorityQueue<>(Comparator.comparingDouble(candidate -> -candidate.merit * candidate.novelty));
        Set<IntList> groups = groups(found, count, Math.max(2, leastSize), data);
        Nesting nesting = new Nesting(data, leastSize, found.size() + groups.size());
        found.forEach(nesting::add);
        for (IntList group : groups) {
            data.job.check();
            int[] members = group.toIntArray();
            double likeness = nesting.likeness(members);
            open.add(new Candidate(members, evidence(data, members) * likeness, 1 - likeness));
        }
        // Novelty only falls as communities are added, so a candidate that still leads once judged anew is the best.
        while (!open.isEmpty() && nesting.large().count() < count) {
            data.job.check();
            Candidate best = open.remove();
            double novelty = 1 - nesting.likeness(best.members);
            if (novelty < best.novelty) {
                open.add(new Candidate(best.members, best.merit, novelty));
            } else if (novelty > 0) {
                nesting.add(best.members);
            }
        }
        return nesting.large().distinct().map(IntArrayList::toIntArray).toList();
    }

    /** The resolutions start where the groups are smaller than the count asks for. */
    private static Set<IntList> groups(List<int[]> found, int count, int leastSize, Observations data) {
        Louvain louvain = new Louvain(data.graph, data.given.seed(), data.job);
        Set<IntList> groups = new LinkedHashSet<>();
        for (double resolution : Louvain.ladderFrom(count)) {
            louvain.merge(resolution);
            louvain.partition().groups(leastSize, data.job).forEach(group -> groups.add(IntArrayList.wrap(group)));
        }
        for (int[] community : found) {
            Louvain.partition(data.graph.among(community, data.job), 1, data.given.seed(), data.job)
                    .groups(leastSize, data.job)
                    .forEach(part ->
                            groups.add(IntArrayList.toList(Arrays.stream(part).map(at -> community[at]))));
        }
        return groups;
    }

    /** The nats by which the group keeps more links inside than chance would. */
    private static double evidence(Observations data, int[] group) {
        Graph inside = data.graph.among(group, data.job);
        double volume =
                Arrays.stream(group).mapToDouble(node -> data.strengths[node]).sum();
        // Each link was met from both ends.
        return Evidence.ofExcess(inside.volume(), volume, volume / data.volume) / 2;
    }

    /** The highest Jaccard index with any of the communities. */
    private double likeness(int[] group) {
        shared.clear();
        for (int node : group) {
            ofNode.get(node).forEach(community -> shared.add(community, 1));
        }
        double highest = 0;
        for (int i = 0; i < shared.size(); i++) {
            double both = shared.get(shared.key(i));
            highest = Math.max(
                    highest,
                    both / (group.length + communities.get(shared.key(i)).size() - both));
        }
        return highest;
    }

    /** A node that may have no more communities leaves its oldest. */
    private void add(int[] group) {
        for (int node : group) {
            if (ofNode.get(node).size() >= data.given.maxMemberships()) {
                communities.get(ofNode.get(node).removeInt(0)).rem(node);
            }
            ofNode.get(node).add(communities.size());
        }
        communities.add(new IntArrayList(group));
    }

    private Stream<IntArrayList> large() {
        return communities.stream().filter(members -> members.size() >= leastSize);
    }
}
