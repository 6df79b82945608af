package org.attributedcommunities.update.revision;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.partition.Louvain;

/**
 * The ways in which a result could come closer to a fresh run's. Each sends some nodes to the hosts of their fresh
 * communities. One that is born is numbered after the current ones, by its position among the fresh.
 */
final class Proposals {
    private final Communities current;
    private final Communities fresh;
    private final Counterparts counterparts;
    private final BitSet pinned;

    Proposals(Communities current, Communities fresh, BitSet pinned, Job job) {
        this.current = current;
        this.fresh = fresh;
        this.pinned = pinned;
        counterparts = new Counterparts(fresh, current, job);
    }

    /** Each node on which the two results differ. */
    Move disputed() {
        return toFresh(IntStream.range(0, current.nodeCount()), community -> false);
    }

    /** Makes the result the fresh one, except for the pinned nodes. */
    Move everything() {
        return toFresh(IntStream.range(0, current.nodeCount()), community -> true);
    }

    /**
     * A fresh community gathers the members that its twin lacks. Without a twin it is born, which splits a community if most
     * of the members come from that one.
     */
    List<Move> gatherings(Job job) {
        return job.map(
                fresh.count(),
                (worker, community) -> toFresh(
                        Arrays.stream(fresh.members(community))
                                .filter(node -> !counterparts.hasTwin(community)
                                        || !NodeSets.contains(current.setOf(node), counterparts.host(community))),
                        other -> other == community));
    }

    /** The new members of a fresh community found one of their own, in case the fresh run has put a new topic into an old one. */
    List<Move> foundings(BitSet stored) {
        List<Move> moves = new ArrayList<>();
        for (int community = 0; community < fresh.count(); community++) {
            int[] founders = Arrays.stream(fresh.members(community))
                    .filter(node -> !stored.get(node))
                    .toArray();
            if (founders.length >= Louvain.SUBSTANTIAL_SIZE) {
                int[][] sets = new int[founders.length][];
                Arrays.fill(sets, new int[] {current.count() + community});
                moves.add(new Move(founders, sets));
            }
        }
        return moves;
    }

    /** The {@code disputed} nodes leave a community together. If they are all, that merges or removes it. */
    List<Move> departures(Move disputed) {
        List<IntArrayList> leaving = new ArrayList<>();
        IntStream.range(0, current.count()).forEach(community -> leaving.add(new IntArrayList()));
        for (int i = 0; i < disputed.size(); i++) {
            for (int community : current.setOf(disputed.nodes()[i])) {
                if (!NodeSets.contains(disputed.sets()[i], community)) {
                    leaving.get(community).add(i);
                }
            }
        }
        return leaving.stream()
                .filter(positions -> positions.size() > 1)
                .map(positions -> disputed.at(positions.toIntArray()))
                .toList();
    }

    private Move toFresh(IntStream nodes, IntPredicate born) {
        IntArrayList movers = new IntArrayList();
        List<int[]> sets = new ArrayList<>();
        IntArrayList target = new IntArrayList();
        nodes.filter(node -> !pinned.get(node)).forEach(node -> {
            target.clear();
            for (int community : fresh.setOf(node)) {
                int host = !counterparts.hasTwin(community) && born.test(community)
                        ? current.count() + community
                        : counterparts.host(community);
                if (host >= 0 && !target.contains(host)) {
                    target.add(host);
                }
            }
            Arrays.sort(target.elements(), 0, target.size());
            int[] set = current.setOf(node);
            if (!Arrays.equals(target.elements(), 0, target.size(), set, 0, set.length)) {
                movers.add(node);
                sets.add(target.toIntArray());
            }
        });
        return new Move(movers.toIntArray(), sets.toArray(int[][]::new));
    }
}
