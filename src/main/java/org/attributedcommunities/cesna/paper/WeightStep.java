package org.attributedcommunities.cesna.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Batches;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.stats.Evidence;

/** Updates W with F fixed: each community's weights, then the unpenalised intercepts. */
final class WeightStep {
    /** Sums are kept as whole multiples of this. Against rounding, which would depend on the order of adding. */
    private static final double UNIT = 0x1.0p-30;

    private final Objective objective;
    private final Model model;
    private final List<WeightSolver> solvers;
    private final List<Accumulator> shifts;

    WeightStep(Objective objective, Model model) {
        this.objective = objective;
        this.model = model;
        Features features = objective.features();
        // A feature that only strays hold is too seldom expected for its absence to say much.
        int[] common = IntStream.range(0, features.count())
                .filter(feature -> features.rate(feature) > Proportions.STRAYS)
                .toArray();
        solvers = objective.job().perWorker(() -> new WeightSolver(objective, model, common));
        shifts = objective.job().perWorker(() -> new Accumulator(features.count()));
    }

    void run() {
        if (objective.features().count() == 0 || objective.alpha() == 0) {
            return;
        }
        List<CommunityColumn> columns = model.columns(objective.job());
        CommunityColumn.FeatureWeights[] proposals = new CommunityColumn.FeatureWeights[Batches.slots(columns.size())];
        Batches.sweep(
                objective.job(),
                columns.size(),
                Job.grainOfLongWork(columns.size()),
                (worker, community, slot) ->
                        proposals[slot] = solvers.get(worker).solve(columns.get(community)),
                (community, slot) -> model.setWeights(community, proposals[slot]));
        updateIntercepts();
    }

    /** Moves each intercept so that the model expects as many holders as there are. */
    void updateIntercepts() {
        Features features = objective.features();
        double[] baseRates =
                Arrays.stream(model.intercepts).map(Evidence::logistic).toArray();
        List<long[]> surpluses = objective.job().perWorker(() -> new long[features.count()]);
        objective.job().forChunks(objective.nodeCount(), 512, (worker, from, to) -> {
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
