package org.attributedcommunities.cesna.mixture;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.cesna.paper.Objective;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.stats.Evidence;

/** The links and values that the model must account for, and how much each counts. */
public final class Observations {
    /** This many values of one attribute of a node count in full. Empirical: 24 to 45 work. */
    private static final double FULL_VALUES = 30;

    /** Linked pairs are taken to be this many times likelier to link than their degrees suggest. Empirical: 1.5 to 3 work. */
    private static final double ABOVE_DEGREES = 2;

    /** A limit on that likelihood, so that a link counts at most four times. */
    private static final double MOST_LIKELY = 0.75;

    /** Up to this many links and values a node, the tests of convergence are the usual ones. Empirical: 5 and 100 work. */
    private static final double FEW_OBSERVATIONS = 5;

    public final Graph graph;
    public final Values values;
    public final Job job;

    /** The data as they were given, with the settings that both models share. */
    public final Objective given;

    /** The summed weight of each node's links. */
    public final double[] strengths;

    /** The sum of all strengths. */
    public final double volume;

    /** For each node, the factor that turns the weight of its links into evidence. */
    public final float[] linkScales;

    /** How likely a typical link is, from near 0 in a sparse graph up to 0.75. */
    public final double crowding;

    /** For each node, how many links of equal weight its own are worth. */
    public final float[] linkCounts;

    /** The sum of the link counts. */
    public final double allLinks;

    /**
     * How many times looser than usual the tests of convergence are. The more links and values a node has, the surer each draw
     * is, so that further sweeps gain less while they cost more.
     */
    public final double leniency;

    final CohesionProbe probe;

    /** For each node, its {@link #linkScales} without the discount on many links. */
    public final float[] undiscountedScales;

    public Observations(Objective given) {
        this.given = given;
        graph = given.graph();
        job = given.job();
        values = new Values(given.features(), job);
        leniency = Math.max(
                1, ((double) graph.slotCount() + values.rows().entryCount()) / graph.nodeCount() / FEW_OBSERVATIONS);
        probe = new CohesionProbe(graph);
        strengths = graph.strengths(job);
        volume = Arrays.stream(strengths).sum();
        linkCounts = new float[strengths.length];
        job.forChunks(strengths.length, 1024, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                linkCounts[node] = (float) graph.effectiveDegree(node);
            }
        });
        allLinks = IntStream.range(0, strengths.length)
                .mapToDouble(node -> linkCounts[node])
                .sum();
        linkScales = new float[strengths.length];
        undiscountedScales = new float[strengths.length];
        crowding = job.sum(strengths.length, 1024, (worker, from, to) -> {
            double sum = 0;
            for (int node = from; node < to; node++) {
                if (graph.degree(node) > 0) {
                    double likely = likelihoodOfLinks(node, linkCounts[node] / allLinks);
                    // Where nearly all pairs link, each link is worth more: a pair links only once, and missing links
                    // tell too.
                    double scale = linkCounts[node] / (1 - likely) / strengths[node];
                    undiscountedScales[node] = (float) Math.min(Float.MAX_VALUE, scale);
                    linkScales[node] = (float) Math.min(Float.MAX_VALUE, scale * Evidence.discount(linkCounts[node]));
                    sum += likely * linkCounts[node] / allLinks;
                }
            }
            return sum;
        });
    }

    /** How likely the node's links are on average, if it has this share of all links. */
    private double likelihoodOfLinks(int node, double share) {
        double sum = 0;
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            sum += Math.min(MOST_LIKELY, ABOVE_DEGREES * share * linkCounts[graph.target(slot)]);
        }
        return sum / graph.degree(node);
    }

    public int nodeCount() {
        return graph.nodeCount();
    }

    /** What one value counts beside one link, in a list of this length. */
    double valueWeight(int attribute, double length) {
        return values.weight(attribute) * given.alpha() / (1 - given.alpha()) * Evidence.discount(length, FULL_VALUES);
    }
}
