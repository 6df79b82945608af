package org.attributedcommunities.cesna.mixture;

/**
 * How one community's values differ from chance: a value is {@code base + lift} times as common in it.
 *
 * @param values those that it favours, the clearest first
 * @param bases one for each attribute
 * @param gain the nats that it gains over chance, less the price of naming its values
 */
public record ValueProfile(int[] values, float[] lifts, float[] bases, double gain) {}
