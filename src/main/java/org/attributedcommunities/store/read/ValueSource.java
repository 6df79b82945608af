package org.attributedcommunities.store.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.store.values.AttributeSpec;

/** Where an attribute's values are stored: in a property of the node, or of its neighbours through a type. */
public record ValueSource(String property, Optional<String> relationshipType) {
    /** Each once, however many attributes read it. */
    public static List<ValueSource> of(List<AttributeSpec> specs) {
        return specs.stream()
                .map(spec -> new ValueSource(spec.property(), spec.relationshipType()))
                .distinct()
                .toList();
    }

    /** As a community node stores them: each type, which may be empty, and then its property. */
    public static String[] stored(List<ValueSource> sources) {
        return sources.stream()
                .flatMap(source -> Stream.of(source.relationshipType.orElse(""), source.property))
                .toArray(String[]::new);
    }

    public static List<ValueSource> fromStored(String[] stored) {
        return IntStream.range(0, stored.length / 2)
                .mapToObj(i -> new ValueSource(
                        stored[2 * i + 1], Optional.of(stored[2 * i]).filter(type -> !type.isEmpty())))
                .toList();
    }
}
