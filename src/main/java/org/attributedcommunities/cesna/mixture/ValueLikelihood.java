package org.attributedcommunities.cesna.mixture;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.floats.FloatArrays;
import java.util.Arrays;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SlotIndex;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.linear.QuickLog;
import org.attributedcommunities.core.partition.Partition;

/**
 * The values' part of a {@link NodeLikelihood}. A community alone is weighed by adding up logarithms that are known
 * beforehand. Only the few that may join a set get a lift for each value. One instance serves one thread.
 */
final class ValueLikelihood {

    /** A read of the index costs about as much as scanning this many values. Empirical: it affects speed and rounding. */
    private static final int SCANNED_PER_LOOKUP = 2;

    private final Observations data;
    private final SparseRows held;
    private final ValueProfiles profiles;
    private final SparseRows favouredBy;

    /** The node's values of each attribute end here, counted from its first. */
    private final int[] ends;

    private final double[] weights;

    /** For each community that is a candidate, its support as the only one. Other places hold leftovers. */
    private final float[] alone;

    /** For each community in focus, where its row of lifts starts. */
    private final int[] liftRows;

    /** While lifts are filed, the place of each value among those of the node. -1 is a spare cell before each row. */
    private final int[] positionOf;

    private float[] lifts = FloatArrays.EMPTY_ARRAY;

    /** For each value, the summed rates of the set. */
    private double[] setRates = DoubleArrays.EMPTY_ARRAY;

    private int first;
    private int count;

    ValueLikelihood(Observations data, ValueProfiles profiles, int communityCount) {
        this.data = data;
        this.profiles = profiles;
        held = data.values.rows();
        favouredBy = profiles.favouredBy();
        ends = new int[data.values.attributeCount()];
        weights = new double[ends.length];
        alone = new float[communityCount];
        liftRows = new int[communityCount];
        positionOf = Partition.unlabelled(data.values.count());
    }

    void load(int node, int[] candidates, int candidateCount) {
        first = held.start(node);
        count = held.size(node);
        for (int place = 0; place < candidateCount; place++) {
            alone[candidates[place]] = 0;
        }
        int position = 0;
        for (int attribute = 0; attribute < ends.length; attribute++) {
            int from = position;
            while (position < count && data.values.attribute(held.column(first + position)) == attribute) {
                position++;
            }
            ends[attribute] = position;
            weights[attribute] = data.valueWeight(attribute, position - from);
            for (int i = from; i < position; i++) {
                addSupport(held.column(first + i), (float) weights[attribute], candidates, candidateCount);
            }
        }
    }

    private void addSupport(int value, float weight, int[] candidates, int candidateCount) {
        float[] logLifts = profiles.logLifts();
        if (Graph.isCheaperToLookUp(candidateCount, favouredBy.size(value))) {
            for (int place = 0; place < candidateCount; place++) {
                int slot = favouredBy.slotOf(value, candidates[place]);
                alone[candidates[place]] += slot < 0 ? 0 : weight * logLifts[slot];
            }
        } else {
            int[] communities = favouredBy.columns();
            for (int slot = favouredBy.start(value), end = favouredBy.end(value); slot < end; slot++) {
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
                    * profiles.logBases()[community * ends.length + attribute];
        }
        return sum;
    }

    /** Empties the set, and readies the candidates in these places to join it. */
    void focus(int[] candidates, int[] places, int placeCount) {
        int length = Math.multiplyExact(placeCount, count + 1);
        lifts = FloatArrays.grow(lifts, length);
        setRates = DoubleArrays.grow(setRates, count);
        Arrays.fill(lifts, 0, length, 0);
        for (int position = 0; position < count; position++) {
            setRates[position] = 0;
            positionOf[held.column(first + position)] = position;
        }
        for (int i = 0; i < placeCount; i++) {
            int community = candidates[places[i]];
            liftRows[community] = i * (count + 1) + 1;
            if (alone[community] > 0) {
                fileLifts(community);
            }
        }
        for (int position = 0; position < count; position++) {
            positionOf[held.column(first + position)] = -1;
        }
    }

    private void fileLifts(int community) {
        SparseRows favourites = profiles.favourites();
        int row = liftRows[community];
        if (profiles.index().isPresent() && favourites.size(community) > SCANNED_PER_LOOKUP * count) {
            SlotIndex index = profiles.index().get();
            for (int position = 0; position < count; position++) {
                int slot = index.slotOf(held.column(first + position), community);
                // A value that the community does not favour goes to the spare cell.
                lifts[row + (position | slot >> 31)] = favouredBy.value(slot & ~(slot >> 31));
            }
        } else if (Graph.isCheaperToLookUp(count, favourites.size(community))) {
            for (int position = 0; position < count; position++) {
                int slot = favouredBy.slotOf(held.column(first + position), community);
                lifts[row + position] = slot < 0 ? 0 : favouredBy.value(slot);
            }
        } else {
            for (int slot = favourites.start(community), end = favourites.end(community); slot < end; slot++) {
                lifts[row + positionOf[favourites.column(slot)]] = favourites.value(slot);
            }
        }
    }

    double support(int community) {
        int row = liftRows[community];
        double sum = 0;
        for (int attribute = 0, from = 0; attribute < ends.length && alone[community] > 0; from = ends[attribute++]) {
            double base = profiles.bases()[community * ends.length + attribute];
            for (int start = from; start < ends[attribute]; start += QuickLog.FACTORS) {
                double with = 1;
                double without = 1;
                for (int position = start, end = Math.min(ends[attribute], start + QuickLog.FACTORS);
                        position < end;
                        position++) {
                    double rate = setRates[position] + base;
                    without *= rate;
                    with *= rate + lifts[row + position];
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
                            profiles.bases()[community * ends.length + attribute],
                            share);
        }
        return sum;
    }

    void add(int community) {
        int row = liftRows[community];
        for (int attribute = 0, from = 0; attribute < ends.length; from = ends[attribute++]) {
            double base = profiles.bases()[community * ends.length + attribute];
            for (int position = from; position < ends[attribute]; position++) {
                setRates[position] += base + lifts[row + position];
            }
        }
    }
}
