package org.attributedcommunities.cesna.paper;

import org.attributedcommunities.core.graph.PackedRows;
import org.attributedcommunities.core.graph.SparseRows;

/**
 * The update of one node's strengths (equation 6), one community at a time. Each that it has takes a Newton step, and it
 * joins each other one in which the gradient at 0 is positive. A membership stays only if it gains more than its price.
 */
final class NodeSolver {
    /** A limit on the factor by which one step changes a strength, since Newton's method can overshoot. */
    private static final double TRUST = 3;

    /** A weaker membership ends even without a price. Against rounding, since steps by a factor never reach 0. */
    private static final double NEGLIGIBLE = 1e-6;

    private final Model model;
    private final NodeObjective own;
    private final double[] prices;

    NodeSolver(Objective objective, Model model, double[] prices) {
        this.model = model;
        this.own = new NodeObjective(objective, model);
        this.prices = prices;
    }

    /** Writes the node's new row into {@code out}. */
    void solve(int node, SparseRows favouredBy, int[] out, int row) {
        own.load(node, favouredBy);
        out[row] = 0;
        for (int i = 0; i < own.reachCount() && out[row] < model.capacity(); i++) {
            int community = own.reached(i);
            double strength = own.strength(community);
            if (strength > 0 || own.mayRiseFromZero(community)) {
                double next = improved(community, strength > 0 ? strength : firstStrength(community));
                boolean pays =
                        next > NEGLIGIBLE && own.gain(community, next) - own.gain(community, 0) > prices[community];
                own.set(community, pays ? next : 0);
                if (pays) {
                    PackedRows.append(out, row, community, next);
                }
            }
        }
    }

    private double improved(int community, double strength) {
        own.differentiate(community, strength);
        return Math.min(
                Math.min(Model.MAX_STRENGTH, strength * TRUST), Math.max(strength / TRUST, strength + own.step));
    }

    /** The strength that would give the node's edges into the community, or without any that of a mean member. */
    private double firstStrength(int community) {
        double typical = model.typicalStrength(community);
        double edges = own.explainedEdges(community, typical);
        return edges > 0 ? Math.min(Model.MAX_STRENGTH, edges / own.others(community)) : typical;
    }
}
