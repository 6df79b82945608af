package org.attributedcommunities.core.graph;

/** The sizes that a run's memory depends on. {@code entries} and {@code width} are summed over the attributes, of which {@code wholes} are words, tags or embeddings. Of the entries, {@code coordinates} are those of embeddings. */
public record InputSize(
        long nodes,
        long edges,
        boolean weighted,
        int attributes,
        int wholes,
        long entries,
        long coordinates,
        long width,
        int workers) {
    /** The adjacency arrays. */
    public long graphBytes() {
        return 4 * nodes + (weighted ? 16 : 8) * edges;
    }

    /** The attribute columns, with their names. */
    public long attributeBytes() {
        return 8 * entries
                - 4 * coordinates
                + (coordinates > 0 ? 20 * nodes * wholes : 0)
                + 96 * width
                + (width > 0 ? 8 * nodes : 0);
    }

    /** For a step that keeps this many entries for each node in place of an embedding. */
    public InputSize withEmbeddingsAs(int kept) {
        long left = coordinates > 0 ? entries - coordinates + kept * nodes * wholes : entries;
        return new InputSize(nodes, edges, weighted, attributes, wholes, left, 0, width, workers);
    }

    /** How many of the attribute's entries are {@link #coordinates}. */
    public static long coordinatesOf(Attribute attribute) {
        return attribute instanceof Attribute.Vectors && attribute.isWhole() ? attribute.entryCount() : 0;
    }
}
