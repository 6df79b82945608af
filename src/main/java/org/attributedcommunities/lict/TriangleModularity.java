package org.attributedcommunities.lict;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Partition;

/**
 * Weighted triangle modularity (equations 2 to 5): the share of triangle weight inside communities, less the share that
 * a random graph with these strengths would put there.
 *
 * <p>The null model runs over all triples of distinct nodes, without the paper's conditions. It then reduces to sums of
 * products of squared strengths in each community, which a move updates in constant time.
 */
final class TriangleModularity {
    /** An estimate counts the triangles on at most this many edges. A limit on time. */
    private static final int SAMPLED_EDGES = 100_000;

    final int[] labels;
    private final Graph graph;
    private final double[] squares;
    /** For each community, the sum of its members' squared strengths, and of their products in pairs and in triples. */
    private final double[] singles;

    private final double[] pairs;
    private final double[] triples;
    private final int[] firstHigher;
    private final double allTriples;
    /** The weight of all triangles, each counted once. */
    final double allTriangles;

    private double innerTriangles;

    /** A node without a label is in no community. */
    TriangleModularity(Graph graph, Partition start, Job job) {
        this(graph, start, 1, job);
    }

    /** The value alone, from an even sample of a large graph's triangles. */
    static double estimate(Graph graph, Partition partition, Job job) {
        return new TriangleModularity(graph, partition, 1 + graph.edgeCount() / SAMPLED_EDGES, job).value();
    }

    private TriangleModularity(Graph graph, Partition start, int step, Job job) {
        this.graph = graph;
        labels = start.toArray();
        squares = Arrays.stream(graph.strengths(job))
                .map(strength -> strength * strength)
                .toArray();
        firstHigher = TriangleWeights.firstHigher(graph, job);
        int everyone = start.count();
        singles = new double[everyone + 1];
        pairs = new double[everyone + 1];
        triples = new double[everyone + 1];
        for (int node = 0; node < labels.length; node++) {
            if (labels[node] >= 0) {
                enter(node, labels[node]);
            }
            enter(node, everyone);
        }
        allTriples = Math.max(Double.MIN_NORMAL, triples[everyone]);
        List<TriangleWeights> scans = job.perWorker(this::newScan);
        double[] inner = new double[labels.length];
        allTriangles = Math.max(Double.MIN_NORMAL, job.sum(labels.length, 64, (worker, from, to) -> {
            TriangleWeights scan = scans.get(worker);
            double sum = 0;
            for (int node = from; node < to; node++) {
                scan.fromLowestCorner(node, step);
                sum += scan.all;
                inner[node] = scan.inside;
            }
            return sum;
        }));
        innerTriangles = Arrays.stream(inner).sum();
    }

    TriangleWeights newScan() {
        return new TriangleWeights(graph, labels, firstHigher);
    }

    Partition partition() {
        return new Partition(labels.clone());
    }

    double value() {
        return innerTriangles / allTriangles
                - Arrays.stream(triples, 0, triples.length - 1).sum() / allTriples;
    }

    /** The change in value from moving the node, which would gain this much triangle weight (theorem 1). */
    double gain(int node, int target, double triangleGain) {
        int source = labels[node];
        double pairsLeft = pairs[source] - squares[node] * (singles[source] - squares[node]);
        return triangleGain / allTriangles - squares[node] * (pairs[target] - pairsLeft) / allTriples;
    }

    void move(int node, int target, double triangleGain) {
        int source = labels[node];
        singles[source] -= squares[node];
        pairs[source] -= squares[node] * singles[source];
        triples[source] -= squares[node] * pairs[source];
        enter(node, target);
        labels[node] = target;
        innerTriangles += triangleGain;
    }

    private void enter(int node, int community) {
        triples[community] += squares[node] * pairs[community];
        pairs[community] += squares[node] * singles[community];
        singles[community] += squares[node];
    }
}
