package org.attributedcommunities.graph;

/** The sizes that a run's memory depends on. {@code entries} and {@code width} are summed over the attributes, of which {@code wholes} are words, tags or embeddings. */
public record InputSize(
        long nodes, long edges, boolean weighted, int attributes, int wholes, long entries, long width, int workers) {
    /** The adjacency arrays. */
    public long graphBytes() {
        return 4 * nodes + (weighted ? 16 : 8) * edges;
    }

    /** The attribute columns, with their names. */
    public long attributeBytes() {
        return 8 * entries + 96 * width + (width > 0 ? 8 * nodes : 0);
    }
}
