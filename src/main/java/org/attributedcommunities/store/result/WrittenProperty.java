package org.attributedcommunities.store.result;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The properties that a write leaves on a node. Each is named by the writeProperty and a suffix. */
public enum WrittenProperty {
    STRONGEST("", Long.class),
    IDS("Ids", long[].class),
    SCORES("Scores", double[].class),
    ATTRIBUTES("Attributes", String[].class),
    RELEVANCE("Relevance", double[].class),
    OUTLIER_OF("OutlierOf", long[].class),
    OUTLIER_SCORE("OutlierScore", Double.class),
    OUTLIER_ATTRIBUTES("OutlierAttributes", String[].class),

    /** Only with levels. Without them, the name is the user's. */
    PATH("Path", long[].class);

    private final String suffix;
    private final Class<?> type;

    WrittenProperty(String suffix, Class<?> type) {
        this.suffix = suffix;
        this.type = type;
    }

    @SuppressWarnings("EnumOrdinal") // The bits never leave one write.
    public int bit() {
        return 1 << ordinal();
    }

    public String nameUnder(String writeProperty) {
        return writeProperty + suffix;
    }

    public static List<String> namesUnder(String writeProperty) {
        return Arrays.stream(values())
                .map(property -> property.nameUnder(writeProperty))
                .toList();
    }

    /** The writeProperty under which this part has the name, if there is any. */
    Optional<String> writePropertyOf(String name) {
        return name.endsWith(suffix) && name.length() > suffix.length()
                ? Optional.of(name.substring(0, name.length() - suffix.length()))
                : Optional.empty();
    }

    /** Whether a write could have stored the value. An empty list loses its type in an export. */
    boolean admits(Object value) {
        boolean mayBeEmpty = this == ATTRIBUTES || this == RELEVANCE || this == OUTLIER_ATTRIBUTES;
        boolean empty = value.getClass().isArray() && Array.getLength(value) == 0;
        return empty ? mayBeEmpty : type.isInstance(value);
    }
}
