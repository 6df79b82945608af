package org.attributedcommunities.stats;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.CanonicalOrder;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Cover;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.graph.Tree;

/**
 * How well further runs, with other seeds and disturbed data, find each community again: the mean of its best Jaccard index with
 * any of their communities, beyond what two random sets of those sizes have.
 */
public final class Stability {
    /**
     * The share of the links that a further run lacks, and of the nodes that have a neighbour's values in it. Empirical: 0.06 to
     * 0.08 work. With less, groups of three that chance made come back too often, and with more, planted ones too rarely.
     */
    private static final double DISTURBANCE = 0.06;

    private Stability() {}

    /**
     * The figures of the {@code communities}, each from 0 to 1. The {@code method} has run once already, as the first of {@code
     * 1 + runs} in the job's progress. Empty without further runs.
     */
    public static double[] of(
            List<int[]> communities, Input input, int runs, BiFunction<Input, Job, Detection> method, Job job) {
        double[] sums = new double[runs > 0 ? communities.size() : 0];
        for (int run = 1; run <= runs && sums.length > 0; run++) {
            int number = run;
            Job ofRun = job.reportingAs(
                    phase -> phase.ofRun(number, 1 + runs).named("stability run " + number + " of " + runs));
            long seed = Hashing.mix(input.seed(), run);
            int[] lenders = lenders(input.graph(), Hashing.mix(seed, -2), job);
            List<int[]> found = furtherRun(input, lenders, seed, method, ofRun);
            addBestMatches(communities, found, lenders, sums, job);
        }
        return Arrays.stream(sums).map(sum -> sum / runs).toArray();
    }

    /** The members of its communities on all levels. */
    private static List<int[]> furtherRun(
            Input input, int[] lenders, long seed, BiFunction<Input, Job, Detection> method, Job job) {
        Input disturbed = new Input(
                CanonicalOrder.scaled(input.graph().thinned(DISTURBANCE, Hashing.mix(seed, -1), job), job),
                input.attributes().stream()
                        .map(attribute -> attribute.select(lenders, job))
                        .toList(),
                Earlier.NONE,
                input.boundaries(),
                input.minCommunitySize(),
                seed,
                Input.Output.MEMBERS);
        try {
            return Tree.of(Cover.largestFirst(method.apply(disturbed, job).communities(), input.minCommunitySize()))
                    .members();
        } catch (IllegalArgumentException refusal) {
            // The method took the whole data, so the disturbance is the cause. Such a run finds nothing.
            return List.of();
        }
    }

    /**
     * Whose values each node gets: its own, or now and then a neighbour's. That leaves a true community about as alike as it was,
     * whereas dropping values would weaken them all. A node lends once, so that a hub's values don't multiply.
     */
    private static int[] lenders(Graph graph, long seed, Job job) {
        int[] lenders = new int[graph.nodeCount()];
        BitSet hasLent = new BitSet();
        for (int node = 0; node < lenders.length; node++) {
            job.checkAt(node);
            lenders[node] = node;
            if (graph.degree(node) > 0 && Hashing.unit(seed, 2L * node) < DISTURBANCE) {
                int neighbour =
                        graph.target(graph.start(node) + Hashing.below(seed, 2L * node + 1, graph.degree(node)));
                if (!hasLent.get(neighbour)) {
                    hasLent.set(neighbour);
                    lenders[node] = neighbour;
                }
            }
        }
        return lenders;
    }

    /** A node with another's values may rightly go elsewhere, so only the rest are compared. */
    private static void addBestMatches(
            List<int[]> communities, List<int[]> allFound, int[] lenders, double[] sums, Job job) {
        UnaryOperator<int[]> undisturbed = nodes ->
                Arrays.stream(nodes).filter(node -> lenders[node] == node).toArray();
        long nodeCount = IntStream.range(0, lenders.length)
                .filter(node -> lenders[node] == node)
                .count();
        List<int[]> found = allFound.stream().map(undisturbed).toList();
        SparseRows foundOfNode = SparseRows.of(found, lenders.length).transpose(job);
        // A giant has little room between chance and a perfect match. Scaled up by that, it would seem stable for
        // leaving out the same few nodes.
        double giant = Community.GIANT_SHARE;
        double leastRoom = 1 - jaccard(giant, giant, giant * giant);
        Accumulator shared = new Accumulator(found.size());
        for (int index = 0; index < sums.length; index++) {
            job.checkAt(index);
            shared.clear();
            int[] members = undisturbed.apply(communities.get(index));
            foundOfNode.tally(members, shared);
            double size = members.length;
            double best = 0;
            for (int i = 0; i < shared.size(); i++) {
                double other = found.get(shared.key(i)).length;
                double chance = jaccard(size, other, size * other / nodeCount);
                best = Math.max(
                        best,
                        (jaccard(size, other, shared.get(shared.key(i))) - chance) / Math.max(leastRoom, 1 - chance));
            }
            sums[index] += best;
        }
    }

    private static double jaccard(double size, double otherSize, double both) {
        return both / (size + otherSize - both);
    }

    /** The most heap that the disturbed data takes: its graph with the marks and the scaled weights, and each value twice. Embeddings are shared. */
    public static long bytes(InputSize size) {
        return size.graphBytes()
                + (size.weighted() ? 10 : 2) * size.edges()
                + 16 * (size.entries() - size.coordinates())
                + 4 * size.nodes() * (1 + size.attributes());
    }
}
