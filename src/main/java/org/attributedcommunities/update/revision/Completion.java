package org.attributedcommunities.update.revision;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Mending;
import org.attributedcommunities.update.placing.Judge;

/**
 * The changes that need not pay. A node gets a community if the fresh run gives it one, and a node without links leaves
 * if that gives it none. A community that is left too small is dissolved, unless a pin holds it. One that breaks the boundaries is mended.
 */
record Completion(Graph links, Communities fresh, BitSet pinned, Limits limits, Job job) {
    /** Mending comes last, because a new node may hold a community together. */
    Communities of(Communities communities) {
        return mended(withPlaced(kept(communities)));
    }

    private Communities mended(Communities communities) {
        return new Mending(limits.boundaries(), links, limits.leastSize(), limits.mostCount(), pinned)
                .of(communities.members(), job)
                .map(groups -> new Communities(groups, fresh.nodeCount()))
                .orElse(communities);
    }

    private Communities kept(Communities communities) {
        Counterparts counterparts = new Counterparts(fresh, communities, job);
        BitSet byValues = new BitSet();
        for (int node = 0; node < fresh.nodeCount(); node++) {
            for (int i = 0; links.degree(node) == 0 && i < fresh.setOf(node).length; i++) {
                byValues.set(fresh.setOf(node)[i]);
            }
        }
        List<int[]> kept = new ArrayList<>();
        for (int community = 0; community < communities.count(); community++) {
            job.checkAt(community);
            int[] members = communities.members(community);
            // Where fresh runs take members for their values alone, each takes other ones. So none of those has to
            // leave.
            int container = counterparts.container(community);
            if (container < 0 || !byValues.get(container)) {
                members = Arrays.stream(members).filter(node -> !isGone(node)).toArray();
            }
            if (members.length >= limits.leastSize() || Arrays.stream(members).anyMatch(pinned::get)) {
                kept.add(members);
            }
        }
        return new Communities(kept, fresh.nodeCount());
    }

    private boolean isGone(int node) {
        return links.degree(node) == 0 && fresh.setOf(node).length == 0 && !pinned.get(node);
    }

    private Communities withPlaced(Communities kept) {
        Counterparts counterparts = new Counterparts(fresh, kept, job);
        List<IntArrayList> all =
                new ArrayList<>(kept.members().stream().map(IntArrayList::new).toList());
        Judge judge = null;
        for (int community = 0; community < fresh.count(); community++) {
            if (counterparts.host(community) < 0) {
                all.add(IntArrayList.wrap(fresh.members(community)));
                continue;
            }
            for (int node : fresh.members(community)) {
                job.checkAt(node);
                if (kept.setOf(node).length == 0) {
                    judge = judge == null ? Judge.byLinks(links, List.of(kept.sets()), kept.count(), job) : judge;
                    all.get(hostOf(node, community, counterparts, judge)).add(node);
                }
            }
        }
        return new Communities(all.stream().map(Completion::ascending).toList(), fresh.nodeCount());
    }

    private static int[] ascending(IntArrayList members) {
        int[] sorted = members.toIntArray();
        Arrays.sort(sorted);
        // Two of a node's fresh communities may have one host.
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .map(i -> sorted[i])
                .toArray();
    }

    /** Where several current communities make up the node's fresh one, its links choose among them, as in assign. */
    private static int hostOf(int node, int community, Counterparts counterparts, Judge judge) {
        int host = counterparts.host(community);
        return judge.choose(node, part -> part == host || counterparts.container(part) == community, host);
    }
}
