package org.attributedcommunities.update.revision;

import it.unimi.dsi.fastutil.ints.Int2FloatOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.stats.Evidence;

/**
 * The worth of a cover in nats: what its communities tell about the links and the content, less what it takes to name
 * them and their members. A node gives each of its communities an equal share of itself. All terms follow from sums over
 * the members, which a {@link MoveGain} keeps up to date.
 */
final class CoverModel {
    final LinkEvidence links;
    final ContentEvidence content;
    final int[][] sets;
    final Totals[] totals;
    final double[] worths;

    /** For each community, the sum of its members' rows by column. */
    private final Int2FloatOpenHashMap[] sums;

    /** The nats that the links within each community lost to sharing when the model was built. */
    private final double[] sharing;

    private final double logNodes;

    /** So many {@code spare} communities follow the given ones, without members. */
    CoverModel(LinkEvidence links, ContentEvidence content, Communities communities, int spare, Job job) {
        this.links = links;
        this.content = content;
        sets = communities.sets();
        logNodes = Math.log(sets.length);
        totals = new Totals[communities.count() + spare];
        worths = new double[totals.length];
        sharing = new double[totals.length];
        sums = new Int2FloatOpenHashMap[totals.length];
        // With the last bit set, clearing another never looks for the new end.
        List<BitSet> marks = job.perWorker(BitSet::new);
        marks.forEach(marked -> marked.set(sets.length));
        job.forChunks(totals.length, Job.grainOfLongWork(totals.length), (worker, from, to) -> {
            for (int community = from; community < to; community++) {
                int[] members = community < communities.count() ? communities.members(community) : new int[0];
                count(community, members, marks.get(worker), content.scratch.get(worker), job);
            }
        });
    }

    private void count(int community, int[] members, BitSet inside, Accumulator sum, Job job) {
        Totals own = new Totals();
        Graph graph = links.graph;
        sum.clear();
        Arrays.stream(members).forEach(inside::set);
        for (int i = 0; i < members.length; i++) {
            job.checkAt(i);
            int node = members[i];
            addMember(own, node, sets[node], 1);
            content.addTo(sum, node, 1.0 / sets[node].length);
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                if (inside.get(graph.target(slot))) {
                    int[] other = sets[graph.target(slot)];
                    int shared = NodeSets.shared(sets[node], other);
                    own.inner += links.weight(node, slot) / shared;
                    sharing[community] +=
                            links.weight(node, slot) / shared * links.ofSharing(shared, sets[node], other);
                }
            }
        }
        Arrays.stream(members).forEach(inside::clear);
        sums[community] = new Int2FloatOpenHashMap(sum.size());
        own.squaredSum = riseOfSquaredSum(community, sum);
        addToSum(community, sum);
        totals[community] = own;
        worths[community] = worth(own);
    }

    /** For a node that has this set of communities. A {@code sign} of -1 takes it out. */
    void addMember(Totals to, int node, int[] set, int sign) {
        double share = 1.0 / set.length;
        to.size += sign;
        to.volume += sign * share * links.strength(node);
        if (content.has(node)) {
            to.mass += sign * share;
            to.leaning += sign * share * content.leaning(node);
            to.squares += sign * share * share * content.square(node);
        }
    }

    /** If this were added to the sum of a community's rows. */
    double riseOfSquaredSum(int community, Accumulator change) {
        double rise = 0;
        for (int i = 0; i < change.size(); i++) {
            double value = change.get(change.key(i));
            rise += value * (value + 2 * sums[community].get(change.key(i)));
        }
        return rise;
    }

    void addToSum(int community, Accumulator change) {
        for (int i = 0; i < change.size(); i++) {
            sums[community].addTo(change.key(i), (float) change.get(change.key(i)));
        }
    }

    double worth(Totals of) {
        return of.size == 0
                ? 0
                : links.ofCommunity(of)
                        + content.ofCommunity(of)
                        + Evidence.NAMING_SHARE * of.size * (Math.log(of.size) - logNodes)
                        - logNodes;
    }

    /** That of the whole cover, as long as no move has been made. */
    double worth() {
        return Arrays.stream(worths).sum() + Arrays.stream(sharing).sum();
    }

    /** The communities of at least this size. */
    int count(int leastSize) {
        return (int) Arrays.stream(totals).filter(of -> of.size >= leastSize).count();
    }

    Communities communities(Job job) {
        return new Communities(NodeSets.members(sets, totals.length, job), sets.length);
    }
}
