package org.attributedcommunities.cesna.paper;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.graph.Prefetch;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.stats.Evidence;

/**
 * One proximal Newton step on one community's feature weights (equation 7). Soft thresholding gives exact zeros, and
 * only features that the members hold, that their communities weigh, or that are common elsewhere, are looked at.
 */
final class WeightSolver {
    /** The most weights of one community. A limit on the cost of updating a node. */
    private static final int MAX_WEIGHTS = 128;

    /** One step moves a typical member's logit by at most this much. Empirical: 4 to 8 work. */
    private static final double TRUST = 4;

    private final Objective objective;
    private final Model model;
    private final int[] commonFeatures;
    private final Accumulator heldStrength;
    private final Accumulator surplus;
    private final Accumulator current;
    private final Accumulator promise;
    private final Accumulator shifts;
    private final double[] observed = new double[MAX_WEIGHTS];
    private final int[] observers = new int[MAX_WEIGHTS];
    private final double[] expected = new double[MAX_WEIGHTS];
    private final double[] curvature = new double[MAX_WEIGHTS];

    /** {@code commonFeatures} lists the features that are common enough to earn a negative weight. */
    WeightSolver(Objective objective, Model model, int[] commonFeatures) {
        this.objective = objective;
        this.model = model;
        this.commonFeatures = commonFeatures;
        heldStrength = new Accumulator(objective.features().count());
        surplus = new Accumulator(objective.features().count());
        current = new Accumulator(objective.features().count());
        promise = new Accumulator(objective.features().count());
        shifts = new Accumulator(objective.features().count());
    }

    CommunityColumn.FeatureWeights solve(CommunityColumn column) {
        int[] candidates = candidates(column);
        if (candidates.length == 0) {
            return CommunityColumn.FeatureWeights.NONE;
        }
        measure(column, candidates);
        float[] values = new float[candidates.length];
        int kept = 0;
        for (int i = 0; i < candidates.length; i++) {
            values[kept] = (float) nextWeight(candidates[i], i, observers[i]);
            candidates[kept] = candidates[i];
            kept += values[kept] == 0 ? 0 : 1;
        }
        return new CommunityColumn.FeatureWeights(Arrays.copyOf(candidates, kept), Arrays.copyOf(values, kept));
    }

    private int[] candidates(CommunityColumn column) {
        heldStrength.clear();
        current.clear();
        promise.clear();
        SparseRows rows = objective.features().rows();
        Prefetch.rows(rows.offsets(), rows.columns(), column.nodes());
        double total = 0;
        for (int i = 0; i < column.size(); i++) {
            total += column.strengths()[i];
            for (int slot = rows.start(column.nodes()[i]); slot < rows.end(column.nodes()[i]); slot++) {
                heldStrength.add(rows.column(slot), column.strengths()[i]);
            }
        }
        for (int feature : commonFeatures) {
            heldStrength.add(feature, 0);
        }
        for (int i = 0; i < column.weights().size() && total > 0; i++) {
            current.add(column.weights().features()[i], column.weights().values()[i]);
            promise.add(column.weights().features()[i], Double.MAX_VALUE);
        }
        sumSurplus(column);
        for (int i = 0; i < surplus.size(); i++) {
            heldStrength.add(surplus.key(i), 0);
        }
        IntToDoubleFunction observedStrength =
                objective.features().observersAmong(column.nodes(), i -> column.strengths()[i]);
        for (int i = 0; i < heldStrength.size(); i++) {
            int feature = heldStrength.key(i);
            double seen = observedStrength.applyAsDouble(feature);
            double predicted = Evidence.logistic(model.intercepts[feature]) * seen + surplus.get(feature);
            double excess = heldStrength.get(feature) - predicted;
            if (!current.has(feature) && Math.abs(excess) * objective.featureWeight(feature) > objective.penalty()) {
                double gain =
                        gain(feature, column.size() * seen / total, heldStrength.get(feature) / seen, predicted / seen);
                if (gain > objective.featurePrice()) {
                    promise.add(feature, gain);
                }
            }
        }
        int[] features = new int[promise.size()];
        Arrays.setAll(features, promise::key);
        IntArrays.mergeSort(features, (a, b) -> Double.compare(promise.get(b), promise.get(a)));
        return Arrays.copyOf(features, Math.min(features.length, MAX_WEIGHTS));
    }

    /**
     * How much more of each feature the model expects among the members than its intercept gives. The feature's overall
     * rate would not do: it hides the gradient wherever other communities weigh that feature.
     */
    private void sumSurplus(CommunityColumn column) {
        surplus.clear();
        for (int member = 0; member < column.size(); member++) {
            objective.job().checkAt(member + 1);
            int node = column.nodes()[member];
            model.logitShifts(node, shifts);
            for (int i = 0; i < shifts.size(); i++) {
                int feature = shifts.key(i);
                if (!current.has(feature) && objective.features().isObserved(node, feature)) {
                    double intercept = model.intercepts[feature];
                    double rise = Evidence.logistic(intercept + shifts.get(feature)) - Evidence.logistic(intercept);
                    surplus.add(feature, column.strengths()[member] * rise);
                }
            }
        }
    }

    private double gain(int feature, double size, double seen, double predicted) {
        return objective.featureWeight(feature) * size * Evidence.divergence(seen, predicted);
    }

    private void measure(CommunityColumn column, int[] candidates) {
        Arrays.fill(observed, 0, candidates.length, 0);
        Arrays.fill(observers, 0, candidates.length, 0);
        Arrays.fill(expected, 0, candidates.length, 0);
        Arrays.fill(curvature, 0, candidates.length, 0);
        Prefetch.rows(model.memberships, column.nodes(), 0, column.size());
        for (int member = 0; member < column.size(); member++) {
            objective.job().checkAt(member + 1);
            int node = column.nodes()[member];
            double strength = column.strengths()[member];
            model.logitShifts(node, shifts);
            for (int i = 0; i < candidates.length; i++) {
                if (objective.features().isObserved(node, candidates[i])) {
                    double chance = Evidence.logistic(model.intercepts[candidates[i]] + shifts.get(candidates[i]));
                    observers[i]++;
                    observed[i] += strength;
                    expected[i] += strength * chance;
                    curvature[i] += strength * strength * chance * (1 - chance);
                }
            }
        }
    }

    /** The step is taken in logits: a plain Newton step from a rare feature's base rate overshoots by far. */
    private double nextWeight(int feature, int index, int size) {
        double weight = current.get(feature);
        double excess = heldStrength.get(feature) - expected[index];
        double shrink = objective.penalty() / objective.featureWeight(feature);
        if (curvature[index] <= 0 || (weight == 0 && Math.abs(excess) <= shrink)) {
            return 0;
        }
        double sign = Math.signum(weight == 0 ? excess : weight);
        double predicted = expected[index] / observed[index];
        double target = (heldStrength.get(feature) - sign * shrink) / observed[index];
        if (weight == 0
                && gain(feature, size, heldStrength.get(feature) / observed[index], predicted)
                        <= objective.featurePrice()) {
            return 0;
        }
        double logits = Math.max(-TRUST, Math.min(TRUST, Evidence.logit(target) - Evidence.logit(predicted)));
        double perLogit = Math.min(expected[index] * (1 - predicted) / curvature[index], size / observed[index]);
        double next = weight + logits * perLogit;
        return next * sign > 0 ? next : 0;
    }
}
