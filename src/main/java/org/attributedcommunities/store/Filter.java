package org.attributedcommunities.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.attributedcommunities.config.Condition;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.store.values.StoredValue;
import org.jspecify.annotations.Nullable;
import org.neo4j.kernel.impl.util.ValueUtils;
import org.neo4j.values.AnyValue;
import org.neo4j.values.AnyValues;
import org.neo4j.values.Comparison;

/** The conditions on one relationship type or label. Neo4j's own values compare them, so they do as Cypher does. */
public final class Filter {
    /** Reads the properties of one node or relationship, as null where absent. */
    public interface Candidate {
        @Nullable
        Object get(String property);
    }

    /** A condition, with the first value that it could not be compared with. */
    private static final class Check {
        final Condition condition;
        final AnyValue first;
        final Set<AnyValue> operands;
        final Set<Object> kinds;

        @Nullable
        Object stray;

        Check(Condition condition) {
            this.condition = condition;
            operands = condition.operands().stream().map(ValueUtils::of).collect(Collectors.toSet());
            first = operands.stream().findFirst().orElse(ValueUtils.of(null));
            kinds = operands.stream().map(Check::kindOf).collect(Collectors.toSet());
        }

        private static Object kindOf(AnyValue value) {
            return value.isSequenceValue()
                    ? List.class
                    : value.valueRepresentation().valueGroup();
        }

        boolean holds(Object stored) {
            AnyValue value = ValueUtils.of(stored);
            boolean holds = condition.operator() == Condition.Operator.IN
                    ? operands.contains(value)
                    : isWithin(AnyValues.TERNARY_COMPARATOR.ternaryCompare(value, first));
            if (!holds && stray == null && !canCompare(value)) {
                stray = stored;
            }
            return holds;
        }

        private boolean isWithin(Comparison order) {
            Condition.Operator operator = condition.operator();
            if (order == Comparison.EQUAL) {
                return operator == Condition.Operator.GTE || operator == Condition.Operator.LTE;
            }
            return (operator == Condition.Operator.GT || operator == Condition.Operator.GTE)
                    ? order == Comparison.GREATER_THAN
                    : order == Comparison.SMALLER_THAN;
        }

        boolean canCompare(AnyValue value) {
            return condition.operator() == Condition.Operator.IN
                    ? operands.isEmpty() || kinds.contains(kindOf(value))
                    : AnyValues.TERNARY_COMPARATOR.ternaryCompare(value, first) != Comparison.UNDEFINED;
        }

        String mismatch(Object stored) {
            return described(stored) + " cannot be compared with "
                    + described(condition.operands().get(0));
        }

        private static String described(Object value) {
            return StoredValue.show(value) + " (" + ValueUtils.of(value).getTypeName() + ")";
        }
    }

    private final String name;
    private final List<String> properties;
    /** Aligned with the properties, so that each is read once. */
    private final Check[][] checks;

    private boolean tried;
    private boolean passed;

    Filter(String name, List<Condition> conditions) {
        this.name = name;
        properties = conditions.stream().map(Condition::property).distinct().toList();
        checks = properties.stream()
                .map(property -> conditions.stream()
                        .filter(condition -> condition.property().equals(property))
                        .map(Check::new)
                        .toArray(Check[]::new))
                .toArray(Check[][]::new);
    }

    public String name() {
        return name;
    }

    public List<String> properties() {
        return properties;
    }

    public boolean passes(Candidate candidate) {
        tried = true;
        for (int i = 0; i < checks.length; i++) {
            Object stored = candidate.get(properties.get(i));
            for (Check check : checks[i]) {
                if (stored == null || !check.holds(stored)) {
                    return false;
                }
            }
        }
        passed = true;
        return true;
    }

    /**
     * Refuses a property that none of the {@code candidates} has, with the {@code advice} for it, and a condition that no
     * value can be compared with. It reads only as many as it needs, which is mostly one.
     */
    public void requireComparable(Iterator<Candidate> candidates, UnaryOperator<String> advice, Job job) {
        List<Check> open =
                new ArrayList<>(Arrays.stream(checks).flatMap(Arrays::stream).toList());
        Map<String, Object> examples = new HashMap<>();
        long seen = 0;
        while (!open.isEmpty() && candidates.hasNext()) {
            job.checkAt(seen++);
            Candidate candidate = candidates.next();
            open.removeIf(check -> {
                Object stored = candidate.get(check.condition.property());
                examples.computeIfAbsent(check.condition.property(), property -> stored);
                return stored != null && check.canCompare(ValueUtils.of(stored));
            });
        }
        if (seen > 0 && !open.isEmpty()) {
            String property = open.get(0).condition.property();
            Object example = examples.get(property);
            throw new IllegalArgumentException(
                    example == null
                            ? "filters names the property '" + property + "', which no " + name + " has."
                                    + advice.apply(property)
                            : "filters cannot compare any value of " + name + "." + property + " with its condition: "
                                    + open.get(0).mismatch(example)
                                    + ". Pass a value of the stored type, or convert the property.");
        }
    }

    boolean wasTried() {
        return tried;
    }

    /** Whether it was tried, and nothing has passed. */
    boolean blockedAll() {
        return tried && !passed;
    }

    /** One for each condition that has met a value of another type. */
    Stream<String> strayWarnings() {
        return Arrays.stream(checks)
                .flatMap(Arrays::stream)
                .flatMap(check -> Stream.ofNullable(check.stray)
                        .map(stray -> "Some values of " + name + "." + check.condition.property()
                                + " do not pass filters because of their type: " + check.mismatch(stray)
                                + ". Store one type."));
    }
}
