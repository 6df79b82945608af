package org.attributedcommunities.store.values;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.MemoryBudget;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.names.Names;
import org.jspecify.annotations.Nullable;

/**
 * One property of the nodes in scope, but for the {@code absent} ones that do not store it, as {@link Cleaner} leaves it. A missing value is null. {@code nodeNames} names a
 * node in a message. For an aggregate, the neighbours or the relationships stand in the nodes' place.
 */
public record StoredColumn(
        AttributeSpec spec,
        @Nullable Object[] values,
        int absent,
        Named named,
        IntFunction<String> nodeNames,
        Job job,
        MemoryBudget memory,
        List<String> warnings) {
    int size() {
        return values.length;
    }

    /** Replaces each present value. The function returns null to make one missing. */
    void replace(Function<Object, @Nullable Object> function) {
        for (int node = 0; node < values.length; node++) {
            job.checkAt(node);
            Object value = values[node];
            values[node] = value == null ? null : function.apply(value);
        }
    }

    /** The first node with each kind of value. */
    Map<StoredValue, Integer> kinds() {
        Map<StoredValue, Integer> kinds = new EnumMap<>(StoredValue.class);
        Class<?> lastScalar = Void.class;
        for (int node = 0; node < values.length; node++) {
            Object value = values[node];
            // The class of a single value tells its kind.
            if (value != null && value.getClass() != lastScalar) {
                kinds.putIfAbsent(StoredValue.kindOf(value), node);
                lastScalar = value.getClass().isArray() ? Void.class : value.getClass();
            }
        }
        return kinds;
    }

    /** A node's value and where it is, for a message. */
    String cite(int node) {
        return StoredValue.show(Objects.requireNonNull(values[node]))
                + (spec.readsRelationships() && spec.aggregate().isPresent() ? " on relationship " : " on node ")
                + nodeNames.apply(node);
    }

    String cite(String value) {
        return cite(Arrays.asList(values).indexOf(value));
    }

    /** Whether the call uses the attribute's own name. */
    boolean isNamedWhole() {
        return named.names().stream().anyMatch(name -> Names.fold(name).equals(Names.fold(spec.name())));
    }

    /** The words or tags of this attribute that the call names, folded. */
    Set<String> namedTokens() {
        String prefix = Names.fold(spec.name() + "=");
        return named.names().stream()
                .map(Names::fold)
                .filter(name -> name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()))
                .collect(Collectors.toSet());
    }

    public void warn(String rest) {
        warnings.add("Attribute '" + spec.name() + "' " + rest);
    }

    IllegalArgumentException error(String rest) {
        return new IllegalArgumentException("Attribute '" + spec.name() + "' " + rest);
    }

    IllegalArgumentException unfit(int node, Attribute.Type type) {
        return error("has " + cite(node) + ", which cannot be read as type '" + type.label()
                + "'. Correct the value, or change the type.");
    }
}
