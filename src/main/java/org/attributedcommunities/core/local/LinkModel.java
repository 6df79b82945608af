package org.attributedcommunities.core.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.stats.Evidence;

/**
 * What a node's links say about its being a member of a set rather than a stranger to it. Each link of a member stays
 * inside at one rate, and each link of a stranger leads inside at another. Weights decide how a node's links are shared
 * out, but not how many it has, so one heavy link is no proof.
 */
public final class LinkModel {
    /** A member's link or value fits its group with at most this chance, so that no stray one rules it out. Empirical: 0.9 to 0.95 work. */
    public static final double MAX_MEMBER_RATE = 0.9;

    /** Links set a group apart if it keeps this share of the weight that chance would let out. Empirical: 0.4 to 0.6 work. */
    private static final double APART = 0.5;

    private final Graph graph;
    private final double[] strengths;
    private final double volume;
    private final int half;

    public LinkModel(Graph graph) {
        this.graph = graph;
        strengths = graph.strengths();
        volume = Arrays.stream(strengths).sum();
        half = (int) (Arrays.stream(strengths).filter(strength -> strength > 0).count() + 1) / 2;
    }

    /** Half of the nodes that have links. Beyond it, any set has a low conductance by its size alone. */
    public int half() {
        return half;
    }

    /** Resets the set to the members, with the graph's own weights. The result holds until the set changes. */
    public LinkOdds assess(NodeSet set, int[] members, Job job) {
        set.reset(members, (node, slot) -> graph.weight(slot), job);
        return new LinkOdds(set);
    }

    /** The model fitted to one set. */
    public final class LinkOdds {
        private final NodeSet set;
        private final double forInward;
        private final double forOutward;

        private LinkOdds(NodeSet set) {
            this.set = set;
            double oneEdge = volume / graph.slotCount();
            double leaving = set.volume() * (1 - set.fitness());
            double memberRate = Math.max(Double.MIN_NORMAL, Math.min(MAX_MEMBER_RATE, set.fitness()));
            double strangerRate =
                    Math.min(memberRate, (leaving + oneEdge / 2) / (Math.max(0, volume - set.volume()) + oneEdge));
            forInward = Math.log(memberRate / strangerRate);
            forOutward = Math.log((1 - memberRate) / (1 - strangerRate));
        }

        /** The node's degree, times the share of its weight that leads into the set. */
        private double inward(int node) {
            return set.inwardLinks(node) == 0 ? 0 : graph.degree(node) * set.inwardWeight(node) / strengths[node];
        }

        /** The log-odds for membership. */
        public double of(int node) {
            double inward = inward(node);
            return inward * forInward + (graph.degree(node) - inward) * forOutward;
        }

        /** The outsiders with a link into the set. */
        public IntStream neighbours() {
            return IntStream.range(0, set.reach())
                    .map(set::reached)
                    .filter(node -> !set.contains(node) && set.inwardLinks(node) > 0);
        }

        public int inwardLinks(int node) {
            return set.inwardLinks(node);
        }

        /** The nats by which the edges inside exceed chance, in their count or in their weight. */
        public double density() {
            double ends = (double) set.linkVolume();
            // An inner edge is counted from both ends, which halves the evidence.
            return Math.max(
                            Evidence.ofExcess((double) set.innerLinks(), ends, ends / graph.slotCount()),
                            Evidence.ofExcess(set.fitness() * ends, ends, set.volume() / volume))
                    / 2;
        }

        public boolean setsApart() {
            double share = set.volume() / volume;
            return set.fitness() - share > APART * (1 - share);
        }

        /** Whether the set has grown past half of the graph, although its links do not make it a group. */
        public boolean isOverrun() {
            return set.size() > half && !setsApart();
        }
    }
}
