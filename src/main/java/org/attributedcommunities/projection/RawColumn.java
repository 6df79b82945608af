package org.attributedcommunities.projection;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One property of every node in scope, as stored. A missing value is null. */
record RawColumn(AttributeSpec spec, @Nullable Object[] values, Scope scope, Reading reading) {
    int size() {
        return values.length;
    }

    /** Replaces each present value. The function returns null to make one missing. */
    void replace(Function<Object, @Nullable Object> function) {
        for (int node = 0; node < values.length; node++) {
            reading.job().checkAt(node);
            Object value = values[node];
            values[node] = value == null ? null : function.apply(value);
        }
    }

    /** The first node with each kind of value. */
    Map<StoredValue, Integer> kinds() {
        Map<StoredValue, Integer> kinds = new EnumMap<>(StoredValue.class);
        for (int node = 0; node < values.length; node++) {
            Object value = values[node];
            if (value != null && !kinds.containsKey(StoredValue.kindOf(value))) {
                kinds.put(StoredValue.kindOf(value), node);
            }
        }
        return kinds;
    }

    /** A node's value and where it is, for a message. */
    String cite(int node) {
        return StoredValue.show(Objects.requireNonNull(values[node])) + " on node " + scope.cite(node);
    }

    String cite(String value) {
        return cite(Arrays.asList(values).indexOf(value));
    }

    void warn(String rest) {
        reading.warnings().add("Attribute '" + spec.name() + "' " + rest);
    }

    IllegalArgumentException error(String rest) {
        return new IllegalArgumentException("Attribute '" + spec.name() + "' " + rest);
    }
}
