package org.attributedcommunities.benchmark;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.attributedcommunities.demo.Cypher;

/** What attributes: 'auto' costs beside naming the right attribute, and how via and communities.explain grow. */
final class FirstCallBenchmark {
    private static final int SEEDS = 3;
    private static final int GROUP = 5;

    private FirstCallBenchmark() {}

    static void run() {
        PublicData.configured().ifPresent(FirstCallBenchmark::auto);
        growth();
    }

    private static void auto(PublicData folder) {
        Table table = new Table(
                "'auto' beside the right attribute, count given",
                "Data",
                "Method",
                "Chosen",
                "NMI named",
                "NMI auto",
                "Seconds named",
                "Time ratio");
        Benchmark.onServer(cypher -> {
            for (String name : Benchmark.choice("sets", PublicData.NINE).orElse(PublicData.NINE).stream()
                    .filter(folder::has)
                    .toList()) {
                Stored stored = Stored.load(cypher, folder.labelled(name));
                addUselessProperties(stored);
                int count = stored.data().truth().size();
                for (String method : List.of("cesna", "lict")) {
                    Object[] auto = {"communityCount", count, "attributes", "auto"};
                    Measure.Pair seconds = Measure.inTurn(
                            () -> stored.call(method + ".stats", auto),
                            () -> stored.call(method + ".stats", "communityCount", count));
                    table.add(
                            name,
                            method,
                            ((Map<?, ?>) stored.call(method + ".stats", auto).get("configuration")).get("attributes"),
                            nmi(stored, method, stored.config().get("attributes")),
                            nmi(stored, method, "auto"),
                            seconds.second(),
                            seconds.first() / seconds.second());
                }
            }
        });
        table.print();
    }

    /** The nodes already have their row number. No name here gives a property away. */
    private static void addUselessProperties(Stored stored) {
        SplittableRandom random = new SplittableRandom(1);
        List<Map<String, Object>> rows = IntStream.range(0, stored.data().nodeCount())
                .mapToObj(node -> Map.<String, Object>of(
                        "code",
                        "k" + node,
                        "weekday",
                        "d" + random.nextInt(7),
                        "height",
                        random.nextDouble(),
                        "stray",
                        random.longs(3, 0, 30).toArray()))
                .toList();
        stored.cypher().rows("MATCH (p:" + stored.label() + ") SET p += $rows[p.n]", Map.of("rows", rows));
    }

    private static double nmi(Stored stored, String method, Object attributes) {
        return IntStream.range(42, 42 + SEEDS)
                .mapToDouble(seed -> stored.data()
                        .nmi(stored.members(
                                method,
                                "communityCount",
                                stored.data().truth().size(),
                                "attributes",
                                attributes,
                                "randomSeed",
                                seed)))
                .average()
                .orElseThrow();
    }

    private static void growth() {
        Table times = Table.ofRatios("A neighbour of 100,000 nodes against one of 10,000");
        Table found = new Table("What via finds there", "Nodes", "Method", "Links", "Communities", "Planted");
        Benchmark.onServer(cypher -> {
            Map<String, Object> large = twoMode(cypher, 125_000);
            Map<String, Object> small = twoMode(cypher, 12_500);
            for (String method : List.of("cesna", "lict")) {
                for (Map<String, Object> scope : List.of(small, large)) {
                    Map<String, Object> stats = cypher.call(method + ".stats", scope);
                    found.add(
                            stats.get("nodeCount"),
                            method,
                            stats.get("relationshipCount"),
                            stats.get("communityCount"),
                            (Long) stats.get("nodeCount") / GROUP);
                }
                times.compare(
                        method + ".stats with via",
                        Measure.inTurn(
                                () -> cypher.call(method + ".stats", large),
                                () -> cypher.call(method + ".stats", small)));
            }
            Consumer<Map<String, Object>> explain = scope -> cypher.rows(
                    "CALL communities.explain($config) YIELD size RETURN sum(size)",
                    Map.of(
                            "config",
                            Cypher.with(scope, "communityProperty", "group", "attributes", "tags", "via", null)));
            times.compare(
                    "communities.explain", Measure.inTurn(() -> explain.accept(large), () -> explain.accept(small)));
        });
        times.print();
        found.print();
    }

    /** Groups of five share an item each, and four fifths of all nodes share one more. Returns the call's keys. */
    private static Map<String, Object> twoMode(Cypher cypher, int nodes) {
        cypher.rows("CREATE (:ItemSIZE:HubSIZE)".replace("SIZE", Integer.toString(nodes)));
        cypher.rows("""
                UNWIND range(0, SIZE / $group - 1) AS g
                CALL (g) {
                  MATCH (hub:HubSIZE) CREATE (item:ItemSIZE)
                  WITH hub, item UNWIND range(1, $group) AS i
                  CREATE (p:BuyerSIZE {group: g, tags: [g, SIZE + i]})-[:BOUGHT]->(item)
                  WITH hub, p, i WHERE i > 1 CREATE (p)-[:BOUGHT]->(hub)
                } IN TRANSACTIONS OF 1000 ROWS""".replace("SIZE", Integer.toString(nodes)), Map.of("group", GROUP));
        return Map.of("nodeLabels", "Buyer" + nodes, "via", "Item" + nodes, "attributes", List.of(), "concurrency", 2);
    }
}
