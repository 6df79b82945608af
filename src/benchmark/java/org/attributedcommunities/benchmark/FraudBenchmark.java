package org.attributedcommunities.benchmark;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.attributedcommunities.demo.Cypher;

/** The call of the fraud recipe on two simulated banks, beside GDS on the same links. Labels only score the result. */
final class FraudBenchmark {
    /** A community is a fraud ring if at least this share of its members are fraudsters. */
    private static final double PURE = 0.8;

    private static final int MAX_DEGREE = 20;

    /** The payments from a time on, with an amount between two bounds. */
    private record Window(String name, int from, int above, int below) {
        Map<String, Object> filters() {
            return Map.of("PAID", Map.of("at", Map.of("gte", from), "amount", Map.of("gt", above, "lt", below)));
        }
    }

    private final Table table = new Table(
            "Fraud rings",
            "Selection",
            "Method",
            "Communities",
            "Largest",
            "At least 80% fraud",
            "Share of all fraudsters in those",
            "With a shared identifier",
            "Their precision",
            "Their recall");

    private FraudBenchmark() {}

    static void run() {
        FraudBenchmark benchmark = new FraudBenchmark();
        int any = Integer.MAX_VALUE;
        PublicData.configured()
                .filter(folder -> folder.has("paysim") && folder.has("amlsim"))
                .ifPresent(folder -> {
                    Benchmark.onServer(cypher -> {
                        load(cypher, folder, "paysim/clients.csv", "paysim/transfers.csv");
                        benchmark.compare(cypher, new Window("paysim, last tenth, above 500", 140_000, 500, any));
                        benchmark.compare(cypher, new Window("paysim, all payments", 0, 0, any));
                    });
                    Benchmark.onServer(cypher -> {
                        load(cypher, folder, "amlsim/accounts.csv", "amlsim/payments.csv");
                        benchmark.compare(cypher, new Window("amlsim, last 30 days, above 500", 120, 500, any));
                        benchmark.compare(cypher, new Window("amlsim, all payments", 0, 0, any));
                        benchmark.compare(cypher, new Window("amlsim, below 100", 0, 0, 100));
                    });
                    benchmark.table.print();
                });
    }

    /** An account's row has its id first and its label last. In paysim, three identifiers lie between. */
    private static void load(Cypher cypher, PublicData folder, String accounts, String payments) {
        cypher.rows("CREATE CONSTRAINT FOR (a:Account) REQUIRE a.id IS UNIQUE");
        cypher.rows("CREATE CONSTRAINT FOR (i:Identifier) REQUIRE i.value IS UNIQUE");
        cypher.rows("""
                UNWIND $rows[1..] AS row CREATE (a:Account {id: row[0], fraud: row[-1] = 'true'})
                FOREACH (value IN CASE size(row) WHEN 5 THEN row[1..4] ELSE [] END | MERGE (i:Identifier {value: value}) CREATE (a)-[:HAS]->(i))""", Map.of("rows", folder.file(accounts).rows(',')));
        cypher.rows("""
                UNWIND $rows[1..] AS row MATCH (a:Account {id: row[0]}), (b:Account {id: row[1]})
                CREATE (a)-[:PAID {amount: toFloat(row[2]), at: toInteger(row[3])}]->(b)""", Map.of("rows", folder.file(payments).rows(',')));
    }

    private void compare(Cypher cypher, Window window) {

        Map<String, Object> config = Map.of(
                "nodeLabels",
                "Account",
                "filters",
                window.filters(),
                "via",
                Map.of("path", "Identifier", "maxDegree", MAX_DEGREE),
                "attributes",
                List.of(),
                "connected",
                true);
        for (String method : List.of("cesna", "lict")) {
            score(
                    cypher,
                    window,
                    method,
                    "CALL " + method + ".communities($config) YIELD members",
                    Map.of("config", config));
        }
        project(cypher, window);
        for (String algorithm : List.of("wcc", "leiden")) {
            String settings = algorithm.equals("wcc")
                    ? "{}"
                    : "{relationshipWeightProperty: 'weight', randomSeed: 42, concurrency: 1}";
            score(
                    cypher,
                    window,
                    "GDS " + algorithm,
                    "CALL gds." + algorithm + ".stream('bank', " + settings + ") YIELD nodeId, "
                            + (algorithm.equals("wcc") ? "componentId" : "communityId")
                            + " AS id WITH id, collect(gds.util.asNode(nodeId)) AS members WHERE size(members) >= 3",
                    Map.of());
        }
        cypher.rows("CALL gds.graph.drop('bank') YIELD graphName RETURN graphName");
    }

    /** The links and weights that our call builds. */
    private static void project(Cypher cypher, Window window) {
        cypher.rows(
                """
                CALL () {
                  MATCH (a:Account)-[p:PAID]-(b) WHERE a.id < b.id AND p.at >= $from AND $above < p.amount < $below RETURN DISTINCT a, b, 1.0 AS weight
                  UNION ALL
                  MATCH (a:Account)-[:HAS]->(i)<-[:HAS]-(b) WITH a, b, COUNT { (i)<--() } AS degree WHERE a.id < b.id AND degree <= $most
                  RETURN a, b, 1.0 / (degree - 1) AS weight
                }
                WITH a, b, sum(weight) AS weight
                RETURN gds.graph.project('bank', a, b, {relationshipProperties: {weight: weight}}, {undirectedRelationshipTypes: ['*']}).nodeCount""",
                Map.of("from", window.from(), "above", window.above(), "below", window.below(), "most", MAX_DEGREE));
    }

    /** A team without labels would look into the communities in which members share an identifier. */
    private void score(
            Cypher cypher, Window window, String method, String communities, Map<String, Object> parameters) {
        Map<String, Object> row = cypher.rows(communities + "\n" + """
                WITH members, [m IN members WHERE m.fraud] AS fraud,
                  any(m IN members WHERE EXISTS { (m)-[:HAS]->()<-[:HAS]-(other) WHERE other IN members }) AS tied
                WITH count(*) AS found, max(size(members)) AS largest, collect(CASE WHEN size(fraud) >= $pure * size(members) THEN fraud END) AS rings,
                  collect(CASE WHEN tied THEN members END) AS tied
                CALL (rings) { UNWIND rings AS ring UNWIND ring AS m RETURN count(DISTINCT m) AS inRings }
                CALL (tied) { UNWIND tied AS ring UNWIND ring AS m WITH DISTINCT m RETURN count(m) AS flagged, count(CASE WHEN m.fraud THEN 1 END) AS caught }
                WITH *, toFloat(COUNT { (:Account {fraud: true}) }) AS all
                RETURN [found, coalesce(largest, 0), size(rings), inRings / all] +
                  CASE flagged WHEN 0 THEN ['', '', ''] ELSE [size(tied), toFloat(caught) / flagged, caught / all] END AS cells""", Cypher.with(parameters, "pure", PURE))
                .get(0);
        table.add(
                Stream.concat(Stream.of(window.name(), method), Cypher.listOf(Object.class, row.get("cells")).stream())
                        .toArray());
    }
}
