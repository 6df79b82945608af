package org.attributedcommunities.store.write;

import java.util.Optional;
import org.attributedcommunities.store.result.Centroid;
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
        StoredBoundaries boundaries,
        Optional<Centroid> centroid) {
    /** Only the attributes show what the centroids are made of. */
    public WriteSettings with(Optional<Centroid> chosen) {
        return new WriteSettings(
                key, property, overwrite, communityLabel, membershipType, batchSize, levels, boundaries, chosen);
    }

    /** Which of the user's own values a write may replace. */
    public enum Overwrite {
        NOTHING,
        NAMED_PROPERTY,
        ALL
    }
}
