package org.attributedcommunities.core.local;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.stats.Evidence;

/**
 * Keeps the nodes in and around a set whose links and values make them likelier members than strangers, and repeats
 * that. Unlike a climb on conductance, it weighs a set against chance, so size alone earns nothing. One instance serves
 * one thread.
 */
public final class LikelyMembers {
    /** A limit on time, and on sets that swing between two states. */
    private static final int ROUNDS = 8;

    private final int nodeCount;
    private final LinkModel model;
    private final NodeSet set;
    private final Job job;

    /** What a node's values say about its being one of some members. */
    public interface ValueOdds {
        /** The log-odds for each node. Negative infinity bars it. */
        IntToDoubleFunction fittedTo(int[] members);
    }

    /** It overwrites the set. */
    public LikelyMembers(Graph graph, LinkModel model, NodeSet set, Job job) {
        nodeCount = graph.nodeCount();
        this.model = model;
        this.set = set;
        this.job = job;
    }

    /** The members in ascending order: none if the set dissolves, and more than {@code maxSize} if it was stopped. */
    public int[] settle(int[] start, ValueOdds values, int maxSize) {
        int[] members = start;
        for (int round = 0; round < ROUNDS && members.length > 0 && members.length <= maxSize; round++) {
            int[] next = likelyMembers(members, values.fittedTo(members));
            if (Arrays.equals(next, members)) {
                break;
            }
            members = next;
        }
        return members;
    }

    /** However well a node's values match, its links must speak for it too: another group may have the same values. */
    private int[] likelyMembers(int[] members, IntToDoubleFunction values) {
        LinkModel.LinkOdds links = model.assess(set, members, job);
        double prior = Evidence.logit(members.length / (double) nodeCount);
        IntArrayList likely = new IntArrayList();
        for (int i = 0; i < set.reach(); i++) {
            job.checkAt(i);
            int node = set.reached(i);
            double odds = links.of(node);
            if (odds > 0 && prior + odds + values.applyAsDouble(node) > 0) {
                likely.add(node);
            }
        }
        likely.unstableSort(null);
        return likely.toIntArray();
    }
}
