package org.attributedcommunities.store.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.core.graph.PartialAttribute;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.values.AttributeSpec;
import org.attributedcommunities.store.values.AttributeTyping;
import org.attributedcommunities.store.values.Cleaner;
import org.attributedcommunities.store.values.Named;
import org.attributedcommunities.store.values.StoredColumn;
import org.jspecify.annotations.Nullable;

/** Types attributes one at a time, so that only one is ever held in the form that takes most room. */
public final class AttributeReader {
    /** The letters of a name that {@link InputSize#attributeBytes} allows for. Empirical: the communities do not depend on it. */
    private static final int USUAL_NAME_LENGTH = 48;

    private final Source source;
    private final Scope scope;
    private final Named named;
    private final CallContext context;

    private final ReadAhead ahead;

    public AttributeReader(Source source, Scope scope, Named named, ReadAhead ahead, CallContext context) {
        this.ahead = ahead;
        this.named = named;
        this.source = source;
        this.scope = scope;
        this.context = context;
    }

    /** An empty scope has no attributes to read. */
    public List<Attribute> readAll(List<AttributeSpec> specs) {
        List<Attribute> attributes = new ArrayList<>();
        for (int i = 0; i < specs.size() && scope.size() > 0; i++) {
            context.job().progress().enter(Phase.READING_ATTRIBUTES);
            context.job().progress().advance(i / (double) specs.size());
            attributes.add(read(specs.get(i)));
        }
        if (scope.size() > 0) {
            source.filters().reviewIdle();
        }
        return attributes;
    }

    public Attribute read(AttributeSpec spec) {
        return keep(readPartial(spec));
    }

    public PartialAttribute readPartial(AttributeSpec spec) {
        return readIfPresent(spec).orElseThrow(() -> absent(spec));
    }

    private IllegalArgumentException absent(AttributeSpec spec) {
        String holder = spec.relationshipType()
                .map(type -> (spec.direction() == AttributeSpec.Direction.BOTH ? "" : spec.direction() + " ")
                        + (spec.readsRelationships() ? type + " relationship in scope" : "neighbour through " + type))
                .orElse("node in scope");
        return new IllegalArgumentException("attributes names the property '" + spec.property() + "', which no "
                + holder + " has."
                + Whereabouts.of(spec.property(), source, scope, context).forAttribute(spec.relationshipType())
                + (spec.direction() == AttributeSpec.Direction.BOTH ? "" : " The other direction may have it."));
    }

    /** It costs what the nodes store, however few have the property. The caller must {@link #keep} or {@link #release} it. */
    public Optional<PartialAttribute> readIfPresent(AttributeSpec spec) {
        Optional<HeldValues> known =
                spec.relationshipType().isEmpty() ? ahead.take(scope, spec.property()) : Optional.empty();
        long held = context.memory().needed();
        try {
            Cleaner cleaner = new Cleaner(spec, context.job(), context.memory());
            Optional<PartialAttribute> attribute = spec.relationshipType().isEmpty()
                    ? ofOwnValues(spec, known, cleaner)
                    : ofNeighbours(spec, cleaner).map(whole -> PartialAttribute.whole(whole, scope.size()));
            held += attribute.map(AttributeReader::heldBytes).orElse(0L);
            spec.relationshipType().ifPresent(followed -> source.filters().review());
            return attribute;
        } finally {
            context.memory().shrinkTo(held);
        }
    }

    /** The attribute of all nodes. */
    public Attribute keep(PartialAttribute partial) {
        // Widening takes at most a number or a reference for each node, and for a point both.
        long widening = 2L * Long.BYTES * (partial.nodes().length < scope.size() ? scope.size() : 0);
        context.memory().claim(widening);
        Attribute whole = partial.widened();
        context.memory().release(widening);
        release(partial);
        context.memory().claim(heldBytes(whole, scope.size()));
        return whole;
    }

    /** Gives back the memory of an attribute that is not kept. */
    public void release(PartialAttribute partial) {
        context.memory().release(Math.min(heldBytes(partial), context.memory().needed()));
    }

