package org.attributedcommunities.writing;

import java.util.Optional;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;

/** Where and how a result is stored. */
public record WriteSettings(
        String property,
        Overwrite overwrite,
        Optional<Label> communityLabel,
        RelationshipType membershipType,
        Optional<Integer> batchSize) {
    /** Which of the user's own values a write may replace. */
    public enum Overwrite {
        NOTHING,
        NAMED_PROPERTY,
        ALL
    }
}
