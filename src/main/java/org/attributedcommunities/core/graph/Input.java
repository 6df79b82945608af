package org.attributedcommunities.core.graph;

import java.util.List;

/** What every method is given. The graph's weights have a mean of 1, and it has no edge between two parts. */
public record Input(
        Graph graph,
        List<Attribute> attributes,
        Earlier earlier,
        Boundaries boundaries,
        int minCommunitySize,
        long seed,
        Output output) {

    /** How much of a result the caller will use. Each includes those before it, and a method may leave out the rest. */
    public enum Output {
        /** With their scores. */
        MEMBERS,
        /** Each community's attributes, and the warnings. */
        EXPLANATIONS,
        METRICS
    }

    /** For the whole result. */
    public Input(
            Graph graph,
            List<Attribute> attributes,
            Earlier earlier,
            Boundaries boundaries,
            int minCommunitySize,
            long seed) {
        this(graph, attributes, earlier, boundaries, minCommunitySize, seed, Output.METRICS);
    }

    public boolean asksFor(Output part) {
        return output.compareTo(part) >= 0;
    }

    /** Without boundaries. */
    public Input(Graph graph, List<Attribute> attributes, Earlier earlier, int minCommunitySize, long seed) {
        this(graph, attributes, earlier, Boundaries.NONE, minCommunitySize, seed);
    }

    public Input withoutAttributes() {
        return new Input(graph, List.of(), earlier, boundaries, minCommunitySize, seed, output);
    }
}
