package org.attributedcommunities.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.attributedcommunities.demo.Cypher;

/** What filters cost a projection, and how a path of via grows around hubs. */
final class SelectionBenchmark {
    private static final int ACCOUNTS = 100_000;
    private static final int GROUP = 5;
    private static final int ROUNDS = 7;

    private SelectionBenchmark() {}

    static void run() {
        Benchmark.onServer(SelectionBenchmark::filters);
        Benchmark.onServer(SelectionBenchmark::hubs);
    }

    private static void filters(Cypher cypher) {
        Stored stored = Stored.load(cypher, Planted.overlap(ACCOUNTS, 1));
        cypher.rows(
                "MATCH (a)-[r]->(b) CALL (a, r, b) { SET r.amount = 1.0 + (a.n + b.n) % 1000, r.day = a.n % 30 } IN TRANSACTIONS");
        Map<String, Object> onNodes = Map.of(stored.label(), Map.of("n", Map.of("gte", 0)));
        Map<String, Object> onAmount = Map.of("LINK", Map.of("amount", Map.of("gt", 0)));
        Map<String, Object> onTwo = Map.of("LINK", Map.of("amount", Map.of("gt", 0), "day", Map.of("lt", 99)));
        // The method's own time does not count, so it gets as little to do as it can.
        Map<String, Object> plain =
                stored.config("maxIterations", 1, "weighAttributes", false, "topK", 1, "dimensions", 2);
        Map<String, Map<String, Object>> calls = new LinkedHashMap<>();
        calls.put("links alone", Cypher.with(plain, "attributes", List.of()));
        calls.put("with attributes", plain);
        calls.put("with attributes and weights", Cypher.with(plain, "relationshipWeightProperty", "amount"));
        Table table = Table.ofRatios("The projection with a filter that passes everything, against none");
        calls.forEach((name, config) -> List.of(
                        Map.entry("a node's property", onNodes),
                        Map.entry("a relationship's", onAmount),
                        Map.entry("two of a relationship's", onTwo))
                .forEach(filter -> table.compare(
                        name + ": " + filter.getKey(),
                        projections(cypher, Cypher.with(config, "filters", filter.getValue()), config))));
        table.print();
    }

    /** The least time of each in turn. The first rounds warm up, and a collection can double so short a time. */
    private static Measure.Pair projections(Cypher cypher, Map<String, Object> first, Map<String, Object> second) {
        ToDoubleFunction<Map<String, Object>> seconds =
                config -> Cypher.number(cypher.call("lict.stats", config).get("preProcessingMillis")) / 1000;
        return Stream.generate(() -> new Measure.Pair(seconds.applyAsDouble(first), seconds.applyAsDouble(second)))
                .limit(ROUNDS)
                .reduce((one, other) ->
                        new Measure.Pair(Math.min(one.first(), other.first()), Math.min(one.second(), other.second())))
                .orElseThrow();
    }

    private static void hubs(Cypher cypher) {
        Table table = Table.ofRatios("A path with hubs on every step, at 100,000 customers against 10,000");
        Map<String, Object> large = shop(cypher, 100_000);
        Map<String, Object> small = shop(cypher, 10_000);
        for (int minShared : new int[] {1, 2}) {
            UnaryOperator<Map<String, Object>> keys = shop -> Cypher.with(
                    shop, "via", Map.of("path", Objects.requireNonNull(shop.get("via")), "minShared", minShared));
            table.compare(
                    "The projection, minShared " + minShared,
                    projections(cypher, keys.apply(large), keys.apply(small)));
            table.compare(
                    "lict.stats, minShared " + minShared,
                    Measure.inTurn(
                            () -> cypher.call("lict.stats", keys.apply(large)),
                            () -> cypher.call("lict.stats", keys.apply(small))));
        }
        table.print();
    }

    /**
     * Groups of five order two products each. A tenth of all orders also belong to one customer, and half hold one bestseller.
     * One order has half of the customers and of the products, another half of the customers and one product, and a third
     * one customer and half of the products. Returns the call's keys.
     */
    private static Map<String, Object> shop(Cypher cypher, int customers) {
        String size = Integer.toString(customers);
        cypher.rows("""
                CREATE (:CustomerSIZE:HubSIZE {role: 'buyer'})-[:PLACED]->(:OrderSIZE:HubSIZE {role: 'wide'}), (:ProductSIZE:HubSIZE {role: 'bestseller'}),
                  (:OrderSIZE:HubSIZE {role: 'both'}), (:OrderSIZE:HubSIZE {role: 'guest'})-[:CONTAINS]->(:ProductSIZE)""".replace("SIZE", size));
        cypher.rows("""
                MATCH (buyer:HubSIZE {role: 'buyer'}), (wide:HubSIZE {role: 'wide'}), (best:HubSIZE {role: 'bestseller'}), (both:HubSIZE {role: 'both'}), (guest:HubSIZE {role: 'guest'})
                UNWIND range(0, SIZE / $group - 1) AS g
                CALL (g, buyer, wide, best, both, guest) {
                  CREATE (p:ProductSIZE), (q:ProductSIZE), (both)-[:CONTAINS]->(p), (wide)-[:CONTAINS]->(q)
                  WITH p, q UNWIND range(0, $group - 1) AS i
                  CREATE (c:CustomerSIZE)-[:PLACED]->(o:OrderSIZE)-[:CONTAINS]->(p), (o)-[:CONTAINS]->(q)
                  FOREACH (once IN [x IN [1] WHERE (g + i) % 2 = 0] | CREATE (o)-[:CONTAINS]->(best), (c)-[:PLACED]->(both), (c)-[:PLACED]->(guest))
                  FOREACH (once IN [x IN [1] WHERE i = 0 AND g % 2 = 0] | CREATE (buyer)-[:PLACED]->(o))
                } IN TRANSACTIONS OF 1000 ROWS""".replace("SIZE", size), Map.of("group", GROUP));
        return Map.of(
                "nodeLabels",
                "Customer" + size,
                "via",
                List.of("Order" + size, "Product" + size),
                "attributes",
                List.of(),
                "concurrency",
                2);
    }
}
