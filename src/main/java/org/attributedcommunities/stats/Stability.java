package org.attributedcommunities.stats;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.CanonicalOrder;
import org.attributedcommunities.core.graph.Cover;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.graph.Tree;

/**
 * How well further runs, with other seeds and thinned data, find each community again: the mean of its best Jaccard index with
 * any of their communities, beyond what two random sets of those sizes have.
 */
public final class Stability {
    /**
     * The share of the links, words and tags that a further run lacks. Empirical: from 0.1 on, the figures
     * follow less closely what other seeds find on the whole data.
     */
    private static final double THINNING = 0.05;

    /**
     * Only a community of over two thirds of the nodes has less than this between chance and a perfect match. It is not scaled up any
     * further, so a giant that leaves out the same few nodes every time stays near 0. Empirical.
     */
    private static final double LEAST_ROOM = 0.5;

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
            List<int[]> found = furtherRun(input, Hashing.mix(input.seed(), run), method, ofRun);
            addBestMatches(communities, found, input.graph().nodeCount(), sums, job);
        }
        return Arrays.stream(sums).map(sum -> sum / runs).toArray();
    }

    /** The members of its communities on all levels. */
    private static List<int[]> furtherRun(Input input, long seed, BiFunction<Input, Job, Detection> method, Job job) {
        Input thinned = new Input(
                CanonicalOrder.scaled(input.graph().thinned(THINNING, Hashing.mix(seed, -1), job), job),
                input.attributes().stream()
                        .map(attribute -> thinned(
                                attribute, Hashing.mix(seed, attribute.name().hashCode()), job))
                        .toList(),
                Earlier.NONE,
                input.boundaries(),
                input.minCommunitySize(),
                seed);
        try {
            return Tree.of(Cover.largestFirst(method.apply(thinned, job).communities(), input.minCommunitySize()))
                    .members();
        } catch (IllegalArgumentException refusal) {
            // The method took the whole data, so it refuses only what the thinning has left. Such a run finds nothing.
            return List.of();
        }
    }

    /** A node's only value, such as its category or its embedding, stays: without it, the node would just be lost. */
    private static Attribute thinned(Attribute attribute, long seed, Job job) {
        if (!(attribute instanceof Attribute.Tokens tokens && tokens.isWhole())) {
            return attribute;
        }
        SparseRows held = tokens.rows();
        SparseRows.Builder kept = new SparseRows.Builder(held.rowCount(), held.entryCount(), held.values() != null);
        for (int node = 0; node < held.rowCount(); node++) {
            job.checkAt(node);
            for (int slot = held.start(node); slot < held.end(node); slot++) {
                if (held.size(node) == 1 || Hashing.unit(seed, slot) >= THINNING) {
                    kept.add(held.column(slot), held.value(slot));
                }
            }
            kept.endRow();
        }
        return new Attribute.Tokens(
                tokens.name(),
                tokens.type(),
                tokens.weight(),
                tokens.labels(),
                kept.build(held.columnCount()),
                tokens.missing(),
                tokens.languages());
    }

    private static void addBestMatches(
            List<int[]> communities, List<int[]> found, int nodeCount, double[] sums, Job job) {
        SparseRows foundOfNode = SparseRows.of(found, nodeCount).transpose(job);
        Accumulator shared = new Accumulator(found.size());
        for (int index = 0; index < sums.length; index++) {
            job.checkAt(index);
            shared.clear();
            foundOfNode.tally(communities.get(index), shared);
            double size = communities.get(index).length;
            double best = 0;
            for (int i = 0; i < shared.size(); i++) {
                double other = found.get(shared.key(i)).length;
                double chance = jaccard(size, other, size * other / nodeCount);
                best = Math.max(
                        best,
                        (jaccard(size, other, shared.get(shared.key(i))) - chance) / Math.max(LEAST_ROOM, 1 - chance));
            }
            sums[index] += best;
        }
    }

    private static double jaccard(double size, double otherSize, double both) {
        return both / (size + otherSize - both);
    }

    /** The heap that the thinned data takes: its graph with the marks and the scaled weights, and its words and tags. */
    public static long bytes(InputSize size) {
        return size.graphBytes()
                + (size.weighted() ? 10 : 2) * size.edges()
                + 8 * (size.entries() - size.coordinates())
                + 4 * size.nodes() * size.wholes();
    }
}
