package org.attributedcommunities.store.read;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.graph.Boundaries;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.jspecify.annotations.Nullable;
import org.neo4j.kernel.impl.util.ValueUtils;
import org.neo4j.values.AnyValue;

/** Reads partitionProperty. */
public final class Parts {
    /** Derived: an upper estimate for a value and its entry in the map, without its letters or items. */
    private static final int BYTES_PER_PART = 120;

    private Parts() {}

    /** Values are one where Cypher calls them equal. The nodes without any are part 0. */
    public static Boundaries read(Optional<String> property, Source source, Scope scope, CallContext context) {
        if (property.isEmpty()) {
            return Boundaries.NONE;
        }
        context.memory().claim(8L * scope.size());
        IntFunction<@Nullable Object> values = source.property(scope, property.get());
        Object2IntMap<AnyValue> numbers = new Object2IntOpenHashMap<>();
        int[] parts = new int[scope.size()];
        for (int node : scope.inStoredOrder()) {
            context.job().checkAt(node);
            Object stored = values.apply(node);
            // GDS fills a gap with NaN.
            if (stored != null && !(stored instanceof Double number && number.isNaN())) {
                parts[node] = numbers.computeIfAbsent(ValueUtils.of(stored), (AnyValue value) -> {
                    context.memory().claim(BYTES_PER_PART + value.estimatedHeapUsage());
                    return numbers.size() + 1;
                });
            }
        }
        return new Boundaries(parts, false);
    }

    /** Whether the key is given, and no node has a value. */
    public static boolean areAllMissing(Boundaries read) {
        return read.hasParts() && Arrays.stream(read.parts()).allMatch(part -> part == 0);
    }

    /** For a whole scope. A mistyped name must not pass for a single part. */
    static Boundaries require(Optional<String> property, Source source, Scope scope, CallContext context) {
        Boundaries boundaries = read(property, source, scope, context);
        if (areAllMissing(boundaries)) {
            throw Whereabouts.absent(Keys.PARTITION_PROPERTY.name(), property.orElseThrow(), source, scope, context);
        }
        return boundaries;
    }
}
