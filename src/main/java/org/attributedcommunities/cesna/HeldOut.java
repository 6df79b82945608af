package org.attributedcommunities.cesna;

import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Hashing;
import org.attributedcommunities.graph.Features;
import org.attributedcommunities.graph.Graph;

/**
 * Chooses the count, alpha and lambda by fitting without a tenth of the edges and a tenth of the nodes' attributes, and
 * scoring those. The unlinked pairs are never listed: their share of the likelihood is a tenth of a closed sum.
 */
final class HeldOut {
    private static final double SHARE = 0.1;

    private final Problem whole;
    private final Graph training;
    private final Graph testing;
    private final Features visible;

    HeldOut(Problem whole) {
        this.whole = whole;
        training = whole.graph().filter((node, slot) -> !isHeldOut(node, slot), whole.job());
        testing = whole.graph().filter(this::isHeldOut, whole.job());
        visible = whole.features().hiding(node -> Hashing.unit(whole.seed(), node) < SHARE, whole.job());
    }

    static boolean isNeeded(CesnaParameters parameters) {
        return choosesCount(parameters)
                || parameters.attributeWeights().size()
                                * parameters.regularizations().size()
                        > 1;
    }

    private static boolean choosesCount(CesnaParameters parameters) {
        return parameters.countSelection() == CesnaParameters.CountSelection.HELD_OUT && !parameters.isCountGiven();
    }

    private boolean isHeldOut(int node, int slot) {
        int other = whole.graph().target(slot);
        return Hashing.unit(Hashing.mix(whole.seed(), Math.min(node, other)), Math.max(node, other)) < SHARE;
    }

    /** The parameters with every open choice settled. */
    CesnaParameters choose() {
        CesnaParameters open = whole.parameters();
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

    /** Counts grow by half, until two in a row score no better. */
    private CesnaParameters withBestCount(CesnaParameters open) {
        int most = Math.max(open.minCommunities(), Math.min(open.maxCommunities(), whole.nodeCount() / 3));
        int best = open.minCommunities();
        double bestScore = Double.NEGATIVE_INFINITY;
        int misses = 0;
        for (int count = best;
                count <= most && misses < 2;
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
        Model model = new Search(new Problem(training, visible, parameters, whole.seed(), whole.job()))
                .run(List.of())
                .model();
        // Every candidate is scored with links and attributes counting alike.
        CesnaParameters even = parameters.withWeights(0.5, 1);
        Problem seen = new Problem(training, visible, even, whole.seed(), whole.job());
        Problem all = new Problem(training, whole.features(), even, whole.seed(), whole.job());
        return Likelihood.ofEdges(seen, testing, model)
                - SHARE * Likelihood.rateOfAllPairs(seen, model)
                + Likelihood.ofAttributes(all, model)
                - Likelihood.ofAttributes(seen, model);
    }
}
