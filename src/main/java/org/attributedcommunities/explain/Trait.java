package org.attributedcommunities.explain;

import java.util.Optional;

/**
 * Something that sets a community apart.
 *
 * @param phrase how a caption puts it. Empty if it is too rare inside, or could be chance, or means nothing to a reader
 * @param insideShare the share of the members that hold it
 * @param outsideShare the share of the other nodes that do
 */
public record Trait(String name, double relevance, Optional<String> phrase, double insideShare, double outsideShare) {}
