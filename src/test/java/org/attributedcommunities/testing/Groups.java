package org.attributedcommunities.testing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.attributedcommunities.demo.Cypher;

/** A small graph that every method can solve: three tight groups of twelve, each with a city of its own. */
public final class Groups {
    public static final List<String> METHODS = List.of("cesna", "focusco", "acm", "lict");
    public static final Set<List<Long>> TRUTH = LongStream.of(0, 12, 24)
            .mapToObj(first -> LongStream.range(first, first + 12).boxed().toList())
            .collect(Collectors.toSet());
    public static final String NODES = """
            UNWIND range(0, 35) AS n
            CREATE (:P {n: n, city: ['Oslo', 'Rome', 'Lima'][n / 12], age: 20 + 20 * (n / 12) + n % 3, tags: ['t' + n / 12, 'x' + n % 5], active: n < 12})""";
    public static final String PAIRS = """
            MATCH (a:P), (b:P)
            WHERE a.n < b.n AND (a.n / 12 = b.n / 12 AND (a.n * a.n + 3 * b.n + a.n * b.n) % 7 < 6 OR [a.n, b.n] IN [[0, 12], [13, 26], [2, 30], [2, 17]])
            """;
    public static final String CREATE = NODES + " WITH count(*) AS created " + PAIRS + "CREATE (a)-[:R]->(b)";

    private Groups() {}

    /** The query that makes these assignments on every node {@code p}, with its number {@code n} and its group {@code g}. */
    public static String setting(String assignments) {
        return "MATCH (p:P) WITH p, p.n AS n, p.n / 12 AS g SET " + assignments;
    }

    public static Map<String, Object> config(String method) {
        Map<String, Object> shared = Map.of("nodeLabels", "P", "attributes", List.of("city", "age", "tags", "active"));
        return switch (method) {
            case "focusco" -> Cypher.with(shared, "focusWeights", Map.of("city", 1));
            case "acm" -> Cypher.with(shared, "concernedAttributes", "city");
            default -> shared;
        };
    }
}
