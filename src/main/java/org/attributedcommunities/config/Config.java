package org.attributedcommunities.config;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.attributedcommunities.core.names.Names;
import org.jspecify.annotations.Nullable;

/** A configuration map, checked against its keys. Keys ignore letter case, and a null value counts as absent. */
public final class Config {
    private final List<Key<?>> keys;
    private final Map<String, Object> given = new HashMap<>();
    private final Map<String, Object> defaults = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** {@code owner} names the map in messages. */
    public Config(@Nullable Map<?, ?> map, List<Key<?>> keys, String owner) {
        this(map, keys, owner, key -> List.of());
    }

    /** {@code otherOwners} gives the methods that take a key which is unknown here. */
    Config(@Nullable Map<?, ?> map, List<Key<?>> keys, String owner, Function<String, List<String>> otherOwners) {
        this.keys = keys;
        for (Map.Entry<?, ?> entry : (map == null ? Map.of() : map).entrySet()) {
            String name = String.valueOf(entry.getKey());
            Object value = entry.getValue();
            if (value == null) {
                continue;
            }
            Key<?> key = keys.stream()
                    .filter(known -> known.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(
                            "Unknown key '" + name + "' in " + owner + "." + remedy(name, otherOwners.apply(name))));
            Object listed = withLists(value);
            key.parse(listed);
            if (given.put(key.name(), listed) != null) {
                throw new IllegalArgumentException(key.name() + " is given twice, in different letter case. Keep one.");
            }
        }
    }

    private String remedy(String unknown, List<String> owners) {
        List<String> names = keys.stream().map(Key::name).toList();
        if (!owners.isEmpty()) {
            return " It is a key of " + String.join(" and ", owners) + ". Call that method, or remove the key.";
        }
        // An upper bound and a lower one are two letters apart, but nobody means one by the other.
        String folded = Names.fold(unknown);
        String suggestion = Names.suggestion(
                unknown,
                names.stream()
                        .filter(name -> !(name.startsWith("min") && folded.startsWith("max"))
                                && !(name.startsWith("max") && folded.startsWith("min")))
                        .toList());
        return suggestion.isEmpty() ? " Its keys are " + String.join(", ", names) + "." : suggestion;
    }

    /** A list that comes from a stored property arrives as an array. */
    static Object withLists(Object value) {
        if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList();
        }
        return value instanceof List<?> list
                        && list.stream()
                                .anyMatch(
                                        item -> item != null && item.getClass().isArray())
                ? list.stream()
                        .map(item -> item == null ? null : withLists(item))
                        .toList()
                : value;
    }

    /** Makes these values the defaults of their keys, so that keys given beside them win. */
    public void useDefaults(Map<Key<?>, Object> values) {
        values.forEach((key, value) -> defaults.put(key.name(), value));
    }

    private @Nullable Object fallback(Key<?> key) {
        return defaults.getOrDefault(key.name(), key.fallback());
    }

    public <T> Optional<T> find(Key<T> key) {
        return Optional.ofNullable(given.getOrDefault(key.name(), fallback(key)))
                .map(key::parse);
    }

    /** The value of a key that has a default or is required. */
    public <T> T get(Key<T> key) {
        return find(key)
                .orElseThrow(() -> new IllegalArgumentException(key.name() + " is required here. Add it to the map."));
    }

    /** Whether the caller set the key to something other than its default. */
    public boolean isSet(Key<?> key) {
        return !find(key).equals(Optional.ofNullable(fallback(key)).map(key::parse));
    }

    public void refuseTogether(Key<?> first, Key<?> second) {
        if (isSet(first) && isSet(second)) {
            throw new IllegalArgumentException(
                    first.name() + " and " + second.name() + " cannot be used together. Remove one.");
        }
    }

    /** Warns of each of the keys that is set, although it cannot matter for the reason given. */
    public void warnIfSet(String reason, Key<?>... idle) {
        Arrays.stream(idle)
                .filter(this::isSet)
                .forEach(key -> warnings.add(key.name() + " has no effect " + reason + "."));
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Every value in effect, as it was given. */
    public Map<String, Object> effective() {
        Map<String, Object> effective = new LinkedHashMap<>();
        for (Key<?> key : keys) {
            Optional.ofNullable(given.getOrDefault(key.name(), fallback(key)))
                    .ifPresent(value -> effective.put(key.name(), value));
        }
        return effective;
    }
}
