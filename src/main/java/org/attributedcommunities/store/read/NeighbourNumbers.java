package org.attributedcommunities.store.read;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.names.Decimals;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.values.AttributeSpec;
import org.attributedcommunities.store.values.AttributeSpec.Aggregate;
import org.attributedcommunities.store.values.AttributeTyping;
import org.attributedcommunities.store.values.Cleaner;
import org.attributedcommunities.store.values.Named;
import org.attributedcommunities.store.values.StoredColumn;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;

/** Makes one number of the values of each node's neighbours or relationships. Those are typed as a column of their own. */
final class NeighbourNumbers {
    /** A neighbour's node, its entries in the map and the lists, and its number. */
    private static final int BYTES_PER_NEIGHBOUR = 96;
    /** An entry in a list that has just grown. */
    private static final int BYTES_PER_RELATIONSHIP = 10;

    private final Neighbourhood neighbours;
    private final StoredColumn column;
    private final AttributeSpec spec;
    private final Cleaner cleaner;
    private final CallContext context;
    private final Long2IntMap numberById = new Long2IntOpenHashMap();
    private final List<Entity> met = new ArrayList<>();
    private final List<@Nullable Object> values = new ArrayList<>();
    private boolean present;

    NeighbourNumbers(Neighbourhood neighbours, StoredColumn column, Cleaner cleaner, CallContext context) {
        this.neighbours = neighbours;
        this.column = column;
        this.cleaner = cleaner;
        this.context = context;
        spec = column.spec();
    }

    /** Empty if no neighbour has the property. */
    Optional<Attribute> read(Scope scope, int[] storedOrder) {
        IntArrayList all = new IntArrayList();
        int[] starts = new int[storedOrder.length + 1];
        for (int i = 0; i < storedOrder.length; i++) {
            context.job().checkAt(i);
            neighbours.forEach(scope.node(storedOrder[i]), neighbour -> all.add(numberOf(neighbour)));
            starts[i + 1] = all.size();
        }
        if (!present && !neighbours.mayHaveFilteredOut(spec.property())) {
            return Optional.empty();
        }
        Aggregate aggregate = spec.aggregate().orElseThrow();
        Attribute.Numbers ofNeighbours = aggregate == Aggregate.COUNT ? ones() : typed();
        double[] results = new double[storedOrder.length];
        for (int i = 0; i < storedOrder.length; i++) {
            context.job().checkAt(i);
            // Sorted, so that rounding does not depend on the order of storage.
            results[storedOrder[i]] = reduce(
                    aggregate,
                    Arrays.stream(all.elements(), starts[i], starts[i + 1])
                            .mapToDouble(neighbour -> ofNeighbours.values()[neighbour])
                            .filter(value -> !Double.isNaN(value))
                            .sorted());
        }
        Attribute attribute =
                new Attribute.Numbers(spec.name(), spec.weight(), results, ofNeighbours.bins(), ofNeighbours.format());
        AttributeTyping.review(attribute, column);
        return Optional.of(attribute);
    }

    private int numberOf(Entity neighbour) {
        context.memory().claim(BYTES_PER_RELATIONSHIP);
        return numberById.computeIfAbsent(Entities.id(neighbour), id -> {
            context.memory().claim(BYTES_PER_NEIGHBOUR);
            // Without a property, every neighbour is counted.
            Object stored = spec.property().isEmpty() ? true : Entities.property(neighbour, spec.property());
            present |= stored != null;
            values.add(stored == null ? null : cleaner.clean(Entities.withoutNeo4jTypes(stored)));
            met.add(neighbour);
            return met.size() - 1;
        });
    }

    private Attribute.Numbers ones() {
        double[] ones = values.stream()
                .mapToDouble(value -> value == null ? Double.NaN : 1)
                .toArray();
        return new Attribute.Numbers(spec.name(), spec.weight(), ones, spec.binCount(), Decimals::plain);
    }

    private Attribute.Numbers typed() {
        return AttributeTyping.ofNeighbours(new StoredColumn(
                spec,
                values.toArray(),
                0,
                Named.NONE,
                neighbour -> met.get(neighbour).getElementId(),
                context.job(),
                context.memory(),
                context.warnings()));
    }

    /** NaN where there is none, or it is too large for a double. */
    private static double reduce(Aggregate aggregate, DoubleStream values) {
        double result =
                switch (aggregate) {
                    case MEAN -> values.average().orElse(Double.NaN);
                    case MIN -> values.min().orElse(Double.NaN);
                    case MAX -> values.max().orElse(Double.NaN);
                    case SUM, COUNT -> values.sum();
                };
        return Double.isFinite(result) ? result : Double.NaN;
    }
}
