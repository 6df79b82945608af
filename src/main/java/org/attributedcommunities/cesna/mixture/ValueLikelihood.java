package org.attributedcommunities.cesna.mixture;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.floats.FloatArrays;
import java.util.Arrays;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.linear.QuickLog;
import org.attributedcommunities.core.partition.Partition;

/**
 * The values' part of a {@link NodeLikelihood}. A community alone is weighed by adding up logarithms that are known
 * beforehand. Only the few that may join a set get a lift for each value. One instance serves one thread.
 */
final class ValueLikelihood {

    private final Observations data;
    private final SparseRows held;
    private final ValueProfiles profiles;
    private final SparseRows favouredBy;

    /** The attributes that the node has. Its values of each end here, counted from its first. */
    private final int[] attributes;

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

    private int runs;
    private int first;
    private int count;

    ValueLikelihood(Observations data, ValueProfiles profiles, int communityCount) {
        this.data = data;
        this.profiles = profiles;
        held = data.values.rows();
        favouredBy = profiles.favouredBy();
        ends = new int[data.values.attributeCount()];
        attributes = new int[ends.length];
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
        runs = 0;
        for (int position = 0; position < count; runs++) {
            int from = position;
            attributes[runs] = data.values.attribute(held.column(first + from));
            position = data.values.endOfRun(node, first + from) - first;
            ends[runs] = position;
            weights[runs] = data.valueWeight(attributes[runs], position - from);
            addSupport(first + from, first + position, (float) weights[runs], candidates, candidateCount);
        }
    }

    /** By the candidates or by the communities that favour each value, whichever takes fewer reads. */
    private void addSupport(int from, int to, float weight, int[] candidates, int candidateCount) {
        if (!profiles.tables().isEmpty() && 2L * candidateCount * (to - from) < favouring(from, to)) {
            for (int place = 0; place < candidateCount; place++) {
                alone[candidates[place]] +=
                        weight * profiles.tables().get(candidates[place]).support(held.columns(), from, to);
            }
            return;
        }
        for (int at = from; at < to; at++) {
            if (Graph.isCheaperToLookUp(candidateCount, favouredBy.size(held.column(at)))) {
                addToCandidates(held.column(at), weight, candidates, candidateCount);
            } else {
                addToAllFavouring(held.column(at), weight);
            }
        }
    }

    private long favouring(int from, int to) {
        long communities = 0;
        for (int at = from; at < to; at++) {
            communities += favouredBy.size(held.column(at));
        }
        return communities;
    }

    private void addToCandidates(int value, float weight, int[] candidates, int candidateCount) {
        for (int place = 0; place < candidateCount; place++) {
            int slot = favouredBy.slotOf(value, candidates[place]);
            if (slot >= 0) {
                alone[candidates[place]] += weight * profiles.logLifts()[slot];
            }
        }
    }

    private void addToAllFavouring(int value, float weight) {
        int[] communities = favouredBy.columns();
        float[] logLifts = profiles.logLifts();
        for (int slot = favouredBy.start(value), end = favouredBy.end(value); slot < end; slot++) {
            alone[communities[slot]] += weight * logLifts[slot];
        }
    }

    double supportAlone(int community) {
        return alone[community];
    }

    double baselineAlone(int community) {
        double sum = 0;
        for (int run = 0, from = 0; run < runs; from = ends[run++]) {
            sum += (ends[run] - from) * weights[run] * profiles.logBases()[community * ends.length + attributes[run]];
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
        if (!profiles.tables().isEmpty()) {
            LiftTable table = profiles.tables().get(community);
            for (int position = 0; position < count; position++) {
                lifts[row + position] = table.lift(held.column(first + position));
            }
        } else if (Graph.isCheaperToLookUp(count, favourites.size(community))) {
            for (int position = 0; position < count; position++) {
                lifts[row + position] = profiles.lift(community, held.column(first + position));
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
        for (int run = 0, from = 0; run < runs && alone[community] > 0; from = ends[run++]) {
            double base = profiles.bases()[community * ends.length + attributes[run]];
            for (int start = from; start < ends[run]; start += QuickLog.FACTORS) {
                double with = 1;
                double without = 1;
                for (int position = start, end = Math.min(ends[run], start + QuickLog.FACTORS);
                        position < end;
                        position++) {
                    double rate = setRates[position] + base;
                    without *= rate;
                    with *= rate + lifts[row + position];
                }
                sum += weights[run] * QuickLog.of(with / without);
            }
        }
        return sum;
    }

    /** Each community of the larger set has this {@code share} in it. */
    double baseline(int community, double share) {
        double sum = 0;
        for (int run = 0, from = 0; run < runs; from = ends[run++]) {
            sum += weights[run]
                    * QuickLog.sumOf(
                            setRates,
                            from,
                            ends[run],
                            profiles.bases()[community * ends.length + attributes[run]],
                            share);
        }
        return sum;
    }

    void add(int community) {
        int row = liftRows[community];
        for (int run = 0, from = 0; run < runs; from = ends[run++]) {
            double base = profiles.bases()[community * ends.length + attributes[run]];
            for (int position = from; position < ends[run]; position++) {
                setRates[position] += base + lifts[row + position];
            }
        }
    }
}
