package org.attributedcommunities.store.result;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.attributedcommunities.store.Entities;
import org.neo4j.graphdb.Node;

/** The names of the written properties under one writeProperty. */
public final class PropertyNames {
    private final Map<WrittenProperty, String> names = new EnumMap<>(WrittenProperty.class);
    private final String[] all;

    public PropertyNames(String writeProperty) {
        for (WrittenProperty property : WrittenProperty.values()) {
            names.put(property, property.nameUnder(writeProperty));
        }
        all = names.values().toArray(String[]::new);
    }

    public String of(WrittenProperty property) {
        return Objects.requireNonNull(names.get(property));
    }

    /** A node that is gone holds nothing. */
    public StoredProperties read(Node node) {
        return new StoredProperties(this, Entities.properties(node, all));
    }
}
