package org.attributedcommunities.writing;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.attributedcommunities.projection.Entities;
import org.neo4j.graphdb.Node;

/** The names of the written properties under one writeProperty. */
final class PropertyNames {
    private final Map<WrittenProperty, String> names = new EnumMap<>(WrittenProperty.class);
    private final String[] all;

    PropertyNames(String writeProperty) {
        for (WrittenProperty property : WrittenProperty.values()) {
            names.put(property, property.nameUnder(writeProperty));
        }
        all = names.values().toArray(String[]::new);
    }

    String of(WrittenProperty property) {
        return Objects.requireNonNull(names.get(property));
    }

    /** A node that is gone holds nothing. */
    StoredProperties read(Node node) {
        return new StoredProperties(this, Entities.properties(node, all));
    }
}
