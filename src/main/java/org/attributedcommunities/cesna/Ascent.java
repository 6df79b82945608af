package org.attributedcommunities.cesna;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.compute.Batches;

/** Block coordinate ascent on one model: W, then the nodes' memberships, in turn. */
final class Ascent {
    private static final int BATCHES = 16;

    final Model model;
    private final Problem problem;
    private final Activity activity;
    private final WeightStep weightStep;
    private final double[] prices;
    private final List<NodeSolver> solvers;
    private final int stride;
    private final int[] proposals;
    private final float[] gains;
    private int sweeps;
    private double gain;

    Ascent(Problem problem, List<Column> columns) {
        this(problem, columns, new Activity(problem.nodeCount()));
    }

    /** Goes on from an earlier ascent, whose settled nodes it mostly passes over. */
    Ascent(Problem problem, List<Column> columns, Activity activity) {
        this.problem = problem;
        this.activity = activity;
        model = new Model(problem, columns);
        weightStep = new WeightStep(problem, model);
        prices = new double[columns.size()];
        solvers = problem.job().perWorker(() -> new NodeSolver(problem, model, prices));
        stride = PackedRows.length(model.capacity());
        gains = new float[Batches.slots(problem.nodeCount(), BATCHES)];
        proposals = new int[gains.length * stride];
        if (columns.stream().anyMatch(column -> column.weights().size() > 0)) {
            weightStep.updateIntercepts();
            weightStep.updateIntercepts();
        }
    }

    /** The model after this many sweeps. */
    Model run(int count) {
        for (int i = 0; i < count; i++) {
            sweep();
        }
        return model;
    }

    /** The model after this many sweeps that pass over no node. */
    Model runInFull(int count) {
        for (int i = 0; i < count; i++) {
            activity.wakeAll();
            sweep();
        }
        return model;
    }

    /** Sweeps until the gain falls below the tolerance. Returns false if the iteration limit came first. */
    boolean converge() {
        CesnaParameters parameters = problem.parameters();
        double enough =
                parameters.tolerance() * Math.abs(Likelihood.of(problem, model).objective());
        while (sweeps < parameters.maxIterations()) {
            problem.job().progress().report("fitting", 0.95 - 0.2 / (1 + sweeps / 4.0));
            sweep();
            if (gain <= enough) {
                return true;
            }
        }
        return false;
    }

    int sweeps() {
        return sweeps;
    }

    private void sweep() {
        weightStep.run(activity);
        Arrays.setAll(prices, community -> problem.membershipPrice(model.sizes[community]));
        gain = 0;
        Batches.sweep(
                problem.job(),
                problem.nodeCount(),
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
                        activity.record(node, problem.graph().degree(node), gains[slot]);
                        gain += gains[slot];
                    }
                });
        activity.endSweep();
        sweeps++;
    }
}
