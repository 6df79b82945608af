package org.attributedcommunities.cesna.mixture;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.floats.FloatArrays;
import java.util.Arrays;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.graph.SlotIndex;
import org.attributedcommunities.graph.SparseRows;
import org.attributedcommunities.linear.QuickLog;
import org.attributedcommunities.partition.Partition;

/**
 * The values' part of a {@link NodeLikelihood}. A community alone is weighed by adding up logarithms that are known
 * beforehand. Only the few that may join a set get a lift for each value. One instance serves one thread.
 */
final class ValueClues {

    /** A read of the index costs about as much as scanning this many values. Empirical. */
    private static final int SCANNED_PER_LOOKUP = 2;

    private final Observations data;
    private final SparseRows held;
    private final Tastes tastes;
    private final SparseRows fans;

    /** The node's values of each attribute end here, counted from its first. */
    private final int[] ends;

    private final double[] weights;

    /** For each community that is a candidate, its support as the only one. Other places hold leftovers. */
    private final float[] alone;

    /** For each community in focus, where its row of lifts starts. */
    private final int[] liftRows;

    /** While lifts are filed, the place of each value among those of the node. -1 is a spare cell before each row. */
    private final int[] clueOf;

    private float[] lifts = FloatArrays.EMPTY_ARRAY;

    /** For each value, the summed rates of the set. */
    private double[] setRates = DoubleArrays.EMPTY_ARRAY;

    private int first;
    private int count;

    ValueClues(Observations data, Tastes tastes, int communityCount) {
        this.data = data;
        this.tastes = tastes;
        held = data.values.rows();
        fans = tastes.fans();
        ends = new int[data.values.attributeCount()];
        weights = new double[ends.length];
        alone = new float[communityCount];
        liftRows = new int[communityCount];
        clueOf = Partition.unlabelled(data.values.count());
    }

    void load(int node, int[] candidates, int candidateCount) {
        first = held.start(node);
        count = held.size(node);
        for (int place = 0; place < candidateCount; place++) {
            alone[candidates[place]] = 0;
        }
        int clue = 0;
        for (int attribute = 0; attribute < ends.length; attribute++) {
            int from = clue;
            while (clue < count && data.values.attribute(held.column(first + clue)) == attribute) {
                clue++;
            }
            ends[attribute] = clue;
            weights[attribute] = data.valueWeight(attribute, clue - from);
            for (int i = from; i < clue; i++) {
                addSupport(held.column(first + i), (float) weights[attribute], candidates, candidateCount);
            }
        }
    }

    private void addSupport(int value, float weight, int[] candidates, int candidateCount) {
        float[] logLifts = tastes.logLifts();
        if (Graph.isCheaperToLookUp(candidateCount, fans.size(value))) {
            for (int place = 0; place < candidateCount; place++) {
                int slot = fans.slotOf(value, candidates[place]);
                alone[candidates[place]] += slot < 0 ? 0 : weight * logLifts[slot];
            }
        } else {
            int[] communities = fans.columns();
            for (int slot = fans.start(value), end = fans.end(value); slot < end; slot++) {
                alone[communities[slot]] += weight * logLifts[slot];
            }
        }
    }

    double supportAlone(int community) {
        return alone[community];
    }

    double baselineAlone(int community) {
        double sum = 0;
        for (int attribute = 0, from = 0; attribute < ends.length; from = ends[attribute++]) {
            sum += (ends[attribute] - from)
                    * weights[attribute]
                    * tastes.logBases()[community * ends.length + attribute];
        }
        return sum;
    }

    /** Empties the set, and readies the candidates in these places to join it. */
    void focus(int[] candidates, int[] places, int placeCount) {
        int length = Math.multiplyExact(placeCount, count + 1);
        lifts = FloatArrays.grow(lifts, length);
        setRates = DoubleArrays.grow(setRates, count);
        Arrays.fill(lifts, 0, length, 0);
        for (int clue = 0; clue < count; clue++) {
            setRates[clue] = 0;
            clueOf[held.column(first + clue)] = clue;
        }
        for (int i = 0; i < placeCount; i++) {
            int community = candidates[places[i]];
            liftRows[community] = i * (count + 1) + 1;
            if (alone[community] > 0) {
                fileLifts(community);
            }
        }
        for (int clue = 0; clue < count; clue++) {
            clueOf[held.column(first + clue)] = -1;
        }
    }

    private void fileLifts(int community) {
        SparseRows favourites = tastes.favourites();
        int row = liftRows[community];
        if (tastes.index().isPresent() && favourites.size(community) > SCANNED_PER_LOOKUP * count) {
            SlotIndex index = tastes.index().get();
            for (int clue = 0; clue < count; clue++) {
                int slot = index.slotOf(held.column(first + clue), community);
                // A value that the community does not favour goes to the spare cell.
                lifts[row + (clue | slot >> 31)] = fans.value(slot & ~(slot >> 31));
            }
        } else if (Graph.isCheaperToLookUp(count, favourites.size(community))) {
            for (int clue = 0; clue < count; clue++) {
                int slot = fans.slotOf(held.column(first + clue), community);
                lifts[row + clue] = slot < 0 ? 0 : fans.value(slot);
            }
        } else {
            for (int slot = favourites.start(community), end = favourites.end(community); slot < end; slot++) {
                lifts[row + clueOf[favourites.column(slot)]] = favourites.value(slot);
            }
        }
    }

    double support(int community) {
        int row = liftRows[community];
        double sum = 0;
        for (int attribute = 0, from = 0; attribute < ends.length && alone[community] > 0; from = ends[attribute++]) {
            double base = tastes.bases()[community * ends.length + attribute];
            for (int start = from; start < ends[attribute]; start += QuickLog.FACTORS) {
                double with = 1;
                double without = 1;
                for (int clue = start, end = Math.min(ends[attribute], start + QuickLog.FACTORS); clue < end; clue++) {
                    double rate = setRates[clue] + base;
                    without *= rate;
                    with *= rate + lifts[row + clue];
                }
                sum += weights[attribute] * QuickLog.of(with / without);
            }
        }
        return sum;
    }

    /** Each community of the larger set has this {@code share} in it. */
    double baseline(int community, double share) {
        double sum = 0;
        for (int attribute = 0, from = 0; attribute < ends.length; from = ends[attribute++]) {
            sum += weights[attribute]
                    * QuickLog.sumOf(
                            setRates,
                            from,
                            ends[attribute],
                            tastes.bases()[community * ends.length + attribute],
                            share);
        }
        return sum;
    }

    void add(int community) {
        int row = liftRows[community];
        for (int attribute = 0, from = 0; attribute < ends.length; from = ends[attribute++]) {
            double base = tastes.bases()[community * ends.length + attribute];
            for (int clue = from; clue < ends[attribute]; clue++) {
                setRates[clue] += base + lifts[row + clue];
            }
        }
    }
}
