package org.attributedcommunities.store.read;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.store.values.AttributeSpec;

/** Where an attribute's values are stored: on the node, or along a type of relationship on its neighbours or the relationships. */
public record ValueSource(
        String property,
        Optional<String> relationshipType,
        AttributeSpec.Direction direction,
        boolean readsRelationships) {
    /** Derived: the components. */
    private static final int STORED_PARTS = 4;

    static ValueSource of(AttributeSpec spec) {
        return new ValueSource(spec.property(), spec.relationshipType(), spec.direction(), spec.readsRelationships());
    }

    /** Each once, however many attributes read it. */
    public static List<ValueSource> of(List<AttributeSpec> specs) {
        return specs.stream().map(ValueSource::of).distinct().toList();
    }

    /** As a community node stores them: the components of each in turn, with an empty string for no type. */
    public static String[] stored(List<ValueSource> sources) {
        return sources.stream()
                .flatMap(source -> Stream.of(
                        source.property,
                        source.relationshipType.orElse(""),
                        source.direction.name(),
                        Boolean.toString(source.readsRelationships)))
                .toArray(String[]::new);
    }

    /** Empty if the list is not of that form. */
    public static Optional<List<ValueSource>> fromStored(String[] stored) {
        List<ValueSource> sources = IntStream.iterate(
                        0, at -> at + STORED_PARTS <= stored.length, at -> at + STORED_PARTS)
                .mapToObj(at -> new ValueSource(
                        stored[at],
                        Optional.of(stored[at + 1]).filter(type -> !type.isEmpty()),
                        Arrays.stream(AttributeSpec.Direction.values())
                                .filter(direction -> direction.name().equals(stored[at + 2]))
                                .findFirst()
                                .orElse(AttributeSpec.Direction.BOTH),
                        Boolean.parseBoolean(stored[at + 3])))
                .toList();
        return Optional.of(sources).filter(read -> Arrays.equals(stored(read), stored));
    }
}