    private Optional<PartialAttribute> ofOwnValues(AttributeSpec spec, Optional<HeldValues> known, Cleaner cleaner) {
        int[] nodes = known.map(HeldValues::nodes)
                .orElseGet(() -> IntStream.range(0, scope.size()).toArray());
        StoredColumn column = column(spec, nodes.length, position -> scope.cite(nodes[position]));
        boolean present = known.isPresent()
                ? fill(
                        column,
                        IntStream.range(0, nodes.length).toArray(),
                        position -> known.get().values()[position],
                        cleaner)
                : fill(column, scope.inStoredOrder(), source.property(scope, spec.property()), cleaner);
        return present
                ? Optional.of(new PartialAttribute(AttributeTyping.of(column), nodes, scope.size()))
                : Optional.empty();
    }

    private StoredColumn column(AttributeSpec spec, int size, IntFunction<String> nodeNames) {
        context.memory().claim(16L * size);
        return new StoredColumn(
                spec,
                new Object[size],
                scope.size() - size,
                named,
                nodeNames,
                context.job(),
                context.memory(),
                context.warnings());
    }

    /** Returns whether any node has a value. */
    private boolean fill(StoredColumn column, int[] order, IntFunction<@Nullable Object> property, Cleaner cleaner) {
        boolean present = false;
        for (int node : order) {
            context.job().checkAt(node);
            Object stored = property.apply(node);
            present |= stored != null;
            column.values()[node] = stored == null ? null : cleaner.clean(Entities.withoutNeo4jTypes(stored));
        }
        return present;
    }

    private Optional<Attribute> ofNeighbours(AttributeSpec spec, Cleaner cleaner) {
        source.requireStoredNodes("the attribute '" + spec.name() + "' follows relationships of the database");
        StoredColumn column = column(spec, scope.size(), scope::cite);
        Neighbourhood neighbours = new Neighbourhood(ValueSource.of(spec), source, context);
        return spec.aggregate().isPresent()
                ? new NeighbourNumbers(neighbours, column, cleaner, context).read(scope, scope.inStoredOrder())
                : neighbourTokens(neighbours, column, cleaner);
    }

    private Optional<Attribute> neighbourTokens(Neighbourhood neighbours, StoredColumn column, Cleaner cleaner) {
        NeighbourValues values = new NeighbourValues(neighbours, column.spec(), cleaner, context);
        if (!fill(column, scope.inStoredOrder(), node -> values.of(scope.node(node)), cleaner)
                && !neighbours.mayHaveFilteredOut(column.spec().property())) {
            return Optional.empty();
        }
        // Having no such neighbour is a fact about a node, not a gap in the data.
        Arrays.setAll(column.values(), node -> Objects.requireNonNullElse(column.values()[node], new String[0]));
        if (column.spec().type().isEmpty() && values.areMostlyNumbers()) {
            column.warn("holds numbers, each of which was read as a tag. If they are amounts, pass "
                    + column.spec().with("aggregate: 'mean'") + " or 'sum'; type: 'tags' confirms this reading.");
        }
        return Optional.of(AttributeTyping.of(column));
    }

    private static long heldBytes(PartialAttribute partial) {
        return heldBytes(partial.values(), partial.nodes().length);
    }

    /** {@link InputSize} allows for names of the usual length. Longer ones count by their letters. */
    private static long heldBytes(Attribute attribute, int nodeCount) {
        long longNames = attribute instanceof Attribute.Tokens tokens
                ? tokens.labels().stream()
                        .mapToLong(label -> 2L * Math.max(0, label.length() - USUAL_NAME_LENGTH))
                        .sum()
                : 0;
        return new InputSize(
                                nodeCount,
                                0,
                                false,
                                1,
                                attribute.isWhole() ? 1 : 0,
                                attribute.entryCount(),
                                InputSize.coordinatesOf(attribute),
                                attribute.width(),
                                1)
                        .attributeBytes()
                + longNames;
    }
}
