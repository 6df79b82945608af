package org.attributedcommunities.core.graph;

import java.util.List;

/**
 * What every method is given. The graph's weights have a mean of 1.
 *
 * @param earlier the communities of a previous result, if there is one
 * @param earlierLevels those of its further levels, from level 1 down
 */
public record Input(
        Graph graph,
        List<Attribute> attributes,
        List<int[]> earlier,
        List<List<int[]>> earlierLevels,
        int minCommunitySize,
        long seed) {
    public Input(Graph graph, List<Attribute> attributes, List<int[]> earlier, int minCommunitySize, long seed) {
        this(graph, attributes, earlier, List.of(), minCommunitySize, seed);
    }

    public Input withoutAttributes() {
        return new Input(graph, List.of(), earlier, earlierLevels, minCommunitySize, seed);
    }
}
