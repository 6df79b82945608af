package org.attributedcommunities.cesna.paper;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.compute.Batches;
import org.attributedcommunities.core.graph.PackedRows;

/** Block coordinate ascent on one model: W, then the nodes' memberships, in turn. */
public final class Ascent {
    /** Nodes are updated in this many turns, each of which sees the updates of those before. Empirical. */
    private static final int BATCHES = 16;

    private final Model model;
    private final Objective objective;
    private final Activity activity;
    private final WeightStep weightStep;
    private final double[] prices;
    private final List<NodeSolver> solvers;
    private final int stride;
    private final int[] proposals;
    private final float[] gains;
    private int sweeps;
    private double gain;

    /** A fitted model, and how its last ascent went. */
    public record Outcome(Model model, int iterations, boolean converged) {}

    public Ascent(Objective objective, List<CommunityColumn> columns) {
        this.objective = objective;
        activity = new Activity(objective.nodeCount());
        model = new Model(objective, columns);
        weightStep = new WeightStep(objective, model);
        prices = new double[columns.size()];
        solvers = objective.job().perWorker(() -> new NodeSolver(objective, model, prices));
        stride = PackedRows.length(model.capacity());
        gains = new float[Batches.slots(objective.nodeCount(), BATCHES)];
        proposals = new int[gains.length * stride];
    }

    /** Sweeps until one gains no more than the {@code tolerance}, as a share of the objective. */
    public Outcome converge(double tolerance, int maxIterations) {
        double enough = tolerance * Math.abs(Likelihood.of(objective, model).total());
        boolean converged = false;
        while (!converged && sweeps < maxIterations) {
            objective.job().progress().advanceOpenEnded(sweeps);
            sweep();
            converged = gain <= enough;
        }
        return new Outcome(model, sweeps, converged);
    }

    private void sweep() {
        weightStep.run(activity);
        Arrays.setAll(prices, community -> objective.membershipPrice(model.sizes[community]));
        gain = 0;
        Batches.sweep(
                objective.job(),
                objective.nodeCount(),
                BATCHES,
                32,
                (worker, node, slot) -> {
                    if (activity.isDue(node)) {
                        gains[slot] = (float) solvers.get(worker).solve(node, proposals, slot * stride);
                    }
                },
                (node, slot) -> {
                    if (activity.isDue(node)) {
                        model.replace(node, proposals, slot * stride);
                        activity.record(node, objective.graph().degree(node), gains[slot]);
                        gain += gains[slot];
                    }
                });
        activity.endSweep();
        sweeps++;
    }
}
