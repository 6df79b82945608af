package org.attributedcommunities.explain;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.names.Decimals;

/** Where a member's values differ from those of the other members. A missing value is no difference. */
public final class Differences {
    /** It takes this many other members with a value to tell what is typical. Derived: the fewest that have quartiles. */
    public static final int LEAST_OTHERS = 3;

    /** A number differs beyond the quartiles by this many times their distance. Derived: Tukey's fences. */
    private static final double FENCE = 1.5;

    /** The words or tags that are listed. A limit on the size of a row. */
    private static final int LISTED = 10;

    /** The values are those of Cypher: numbers, booleans or text, and for words, tags and places lists of text. */
    public record Difference(String attribute, Object value, Object typical) {}

    private interface Check {
        Optional<Difference> of(int member);
    }

    private final List<Attribute> attributes;
    private final Set<String> scalars;
    private final Job job;

    /** A short vector counts by its coordinates. An embedding has no typical value that a reader could use. */
    public Differences(List<Attribute> all, Job job) {
        attributes = all.stream()
                .flatMap(attribute -> attribute instanceof Attribute.Vectors vectors
                        ? IntStream.range(0, vectors.isWhole() ? 0 : vectors.width())
                                .<Attribute>mapToObj(vectors::coordinate)
                        : Stream.of(attribute))
                .toList();
        scalars = all.stream().map(Attribute::name).collect(Collectors.toSet());
        this.job = job;
    }

    /** For the members of one community, at the cost of their values. */
    public IntFunction<List<Difference>> within(int[] members) {
        List<Check> checks =
                attributes.stream().map(attribute -> check(attribute, members)).toList();
        return member -> IntStream.range(0, checks.size())
                .filter(i -> !attributes.get(i).isMissing(member))
                .mapToObj(i -> checks.get(i).of(member))
                .flatMap(Optional::stream)
                .toList();
    }

    private Check check(Attribute attribute, int[] members) {
        job.check();
        int[] holders = Arrays.stream(members)
                .filter(node -> !attribute.isMissing(node))
                .toArray();
        if (holders.length <= LEAST_OTHERS) {
            return member -> Optional.empty();
        }
        return attribute instanceof Attribute.Numbers numbers
                ? ofNumbers(numbers, holders)
                : ofTokens(Features.tokensOf(attribute), holders);
    }

    private Check ofNumbers(Attribute.Numbers numbers, int[] holders) {
        double[] sorted = Arrays.stream(holders)
                .mapToDouble(node -> numbers.values()[node])
                .sorted()
                .toArray();
        int others = sorted.length - 1;
        return member -> {
            double value = numbers.values()[member];
            IntToDoubleFunction ofOthers = rank -> sorted[rank] < value ? sorted[rank] : sorted[rank + 1];
            double low = ofOthers.applyAsDouble((others - 1) / 4);
            double high = ofOthers.applyAsDouble(others - 1 - (others - 1) / 4);
            return Math.max(low - value, value - high) > FENCE * (high - low)
                    ? Optional.of(new Difference(
                            numbers.name(), shown(numbers, value), shown(numbers, ofOthers.applyAsDouble(others / 2))))
                    : Optional.empty();
        };
    }

    /** A date is shown as a bin's edge would be, and a coordinate with the digits of the float that it was read as. */
    private Object shown(Attribute.Numbers numbers, double value) {
        if (!scalars.contains(numbers.name())) {
            return Double.valueOf(Float.toString((float) value));
        }
        String text = numbers.format().apply(value);
        if (!text.equals(Decimals.plain(value))) {
            return text;
        }
        return value == (long) value ? Long.valueOf((long) value) : (Object) value;
    }

    /** A value is typical if most of the others hold it, and a member differs if it lacks most of those. */
    private Check ofTokens(Attribute.Tokens tokens, int[] holders) {
        Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
        for (int node : holders) {
            job.checkAt(node);
            Arrays.stream(valuesOf(tokens, node)).forEach(token -> counts.addTo(token, 1));
        }
        int others = holders.length - 1;
        int[] common = counts.keySet()
                .intStream()
                .filter(token -> 2 * counts.get(token) > others)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(token -> -counts.get(token.intValue()))
                        .thenComparingInt(token -> token))
                .mapToInt(token -> token)
                .toArray();
        return member -> {
            int[] own = valuesOf(tokens, member);
            IntPredicate holds = token -> Arrays.binarySearch(own, token) >= 0;
            int[] typical = Arrays.stream(common)
                    .filter(token -> 2 * (counts.get(token) - (holds.test(token) ? 1 : 0)) > others)
                    .toArray();
            return 2 * Arrays.stream(typical).filter(holds).count() < typical.length
                    ? Optional.of(new Difference(tokens.name(), shown(tokens, own), shown(tokens, typical)))
                    : Optional.empty();
        };
    }

    /** A boolean has the token 0 for true, and here gets 1 for false. */
    private static int[] valuesOf(Attribute.Tokens tokens, int node) {
        return tokens.type() == Attribute.Type.BOOLEAN
                ? new int[] {1 - tokens.rows().size(node)}
                : tokens.rows().row(node);
    }

    private static Object shown(Attribute.Tokens tokens, int[] values) {
        if (tokens.type() == Attribute.Type.BOOLEAN) {
            return values[0] == 0;
        }
        List<String> names = Arrays.stream(values)
                .limit(LISTED)
                .mapToObj(token ->
                        tokens.labels().get(token).substring(tokens.name().length() + 1))
                .toList();
        return tokens.type() == Attribute.Type.CATEGORICAL && names.size() == 1 ? names.get(0) : names;
    }
}
