package org.attributedcommunities.store.write;

import java.util.Optional;
import org.attributedcommunities.store.result.StoredBoundaries;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;

/** Where and how a result is stored. {@code key} is the one that named the property. */
public record WriteSettings(
        String key,
        String property,
        Overwrite overwrite,
        Optional<Label> communityLabel,
        RelationshipType membershipType,
        Optional<Integer> batchSize,
        boolean levels,
        StoredBoundaries boundaries) {
    /** Which of the user's own values a write may replace. */
    public enum Overwrite {
        NOTHING,
        NAMED_PROPERTY,
        ALL
    }
}
