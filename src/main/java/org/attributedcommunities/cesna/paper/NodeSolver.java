package org.attributedcommunities.cesna.paper;

import java.util.Arrays;
import org.attributedcommunities.core.graph.PackedRows;

/**
 * Improves one node's memberships: a Newton step for each that it has, then a trial of the few neighbouring communities
 * that would explain most of its edges. A membership stays only if it gains more than its price.
 */
final class NodeSolver {
    /** The communities that a node tries to join in one update. Empirical. */
    private static final int TRIALS = 3;

    /** A community is worth a trial if it would account for this many edges. Empirical. */
    private static final double LEAST_EXPLAINED = 0.6;

    /** One step changes a strength by at most this factor. Empirical. */
    private static final double TRUST = 3;

    /** A weaker membership ends even without a price. Against rounding, since steps by a factor never reach 0. */
    private static final double NEGLIGIBLE = 1e-6;

    private final Model model;
    private final NodeObjective own;
    private final double[] prices;
    private final int[] candidates = new int[TRIALS];
    private final double[] explained = new double[TRIALS];

    NodeSolver(Objective objective, Model model, double[] prices) {
        this.model = model;
        this.own = new NodeObjective(objective, model);
        this.prices = prices;
    }

    /** Writes the node's new row into {@code out}, and returns about how much the objective rises. */
    double solve(int node, int[] out, int row) {
        own.load(node);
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
        double before = own.strength(community);
        double after = improved(community, before);
        double gain = own.gradient * (after - before) / 2;
        own.set(community, after);
        // The objective bends ever more sharply towards a strength of 0, so leaving loses at least curvature *
        // strength^2 / 2. Where that is more than the price saved, the exact test is not needed.
        double least = Math.min(before, after);
        if (own.curvature * least * least / 2 < prices[community] || after < NEGLIGIBLE) {
            double leaving = own.gain(community, 0) + prices[community];
            if (leaving > 0 || after < NEGLIGIBLE) {
                own.set(community, 0);
                return gain + leaving;
            }
        }
        PackedRows.append(out, row, community, after);
        return gain;
    }

    private double improved(int community, double strength) {
        own.differentiate(community, strength);
        return Math.min(
                Math.min(Model.MAX_STRENGTH, strength * TRUST), Math.max(strength / TRUST, strength + own.step));
    }

    private void chooseCandidates(int memberships) {
        Arrays.fill(explained, LEAST_EXPLAINED);
        for (int i = memberships; i < own.reachCount(); i++) {
            int community = own.reached(i);
            if (own.isBehindOneExplainedEdge(community)) {
                continue;
            }
            double edges = own.explainedEdges(community, model.typicalStrength(community));
            if (edges <= explained[TRIALS - 1]) {
                continue;
            }
            edges += own.holdsFeatureOf(community) ? 1 : 0;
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
        double edges = own.explainedEdges(community, model.typicalStrength(community));
        if (edges < LEAST_EXPLAINED) {
            return 0;
        }
        double strength = improved(community, Math.min(Model.MAX_STRENGTH, edges / own.others(community)));
        double gain = own.gain(community, strength) - prices[community];
        if (gain <= 0) {
            return 0;
        }
        own.set(community, strength);
        PackedRows.append(out, row, community, strength);
        return gain;
    }
}
