package org.attributedcommunities.core.graph;

import java.util.List;

/** What every method is given. The graph's weights have a mean of 1. */
public record Input(Graph graph, List<Attribute> attributes, Earlier earlier, int minCommunitySize, long seed) {
    public Input withoutAttributes() {
        return new Input(graph, List.of(), earlier, minCommunitySize, seed);
    }
}
