package org.attributedcommunities.config;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.attributedcommunities.core.graph.Range;
import org.attributedcommunities.core.names.Names;
import org.jspecify.annotations.Nullable;

/**
 * A configuration key: its name, its default as a Cypher value, and how a value is checked and converted. The parser
 * throws with what the value must be.
 */
public record Key<T>(String name, @Nullable Object fallback, Function<Object, T> parser) {
    /** A value is not what its key takes. The message says what it takes. */
    private static final class Expected extends RuntimeException {
        private static final long serialVersionUID = 1;

        Expected(String what) {
            super(what);
        }
    }

    T parse(Object value) {
        try {
            return parser.apply(value);
        } catch (Expected expected) {
            String shown = value instanceof String ? "'" + value + "'" : value.toString();
            throw new IllegalArgumentException(name + " must be " + expected.getMessage() + ", but is "
                    + Names.clean(shown.substring(0, Math.min(80, shown.length()))) + ".");
        }
    }

    static RuntimeException expected(String what) {
        return new Expected(what);
    }

    /** JavaScript sends every number as a float, so a whole float counts. */
    private static boolean isWhole(Object value) {
        return value instanceof Number number
                && number.doubleValue() == Math.rint(number.doubleValue())
                && Double.isFinite(number.doubleValue());
    }

    static Key<Long> anyInteger(String name, long fallback) {
        return new Key<>(name, fallback, value -> {
            if (!isWhole(value)) {
                throw expected("an integer");
            }
            return ((Number) value).longValue();
        });
    }

    /** A value past the largest int is taken as that. */
    static Key<Integer> integer(String name, @Nullable Integer fallback, Range range) {
        return new Key<>(name, fallback == null ? null : (Object) fallback.longValue(), value -> {
            if (!isWhole(value) || !range.contains(((Number) value).doubleValue())) {
                throw expected("an integer " + range.describe());
            }
            return (int) Math.min(Integer.MAX_VALUE, ((Number) value).longValue());
        });
    }

    static Key<Integer> count(String name, @Nullable Integer fallback) {
        return integer(name, fallback, Range.COUNT);
    }

    static Key<Double> number(String name, @Nullable Double fallback, Range range) {
        return new Key<>(name, fallback, value -> {
            if (!(value instanceof Number number) || !range.contains(number.doubleValue())) {
                throw expected("a number " + range.describe());
            }
            return number.doubleValue();
        });
    }

    static Key<Boolean> flag(String name, @Nullable Boolean fallback) {
        return new Key<>(name, fallback, value -> {
            if (!(value instanceof Boolean flag)) {
                throw expected("true or false");
            }
            return flag;
        });
    }

    static Key<String> text(String name, @Nullable String fallback) {
        return new Key<>(name, fallback, value -> {
            if (!(value instanceof String text) || text.isBlank() || text.indexOf('\0') >= 0) {
                throw expected("a string that is not blank");
            }
            return text;
        });
    }

    /** One value stands for a list of one. */
    static Key<List<?>> list(String name) {
        return new Key<>(name, null, Key::asList);
    }

    static List<?> asList(Object value) {
        return value instanceof List<?> list ? list : List.of(value);
    }

    /** In order of name, with NaN for what is no number. Empty if the value is no map. */
    static Map<String, Double> asNumbers(Object value) {
        Map<String, Double> numbers = new TreeMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((name, entry) ->
                    numbers.put(name.toString(), entry instanceof Number number ? number.doubleValue() : Double.NaN));
        }
        return numbers;
    }

    static Key<List<String>> texts(String name) {
        return new Key<>(name, null, value -> {
            if (!asList(value).stream().allMatch(String.class::isInstance)) {
                throw expected("a string or a list of strings");
            }
            return asList(value).stream().map(String.class::cast).toList();
        });
    }

    /** An enum's constants, spelled in camel case. */
    static <E extends Enum<E>> Key<E> choice(String name, Class<E> type, @Nullable E fallback) {
        List<E> choices = List.of(type.getEnumConstants());
        return new Key<>(
                name,
                fallback == null ? null : spelling(fallback),
                value -> choices.stream()
                        .filter(choice ->
                                value instanceof String text && spelling(choice).equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() -> expected(choices.stream()
                                .map(Key::spelling)
                                .collect(Collectors.joining("', '", "one of '", "'")))));
    }

    private static String spelling(Enum<?> constant) {
        return Pattern.compile("_(.)")
                .matcher(constant.name().toLowerCase(Locale.ROOT))
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }

    /** The same key, which also takes {@code 'auto'} and then has no value of its own. */
    Key<Optional<T>> orAuto() {
        return new Key<>(name, fallback == null ? "auto" : fallback, value -> {
            try {
                return value instanceof String text && text.equalsIgnoreCase("auto")
                        ? Optional.empty()
                        : Optional.of(parser.apply(value));
            } catch (Expected expected) {
                throw expected(expected.getMessage() + ", or 'auto'");
            }
        });
    }
}
