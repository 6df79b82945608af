package org.attributedcommunities.cesna.mixture;

import org.attributedcommunities.core.linear.QuickLog;

/**
 * How one community's values differ from chance: a value is {@code base + lift} times as common in it.
 *
 * @param values those that it favours
 * @param bases one for each attribute
 */
public record ValueProfile(int[] values, float[] lifts, float[] bases) {
    /** Where there are no attributes. */
    static final ValueProfile NONE = new ValueProfile(new int[0], new float[0], new float[0]);

    /** The nats that a lift adds to its base. */
    static float logLift(float lift, float base) {
        return (float) QuickLog.of(1 + lift / base);
    }
}
