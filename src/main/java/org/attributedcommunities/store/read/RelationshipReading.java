package org.attributedcommunities.store.read;

import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Filter;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;

/** The properties of one relationship. Its weight is read once, though a filter may ask for it too, since a read costs more than the scan. */
final class RelationshipReading implements Filter.Candidate {
    private final Relationship relationship;
    private final @Nullable String weightProperty;
    private @Nullable Object weight;

    RelationshipReading(Relationship relationship, Selection selection) {
        this.relationship = relationship;
        weightProperty = selection.weightProperty().orElse(null);
    }

    @Override
    public @Nullable Object get(String property) {
        if (!property.equals(weightProperty)) {
            return Entities.property(relationship, property);
        }
        if (weight == null) {
            weight = Entities.property(relationship, property);
        }
        return weight;
    }

    /** 1 without relationshipWeightProperty, and NaN where that is missing. */
    double weight() {
        return weightProperty == null
                ? 1
                : Topology.weight(
                        get(weightProperty),
                        () -> "The relationshipWeightProperty '" + weightProperty + "' of relationship "
                                + relationship.getElementId());
    }
}
