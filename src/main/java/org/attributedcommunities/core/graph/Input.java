package org.attributedcommunities.core.graph;

import java.util.List;

/** What every method is given. The graph's weights have a mean of 1, and it has no edge between two parts. */
public record Input(
        Graph graph,
        List<Attribute> attributes,
        Earlier earlier,
        Boundaries boundaries,
        int minCommunitySize,
        long seed) {
    /** Without boundaries. */
    public Input(Graph graph, List<Attribute> attributes, Earlier earlier, int minCommunitySize, long seed) {
        this(graph, attributes, earlier, Boundaries.NONE, minCommunitySize, seed);
    }

    public Input withoutAttributes() {
        return new Input(graph, List.of(), earlier, boundaries, minCommunitySize, seed);
    }
}
