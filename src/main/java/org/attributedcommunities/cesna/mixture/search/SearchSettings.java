package org.attributedcommunities.cesna.mixture.search;

/**
 * The parameters that the search needs.
 *
 * @param broad whether to find a few wide communities rather than many tight ones
 */
public record SearchSettings(
        int minCommunities,
        int maxCommunities,
        boolean broad,
        Initialization initialization,
        boolean repair,
        int minCommunitySize) {}
