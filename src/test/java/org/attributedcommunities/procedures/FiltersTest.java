package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;

/** The keys filters and links, and attributes from relationships, each against the same selection made in Cypher. */
class FiltersTest extends InHarness {
    /** Payments mostly stay within twelve accounts, which also share phones. Some values are missing. */
    private static final String PAYMENTS = Groups.NODES + """
            ;
            MATCH (a:P), (b:P) WITH a, b, (a.n * 31 + b.n * 17 + a.n * b.n) % 97 AS h
            WHERE a <> b AND h < CASE WHEN a.n / 12 = b.n / 12 THEN 60 ELSE 4 END
            CREATE (a)-[:PAID {amount: CASE WHEN h % 13 > 0 THEN h * 10 + a.n / 12 * 100 END, rating: h % 7 - 3,
              status: ['sent', 'held', 'void'][h % 3], at: date('2024-01-01') + duration({days: (h * 7) % 60})}]->(b);
            UNWIND range(0, 8) AS n CREATE (f:Phone {n: n, calls: n * 7 % 9})
            WITH f MATCH (p:P) WHERE p.n / 4 = f.n CREATE (p)-[:HAS {since: p.n % 5}]->(f)""";

    private static final Map<String, String> OPERATORS = Map.of("gt", ">", "gte", ">=", "lt", "<", "lte", "<=");

    private static Object literal(String cypher) {
        return CYPHER.value("RETURN " + cypher);
    }

    private static Map<String, Object> stats(String keys) {
        return CYPHER.rows("CALL lict.stats({nodeLabels: 'P', " + keys + "})").get(0);
    }

