package org.attributedcommunities.store.read;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import org.attributedcommunities.core.compute.MemoryBudget;
import org.jspecify.annotations.Nullable;

/** One property's stored values, in little more room than its attribute will take. It refuses values that need more. */
final class CompactColumn {
    /** Derived: a kind and a long. */
    private static final int BYTES_PER_NODE = 12;
    /** The most different values that are not numbers. A limit on memory. */
    private static final int MOST_SHARED = 1024;
    /** The longest string among those. A limit on memory. */
    private static final int MOST_LETTERS = 100;
    /** Derived: such a string with its entries. */
    private static final int BYTES_PER_SHARED = 100 + 2 * MOST_LETTERS;

    private enum Kind {
        LONG,
        DOUBLE,
        OBJECT
    }

    private final @Nullable Kind[] kinds;
    /** A number's bits, or a place in the objects. */
    private final long[] bits;

    private final List<Object> objects = new ArrayList<>();
    private final Object2IntOpenHashMap<Object> places = new Object2IntOpenHashMap<>();
    private final MemoryBudget memory;
    private long claimed;

    CompactColumn(int nodeCount, MemoryBudget memory) {
        this.memory = memory;
        claim((long) BYTES_PER_NODE * nodeCount);
        kinds = new Kind[nodeCount];
        bits = new long[nodeCount];
    }

    /** Returns whether it has kept the value. */
    boolean set(int node, Object value) {
        if (value instanceof Long number) {
            return keep(node, Kind.LONG, number);
        }
        if (value instanceof Double number) {
            return keep(node, Kind.DOUBLE, Double.doubleToRawLongBits(number));
        }
        if (value instanceof long[] || value instanceof float[]) {
            claim(32 + 8L * Array.getLength(value));
            objects.add(value);
            return keep(node, Kind.OBJECT, objects.size() - 1);
        }
        if (!(value instanceof Boolean
                || value instanceof Number
                || (value instanceof String text && text.length() <= MOST_LETTERS))) {
            return false;
        }
        int place = places.getOrDefault(value, objects.size());
        if (place == objects.size()) {
            claim(BYTES_PER_SHARED);
            places.put(value, place);
            objects.add(value);
        }
        return places.size() <= MOST_SHARED && keep(node, Kind.OBJECT, place);
    }

    private boolean keep(int node, Kind kind, long value) {
        kinds[node] = kind;
        bits[node] = value;
        return true;
    }

    @Nullable
    Object get(int node) {
        Kind kind = kinds[node];
        return kind == null
                ? null
                : switch (kind) {
                    case LONG -> (Object) bits[node];
                    case DOUBLE -> (Object) Double.longBitsToDouble(bits[node]);
                    case OBJECT -> objects.get((int) bits[node]);
                };
    }

    private void claim(long bytes) {
        memory.claim(bytes);
        claimed += bytes;
    }

    long claimed() {
        return claimed;
    }
}
