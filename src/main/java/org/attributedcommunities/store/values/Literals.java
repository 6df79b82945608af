package org.attributedcommunities.store.values;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the strings that LOAD CSV leaves as the values that they spell. */
public final class Literals {
    /**
     * No longer string spells a value: a double in plain digits has up to 1,077. It keeps long texts from the patterns.
     */
    public static final int MAX_LENGTH = 1100;

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("[+-]?(\\d*|\\d{1,3}([. ']\\d{3}){1,9})(,\\d+)?([eE][+-]?\\d+)?");
    private static final Pattern DECIMAL_POINT =
            Pattern.compile("[+-]?(\\d*|\\d{1,3}([, ']\\d{3}){1,9})(\\.\\d+)?([eE][+-]?\\d+)?");
    static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:.*)?");
    private static final Pattern TIME = Pattern.compile("\\d\\d:\\d\\d(:\\d\\d(\\.\\d+)?)?");
    private static final Pattern DURATION = Pattern.compile("P(?=.*\\d)((?:\\d+[YMWD]){0,4})(T(?:[\\d.]+[HMS]){1,3})?");
    private static final Set<String> PLACEHOLDERS = Set.of(
            "n/a",
            "na",
            "#n/a",
            "nan",
            "null",
            "none",
            "nil",
            "-",
            "--",
            "?",
            "\\n",
            "unknown",
            "inf",
            "-inf",
            "infinity",
            "+inf",
            "+infinity",
            "-infinity");

    private static final int LONGEST_PLACEHOLDER =
            PLACEHOLDERS.stream().mapToInt(String::length).max().orElseThrow();

    private Literals() {}

    public static Optional<Object> number(String text) {
        return Optional.of(text)
                .filter(digits -> digits.length() <= MAX_LENGTH)
                .map(Literals::halfWidth)
                .filter(digits -> NUMBER.matcher(digits).matches())
                .map(Double::valueOf);
    }

    /** East Asian keyboards type digits and signs in full width. Folding would also make 102 of a squared 10. */
    static String halfWidth(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] >= '\uff01' && letters[i] <= '\uff5e') {
                letters[i] = (char) (letters[i] - '\uff01' + '!');
            }
        }
        return new String(letters);
    }

    /** Whether people write this where they have no value. */
    static boolean isPlaceholder(String text) {
        return text.length() <= LONGEST_PLACEHOLDER && PLACEHOLDERS.contains(text.toLowerCase(Locale.ROOT));
    }

    /** The boolean, number or temporal value that a cleaned string spells, or else the string. */
    static Object parse(String text, AttributeSpec spec) {
        Object value = text.length() > MAX_LENGTH ? text : parseHalfWidth(halfWidth(text), spec);
        return value instanceof String ? text : value;
    }

    private static Object parseHalfWidth(String text, AttributeSpec spec) {
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return Boolean.valueOf(text);
        }
        if (spec.dateFormat().isPresent()) {
            return temporal(text, spec);
        }
        String digits = spec.decimalSeparator()
                .map(mark -> (mark.equals(",") ? DECIMAL_COMMA : DECIMAL_POINT)
                                .matcher(text)
                                .matches()
                        ? text.replaceAll(mark.equals(",") ? "[. ']" : "[, ']", "")
                                .replace(',', '.')
                        : "")
                .orElse(text);
        return number(digits).orElseGet(() -> temporal(text, spec));
    }

    private static Object temporal(String text, AttributeSpec spec) {
        try {
            if (spec.dateFormat().isPresent()) {
                // Strict parsing refuses 30 February, and wants the year without an era.
                return DateTimeFormatter.ofPattern(spec.dateFormat().get().replace("yy", "uu"), Locale.ENGLISH)
                        .withResolverStyle(ResolverStyle.STRICT)
                        .parseBest(text, ZonedDateTime::from, LocalDateTime::from, LocalDate::from, LocalTime::from);
            }
            if (ISO_DATE.matcher(text).matches()) {
                return text.length() == 10
                        ? LocalDate.parse(text)
                        : DateTimeFormatter.ISO_DATE_TIME.parseBest(
                                text.replace(' ', 'T'), ZonedDateTime::from, LocalDateTime::from);
            }
            Matcher duration = DURATION.matcher(text);
            if (duration.matches()) {
                double days =
                        duration.group(1).isEmpty() ? 0 : StoredValue.quantity(Period.parse("P" + duration.group(1)));
                return (duration.group(2) == null ? Duration.ZERO : Duration.parse("P" + duration.group(2)))
                        .plusSeconds((long) days);
            }
            return TIME.matcher(text).matches() ? LocalTime.parse(text) : text;
        } catch (DateTimeException notTemporal) {
            return text;
        }
    }
}
