package org.attributedcommunities.cesna.mixture.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.cesna.mixture.Sampler;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.partition.Louvain;
import org.attributedcommunities.stats.LinkExcess;

/**
 * Reaches a count above the one that the search found. Its communities stay whole, and others are added within and around them.
 * The candidates are the groups of modularity at every resolution, as the model fits them. They rank by what their links tell,
 * by how closely they nest with a community that was found, and by how much they differ from all so far.
 */
public final class Nesting {
    /** Derived: a node's list of communities, its place in a candidate at each of up to 35 resolutions, and one more fit. */
    public static final int BYTES_PER_NODE = 250;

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

    /** Fewer than {@code count} only where the candidates of {@code leastSize} run out. */
    public static List<int[]> upTo(int count, List<int[]> found, int leastSize, Observations data) {
        if (found.size() >= count) {
            return found;
        }
        PriorityQueue<Candidate> open =
                new PriorityQueue<>(Comparator.comparingDouble(candidate -> -candidate.merit * candidate.novelty));
        Set<IntList> groups = candidates(count, leastSize, data);
        Nesting nesting = new Nesting(data, leastSize, found.size() + groups.size());
        found.forEach(nesting::add);
        LinkExcess excess = new LinkExcess(data.graph, data.job);
        for (IntList group : groups) {
            data.job.check();
            int[] members = group.toIntArray();
            double likeness = nesting.likeness(members);
            open.add(new Candidate(members, excess.evidence(members) * likeness, 1 - likeness));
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
    private static Set<IntList> candidates(int count, int leastSize, Observations data) {
        Louvain louvain = new Louvain(data.graph, data.given.seed(), data.job);
        Set<IntList> groups = new LinkedHashSet<>();
        for (double resolution : Louvain.ladderFrom(count)) {
            louvain.merge(resolution);
            Sampler fitted = new Sampler(data, louvain.partition().groups(2, data.job));
            fitted.sweep(1);
            fitted.groups().stream()
                    .filter(group -> group.length >= leastSize)
                    .forEach(group -> groups.add(IntArrayList.wrap(group)));
        }
        return groups;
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
