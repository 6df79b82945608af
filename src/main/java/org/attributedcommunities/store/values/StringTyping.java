package org.attributedcommunities.store.values;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decides what a column of strings holds, and says so wherever that takes a guess. */
final class StringTyping {
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d+");
    private static final Pattern CODE = Pattern.compile("0\\d+|\\d{16,}");
    private static final Pattern GROUPED = Pattern.compile("[+-]?\\d[\\d., ']*+");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");
    private static final Pattern WITH_UNIT = Pattern.compile("[+-]?\\p{Sc} ?[\\d.,]++|[+-]?[\\d.,]++ ?[%\\p{Sc}]");
    private static final Pattern LOCAL_DATE = Pattern.compile(
            "\\d{1,4}[/.-](\\d\\d?|\\p{Alpha}{3})[/.-]\\d{1,4}( .*)?|\\d\\d? \\p{Alpha}{3,9} \\d{4}|\\p{Alpha}{3,9} \\d\\d?, \\d{4}");
    /** Strings are categories unless this share of them spells something else. */
    private static final double TYPED_SHARE = 0.8;

    private final StoredColumn column;
    private final AttributeSpec spec;
    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final Map<String, Object> parsed = new HashMap<>();

    private StringTyping(StoredColumn column) {
        this.column = column;
        spec = column.spec();
        if (spec.type().isEmpty() && spec.decimalSeparator().isEmpty()) {
            column.replace(this::spelled);
        }
        for (Object value : column.values()) {
            if (value instanceof String text && counts.merge(text, 1, Integer::sum) == 1) {
                column.job().check();
                parsed.computeIfAbsent(text, unread -> Literals.parse(unread, spec));
            }
        }
    }

    /** A half-converted import leaves values beside strings. They are judged as the strings that they once were. */
    private Object spelled(Object value) {
        if (value instanceof String) {
            return value;
        }
        String text = StoredValue.text(value);
        boolean undated = value instanceof Number && spec.dateFormat().isPresent();
        if (!undated && parsed.putIfAbsent(text, value) == null) {
            column.memory().claim(Cleaner.BYTES_PER_STRING);
        }
        return text;
    }

    /** Replaces the strings by the values that they spell, if they do. Returns whether they are sentences. */
    static boolean apply(StoredColumn column) {
        return new StringTyping(column).decide();
    }

    private boolean decide() {
        boolean declared = spec.type().isPresent()
                || spec.decimalSeparator().isPresent()
                || spec.dateFormat().isPresent();
        Predicate<String> untyped = text -> parsed.get(text) instanceof String;
        refuseIfTypical(
                LOCAL_DATE,
                text -> spec.dateFormat().isEmpty()
                        && !Literals.ISO_DATE.matcher(text).matches(),
                "a date in a format that cannot be guessed",
                "dateFormat: 'd/M/yyyy'");
        refuseIfTypical(
                GROUPED,
                text -> spec.decimalSeparator().isEmpty()
                        && Literals.halfWidth(text).matches("[+-]?\\d+([,. ']\\d{3})*([.,]\\d+)?"),
                "a number in which a comma may mark decimals (decimalSeparator ',') or thousands ('.')",
                "decimalSeparator: ','");
        if (!declared
                && (share(untyped.negate()) < TYPED_SHARE
                        || first(matching(CODE)).isPresent())) {
            boolean sentences = Prose.isIn(counts, column);
            if (!sentences) {
                warnAboutCategories();
            }
            return sentences;
        }
        first(untyped).ifPresent(text -> {
            throw column.error("has " + column.cite(text) + ", which "
                    + spec.dateFormat()
                            .map(pattern -> "is no date in the dateFormat '" + pattern
                                    + "' (d is the day, M the month and y the year)")
                            .orElse("cannot be read as a number, a date or a boolean")
                    + ". Correct it, or pass "
                    + spec.with("missingValues: [" + StoredValue.show(text) + "]") + " or "
                    + spec.with("type: 'categorical'") + ".");
        });
        counts.keySet().stream()
                .filter(Literals::isPlaceholder)
                .findFirst()
                .ifPresent(text ->
                        column.warn("has " + column.cite(text) + ", which was read as missing. Confirm that with "
                                + spec.with("missingValues: ['" + text + "']") + "."));
        if (!declared && share(matching(WHOLE)) == 1) {
            column.warn("holds whole numbers as strings, such as '"
                    + first(text -> true).orElseThrow() + "', which were read as quantities. If they are codes, pass "
                    + spec.with("type: 'categorical'") + "; type: 'numeric' confirms this reading.");
        } else if (!declared && share(matching(WHOLE).or(matching(THOUSANDS))) == 1) {
            column.warn("has '" + first(matching(THOUSANDS)).orElseThrow()
                    + "', whose point was read as a decimal point. Settle it with " + spec.with("decimalSeparator: '.'")
                    + " or ','.");
        }
        spec.dateFormat()
                .filter(pattern -> pattern.contains("yy") && !pattern.contains("yyyy"))
                .ifPresent(
                        pattern -> column.warn(
                                "has two-digit years, which dateFormat reads as 2000 to 2099. Store four digits if any is earlier."));
        column.replace(value ->
                value instanceof String text ? (Literals.isPlaceholder(text) ? null : parsed.get(text)) : value);
        return false;
    }

