package org.attributedcommunities.cesna.mixture.search;

/**
 * The parameters that the search needs.
 *
 * @param broad whether to go on merging, down to a few wide communities
 */
public record SearchSettings(
        int minCommunities,
        int maxCommunities,
        boolean broad,
        Initialization initialization,
        boolean repair,
        int minCommunitySize) {
    boolean isCountGiven() {
        return minCommunities == maxCommunities;
    }
}
