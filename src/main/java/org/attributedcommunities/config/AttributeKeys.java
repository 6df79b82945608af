package org.attributedcommunities.config;

import java.time.format.DateTimeFormatterBuilder;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Range;
import org.attributedcommunities.core.names.Decimals;
import org.attributedcommunities.core.names.Names;
import org.attributedcommunities.store.values.AttributeSpec;
import org.attributedcommunities.store.values.AttributeSpec.Aggregate;
import org.attributedcommunities.store.values.AttributeSpec.Direction;
import org.attributedcommunities.store.values.text.Language;
import org.jspecify.annotations.Nullable;

/** The keys of one entry of {@code attributes}. */
public final class AttributeKeys {
    /** A limit on time, because each attribute is a pass over all nodes. */
    public static final int MAX_ATTRIBUTES = 10_000;

    private static final Key<String> PROPERTY = Key.text("property", null);
    private static final Key<String> RELATIONSHIP_TYPE = Key.text("relationshipType", null);
    private static final Key<String> RELATIONSHIP_PROPERTY = Key.text("relationshipProperty", null);
    private static final Key<Direction> DIRECTION = new Key<>(
            "direction",
            Direction.BOTH.name(),
            value -> Names.lookUp(value.toString(), Arrays.stream(Direction.values()), Direction::name)
                    .orElseThrow(() -> Key.expected("one of 'INCOMING', 'OUTGOING', 'BOTH'")));
    private static final Key<Attribute.Type> TYPE = Key.choice("type", Attribute.Type.class, null);
    private static final Key<Double> WEIGHT = Key.number("weight", 1.0, Range.POSITIVE);
    private static final Key<Integer> BINS = Key.integer("bins", null, Range.of(2, 100));
    private static final Key<String> SEPARATOR = new Key<>("separator", null, value -> {
        if (!(value instanceof String mark) || mark.isEmpty()) {
            throw Key.expected("a string such as ';'");
        }
        return mark;
    });
    private static final Key<Boolean> CASE_SENSITIVE = Key.flag("caseSensitive", false);
    private static final Key<Integer> MIN_COUNT = Key.count("minCount", null);
    private static final Key<List<String>> MISSING_VALUES = new Key<>(
            "missingValues",
            null,
            value -> Key.asList(value).stream()
                    .map(item -> item instanceof Double number && Double.isFinite(number)
                            ? Decimals.plain(number)
                            : String.valueOf(item))
                    .toList());
    private static final Key<String> DECIMAL_SEPARATOR = new Key<>("decimalSeparator", null, value -> {
        if (!value.equals(",") && !value.equals(".")) {
            throw Key.expected("',' or '.'");
        }
        return value.toString();
    });
    private static final Key<String> DATE_FORMAT = new Key<>("dateFormat", null, value -> {
        try {
            new DateTimeFormatterBuilder().appendPattern(value.toString());
            return value.toString();
        } catch (IllegalArgumentException malformed) {
            throw Key.expected("a Java date pattern such as 'd/M/yyyy'");
        }
    });

    private static final Key<Optional<Language>> LANGUAGE = new Key<Language>(
                    "language",
                    null,
                    value -> Language.named(value.toString())
                            .orElseThrow(() -> Key.expected(Arrays.stream(Language.values())
                                    .map(Language::code)
                                    .collect(Collectors.joining("', '", "one of '", "'")))))
            .orAuto();
    private static final Key<List<String>> STOP_WORDS = Key.texts("stopWords");
    private static final Key<Aggregate> AGGREGATE = Key.choice("aggregate", Aggregate.class, null);

    public static final List<Key<?>> ALL = List.of(
            PROPERTY,
            RELATIONSHIP_TYPE,
            RELATIONSHIP_PROPERTY,
            DIRECTION,
            TYPE,
            WEIGHT,
            BINS,
            SEPARATOR,
            CASE_SENSITIVE,
            MIN_COUNT,
            MISSING_VALUES,
            DECIMAL_SEPARATOR,
            DATE_FORMAT,
            LANGUAGE,
            STOP_WORDS,
            AGGREGATE);

    private AttributeKeys() {}

