package org.attributedcommunities.store.result;

import java.util.Map;
import java.util.Optional;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.store.Entities;
import org.neo4j.graphdb.Node;

/** What community nodes remember of the keys connected and partitionProperty, so that placing keeps to them unasked. */
public record StoredBoundaries(boolean connected, Optional<String> partitionProperty) {
    public static final StoredBoundaries NONE = new StoredBoundaries(false, Optional.empty());

    static final String CONNECTED = "_connected";
    static final String PARTITION_PROPERTY = "_partitionProperty";

    public static StoredBoundaries of(Config config) {
        return new StoredBoundaries(config.get(Keys.CONNECTED), config.find(Keys.PARTITION_PROPERTY));
    }

    public static StoredBoundaries on(Node community) {
        return new StoredBoundaries(
                Boolean.TRUE.equals(Entities.property(community, CONNECTED)),
                Entities.property(community, PARTITION_PROPERTY) instanceof String name
                        ? Optional.of(name)
                        : Optional.empty());
    }

    /** Makes them the defaults of a call's keys. It refuses another partitionProperty. */
    public void applyTo(Config config) {
        config.useDefaults(Map.of(Keys.CONNECTED, connected));
        partitionProperty.ifPresent(name -> {
            config.useDefaults(Map.of(Keys.PARTITION_PROPERTY, name));
            if (config.isSet(Keys.PARTITION_PROPERTY)) {
                throw new IllegalArgumentException("partitionProperty is '" + config.get(Keys.PARTITION_PROPERTY)
                        + "', but the stored result was made with '" + name + "'. Leave the key out.");
            }
        });
    }

    /** A result without boundaries stores nothing. */
    public void store(Node community) {
        if (connected) {
            community.setProperty(CONNECTED, true);
        } else {
            community.removeProperty(CONNECTED);
        }
        partitionProperty.ifPresentOrElse(
                name -> community.setProperty(PARTITION_PROPERTY, name),
                () -> community.removeProperty(PARTITION_PROPERTY));
    }
}
