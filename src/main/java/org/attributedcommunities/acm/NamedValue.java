package org.attributedcommunities.acm;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.names.Names;

/**
 * A concern such as 'country=US': one value of a category, a number or a boolean, or a {@link NamedRange}. Tags and words need none, because each
 * is a dimension of its own.
 *
 * @param name as a result shows it
 * @param holders the nodes that have exactly that value, or one in the range
 */
record NamedValue(Attribute attribute, String name, BitSet holders, boolean isRange) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d*\\.?\\d+([eE][-+]?\\d+)?");

    /** The values that the names ask for. It refuses one that no node has, and two of one attribute. */
    static List<NamedValue> among(List<String> names, List<Attribute> attributes, int nodeCount, Job job) {
        Map<String, NamedValue> byAttribute = new LinkedHashMap<>();
        for (String name : names) {
            ownerOf(name, attributes)
                    .map(attribute -> NamedRange.in(name, attribute)
                            .map(range -> NamedRange.of(name, range, attribute))
                            .orElseGet(() -> of(name, attribute, nodeCount, job)))
                    .ifPresent(value -> byAttribute.merge(value.attribute.name(), value, NamedValue::and));
        }
        return List.copyOf(byAttribute.values());
    }

    /** Two bounds make one range. */
    private NamedValue and(NamedValue other) {
        if (holders.equals(other.holders)) {
            return other;
        }
        if (!isRange || !other.isRange) {
            throw new IllegalArgumentException("concernedAttributes names both '" + name + "' and '" + other.name
                    + "', but members must have all that it names, and a node has one " + attribute.name()
                    + ". Make a call for each value, or name '" + attribute.name() + "' alone for all of them.");
        }
        BitSet both = (BitSet) holders.clone();
        both.and(other.holders);
        return new NamedValue(attribute, name + " and " + other.name, both, true);
    }

    /** The attribute of which the name is a value. A property's own name may hold an equals sign, so the longest wins. */
    static Optional<Attribute> ownerOf(String name, List<Attribute> attributes) {
        return attributes.stream()
                .filter(attribute -> Names.refersTo(name, attribute.name()))
                .max(Comparator.comparingInt(attribute -> attribute.name().length()))
                .filter(attribute -> NamedRange.in(name, attribute).isPresent() || isValue(name, attribute));
    }

    private static boolean isValue(String name, Attribute attribute) {
        return Names.fold(name).startsWith(Names.fold(attribute.name()) + "=")
                && (attribute instanceof Attribute.Numbers
                        || attribute.type() == Attribute.Type.CATEGORICAL
                        || attribute.type() == Attribute.Type.BOOLEAN);
    }

    /** A category in the attribute's place, whose first value is the named one. As a number, a value near it would agree too. */
    Attribute asCategory(int nodeCount) {
        int[] codes = IntStream.range(0, nodeCount)
                .map(node -> holders.get(node) ? 0 : attribute.isMissing(node) ? -1 : 1)
                .toArray();
        BitSet missing = new BitSet();
        IntStream.range(0, nodeCount).filter(attribute::isMissing).forEach(missing::set);
        return new Attribute.Tokens(
                attribute.name(),
                Attribute.Type.CATEGORICAL,
                attribute.weight(),
                List.of(name, "not " + name),
                SparseRows.ofLabels(codes),
                missing);
    }

    private static NamedValue of(String name, Attribute attribute, int nodeCount, Job job) {
        String value = name.substring(
                        name.indexOf('=', Math.min(attribute.name().length(), name.lastIndexOf('='))) + 1)
                .strip();
        List<String> spellings = (attribute instanceof Attribute.Numbers numbers
                        ? spellings(value, numbers)
                        : Stream.of(value))
                .map(spelling -> attribute.name() + "=" + spelling)
                .toList();
        Set<String> wanted = spellings.stream().map(Names::fold).collect(Collectors.toSet());
        // The first holder of each value. Numbers may all differ, so only a few others are kept, as examples.
        Map<String, Integer> firstHolders = new LinkedHashMap<>();
        for (int node = 0; node < nodeCount && spellings.stream().noneMatch(firstHolders::containsKey); node++) {
            job.checkAt(node);
            String label = attribute.isMissing(node) ? "" : label(attribute, node);
            if (!label.isEmpty()
                    && (attribute instanceof Attribute.Tokens
                            || firstHolders.isEmpty()
                            || wanted.contains(Names.fold(label)))) {
                firstHolders.putIfAbsent(label, node);
            }
        }
        Map.Entry<String, Integer> found = firstHolders.entrySet().stream()
                .filter(entry -> wanted.contains(Names.fold(entry.getKey())))
                .min(Comparator.comparing(entry -> !spellings.contains(entry.getKey())))
                .orElseThrow(() -> unknown(name, attribute, firstHolders.keySet()));
        BitSet holders = new BitSet();
        IntStream.range(0, nodeCount)
                .filter(node -> key(attribute, node) == key(attribute, found.getValue()))
                .forEach(holders::set);
        return new NamedValue(attribute, found.getKey(), holders, false);
    }

    private static IllegalArgumentException unknown(String name, Attribute attribute, Set<String> known) {
        boolean isCategory = attribute.type() == Attribute.Type.CATEGORICAL;
        return new IllegalArgumentException("concernedAttributes names '" + name
                + "', but no node in scope has that value"
                + (isCategory ? ", or too few for the attribute's minCount." + Names.suggestion(name, known) : ".")
                + " Name a value that nodes have"
                + known.stream()
                        .findFirst()
                        .map(example -> ", such as '" + example + "'")
                        .orElse("") + ", or '" + attribute.name() + "' alone.");
    }

    /** The ways in which results may print the value, so that 2.0 finds 2, and a time in any zone finds that in UTC. */
    private static Stream<String> spellings(String value, Attribute.Numbers numbers) {
        if (NUMBER.matcher(value).matches()) {
            return Stream.of(value, numbers.format().apply(Double.parseDouble(value)));
        }
        try {
            String instant = instant(value).toString();
            return Stream.of(instant, instant.replace("T00:00:00Z", ""));
        } catch (DateTimeParseException notATime) {
            return Stream.of(value);
        }
    }

    /** A time without a zone counts as UTC. */
    static Instant instant(String text) {
        TemporalAccessor time =
                DateTimeFormatter.ISO_DATE_TIME.parseBest(text, ZonedDateTime::from, LocalDateTime::from);
        return time instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : Instant.from(time);
    }

    /** Equal just where the values are. NaN if missing. */
    private static double key(Attribute attribute, int node) {
        if (attribute instanceof Attribute.Numbers numbers) {
            return numbers.values()[node];
        }
        SparseRows rows = ((Attribute.Tokens) attribute).rows();
        return attribute.isMissing(node) ? Double.NaN : rows.size(node) == 0 ? -1 : rows.column(rows.start(node));
    }

    private static String label(Attribute attribute, int node) {
        if (attribute instanceof Attribute.Numbers numbers) {
            return numbers.name() + "=" + numbers.format().apply(numbers.values()[node]);
        }
        Attribute.Tokens tokens = (Attribute.Tokens) attribute;
        boolean holds = tokens.rows().size(node) > 0;
        if (attribute.type() == Attribute.Type.BOOLEAN) {
            return tokens.name() + "=" + holds;
        }
        return holds ? tokens.labels().get(tokens.rows().column(tokens.rows().start(node))) : "";
    }
}
