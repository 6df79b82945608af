package org.attributedcommunities.cesna;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Accumulator;
import org.attributedcommunities.compute.Batches;
import org.attributedcommunities.graph.Features;
import org.attributedcommunities.scoring.Evidence;

/** Updates W with F fixed: each community's weights, then the unpenalised intercepts. */
final class WeightStep {
    /** Rarer features are too seldom expected for their absence to say much. */
    private static final double COMMON_RATE = 0.05;

    private static final int BATCHES = 8;
    /** Sums are kept as whole multiples of this, so that the order of adding cannot change them. */
    private static final double UNIT = 0x1.0p-30;

    private final Problem problem;
    private final Model model;
    private final List<WeightSolver> solvers;
    private final List<Accumulator> shifts;

    WeightStep(Problem problem, Model model) {
        this.problem = problem;
        this.model = model;
        Features features = problem.features();
        int[] common = IntStream.range(0, features.count())
                .filter(feature -> features.rate(feature) > COMMON_RATE)
                .toArray();
        solvers = problem.job().perWorker(() -> new WeightSolver(problem, model, common));
        shifts = problem.job().perWorker(() -> new Accumulator(features.count()));
    }

    void run(Activity activity) {
        if (problem.features().count() == 0 || problem.alpha() == 0) {
            return;
        }
        List<Column> columns = model.columns(problem.job());
        Column.FeatureWeights[] proposals = new Column.FeatureWeights[Batches.slots(columns.size(), BATCHES)];
        Batches.sweep(
                problem.job(),
                columns.size(),
                BATCHES,
                columns.size() / 256 + 1,
                (worker, community, slot) -> {
                    Column column = columns.get(community);
                    proposals[slot] = activity.isDue(community, column)
                            ? solvers.get(worker).solve(column)
                            : column.weights();
                },
                (community, slot) -> model.setWeights(community, proposals[slot]));
        updateIntercepts();
    }

    void updateIntercepts() {
        Features features = problem.features();
        double[] baseRates =
                Arrays.stream(model.intercepts).map(Evidence::logistic).toArray();
        List<long[]> surpluses = problem.job().perWorker(() -> new long[features.count()]);
        problem.job().forChunks(problem.nodeCount(), 512, (worker, from, to) -> {
            Accumulator shift = shifts.get(worker);
            long[] surplus = surpluses.get(worker);
            for (int node = from; node < to; node++) {
                model.logitShifts(node, shift);
                for (int i = 0; i < shift.size(); i++) {
                    int feature = shift.key(i);
                    if (features.isObserved(node, feature)) {
                        double chance = Evidence.logistic(model.intercepts[feature] + shift.get(feature));
                        surplus[feature] += (long) ((chance - baseRates[feature]) / UNIT);
                    }
                }
            }
        });
        for (int feature = 0; feature < features.count(); feature++) {
            long surplus = 0;
            for (long[] part : surpluses) {
                surplus += part[feature];
            }
            double predicted = baseRates[feature] + surplus * UNIT / Math.max(1, features.observers(feature));
            model.intercepts[feature] += Evidence.logit(features.rate(feature)) - Evidence.logit(predicted);
        }
    }
}
