package org.attributedcommunities.config;

import java.util.List;
import java.util.Map;
import org.attributedcommunities.store.values.Named;
import org.jspecify.annotations.Nullable;

/** A method as a caller meets it: its name, its keys, and the plan that their values make. */
public abstract class MethodKeys {
    /** The namespace of its procedures. */
    public abstract String name();

    /** Its own keys. */
    public abstract List<Key<?>> keys();

    /** Checks the keys against each other, before any work. */
    public abstract Plan plan(Config config);

    /** The Cypher values that make it the published method. A method that has any lists {@link Keys#PRESET}. */
    Map<Key<?>, Object> paperValues() {
        return Map.of();
    }

    /** The defaults that other keys change. */
    Map<Key<?>, Object> impliedValues(Config config) {
        return Map.of();
    }

    /** Whether the call asks for a tree of communities. */
    public boolean hasLevels(Config config) {
        return false;
    }

    /** The attributes, tags and words that its own keys name. */
    public Named namedAttributes(Config config) {
        return Named.NONE;
    }

    public boolean runsOnLinksAlone() {
        return true;
    }

    public boolean findsOutliers() {
        return false;
    }

    /** How firmly it keeps a stored result. A method without the key runs afresh, and takes only the ids. */
    public final double inertia(Config config) {
        return keys().contains(Keys.INERTIA) && config.isSet(Keys.SEED_PROPERTY) ? config.get(Keys.INERTIA) : 0;
    }

    /** Checks each key of a call. */
    public final Config configure(@Nullable Map<String, Object> configuration) {
        Config config = new Config(
                configuration, Keys.join(Keys.METHOD, keys()), "the configuration of " + name(), Methods::ownersOf);
        if (!runsOnLinksAlone() && hasNoAttributes(config)) {
            throw new IllegalArgumentException("attributes is empty, but " + name()
                    + " needs at least one. communities.profile lists the candidates.");
        }
        if (config.get(Keys.PRESET) == Preset.PAPER) {
            config.useDefaults(paperValues());
        }
        config.useDefaults(impliedValues(config));
        if (!config.isSet(Keys.SEED_PROPERTY)) {
            config.warnIfSet("without seedProperty", Keys.INERTIA, Keys.PIN_PROPERTY);
        }
        return config;
    }

    static boolean hasNoAttributes(Config config) {
        return config.get(Keys.ATTRIBUTES).filter(List::isEmpty).isPresent();
    }
}
