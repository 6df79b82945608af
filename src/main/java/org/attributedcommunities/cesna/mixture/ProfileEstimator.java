package org.attributedcommunities.cesna.mixture;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.graph.Prefetch;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.linear.QuickLog;
import org.attributedcommunities.stats.Evidence;

/**
 * Finds the values that a set of nodes favours. A value is compared with the others of its attribute, so nodes with
 * long lists favour nothing for that reason alone. One instance serves one thread.
 */
public final class ProfileEstimator {
    private final Observations data;
    private final Values values;
    private final Accumulator counts;
    private final double[] totals;

    /** The candidates, each as its evidence and then its number. */
    private final LongArrayList ranked = new LongArrayList();

    public ProfileEstimator(Observations data) {
        this.data = data;
        values = data.values;
        counts = new Accumulator(values.count());
        totals = new double[values.attributeCount()];
    }

    /** Of all the groups together, with each node counted by its mass. */
    public ValueProfile of(IntToDoubleFunction mass, int[]... groups) {
        double size = count(mass, groups);
        rankCandidates();
        int kept = 0;
        double best = 0;
        double gain = 0;
        for (int rank = 1; rank <= ranked.size(); rank++) {
            long candidate = ranked.getLong(ranked.size() - rank);
            int attribute = values.attribute((int) candidate);
            // The more values are named already, the less it takes to name one more.
            double price = Evidence.NAMING_SHARE * data.given.sparsity() * QuickLog.of(values.count() / (double) rank);
            gain += data.valueWeight(attribute, totals[attribute] / size)
                    * (Float.intBitsToFloat((int) (candidate >> 32)) - price);
            if (gain > best) {
                best = gain;
                kept = rank;
            }
        }
        int[] favoured = new int[kept];
        Arrays.setAll(favoured, i -> (int) ranked.getLong(ranked.size() - 1 - i));
        return profile(favoured, best);
    }

    /** Returns the summed mass. */
    private double count(IntToDoubleFunction mass, int[]... groups) {
        SparseRows rows = values.rows();
        counts.clear();
        double size = 0;
        for (int[] members : groups) {
            Prefetch.rows(rows.offsets(), rows.columns(), members);
            // In a loop of their own, the scattered reads of the masses overlap.
            for (int member : members) {
                size += mass.applyAsDouble(member);
            }
            for (int i = 0; i < members.length; i++) {
                data.job.checkAt(i + 1);
                double part = mass.applyAsDouble(members[i]);
                for (int slot = rows.start(members[i]); slot < rows.end(members[i]); slot++) {
                    counts.add(rows.column(slot), part);
                }
            }
        }
        Arrays.fill(totals, 0);
        for (int i = 0; i < counts.size(); i++) {
            totals[values.attribute(counts.key(i))] += counts.get(counts.key(i));
        }
        return size;
    }

    /** Lambda is taken off each count, as an L1 penalty would. At 1, no node can vouch for its own value. */
    private void rankCandidates() {
        ranked.clear();
        for (int i = 0; i < counts.size(); i++) {
            int value = counts.key(i);
            double expected = totals[values.attribute(value)] * values.chance(value);
            double seen = counts.get(value) - data.given.lambda();
            if (seen > expected && counts.get(value) > 1) {
                float evidence = (float) Math.max(0, seen * QuickLog.of(seen / expected) - seen + expected);
                ranked.add((long) Float.floatToRawIntBits(evidence) << 32 | value);
            }
        }
        Arrays.sort(ranked.elements(), 0, ranked.size());
    }

    /** The other values of an attribute share what the favoured ones leave, as chance would have it. */
    private ValueProfile profile(int[] favoured, double gain) {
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
        return new ValueProfile(favoured, lifts, bases, gain);
    }

    private double share(int value) {
        return (counts.get(value) - data.given.lambda() + Evidence.PRIOR_COUNT * values.chance(value))
                / (totals[values.attribute(value)] + Evidence.PRIOR_COUNT);
    }
}