    /** The rows of the queries after a change, which is then undone. */
    private static List<Object> after(String change, List<String> queries, Map<String, Object> config) {
        try (Transaction transaction = CYPHER.database().beginTx()) {
            Cypher.statements(change)
                    .forEach(statement -> transaction.execute(statement).close());
            return queries.stream()
                    .<Object>map(query -> transaction.execute(query, Map.of("config", config)).stream()
                            .toList())
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void randomFiltersGiveWhatDeletingTheRestGives(int seed) {
        run(PAYMENTS);
        Random random = new Random(seed);
        String method = Groups.METHODS.get(seed % 4);
        List<String> conditions = new ArrayList<>();
        List<String> deletions = new ArrayList<>();
        BiConsumer<String, String[]> add = (pattern, parts) -> {
            conditions.add(parts[0]);
            deletions.add("MATCH " + pattern + " WHERE NOT coalesce(" + parts[1] + ", false) DETACH DELETE x");
        };
        String lower = random.nextBoolean() ? "gt" : "gte";
        String upper = random.nextBoolean() ? "lt" : "lte";
        int amount = 10 * random.nextInt(25);
        String day = "date('2024-02-" + (10 + random.nextInt(19)) + "')";
        add.accept("()-[x:PAID]->()", new String[] {
            "PAID: {amount: {" + lower + ": " + amount + "}, status: ['sent', 'held'], at: {" + upper + ": " + day
                    + "}}",
            "x.amount " + OPERATORS.get(lower) + amount + " AND x.status IN ['sent', 'held'] AND x.at "
                    + OPERATORS.get(upper) + day
        });
        int age = 60 + random.nextInt(3);
        add.accept(
                "(x:P)",
                new String[] {"P: {age: {" + upper + ": " + age + "}}", "x.age " + OPERATORS.get(upper) + age});
        int calls = random.nextInt(4);
        add.accept("(x:Phone)", new String[] {"Phone: {calls: {gt: " + calls + "}}", "x.calls > " + calls});
        add.accept("()-[x:HAS]->()", new String[] {"HAS: {since: [0, 1, 2.0, 3]}", "x.since < 4"});
        Map<String, Object> config = config(
                method,
                "via",
                "Phone",
                "relationshipWeightProperty",
                seed > 4 ? "amount" : null,
                "attributes",
                literal("""
                        ['city', {relationshipType: 'HAS', property: 'calls', aggregate: 'max'},
                         {relationshipType: 'PAID', relationshipProperty: 'rating', aggregate: 'sum', direction: 'INCOMING'}]"""));
        Map<String, Object> filtered =
                Cypher.with(config, "filters", literal("{" + String.join(", ", conditions) + "}"));
        String helper = "($config {.nodeLabels, .via, .filters, .relationshipWeightProperty, ";
        List<String> queries = Stream.of(
                        method + ".communities($config) YIELD members, digest, caption, sharedNeighbours AS shared"
                                + " RETURN [m IN members | m.n], digest, caption, [s IN shared | s.n]",
                        method
                                + ".stats($config) YIELD nodeCount, relationshipCount RETURN nodeCount, relationshipCount",
                        method + ".estimate($config) YIELD bytesMax RETURN bytesMax",
                        "communities.profile" + helper
                                + ".attributes}) YIELD attribute, agreement, bins RETURN attribute, agreement, bins",
                        "communities.evaluate" + helper
                                + "communityProperty: 'city'}) YIELD modularity RETURN modularity",
                        "communities.explain" + helper
                                + ".attributes, communityProperty: 'city'}) YIELD size, digest RETURN size, digest",
                        "communities.assign.stream" + helper
                                + ".attributes, communityProperty: 'c'}) YIELD node, scores RETURN node.n, scores")
                .map(call -> "WITH $config AS config CALL " + call.replace("$config", "config"))
                .toList();
        String labelling = "MATCH (p:P) WHERE p.n % 3 > 0 SET p.c = p.n / 12;\n";
        List<Object> byHand = after(labelling + String.join(";\n", deletions), queries, config);
        assertThat(after(labelling, queries, filtered))
                .isEqualTo(byHand)
                .isNotEqualTo(after(labelling, queries, config));
    }

    @Test
    void valuesOfEveryTypeCompareAsInCypher() {
        List<String> values = List.of(
                "1",
                "1.0",
                "9007199254740993",
                "9007199254740992.0",
                "-0.0",
                "0",
                "'a'",
                "'B'",
                "'\\uFF5E'",
                "'😀'",
                "true",
                "false",
                "date('2024-01-01')",
                "datetime('2024-01-01T00:00Z')",
                "datetime('2024-01-01T01:00+01:00')",
                "localdatetime('2024-01-01T00:00')",
                "time('10:00+02:00')",
                "time('09:00Z')",
                "localtime('10:00')");
        List<String> unordered =
                List.of("duration('P1D')", "duration('PT24H')", "point({x: 1, y: 2})", "[1, 2]", "['a']");
        List<String> all = Stream.concat(values.stream(), unordered.stream()).toList();
        run("UNWIND " + all + " AS v CREATE (:V {v: v});\nCREATE (:V), (:V {v: 0.0 / 0.0})");
        String compared = """
                UNWIND BOUNDS AS bound CALL lict.estimate({nodeLabels: 'V', attributes: [], filters: {V: {v: CONDITION}}}) YIELD nodeCount
                RETURN nodeCount = COUNT { (n:V) WHERE n.v OPERATOR bound }""";
        OPERATORS.forEach((key, operator) -> assertThat(column(compared.replace("BOUNDS", values.toString())
                        .replace("CONDITION", "{" + key + ": bound}")
                        .replace("OPERATOR", operator)))
                .hasSameSizeAs(values)
                .containsOnly(true));
        assertThat(column(compared.replace("BOUNDS", all.toString())
                        .replace("CONDITION", "[bound]")
                        .replace("OPERATOR", "=")))
                .hasSameSizeAs(all)
                .containsOnly(true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            filters: {PAID: {amount: {above: 5}}} # PAID.amount the unknown operator 'above'
            filters: {PAYD: {amount: 5}} # 'PAYD', which the database does not have. Did you mean 'PAID'?
            filters: {PAID: {amuont: 5}} # 'amuont', which no PAID has. Did you mean 'amount'?
            filters: {P: {amount: 5}} # stored on PAID relationships: pass filters: {PAID: {amount:
            filters: {HAS: {calls: 5}} # stored on :Phone nodes: pass filters: {Phone: {calls:
            filters: {PAID: {at: {gte: '2024-01-05'}}} # (Date) cannot be compared with '2024-01-05' (String)
            filters: {PAID: {at: {gte: datetime()}}} # any value of PAID.at
            filters: {PAID: {status: [1, 2]}} # any value of PAID.status
            filters: {PAID: {at: {gte: null}}} # PAID.at a null
            filters: {PAID: {at: {}}} # PAID.at an empty map
            filters: {P: null} # filters gives P a null
            filters: {amount: {gt: 5}} # Pass {TYPE: {amount:
            filters: {PAID: 5} # filters must be a map
            attributes: 'amount' # stored on PAID relationships: pass {relationshipType: 'PAID', relationshipProperty: 'amount'}
            attributes: 'calls' # stored on :Phone nodes: pass {relationshipType: 'HAS', property: 'calls'}
            attributes: {relationshipType: 'PAID', property: 'amount', aggregate: 'sum'} # relationshipProperty: 'amount'
            attributes: {relationshipType: 'HAS', relationshipProperty: 'calls'} # {relationshipType: 'HAS', property: 'calls'}
            attributes: {relationshipType: 'HAS', relationshipProperty: 'since', direction: 'incoming'} # no INCOMING HAS relationship
            attributes: {relationshipProperty: 'amount'} # Pass relationshipType
            attributes: {relationshipType: 'PAID', relationshipProperty: 'status', aggregate: 'sum'} # on relationship
            attributes: {relationshipType: 'PAID', property: 'n', direction: 'up'} # 'INCOMING', 'OUTGOING', 'BOTH'
            relationshipWeightProperty: 'rating' # relationshipProperty can read them
            via: {path: 'Phone', weightProperty: 'since'} # pass relationshipWeightProperty: 'since'
            partitionProperty: 'status' # no node in scope has. 'status' is stored on PAID relationships
            excludeAttributes: 'ctiy' # Did you mean 'city'?
            links: ['x'] # or a relationship or its element id
            """)
    void anErrorNamesItsCauseAndWhereThePropertyIs(String keys, String message) {
        run(PAYMENTS);
        assertThatThrownBy(() -> stats(keys)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            filters: {PAID: {amount: {gt: 1e9}}} # No PAID that the call reads passes filters
            filters: {P: {city: []}} # No P that the call reads passes filters
            filters: {Phone: {calls: 99}}, attributes: {relationshipType: 'HAS', property: 'n'} # No Phone that the call reads
            filters: {HAS: {since: 99}}, attributes: {relationshipType: 'HAS', relationshipProperty: 'since', aggregate: 'mean'} # No HAS that
            filters: {HAS: {since: 1}}, relationshipTypes: 'PAID' # reads no HAS
            filters: {HAS: {since: 1}}, relationshipTypes: 'PAID', attributes: {relationshipType: 'PAID', property: 'city'} # reads no HAS
            links: [], via: 'Phone' # links is empty
            filters: {P: {age: {gt: 0}}} # '20' (String) cannot be compared with 0
            via: 'Phone', relationshipWeightProperty: 'calls' # pass via: {path: ['Phone'], weightProperty: 'calls'}
            """)
    void aDoubtfulSelectionDrawsAWarning(String keys, String warning) {
        run(PAYMENTS + ";\nMATCH (p:P {n: 0}) SET p.age = toString(p.age)");
        assertThat(stats(keys).get("warnings").toString()).contains(warning);
    }

    @Test
    void listedRelationshipsStandForThoseInScopeAndTheConfigurationRepeatsTheRun() {
        run(PAYMENTS);
        Object[] shared = {"via", "Phone", "relationshipWeightProperty", "rating", "typeWeights", Map.of("HAS", 3)};
        Map<String, Object> config = config("lict", shared);
        String result =
                " YIELD relationshipCount, metrics, configuration RETURN [relationshipCount, metrics] AS result, configuration";
        Map<String, Object> filtered = CYPHER.rows(
                        "WITH $config AS c CALL lict.stats(c {.*, filters: {PAID: {rating: {gt: 0}, at: {lt: date('2024-02-20')}}}})"
                                + result,
                        Map.of("config", config))
                .get(0);
        Map<String, Object> listed = CYPHER.rows(
                        "MATCH ()-[r:PAID WHERE r.rating > 0]-() WITH collect(r) AS links, $config AS c"
                                + " CALL lict.stats(c {.*, links: links, filters: {PAID: {at: {lt: date('2024-02-20')}}}})"
                                + result,
                        Map.of("config", config))
                .get(0);
        assertThat(listed.get("result")).isEqualTo(filtered.get("result"));
        assertThat(List.of(filtered, listed))
                .allSatisfy(row -> assertThat(CYPHER.rows("CALL lict.stats($configuration)" + result, row))
                        .containsExactly(row));
    }

    @Test
    void linksToTheNodesOfViaStandForTheStoredOnes() {
        run(PAYMENTS);
        assertThat(column("""
                MATCH (p:P)-[:HAS]->(f WHERE f.n < 2) WITH collect([p, f]) AS pairs UNWIND [pairs, []] AS links
                CALL lict.stats({nodeLabels: 'P', via: 'Phone', links: links}) YIELD relationshipCount RETURN relationshipCount""")).containsExactly(12L, 54L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            relationshipProperty: 'rating', aggregate: 'sum', direction: 'INCOMING' # <-[r:PAID]- # sum(r.rating) # PAID.rating.incoming
            relationshipProperty: 'amount', type: 'numeric', direction: 'OUTGOING' # -[r:PAID]-> # avg(r.amount) # PAID.amount.outgoing
            relationshipProperty: 'at', aggregate: 'min' # -[r:PAID]- # min(r.at) # PAID.at
            relationshipProperty: 'amount', aggregate: 'count' # -[r:PAID]- # count(r.amount) # PAID.amount.count
            relationshipProperty: 'amount', type: 'tags' # -[r:PAID]- # collect(DISTINCT toString(r.amount)) # PAID.amount
            aggregate: 'count', direction: 'OUTGOING' # -[r:PAID]-> # count(DISTINCT o) # PAID.outgoing.count
            property: 'age', aggregate: 'max', direction: 'INCOMING' # <-[r:PAID]- # max(o.age) # PAID.age.incoming
            """)
    void anAttributeOfRelationshipsIsWhatCypherWouldStore(String keys, String pattern, String value, String name) {
        run(PAYMENTS + ";\nMATCH (p:P) OPTIONAL MATCH (p)" + pattern + "(o) WITH p, " + value + " AS v SET p.v = v");
        List<Map<String, Object>> rows = CYPHER.rows(
                "CALL communities.profile({nodeLabels: 'P', attributes: ['v', {relationshipType: 'PAID', "
                        + keys + "}]}) YIELD attribute, type, distinctCount, bins, agreement"
                        + " RETURN attribute, [type, distinctCount, [bin IN bins | replace(bin, attribute, '')], round(agreement, 6)] AS reading");
        assertThat(rows).extracting(row -> row.get("attribute")).containsExactlyInAnyOrder("v", name);
        assertThat(rows.get(0).get("reading")).isEqualTo(rows.get(1).get("reading"));
    }
}
