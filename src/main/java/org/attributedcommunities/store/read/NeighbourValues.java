package org.attributedcommunities.store.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.values.AttributeSpec;
import org.attributedcommunities.store.values.Cleaner;
import org.attributedcommunities.store.values.Literals;
import org.attributedcommunities.store.values.StoredValue;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;

/** Gathers a property from a node's neighbours or relationships as tags, words or coordinates. Each tag is kept once. */
final class NeighbourValues {
    /** The values that tell whether they are numbers. A limit on time. */
    private static final int SAMPLE = 1000;

    private final Neighbourhood neighbours;
    private final AttributeSpec spec;
    private final Cleaner cleaner;
    private final CallContext context;
    private int sampled;
    private int numbers;

    NeighbourValues(Neighbourhood neighbours, AttributeSpec spec, Cleaner cleaner, CallContext context) {
        this.neighbours = neighbours;
        this.spec = spec;
        this.cleaner = cleaner;
        this.context = context;
    }

    /** Null if no neighbour has a value, or the node is gone. */
    String @Nullable [] of(Node node) {
        // Repeats count in text, and are coordinates in a vector.
        boolean tags = spec.type().orElse(Attribute.Type.TAGS) == Attribute.Type.TAGS;
        Collection<String> values = tags ? new LinkedHashSet<>() : new ArrayList<>();
        neighbours.forEach(node, neighbour -> gather(neighbour, values));
        context.memory().release((long) Neighbourhood.BYTES_PER_ENTRY * values.size());
        return values.isEmpty() ? null : values.toArray(String[]::new);
    }

    /** Of the values gathered so far. */
    boolean areMostlyNumbers() {
        return 2 * numbers > sampled;
    }

    private void gather(Entity neighbour, Collection<String> values) {
        Object value = Entities.property(neighbour, spec.property());
        List<Object> items = value == null ? List.of() : StoredValue.items(value);
        for (int i = 0; i < items.size(); i++) {
            context.job().checkAt(i);
            Object item = items.get(i);
            if (item instanceof Number number && !Double.isFinite(number.doubleValue())) {
                continue;
            }
            String text = cleaner.text(StoredValue.text(item));
            if (values.add(text)) {
                context.memory().claim(Neighbourhood.BYTES_PER_ENTRY);
            }
            if (sampled < SAMPLE) {
                sampled++;
                numbers += Literals.number(text).isPresent() ? 1 : 0;
            }
        }
    }
}