    static List<AttributeSpec> parse(Object value) {
        if (Key.asList(value).size() > MAX_ATTRIBUTES) {
            throw Key.expected(
                    "a list within the limit of " + MAX_ATTRIBUTES + " entries (many flags fit into one list of tags)");
        }
        Map<String, Long> uses = Key.asList(value).stream()
                .collect(Collectors.groupingBy(entry -> entry(entry).name(), Collectors.counting()));
        List<AttributeSpec> specs = Key.asList(value).stream()
                .map(entry -> entry(entry, name -> uses.getOrDefault(name, 0L) > 1))
                .toList();
        Set<String> names = new HashSet<>();
        for (AttributeSpec spec : specs) {
            if (!names.add(spec.name())) {
                throw new IllegalArgumentException("attributes lists '" + spec.name()
                        + "' twice. Keep one, and give it a weight if it should count more.");
            }
        }
        return specs;
    }

    /** One entry: a property's name, or a map of these keys. */
    public static AttributeSpec entry(@Nullable Object entry) {
        return entry(entry, name -> false);
    }

    private static AttributeSpec entry(@Nullable Object entry, Predicate<String> isRepeated) {
        if (entry instanceof String property) {
            // Not passed as the key, which refuses a blank name. A stored property may have one.
            return spec(property, options(Map.of()), isRepeated);
        }
        if (!(entry instanceof Map<?, ?> map)) {
            throw Key.expected("a list of property names and maps such as {property: 'bio', type: 'text'}");
        }
        Config config = options(map);
        config.refuseTogether(DECIMAL_SEPARATOR, DATE_FORMAT);
        config.refuseTogether(PROPERTY, RELATIONSHIP_PROPERTY);
        if (!config.isSet(RELATIONSHIP_TYPE) && (config.isSet(RELATIONSHIP_PROPERTY) || config.isSet(DIRECTION))) {
            throw new IllegalArgumentException(
                    "relationshipProperty and direction speak of the relationships of one type. Pass relationshipType with them.");
        }
        if (config.isSet(AGGREGATE)
                && (!config.isSet(RELATIONSHIP_TYPE) || type(config).orElseThrow() != Attribute.Type.NUMERIC)) {
            throw new IllegalArgumentException(
                    "aggregate makes one number of the neighbours' values. Pass relationshipType with it, and no type but 'numeric'.");
        }
        boolean countsAll = !config.isSet(PROPERTY) && config.find(AGGREGATE).equals(Optional.of(Aggregate.COUNT));
        return spec(
                config.find(RELATIONSHIP_PROPERTY).orElseGet(() -> countsAll ? "" : config.get(PROPERTY)),
                config,
                isRepeated);
    }

    private static Config options(Map<?, ?> map) {
        return new Config(map, ALL, "an entry of attributes");
    }

    /** A key that only one type has implies that type. */
    private static Optional<Attribute.Type> type(Config config) {
        return config.find(TYPE)
                .or(() -> config.find(AGGREGATE).map(aggregate -> Attribute.Type.NUMERIC))
                .or(() -> Optional.of(Attribute.Type.TEXT)
                        .filter(text -> config.isSet(LANGUAGE) || config.isSet(STOP_WORDS)));
    }

    private static AttributeSpec spec(String property, Config config, Predicate<String> isRepeated) {
        Optional<Aggregate> aggregate = config.find(RELATIONSHIP_TYPE)
                .filter(through -> type(config).equals(Optional.of(Attribute.Type.NUMERIC)))
                .map(through -> config.find(AGGREGATE).orElse(Aggregate.MEAN));
        Optional<Direction> direction = config.find(DIRECTION).filter(given -> given != Direction.BOTH);
        String name = Stream.of(
                        config.find(RELATIONSHIP_TYPE),
                        Optional.of(property).filter(given -> !given.isEmpty()),
                        direction.map(AttributeKeys::inLowerCase))
                .flatMap(Optional::stream)
                .collect(Collectors.joining("."));
        // Under the property's own name, a count would pass for its values.
        String suffix = aggregate
                .filter(how -> how == Aggregate.COUNT || isRepeated.test(name))
                .map(how -> "." + inLowerCase(how))
                .orElse("");
        return new AttributeSpec(
                name + suffix,
                property,
                config.find(RELATIONSHIP_TYPE),
                config.get(DIRECTION),
                config.isSet(RELATIONSHIP_PROPERTY),
                type(config),
                config.get(WEIGHT),
                config.find(BINS).stream().mapToInt(Integer::intValue).findAny(),
                config.find(SEPARATOR),
                config.get(CASE_SENSITIVE),
                config.find(MIN_COUNT).stream().mapToInt(Integer::intValue).findAny(),
                config.find(MISSING_VALUES).orElse(List.of()),
                config.find(DECIMAL_SEPARATOR),
                config.find(DATE_FORMAT),
                config.get(LANGUAGE),
                config.find(STOP_WORDS).orElse(List.of()),
                aggregate);
    }

    private static String inLowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
