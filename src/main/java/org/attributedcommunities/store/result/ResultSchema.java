package org.attributedcommunities.store.result;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** The names of the written properties under one writeProperty. */
public final class ResultSchema {
    private final String property;
    private final Map<WrittenProperty, String> names = new EnumMap<>(WrittenProperty.class);
    private final String[] all;

    public ResultSchema(String writeProperty) {
        property = writeProperty;
        for (WrittenProperty part : WrittenProperty.values()) {
            names.put(part, part.nameUnder(writeProperty));
        }
        all = names.values().toArray(String[]::new);
    }

    /** The writeProperty. */
    public String property() {
        return property;
    }

    public String nameOf(WrittenProperty part) {
        return Objects.requireNonNull(names.get(part));
    }

    /** All that the database has now, in one pass. A node that is gone holds nothing. */
    public StoredProperties read(Node node) {
        Map<String, Object> values = Entities.properties(node, all);
        return new StoredProperties(part -> values.get(nameOf(part)));
    }

    /** Reads by the number of a node, and each part only when it is first asked for. */
    public IntFunction<StoredProperties> reader(Source source, Scope scope) {
        Map<WrittenProperty, IntFunction<@Nullable Object>> columns = new EnumMap<>(WrittenProperty.class);
        Function<WrittenProperty, IntFunction<@Nullable Object>> open =
                part -> source.canRead(nameOf(part)) ? source.property(scope, nameOf(part)) : node -> null;
        return node ->
                new StoredProperties(part -> columns.computeIfAbsent(part, open).apply(node));
    }
}
