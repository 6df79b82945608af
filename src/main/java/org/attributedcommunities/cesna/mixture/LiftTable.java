package org.attributedcommunities.cesna.mixture;

/** One community's lifts by value, for nodes whose lists are too long to search for. A lookup is two reads and no branch. */
final class LiftTable {
    /** For each value, its place in the two arrays. Those that are not favoured share place 0, which holds 0. */
    private final char[] places;

    private final float[] lifts;
    private final float[] logLifts;

    LiftTable(ValueProfile profile, Values values) {
        places = new char[values.count()];
        lifts = new float[profile.values().length + 1];
        logLifts = new float[lifts.length];
        for (int i = 0; i < profile.values().length; i++) {
            int value = profile.values()[i];
            places[value] = (char) (i + 1);
            lifts[i + 1] = profile.lifts()[i];
            logLifts[i + 1] = ValueProfile.logLift(profile.lifts()[i], profile.bases()[values.attribute(value)]);
        }
    }

    static boolean canHold(ValueProfile profile) {
        return profile.values().length <= Character.MAX_VALUE;
    }

    float lift(int value) {
        return lifts[places[value]];
    }

    /** The nats that the lifts of a stretch of the values add to their bases. */
    float support(int[] values, int from, int to) {
        float sum = 0;
        for (int i = from; i < to; i++) {
            sum += logLifts[places[values[i]]];
        }
        return sum;
    }
}
