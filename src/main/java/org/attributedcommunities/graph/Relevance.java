package org.attributedcommunities.graph;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How much a named attribute explains something. */
public record Relevance(String name, double value) {
    /** Most relevant first, and by name among equals. */
    public static final Comparator<Relevance> ORDER =
            Comparator.comparingDouble(Relevance::value).reversed().thenComparing(Relevance::name);

    /** Each attribute's share of the relevance over all communities, which count by their size. */
    public static List<Relevance> overall(List<Community> communities) {
        Map<String, Double> sums = new TreeMap<>();
        for (Community community : communities) {
            community
                    .attributes()
                    .forEach(entry -> sums.merge(entry.name(), entry.value() * community.size(), Double::sum));
        }
        double total = sums.values().stream().mapToDouble(Double::doubleValue).sum();
        return sums.entrySet().stream()
                .map(sum -> new Relevance(sum.getKey(), total > 0 ? sum.getValue() / total : 0))
                .sorted(ORDER)
                .toList();
    }
}
