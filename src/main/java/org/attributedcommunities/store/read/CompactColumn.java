package org.attributedcommunities.store.read;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The values of one property on the nodes that have it, in little more room than its attribute will take. */
final class CompactColumn {
    /** Derived: a node's number, a kind and a long, in lists that grow by half. */
    private static final int BYTES_PER_VALUE = 20;

    /** Derived: an array or a string without its contents, with the references to it. */
    private static final int BYTES_PER_OBJECT = 48;

    /** Derived: a date with its zone, or a point. */
    private static final int BYTES_PER_OTHER = 160;

    private enum Kind {
        LONG,
        DOUBLE,
        OBJECT
    }

    private final IntArrayList nodes = new IntArrayList();
    private final List<Kind> kinds = new ArrayList<>();

    /** A number's bits, or a place in the objects. */
    private final LongArrayList bits = new LongArrayList();

    private final List<Object> objects = new ArrayList<>();

    /** Equal strings are held once. */
    private final Object2IntOpenHashMap<String> places = new Object2IntOpenHashMap<>();

    private long bytes;

    /** Returns the bytes that it has grown by. */
    long add(int node, Object value) {
        long before = bytes;
        bytes += BYTES_PER_VALUE;
        nodes.add(node);
        if (value instanceof Long number) {
            kinds.add(Kind.LONG);
            bits.add(number.longValue());
        } else if (value instanceof Double number) {
            kinds.add(Kind.DOUBLE);
            bits.add(Double.doubleToRawLongBits(number));
        } else {
            kinds.add(Kind.OBJECT);
            bits.add(value instanceof String text ? placeOf(text) : place(value));
        }
        return bytes - before;
    }

    private int placeOf(String text) {
        int place = places.getOrDefault(text, objects.size());
        if (place == objects.size()) {
            bytes += 2L * (BYTES_PER_OBJECT + text.length());
            places.put(text, place);
            objects.add(text);
        }
        return place;
    }

    private int place(Object value) {
        Object kept = value;
        if (value instanceof String[] items) {
            String[] shared = new String[items.length];
            Arrays.setAll(shared, i -> (String) objects.get(placeOf(items[i])));
            kept = shared;
        }
        bytes += value instanceof Boolean
                ? Integer.BYTES
                : value.getClass().isArray()
                        ? BYTES_PER_OBJECT + bytesPerItem(value) * Array.getLength(value)
                        : BYTES_PER_OTHER;
        objects.add(kept);
        return objects.size() - 1;
    }

    private static long bytesPerItem(Object list) {
        if (list instanceof float[] || list instanceof String[]) {
            return Float.BYTES;
        }
        return list instanceof byte[] ? 1 : list instanceof Object[] ? BYTES_PER_OTHER : Long.BYTES;
    }

    int size() {
        return nodes.size();
    }

    int node(int index) {
        return nodes.getInt(index);
    }

    Object value(int index) {
        return switch (kinds.get(index)) {
            case LONG -> (Object) bits.getLong(index);
            case DOUBLE -> (Object) Double.longBitsToDouble(bits.getLong(index));
            case OBJECT -> objects.get((int) bits.getLong(index));
        };
    }

    long bytes() {
        return bytes;
    }
}
