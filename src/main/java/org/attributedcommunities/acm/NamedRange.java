package org.attributedcommunities.acm;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.BitSet;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.names.Names;

/** A concern such as 'age>=65': the numbers, dates or times on one side of a bound. */
final class NamedRange {
    private static final Pattern COMPARISON = Pattern.compile("\\s*([<>]=?)\\s*(.*)");

    private NamedRange() {}

    /** The operator and the bound, if the name is a range of that attribute. */
    static Optional<MatchResult> in(String name, Attribute attribute) {
        return IntStream.range(0, name.length())
                .filter(at -> name.charAt(at) == '<' || name.charAt(at) == '>')
                .filter(at -> Names.fold(name.substring(0, at)).equals(Names.fold(attribute.name())))
                .mapToObj(at -> COMPARISON.matcher(name.substring(at).strip()))
                .filter(Matcher::matches)
                .map(Matcher::toMatchResult)
                .findFirst();
    }

    static NamedValue of(String name, MatchResult range, Attribute attribute) {
        if (!(attribute instanceof Attribute.Numbers numbers)) {
            throw new IllegalArgumentException("concernedAttributes names the range '" + name + "', but '"
                    + attribute.name() + "' is read as " + attribute.type().label()
                    + ". Name one of its values, or pass it in attributes with type: 'numeric'.");
        }
        String operator = range.group(1);
        double bound = quantity(range.group(2), numbers, name);
        BitSet holders = new BitSet();
        for (int node = 0; node < numbers.values().length; node++) {
            double value = numbers.values()[node];
            holders.set(
                    node,
                    value == bound ? operator.endsWith("=") : operator.startsWith("<") ? value < bound : value > bound);
        }
        return new NamedValue(attribute, attribute.name() + operator + range.group(2), holders, true);
    }

    /** As the attribute holds it: a number as it is, and anything temporal in seconds. How it prints 0 tells its kind. */
    private static double quantity(String bound, Attribute.Numbers numbers, String name) {
        String zero = numbers.format().apply(0);
        try {
            if (zero.startsWith("P")) {
                return Duration.parse(bound).toMillis() / 1e3;
            }
            if (zero.contains(":")) {
                return LocalTime.parse(bound).toNanoOfDay() / 1e9;
            }
            if (zero.contains("-")) {
                return NamedValue.instant(bound.contains("T") ? bound : bound + "T00:00")
                                .toEpochMilli()
                        / 1e3;
            }
            return new BigDecimal(bound).doubleValue();
        } catch (DateTimeParseException | NumberFormatException | ArithmeticException unfit) {
            throw new IllegalArgumentException("concernedAttributes names the range '" + name
                    + "', but its bound cannot be compared with the values of '" + numbers.name()
                    + "'. Write it as in '" + numbers.name() + ">=" + zero + "'.");
        }
    }
}
