package org.attributedcommunities.cesna.paper;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.compute.Batches;
import org.attributedcommunities.core.graph.PackedRows;
import org.attributedcommunities.core.graph.SparseRows;

/** Block coordinate ascent on one model: W, then the nodes' memberships, in turn. */
public final class Ascent {
    private final Model model;
    private final Objective objective;
    private final WeightStep weightStep;
    private final double[] prices;
    private final List<NodeSolver> solvers;
    private final int stride;
    private final int[] proposals;

    /** A fitted model, and how its last ascent went. */
    public record Outcome(Model model, int iterations, boolean converged) {}

    public Ascent(Objective objective, List<CommunityColumn> columns) {
        this.objective = objective;
        model = new Model(objective, columns);
        weightStep = new WeightStep(objective, model);
        prices = new double[columns.size()];
        solvers = objective.job().perWorker(() -> new NodeSolver(objective, model, prices));
        stride = PackedRows.length(model.capacity());
        proposals = new int[Batches.slots(objective.nodeCount()) * stride];
    }

    /** Sweeps until one changes the objective by no more than the {@code tolerance}, as a share of it. */
    public Outcome converge(double tolerance, int maxIterations) {
        double reached = Likelihood.of(objective, model).total();
        boolean converged = false;
        int sweeps = 0;
        for (; !converged && sweeps < maxIterations; sweeps++) {
            objective.job().progress().advanceOpenEnded(sweeps);
            weightStep.run();
            updateStrengths();
            double before = reached;
            reached = Likelihood.of(objective, model).total();
            converged = Math.abs(reached - before) <= tolerance * Math.abs(before);
        }
        return new Outcome(model, sweeps, converged);
    }

    private void updateStrengths() {
        SparseRows favouredBy = model.favouredBy(objective.job());
        Arrays.setAll(prices, community -> objective.membershipPrice(model.sizes[community]));
        Batches.sweep(
                objective.job(),
                objective.nodeCount(),
                32,
                (worker, node, slot) -> solvers.get(worker).solve(node, favouredBy, proposals, slot * stride),
                (node, slot) -> model.replace(node, proposals, slot * stride));
    }
}
