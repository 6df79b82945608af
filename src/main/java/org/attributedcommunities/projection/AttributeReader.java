package org.attributedcommunities.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.attributedcommunities.compute.Phase;
import org.attributedcommunities.graph.Attribute;
import org.attributedcommunities.graph.InputSize;
import org.attributedcommunities.names.Names;
import org.attributedcommunities.values.AttributeSpec;
import org.attributedcommunities.values.AttributeTyping;
import org.attributedcommunities.values.Cleaner;
import org.attributedcommunities.values.StoredColumn;
import org.jspecify.annotations.Nullable;

/** Reads attributes one at a time, so that only one is ever held in its stored form. */
public final class AttributeReader {
    /** The letters of a name that {@link InputSize#attributeBytes} allows for. Empirical. */
    private static final int USUAL_NAME_LENGTH = 48;

    private final Source source;
    private final Scope scope;
    private final CallContext context;
    private final int[] storedOrder;

    public AttributeReader(Source source, Scope scope, CallContext context) {
        this.source = source;
        this.scope = scope;
        this.context = context;
        storedOrder = scope.inStoredOrder();
    }

    /** An empty scope has no attributes to read. */
    public List<Attribute> readAll(List<AttributeSpec> specs) {
        List<Attribute> attributes = new ArrayList<>();
        for (int i = 0; i < specs.size() && scope.size() > 0; i++) {
            context.job().progress().enter(Phase.READING_ATTRIBUTES);
            context.job().progress().advance(i / (double) specs.size());
            attributes.add(read(specs.get(i)));
        }
        return attributes;
    }

    public Attribute read(AttributeSpec spec) {
        return readIfPresent(spec)
                .orElseThrow(() -> absent(
                        "attributes",
                        spec.property(),
                        spec.relationshipType()
                                .map(type -> "neighbour through " + type)
                                .orElse("node in scope")));
    }

    /** The error for a property that is nowhere to be found. */
    public IllegalArgumentException absent(String key, String property, String holder) {
        List<String> others = StoreSource.names(context.transaction().getAllPropertyKeys(), name -> name).stream()
                .filter(name -> !name.equals(property))
                .toList();
        return new IllegalArgumentException(key + " names the property '" + property + "', which no " + holder + " has."
                + Names.suggestion(property, others) + " communities.profile lists the properties in scope.");
    }

    Optional<Attribute> readIfPresent(AttributeSpec spec) {
        long before = context.memory().needed();
        context.memory().claim(16L * scope.size());
        Cleaner cleaner = new Cleaner(spec, context.job(), context.memory());
        IntFunction<@Nullable Object> property = spec.relationshipType().isPresent()
                ? neighbourValues(spec, cleaner)
                : source.property(scope, spec.property());
        StoredColumn column = new StoredColumn(
                spec, new Object[scope.size()], scope::cite, context.job(), context.memory(), context.warnings());
        boolean present = false;
        for (int node : storedOrder) {
            context.job().checkAt(node);
            Object stored = property.apply(node);
            present |= stored != null;
            column.values()[node] = stored == null ? null : cleaner.clean(stored);
        }
        if (spec.relationshipType().isPresent()) {
            // Having no such neighbour is a fact about a node, not a gap in the data.
            Arrays.setAll(column.values(), node -> Objects.requireNonNullElse(column.values()[node], new String[0]));
        }
        Optional<Attribute> attribute = present ? Optional.of(AttributeTyping.of(column)) : Optional.empty();

        context.memory().shrinkTo(before + attribute.map(this::heldBytes).orElse(0L));
        return attribute;
    }

    /** {@link InputSize} allows for names of the usual length. Longer ones count by their letters. */
    private long heldBytes(Attribute attribute) {
        long longNames = attribute instanceof Attribute.Tokens tokens
                ? tokens.labels().stream()
                        .mapToLong(label -> 2L * Math.max(0, label.length() - USUAL_NAME_LENGTH))
                        .sum()
                : 0;
        return new InputSize(scope.size(), 0, false, 1, attribute.entryCount(), attribute.width(), 1).attributeBytes()
                + longNames;
    }

    private IntFunction<@Nullable Object> neighbourValues(AttributeSpec spec, Cleaner cleaner) {
        source.requireStoredNodes("the attribute '" + spec.name() + "' follows relationships of the database");
        NeighbourValues values = new NeighbourValues(spec, cleaner, context);
        return node -> values.of(scope.node(node));
    }
}
