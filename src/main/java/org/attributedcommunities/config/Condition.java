package org.attributedcommunities.config;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What one property must be, under the key filters. Only {@code IN} has other than one operand. */
public record Condition(String property, Operator operator, List<?> operands) {
    /** Those after the first are spelled in lower case in a map of bounds. */
    public enum Operator {
        IN,
        GT,
        GTE,
        LT,
        LTE
    }

    private static final String FORM = "a map from relationship types and labels to conditions, such as"
            + " {PAID: {amount: {gt: 500}, status: ['sent', 'held']}}";

    /** The conditions by the type or label that they are for. */
    static Map<String, List<Condition>> parse(Object filters) {
        Map<String, List<Condition>> byName = new TreeMap<>();
        entries(filters).forEach((name, conditions) -> {
            List<Condition> all = new ArrayList<>();
            entries(operand(conditions, "filters gives " + name))
                    .forEach((property, condition) -> all.addAll(of(name, property, condition)));
            byName.put(name, all);
        });
        return byName;
    }

    private static Map<String, @Nullable Object> entries(Object value) {
        if (!(value instanceof Map<?, ?> map)) {
            throw Key.expected(FORM);
        }
        Map<String, @Nullable Object> sorted = new TreeMap<>();
        map.forEach((key, entry) -> sorted.put(key.toString(), entry));
        return sorted;
    }

    private static List<Condition> of(String name, String property, @Nullable Object condition) {
        String subject = "filters gives " + name + "." + property;
        if (!(condition instanceof Map<?, ?> bounds)) {
            List<?> values = Key.asList(operand(condition, subject));
            values.forEach(value -> operand(value, subject));
            return List.of(new Condition(property, Operator.IN, values));
        }
        if (bounds.isEmpty()) {
            throw new IllegalArgumentException(subject + " an empty map. Give it gt, gte, lt or lte, or leave it out.");
        }
        return entries(bounds).entrySet().stream()
                .map(bound -> new Condition(
                        property, operator(bound.getKey(), subject), List.of(operand(bound.getValue(), subject))))
                .toList();
    }

    private static Operator operator(String spelling, String subject) {
        return Arrays.stream(Operator.values())
                .filter(operator -> operator != Operator.IN && operator.name().equalsIgnoreCase(spelling))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                subject + " the unknown operator '" + spelling
                                        + "'. The operators are gt, gte, lt and lte; for equality, pass the value or a list of values."));
    }

    /** To take a null for no condition would let a parameter that was never set select everything. */
    private static Object operand(@Nullable Object value, String subject) {
        if (value == null) {
            throw new IllegalArgumentException(subject
                    + " a null, which no value can be compared with. Pass a value, or leave the condition out.");
        }
        return Config.withLists(value);
    }
}
