package org.attributedcommunities.store.values;

import java.lang.reflect.Array;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.util.AbstractList;
import java.util.List;
import org.attributedcommunities.core.names.Decimals;
import org.attributedcommunities.core.names.Names;
import org.jspecify.annotations.Nullable;

/** The kinds of value that a property can hold. Values of one kind can share a column. */
public enum StoredValue {
    BOOLEAN("a boolean"),
    NUMBER("a number"),
    INSTANT("a date"),
    TIME("a time of day"),
    DURATION("a duration"),
    STRING("a string"),
    EMPTY_LIST("an empty list"),
    STRING_LIST("a list of strings"),
    INTEGER_LIST("a list of integers"),
    FLOAT_LIST("a list of floats"),
    POINT("a point"),
    OTHER("a value that cannot be an attribute");

    /** Derived: the seconds in a day. */
    private static final double DAY = 86_400;
    /** A longer array of bytes is a blob rather than a list of small integers. */
    private static final int MAX_BYTES = 1024;

    /** A limit on how much of a value a message quotes. */
    private static final int SHOWN_LETTERS = 60;

    final String description;

    StoredValue(String description) {
        this.description = description;
    }

    static StoredValue kindOf(Object value) {
        if (value instanceof byte[] bytes && bytes.length > MAX_BYTES) {
            return OTHER;
        }
        if (value.getClass().isArray()) {
            return Array.getLength(value) == 0
                    ? EMPTY_LIST
                    : switch (value instanceof long[] || value instanceof float[]
                            ? NUMBER
                            : kindOf(Array.get(value, 0))) {
                        case STRING -> STRING_LIST;
                        case NUMBER ->
                            value instanceof float[] || value instanceof double[] ? FLOAT_LIST : INTEGER_LIST;
                        default -> OTHER;
                    };
        }
        if (value instanceof String || value instanceof Character) {
            return STRING;
        }
        if (value instanceof Number || value instanceof Boolean) {
            return value instanceof Number ? NUMBER : BOOLEAN;
        }
        if (value instanceof Temporal) {
            return value instanceof LocalTime || value instanceof OffsetTime ? TIME : INSTANT;
        }
        return value instanceof TemporalAmount ? DURATION : value instanceof StoredPoint ? POINT : OTHER;
    }

    /** Whether a string could spell it, or it is one. */
    boolean isPlain() {
        return compareTo(STRING) <= 0;
    }

    boolean isQuantity() {
        return this == NUMBER || this == INSTANT || this == TIME || this == DURATION;
    }

    /** A number as it is, and anything temporal in seconds. A time without a zone counts as UTC. */
    static double quantity(Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        if (value instanceof TemporalAmount amount) {
            return amount.getUnits().stream()
                    .mapToDouble(unit -> amount.get(unit) * (unit.getDuration().toNanos() / 1e9))
                    .sum();
        }
        Temporal time = (Temporal) value;
        return field(time, ChronoField.EPOCH_DAY) * DAY
                + field(time, ChronoField.NANO_OF_DAY) / 1e9
                - field(time, ChronoField.OFFSET_SECONDS);
    }

    private static double field(Temporal time, ChronoField field) {
        return time.isSupported(field) ? (double) time.getLong(field) : 0;
    }

    /** Prints a quantity of this kind. */
    String format(double quantity) {
        long seconds = (long) Math.floor(quantity);
        return switch (this) {
            case INSTANT -> Instant.ofEpochSecond(seconds).toString().replace("T00:00:00Z", "");
            case TIME ->
                LocalTime.ofSecondOfDay(Math.floorMod(seconds, (long) DAY)).toString();
            case DURATION ->
                quantity % DAY == 0
                        ? "P" + seconds / (long) DAY + "D"
                        : Duration.ofMillis((long) (quantity * 1000)).toString();
            default -> Decimals.plain(quantity);
        };
    }

    /** The items of a list, or a single value as a list. It is a view, so a long list is never boxed as a whole. */
    public static List<Object> items(Object value) {
        if (!value.getClass().isArray()) {
            return List.of(value);
        }
        return new AbstractList<>() {
            @Override
            public Object get(int index) {
                return value instanceof Object[] objects ? objects[index] : Array.get(value, index);
            }

            @Override
            public int size() {
                return Array.getLength(value);
            }
        };
    }

    /** The value as text, with 1 and 1.0 alike. */
    public static String text(Object value) {
        boolean decimal =
                (value instanceof Double || value instanceof Float) && Double.isFinite(((Number) value).doubleValue());
        return decimal ? Decimals.plain(((Number) value).doubleValue()) : value.toString();
    }

    /** A short form of the value for a message. */
    public static String show(@Nullable Object value) {
        if (value != null && value.getClass().isArray()) {
            return show(items(value));
        }
        String shown = value instanceof List<?> list
                ? list.stream()
                        .limit(SHOWN_LETTERS)
                        .map(item -> item instanceof String text ? cut(text) : show(item))
                        .toList()
                        .toString()
                : String.valueOf(value);
        String cut = Names.clean(cut(shown));
        return value instanceof String ? "'" + cut + "'" : cut;
    }

    private static String cut(String text) {
        return text.length() > SHOWN_LETTERS ? text.substring(0, SHOWN_LETTERS) + "..." : text;
    }

    /** Turns a native vector, which newer servers have and the 5.26 API lacks, into a list of floats. */
    static Object portable(Object value) {
        if (value.getClass().isArray() || kindOf(value) != OTHER) {
            return value;
        }
        try {
            int length = (Integer) value.getClass().getMethod("dimensions").invoke(value);
            java.lang.reflect.Method coordinate = value.getClass().getMethod("doubleValue", int.class);
            double[] vector = new double[length];
            for (int i = 0; i < length; i++) {
                vector[i] = (Double) coordinate.invoke(value, i);
            }
            return vector;
        } catch (ReflectiveOperationException notAVector) {
            return value;
        }
    }
}
