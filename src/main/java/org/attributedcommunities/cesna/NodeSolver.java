package org.attributedcommunities.cesna;

import java.util.Arrays;

/**
 * Improves one node's memberships: a Newton step for each that it has, then a trial of the few neighbouring communities
 * that would explain most of its edges. A membership stays only if it gains more than its price.
 */
final class NodeSolver {
    private static final int TRIALS = 3;
    /** A community is worth a trial if it would account for this many edges. */
    private static final double LEAST_EXPLAINED = 0.6;
    /** One step changes a strength by at most this factor. */
    private static final double TRUST = 3;

    private static final double NEGLIGIBLE = 1e-6;

    private final Model model;
    private final NodeView view;
    private final double[] prices;
    private final int[] candidates = new int[TRIALS];
    private final double[] explained = new double[TRIALS];

    NodeSolver(Problem problem, Model model, double[] prices) {
        this.model = model;
        this.view = new NodeView(problem, model);
        this.prices = prices;
    }

    /** Writes the node's new row into {@code out}, and returns about how much the objective rises. */
    double solve(int node, int[] out, int row) {
        view.load(node);
        out[row] = 0;
        double gain = 0;
        for (int i = 0; i < model.membershipCount(node); i++) {
            gain += adjust(model.community(node, i), out, row);
        }
        chooseCandidates(model.membershipCount(node));
        for (int i = 0; i < TRIALS && explained[i] > LEAST_EXPLAINED && out[row] < model.capacity(); i++) {
            gain += tryToJoin(candidates[i], out, row);
        }
        return gain;
    }

    private double adjust(int community, int[] out, int row) {
        double before = view.strength(community);
        double after = improved(community, before);
        double gain = view.gradient * (after - before) / 2;
        view.set(community, after);
        // Curvature only grows towards zero, so a clear bound spares most memberships the exact test.
        double least = Math.min(before, after);
        if (view.curvature * least * least / 2 < prices[community] || after < NEGLIGIBLE) {
            double leaving = view.gain(community, 0) + prices[community];
            if (leaving > 0 || after < NEGLIGIBLE) {
                view.set(community, 0);
                return gain + leaving;
            }
        }
        PackedRows.append(out, row, community, after);
        return gain;
    }

    private double improved(int community, double strength) {
        view.differentiate(community, strength);
        return Math.min(
                Math.min(Model.MAX_STRENGTH, strength * TRUST), Math.max(strength / TRUST, strength + view.step));
    }

    private void chooseCandidates(int memberships) {
        Arrays.fill(explained, LEAST_EXPLAINED);
        for (int i = memberships; i < view.reachCount(); i++) {
            int community = view.reached(i);
            if (view.isBehindOneExplainedEdge(community)) {
                continue;
            }
            double edges = view.explainedEdges(community, model.typicalStrength(community));
            if (edges <= explained[TRIALS - 1]) {
                continue;
            }
            edges += view.holdsFeatureOf(community) ? 1 : 0;
            int at = TRIALS - 1;
            for (; at > 0 && edges > explained[at - 1]; at--) {
                explained[at] = explained[at - 1];
                candidates[at] = candidates[at - 1];
            }
            explained[at] = edges;
            candidates[at] = community;
        }
    }

    private double tryToJoin(int community, int[] out, int row) {
        double edges = view.explainedEdges(community, model.typicalStrength(community));
        if (edges < LEAST_EXPLAINED) {
            return 0;
        }
        double strength = improved(community, Math.min(Model.MAX_STRENGTH, edges / view.others(community)));
        double gain = view.gain(community, strength) - prices[community];
        if (gain <= 0) {
            return 0;
        }
        view.set(community, strength);
        PackedRows.append(out, row, community, strength);
        return gain;
    }
}
