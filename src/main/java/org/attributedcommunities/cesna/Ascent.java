package org.attributedcommunities.cesna;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.compute.Batches;

/** Block coordinate ascent on one model: W, then every node's memberships, in turn. */
final class Ascent {
    private static final int BATCHES = 16;
    /** A node whose last update gained fewer nats than this is only looked at every few sweeps. */
    private static final double SETTLED_GAIN = 0.05;

    private static final int REVISIT = 3;

    final Model model;
    private final Problem problem;
    private final WeightStep weightStep;
    private final double[] prices;
    private final List<NodeSolver> solvers;
    private final int stride;
    private final int[] proposals;
    private final float[] gains;
    private int sweeps;
    private double gain;

    Ascent(Problem problem, List<Column> columns) {
        this.problem = problem;
        model = new Model(problem, columns);
        weightStep = new WeightStep(problem, model);
        prices = new double[columns.size()];
        solvers = problem.job().perWorker(() -> new NodeSolver(problem, model, prices));
        stride = PackedRows.length(model.capacity());
        proposals = new int[Batches.slots(problem.nodeCount(), BATCHES) * stride];
        gains = new float[problem.nodeCount()];
        if (columns.stream().anyMatch(column -> column.weights().size() > 0)) {
            weightStep.updateIntercepts();
            weightStep.updateIntercepts();
        }
    }

    /** The model after this many sweeps. All but the first pass over settled nodes if {@code mostlySettled}. */
    static Model run(Problem problem, List<Column> columns, int sweeps, boolean mostlySettled) {
        Ascent ascent = new Ascent(problem, columns);
        for (int i = 0; i < sweeps; i++) {
            ascent.sweep(mostlySettled && i > 0);
        }
        return ascent.model;
    }

    /** Sweeps until the gain falls below the tolerance. Returns false if the iteration limit came first. */
    boolean converge() {
        CesnaParameters parameters = problem.parameters();
        double enough =
                parameters.tolerance() * Math.abs(Likelihood.of(problem, model).objective());
        while (sweeps < parameters.maxIterations()) {
            problem.job().progress().report("fitting", 0.95 - 0.2 / (1 + sweeps / 4.0));
            sweep(sweeps > 0);
            if (gain <= enough) {
                return true;
            }
        }
        return false;
    }

    int sweeps() {
        return sweeps;
    }

    private void sweep(boolean skipSettled) {
        weightStep.run();
        Arrays.setAll(prices, community -> problem.membershipPrice(model.sizes[community]));
        gain = 0;
        Batches.sweep(
                problem.job(),
                problem.nodeCount(),
                BATCHES,
                32,
                (worker, node, slot) -> {
                    proposals[slot * stride] = -1;
                    if (!skipSettled || gains[node] > SETTLED_GAIN || (node + sweeps) % REVISIT == 0) {
                        gains[node] = (float) solvers.get(worker).solve(node, proposals, slot * stride);
                    }
                },
                (node, slot) -> {
                    if (proposals[slot * stride] >= 0) {
                        model.replace(node, proposals, slot * stride);
                        gain += gains[node];
                    }
                });
        sweeps++;
    }
}
