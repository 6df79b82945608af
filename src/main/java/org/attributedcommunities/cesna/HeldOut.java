package org.attributedcommunities.cesna;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.attributedcommunities.cesna.paper.Objective;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;

/**
 * Chooses the count, alpha and lambda by fitting without a tenth of the edges and a tenth of the nodes' attributes, and
 * scoring those.
 */
final class HeldOut {
    /** The share that is hidden. From the paper. */
    private static final double SHARE = 0.1;

    /** The search for a count ends after this many in a row that score no better. Empirical: 2 to 3 work. */
    private static final int MAX_MISSES = 2;

    private final Graph training;
    private final Graph testing;
    private final Features features;
    private final Features visible;
    private final long seed;
    private final BiFunction<Objective, CesnaParameters, Fit> fit;
    private final Job job;

    HeldOut(Graph graph, Features features, long seed, BiFunction<Objective, CesnaParameters, Fit> fit, Job job) {
        this.features = features;
        this.seed = seed;
        this.fit = fit;
        this.job = job;
        training = graph.filter((node, slot) -> !isHeldOut(node, graph.target(slot)), job);
        testing = graph.filter((node, slot) -> isHeldOut(node, graph.target(slot)), job);
        visible = features.hiding(node -> Hashing.unit(seed, node) < SHARE, job);
    }

    static boolean isNeeded(CesnaParameters parameters) {
        return choosesCount(parameters)
                || parameters.attributeWeights().size()
                                * parameters.regularizations().size()
                        > 1;
    }

    private static boolean choosesCount(CesnaParameters parameters) {
        return parameters.countSelection() == CesnaParameters.CountSelection.HELD_OUT
                && parameters.minCommunities() < parameters.maxCommunities();
    }

    private boolean isHeldOut(int node, int other) {
        return Hashing.unit(Hashing.mix(seed, Math.min(node, other)), Math.max(node, other)) < SHARE;
    }

    /** The parameters with every open choice settled. */
    CesnaParameters choose(CesnaParameters open) {
        CesnaParameters counted = choosesCount(open) ? withBestCount(open) : open;
        List<CesnaParameters> grid = open.attributeWeights().stream()
                .flatMap(alpha -> open.regularizations().stream().map(lambda -> counted.withWeights(alpha, lambda)))
                .toList();
        double[] scores = grid.stream()
                .mapToDouble(point -> grid.size() == 1 ? 0 : score(point))
                .toArray();
        return grid.get(IntStream.range(0, scores.length)
                .reduce((a, b) -> scores[b] > scores[a] ? b : a)
                .orElseThrow());
    }

    /** Each count that is tried is half as large again as the one before. */
    private CesnaParameters withBestCount(CesnaParameters open) {
        int most = Math.max(open.minCommunities(), Math.min(open.maxCommunities(), training.nodeCount() / 3));
        int best = open.minCommunities();
        double bestScore = Double.NEGATIVE_INFINITY;
        // A few communities change little in a large graph, so misses among them end nothing.
        double leastTried = Math.sqrt(training.nodeCount()) / 2;
        int misses = 0;
        for (int count = best;
                count <= most && (misses < MAX_MISSES || count <= leastTried);
                count = Math.max(count + 1, Math.min(most, count * 3 / 2))) {
            double score = score(open.withCount(count));
            misses++;
            if (score > bestScore) {
                best = count;
                bestScore = score;
                misses = 0;
            }
        }
        return open.withCount(best);
    }

    private double score(CesnaParameters parameters) {
        return fit.apply(parameters.objective(training, visible, seed, job), parameters)
                .predict(testing, SHARE, features);
    }
}
