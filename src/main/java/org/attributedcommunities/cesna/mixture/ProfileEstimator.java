package org.attributedcommunities.cesna.mixture;

import it.unimi.dsi.fastutil.floats.FloatArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.graph.Prefetch;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.linear.QuickLog;
import org.attributedcommunities.stats.Evidence;
import org.hipparchus.special.Gamma;

/**
 * Finds the values that a set of nodes favours. A value is compared with the others of its attribute, so nodes with
 * long lists favour nothing for that reason alone. One instance serves one thread.
 */
public final class ProfileEstimator {
    private final Observations data;
    private final Values values;
    private final Accumulator counts;
    private final double[] totals;

    /** What one value of each attribute counts. */
    private final double[] weights;

    /** The values that may be favoured come first, each with its evidence. */
    private int[] candidates = IntArrays.EMPTY_ARRAY;

    private float[] evidence = FloatArrays.EMPTY_ARRAY;
    private int candidateCount;

    /** The values of a set of nodes, each node counted by its mass. Those of two sets add up. */
    public record Tally(int[] values, float[] counts, double mass) {}

    public ProfileEstimator(Observations data) {
        this.data = data;
        values = data.values;
        counts = new Accumulator(values.count());
        totals = new double[values.attributeCount()];
        weights = new double[totals.length];
    }

    /** Each member counts in full. */
    public ValueProfile of(int[] members) {
        double gain = choose(count(members, node -> 1));
        return profile(Arrays.copyOf(candidates, gain > 0 ? candidateCount : 0));
    }

    public Tally tally(int[] members, IntToDoubleFunction mass) {
        double size = count(members, mass);
        Tally tally = new Tally(new int[counts.size()], new float[counts.size()], size);
        for (int i = 0; i < counts.size(); i++) {
            tally.values[i] = counts.key(i);
            tally.counts[i] = (float) counts.get(counts.key(i));
        }
        return tally;
    }

    /** The nats that one profile for all these nodes gains over chance, less the price of naming its values. */
    public double gain(Tally... tallies) {
        counts.clear();
        double size = 0;
        for (Tally tally : tallies) {
            size += tally.mass;
            for (int i = 0; i < tally.values.length; i++) {
                counts.add(tally.values[i], tally.counts[i]);
            }
        }
        return Math.max(0, choose(size));
    }

    /** Returns the summed mass. */
    private double count(int[] members, IntToDoubleFunction mass) {
        SparseRows rows = values.rows();
        counts.clear();
        Prefetch.rows(rows.offsets(), rows.columns(), members);
        double size = 0;
        // In a loop of their own, the scattered reads of the masses overlap.
        for (int member : members) {
            size += mass.applyAsDouble(member);
        }
        for (int i = 0; i < members.length; i++) {
            data.job.checkAt(i + 1);
            counts.addAll(rows.columns(), rows.start(members[i]), rows.end(members[i]), mass.applyAsDouble(members[i]));
        }
        return size;
    }

    /**
     * Keeps the most candidates that each earn the price of naming one more, which falls as more are named. That is the step-up
     * rule of Benjamini and Hochberg (1995), found without sorting. Returns their gain.
     */
    private double choose(double size) {
        weighCandidates();
        double perNat = Evidence.NAMING_SHARE * data.given.sparsity();
        for (int before = -1; candidateCount != before && candidateCount > 0; ) {
            before = candidateCount;
            keepAbove((float) (perNat * QuickLog.of(values.count() / (double) before)));
        }
        if (candidateCount == 0) {
            return 0;
        }
        Arrays.setAll(
                weights,
                attribute -> totals[attribute] > 0 ? data.valueWeight(attribute, totals[attribute] / size) : 0);
        double meanPrice = perNat * (Math.log(values.count()) - Gamma.logGamma(candidateCount + 1.0) / candidateCount);
        double gain = 0;
        for (int i = 0; i < candidateCount; i++) {
            gain += weights[values.attribute(candidates[i])] * (evidence[i] - meanPrice);
        }
        return gain;
    }

    /** Lambda is taken off each count, as an L1 penalty would. At 1, no node can vouch for its own value. */
    private void weighCandidates() {
        candidates = IntArrays.grow(candidates, counts.size());
        evidence = FloatArrays.grow(evidence, counts.size());
        Arrays.fill(totals, 0);
        int repeated = 0;
        for (int i = 0; i < counts.size(); i++) {
            int value = counts.key(i);
            totals[values.attribute(value)] += counts.get(value);
            candidates[repeated] = value;
            repeated += (int) (Double.doubleToRawLongBits(1 - counts.get(value)) >>> 63);
        }
        candidateCount = 0;
        for (int i = 0; i < repeated; i++) {
            int value = candidates[i];
            double expected = totals[values.attribute(value)] * values.chance(value);
            double seen = counts.get(value) - data.given.lambda();
            if (seen > expected) {
                candidates[candidateCount] = value;
                evidence[candidateCount++] = (float) (seen * QuickLog.of(seen / expected) - seen + expected);
            }
        }
    }

    private void keepAbove(float price) {
        int kept = 0;
        for (int i = 0; i < candidateCount; i++) {
            candidates[kept] = candidates[i];
            evidence[kept] = evidence[i];
            // Counting by the sign avoids a branch that would often be mispredicted.
            kept += Float.floatToRawIntBits(price - evidence[i]) >>> 31;
        }
        candidateCount = kept;
    }

    /** The other values of an attribute share what the favoured ones leave, as chance would have it. */
    private ValueProfile profile(int[] favoured) {
        double[] takenShares = new double[totals.length];
        double[] takenChances = new double[totals.length];
        for (int value : favoured) {
            takenShares[values.attribute(value)] += share(value);
            takenChances[values.attribute(value)] += values.chance(value);
        }
        float[] bases = new float[totals.length];
        for (int attribute = 0; attribute < bases.length; attribute++) {
            bases[attribute] =
                    (float) (Math.max(1e-9, 1 - takenShares[attribute]) / Math.max(1e-9, 1 - takenChances[attribute]));
        }
        float[] lifts = new float[favoured.length];
        for (int i = 0; i < lifts.length; i++) {
            lifts[i] = (float)
                    Math.max(0, share(favoured[i]) / values.chance(favoured[i]) - bases[values.attribute(favoured[i])]);
        }
        return new ValueProfile(favoured, lifts, bases);
    }

    private double share(int value) {
        return (counts.get(value) - data.given.lambda() + Evidence.PRIOR_COUNT * values.chance(value))
                / (totals[values.attribute(value)] + Evidence.PRIOR_COUNT);
    }
}
