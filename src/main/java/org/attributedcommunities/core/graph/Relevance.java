package org.attributedcommunities.core.graph;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;

/**
 * How much a named part of an attribute explains something.
 *
 * @param attribute the name of that attribute
 * @param token the number of its value, bin or region, or {@link #WHOLE}
 * @param holders the nodes with the value, where the caller named one that no token stands for
 */
public record Relevance(String name, double value, String attribute, int token, Optional<BitSet> holders) {
    /** The token of an attribute that is meant as a whole. Derived: no token has this number. */
    public static final int WHOLE = -1;

    /** Most relevant first, and by name among equals. */
    public static final Comparator<Relevance> ORDER =
            Comparator.comparingDouble(Relevance::value).reversed().thenComparing(Relevance::name);

    public Relevance(String name, double value, String attribute, int token) {
        this(name, value, attribute, token, Optional.empty());
    }

    /** Each name's share of the relevance over all communities, which count by their size. */
    public static List<Relevance> overall(List<Community> communities) {
        List<Relevance> sums = merged(
                communities.stream()
                        .flatMap(community -> community.attributes().stream()
                                .map(entry -> entry.withValue(entry.value * community.size()))),
                Double::sum);
        double total = sums.stream().mapToDouble(Relevance::value).sum();
        return sums.stream()
                .map(sum -> sum.withValue(total > 0 ? sum.value / total : 0))
                .toList();
    }

    /** One entry for each name, in {@link #ORDER}. The coordinates of a vector all bear its name. */
    public static List<Relevance> merged(Stream<Relevance> entries, DoubleBinaryOperator merge) {
        Map<String, Relevance> byName = new HashMap<>();
        entries.forEachOrdered(entry -> byName.merge(
                entry.name, entry, (first, next) -> first.withValue(merge.applyAsDouble(first.value, next.value))));
        return byName.values().stream().sorted(ORDER).toList();
    }

    private Relevance withValue(double other) {
        return new Relevance(name, other, attribute, token, holders);
    }
}