    /** Refuses a column that mostly has this form, if some of it could not be read. */
    private void refuseIfTypical(Pattern form, Predicate<String> unsettled, String what, String setting) {
        Optional<String> sample = first(
                matching(form).and(text -> parsed.get(text) instanceof String).and(unsettled));
        if (sample.isPresent() && share(matching(form)) >= TYPED_SHARE) {
            throw column.error("has " + column.cite(sample.get()) + ", " + what + ". Pass " + spec.with(setting)
                    + " with the form that it has, or " + spec.with("type: 'categorical'") + ".");
        }
    }

    private void warnAboutCategories() {
        if (share(matching(WHOLE)) >= TYPED_SHARE) {
            column.warn("holds digits such as '" + first(matching(CODE)).orElseThrow()
                    + "', which were read as codes. Settle it with " + spec.with("type: 'categorical'")
                    + " or 'numeric'.");
        } else if (share(matching(WITH_UNIT).or(text -> !(parsed.get(text) instanceof String))) >= 0.5) {
            column.warn("holds numbers or dates together with units or other text, such as "
                    + StoredValue.show(
                            first(text -> parsed.get(text) instanceof String).orElse(""))
                    + ", and was read as categories. Convert it, or confirm with " + spec.with("type: 'categorical'")
                    + ".");
        } else {
            Stream.of(";", "|", ",")
                    .filter(mark -> share(text -> text.contains(mark)) > (mark.equals(",") ? 0.1 : 0))
                    .findFirst()
                    .ifPresent(mark -> column.warn("has "
                            + StoredValue.show(
                                    first(text -> text.contains(mark)).orElseThrow())
                            + ", which was read as one category. If it is a list, pass "
                            + spec.with("separator: '" + mark + "'") + "; type: 'categorical' confirms this reading."));
        }
        counts.keySet().stream()
                .filter(text -> Literals.isPlaceholder(text) && text.matches("(?i)#?n/a|null|nan|\\\\n"))
                .findFirst()
                .ifPresent(text ->
                        column.warn("has '" + text + "', which was read as a category. If it means no value, pass "
                                + spec.with("missingValues: ['" + text + "']") + "."));
    }

    private static Predicate<String> matching(Pattern form) {
        Matcher matcher = form.matcher("");
        return text -> text.length() <= Literals.MAX_LENGTH
                && matcher.reset(Literals.halfWidth(text)).matches();
    }

    private Optional<String> first(Predicate<String> test) {
        return counts.keySet().stream()
                .filter(text -> !Literals.isPlaceholder(text) && test.test(text))
                .findFirst();
    }

    /** The share of the nodes, placeholders aside, whose string passes. */
    private double share(Predicate<String> test) {
        long passing = 0;
        long all = 0;
        for (Map.Entry<String, Integer> entry : counts.entrySet()) {
            if (!Literals.isPlaceholder(entry.getKey())) {
                column.job().checkAt(all);
                all += entry.getValue();
                passing += test.test(entry.getKey()) ? entry.getValue() : 0;
            }
        }
        return all == 0 ? 0 : passing / (double) all;
    }
}
