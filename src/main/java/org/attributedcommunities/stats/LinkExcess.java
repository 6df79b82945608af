package org.attributedcommunities.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Partition;

/**
 * Weighs the links that groups keep inside against the price of naming their members, both in nats. Each node's links count as
 * their effective number, so a heavy link discounts the others at its ends and nowhere else. One instance serves one thread.
 */
public final class LinkExcess {
    private final Graph graph;
    private final Job job;
    private final double[] degrees;
    private final double total;
    private final long linked;
    private final boolean[] inside;

    public LinkExcess(Graph graph, Job job) {
        this.graph = graph;
        this.job = job;
        inside = new boolean[graph.nodeCount()];
        degrees = new double[graph.nodeCount()];
        job.forEach(degrees.length, node -> degrees[node] = graph.effectiveDegree(node));
        total = Arrays.stream(degrees).sum();
        linked = Arrays.stream(degrees).filter(degree -> degree > 0).count();
    }

    /** How far the links are from paying for every linked node's group. Below 0, no random graph has such a partition. */
    double shortfall(Partition partition) {
        Partition ofLinked = partition.only(node -> degrees[node] > 0);
        double price =
                Evidence.toName(Arrays.stream(ofLinked.sizes()).asDoubleStream().toArray());
        double[] kept = ofLinked.innerStrengths(graph, job);
        job.forEach(kept.length, node -> kept[node] = effective(node, kept[node]));
        double[] inner = ofLinked.totals(kept);
        double[] own = ofLinked.totals(degrees);
        return price
                - IntStream.range(0, own.length)
                        .mapToDouble(group -> evidence(inner[group], own[group]))
                        .sum();
    }

    /** What one group gains beyond the price of picking its members from all. Above 0, no random graph has its like. */
    double surplus(int[] members) {
        double size = Arrays.stream(members).filter(node -> degrees[node] > 0).count();
        return evidence(members) - Evidence.toName(size, linked - size);
    }

    /** The nats by which the group keeps more links inside than chance would. */
    public double evidence(int[] members) {
        Arrays.stream(members).forEach(node -> inside[node] = true);
        double kept = 0;
        double own = 0;
        for (int node : members) {
            job.checkAt(node);
            double weight = 0;
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                weight += inside[graph.target(slot)] ? graph.weight(slot) : 0;
            }
            kept += effective(node, weight);
            own += degrees[node];
        }
        Arrays.stream(members).forEach(node -> inside[node] = false);
        return evidence(kept, own);
    }

    /** How many of the node's effective links this much of its weight makes. */
    private double effective(int node, double weight) {
        return weight > 0 ? degrees[node] * weight / graph.strength(node) : 0;
    }

    private double evidence(double kept, double own) {
        // Each link was met from both ends.
        return Evidence.ofExcess(kept, own, own / total) / 2;
    }
}
