package org.attributedcommunities.core.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;

/**
 * A set of nodes with its fitness: the share of its volume that stays inside, which is 1 - conductance. Each nearby
 * node's weight into the set is kept up to date, so a move costs the node's degree and a gain costs nothing.
 */
public final class NodeSet {
    private final Graph graph;
    private final Accumulator inward;
    private final boolean[] member;
    private final int[] inwardLinks;
    /** A node's strength is summed only as far as a decision needs: most outsiders fail after a few edges. */
    private final double[] strengthSoFar;

    private final int[] edgesSummed;
    private EdgeWeights weights = (node, slot) -> 1;
    private double inner;
    private double volume;
    private long innerLinks;
    private long linkVolume;
    private int size;

    public NodeSet(Graph graph) {
        this.graph = graph;
        inward = new Accumulator(graph.nodeCount());
        member = new boolean[graph.nodeCount()];
        inwardLinks = new int[graph.nodeCount()];
        strengthSoFar = new double[graph.nodeCount()];
        edgesSummed = new int[graph.nodeCount()];
    }

    public void reset(int[] nodes, EdgeWeights newWeights, Job job) {
        for (int i = 0; i < inward.size(); i++) {
            int node = inward.key(i);
            member[node] = false;
            inwardLinks[node] = 0;
            strengthSoFar[node] = 0;
            edgesSummed[node] = 0;
        }
        inward.clear();
        weights = newWeights;
        inner = 0;
        volume = 0;
        innerLinks = 0;
        linkVolume = 0;
        size = 0;
        for (int node : nodes) {
            job.checkAt(size);
            toggle(node);
        }
    }

    /** Adds an outsider or removes a member. */
    public void toggle(int node) {
        int sign = sign(node);
        double strength = 0;
        inward.add(node, 0);
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            double weight = weights.of(node, slot);
            strength += weight;
            inward.add(graph.target(slot), sign * weight);
            inwardLinks[graph.target(slot)] += sign;
        }
        strengthSoFar[node] = strength;
        edgesSummed[node] = graph.degree(node);
        inner += 2 * sign * inward.get(node);
        volume += sign * strength;
        innerLinks += 2L * sign * inwardLinks[node];
        linkVolume += (long) sign * graph.degree(node);
        size += sign;
        member[node] = !member[node];
    }

    public double fitness() {
        return linkVolume > 0 ? inner / volume : 0;
    }

    /** The fitness with every edge counting 1. */
    private double linkFitness() {
        return linkVolume > 0 ? innerLinks / (double) linkVolume : 0;
    }

    /** The exact change in fitness from toggling a node in or next to the set. */
    public double gain(int node) {
        int sign = sign(node);
        boolean emptied = linkVolume + (long) sign * graph.degree(node) == 0;
        return (emptied
                        ? 0
                        : (inner + 2 * sign * inward.get(node))
                                / (volume + sign * strengthUpTo(node, Double.MAX_VALUE)))
                - fitness();
    }

    /** The change in fitness from adding an outsider, with every edge counting 1. */
    public double linkGain(int node) {
        return (innerLinks + 2.0 * inwardLinks[node]) / (linkVolume + graph.degree(node)) - linkFitness();
    }

    /** False only if toggling the node cannot raise the fitness. */
    boolean mayGain(int node) {
        if (member[node] || inwardLinks[node] == 0) {
            return member[node];
        }
        double breakEven =
                innerLinks > 0 ? 2 * inward.get(node) * volume / Math.max(inner, Double.MIN_NORMAL) : Double.MAX_VALUE;
        return strengthUpTo(node, breakEven) <= breakEven;
    }

    private double strengthUpTo(int node, double enough) {
        while (edgesSummed[node] < graph.degree(node) && strengthSoFar[node] <= enough) {
            strengthSoFar[node] += weights.of(node, graph.start(node) + edgesSummed[node]++);
        }
        return strengthSoFar[node];
    }

    private int sign(int node) {
        return member[node] ? -1 : 1;
    }

    public boolean contains(int node) {
        return member[node];
    }

    public int size() {
        return size;
    }

    /** How many nodes have been in or next to the set. */
    public int reach() {
        return inward.size();
    }

    public int reached(int index) {
        return inward.key(index);
    }

    public int inwardLinks(int node) {
        return inwardLinks[node];
    }

    double inwardWeight(int node) {
        return inward.get(node);
    }

    double volume() {
        return volume;
    }

    /** The ends of edges that lie inside the set. */
    public long innerLinks() {
        return innerLinks;
    }

    /** The members' summed degree. */
    public long linkVolume() {
        return linkVolume;
    }

    public int[] members() {
        return IntStream.range(0, reach())
                .map(this::reached)
                .filter(this::contains)
                .sorted()
                .toArray();
    }

    /** For each member, the share of its weight that stays inside, kept above 0. */
    public double[] scores() {
        return Arrays.stream(members())
                .mapToDouble(this::shareInside)
                .map(share -> Math.max(1e-6, Math.min(1, share)))
                .toArray();
    }

    /** For each member, a score that puts the core first. */
    public double[] coreScores() {
        return CoreScores.of(members(), this::shareInside, inward::get);
    }

    private double shareInside(int node) {
        return inwardLinks[node] == 0 ? 0 : inward.get(node) / strengthSoFar[node];
    }
}
