package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Graphs with several kinds of node and relationship. */
class SeveralKindsTest extends InHarness {
    /** Three circles of twelve readers, each with six books. No reader is linked to a reader. */
    static final String LIBRARY = Groups.NODES + """
            ;
            MATCH (p:P) SET p = {n: p.n, branch: p.city};
            UNWIND range(0, 17) AS n CREATE (:Book {n: n, shelf: 'S' + n / 6});
            MATCH (p:P), (b:Book) WHERE p.n / 12 = b.n / 6 AND (p.n + b.n) % 6 < 4 CREATE (p)-[:READ]->(b);""";

    private static final String INVOICES = Groups.CREATE + """
            ;
            MATCH (p:P) WHERE p.n <> 5 UNWIND range(0, 1 + p.n / 12) AS k
            CREATE (p)-[:PAID]->(:Invoice {total: 100 * (p.n / 12) + k, due: date({year: 2020 + p.n / 12, day: 1 + k, month: 1})});""";

    @ParameterizedTest
    @MethodSource("methods")
    void relationshipsThatLeaveTheScopeAreNamedAndViaUsesThem(String method) {
        run(LIBRARY + "\nMATCH (p:P) SET p.city = p.branch");
        assertThat(warnings(method, "attributes", "city")).contains("READ leads to :Book", "via: 'Book'");
        assertThat(warnings(method, "attributes", "city", "via", "Book")).isEqualTo("[]");
        assertThat(members(method, "attributes", null, "via", "Book")).isEqualTo(Groups.TRUTH);
        assertThat(stream(method, "attributes", "city", "via", List.of("Book"), "nodeLabels", null))
                .isEqualTo(stream(method, "attributes", "city", "via", "Book"));
        assertThat((Long) call(method, "estimate", "attributes", "city", "via", "Book")
                        .get("relationshipCount"))
                .isGreaterThanOrEqualTo((Long) call(method, "stats", "attributes", "city", "via", "Book")
                        .get("relationshipCount"));
    }

    @Test
    void theHelpersSayTheSameAndTakeVia() {
        run(LIBRARY);
        Map<String, Object> readers = Map.of("nodeLabels", "P", "attributes", "branch");
        Map<String, Object> row = CYPHER.call("communities.profile", readers);
        assertThat(List.of(row.get("advice"), row.get("warnings")))
                .allMatch(text -> text.toString().contains("via: 'Book'"));
        assertThat(CYPHER.call("communities.profile", Cypher.with(readers, "via", "Book")))
                .containsEntry("recommended", true);
        assertThat(Cypher.number(
                        CYPHER.call("communities.evaluate", Map.of("via", "Book", "communityProperty", "branch"))
                                .get("modularity")))
                .isCloseTo(2.0 / 3, within(1e-6));
    }

    @Test
    void communitiesThatComeFromNoRelationshipSaySoOnEveryRow() {
        run(LIBRARY);
        Map<String, Object> readers = Map.of("nodeLabels", "P", "attributes", "n");
        assertThat(CYPHER.rows("CALL lict.communities($config)", Map.of("config", readers)))
                .isNotEmpty()
                .allSatisfy(row ->
                        assertThat(row.get("warnings").toString()).contains("via: 'Book'", "no better than chance"));
        assertThat(CYPHER.rows(
                        "CALL communities.explain($config)",
                        Map.of("config", Cypher.with(readers, "communityProperty", "branch"))))
                .hasSize(3)
                .allSatisfy(row -> assertThat(row.get("warnings").toString()).contains("via: 'Book'"));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void rowsOfCommunitiesCarryTheWarningsOfStats(String method) {
        run(Groups.CREATE + ";\nMATCH (p:P {n: 0}) REMOVE p.age");
        assertThat(warnings(method)).contains("'age' is missing on 1");
        assertThat(CYPHER.rows("CALL " + method + ".communities($config)", Map.of("config", config(method))))
                .hasSize(3)
                .allSatisfy(row -> assertThat(row.get("warnings")).hasToString(warnings(method)));
    }

    @Test
    void aConcernOfOneSideOfATwoModeGraphIsToldOfVia() {
        run(LIBRARY);
        Object[] branch = {"nodeLabels", null, "attributes", null, "concernedAttributes", "branch"};
        assertThat(warnings("acm", branch)).contains("only to nodes that lack them", "via");
        CYPHER.rows("MATCH (b:Book) SET b.branch = 'none'");
        assertThat(warnings("acm", branch))
                .contains("No edge joins two nodes that agree")
                .doesNotContain("via");
    }

    @Test
    void ourOwnMembershipsAndTheRelationshipsOfAttributesDoNotCountAsLeaving() {
        run(Groups.CREATE + ";\nMATCH (p:P) UNWIND range(1, 20) AS k CREATE (p)-[:HAS]->(:Skill {name: p.city})");
        assertThat(warnings("lict")).contains("HAS leads to :Skill", "via would link none");
        assertThat(warnings("lict", "attributes", Map.of("relationshipType", "HAS", "property", "name")))
                .isEqualTo("[]");
        CYPHER.rows("MATCH (s:Skill) SET s:_AttributedCommunity");
        assertThat(warnings("lict")).isEqualTo("[]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "lict"})
    void aPopularNeighbourMergesNoCircles(String method) {
        run(LIBRARY + """

                CREATE (b:Book) WITH b MATCH (p:P) WHERE p.n % 6 > 0 CREATE (p)-[:READ]->(b);
                CREATE (b:Book) WITH b MATCH (p:P) CREATE (p)-[:READ]->(b);""");
        assertThat(members(method, "attributes", List.of(), "via", "Book")).isEqualTo(Groups.TRUTH);
        assertThat(warnings(method, "attributes", List.of(), "via", "Book"))
                .contains("1 nodes of via", "nearly the whole scope");
    }

    @Test
    void viaKeepsDirectLinksAndSaysWhenItLinksNone() {
        run(Groups.CREATE + ";\nCREATE (:Book)");
        assertThat(members("lict", "via", "Book")).isEqualTo(Groups.TRUTH);
        assertThat(warnings("lict", "via", "Book")).contains("No two nodes in scope share");
    }

    @Test
    void typeWeightsAreFactorsOnMergedRelationships() {
        run(Groups.CREATE + """
                ;
                MATCH (a:P), (b:P) WHERE a.n < b.n AND a.n % 4 = b.n % 4 CREATE (a)-[:MET]->(b);
                MATCH ()-[r]->() SET r.one = 1, r.w = CASE type(r) WHEN 'MET' THEN 8 ELSE 1 END""");
        Object none = List.of();
        List<Map<String, Object>> byProperty = stream("lict", "attributes", none, "relationshipWeightProperty", "w");
        assertThat(members("lict", "attributes", none, "typeWeights", Map.of("MET", 8)))
                .hasSize(4);
        assertThat(members("lict", "attributes", none, "typeWeights", Map.of("MET", 0)))
                .isEqualTo(Groups.TRUTH);
        assertThat(stream(
                        "lict",
                        "attributes",
                        none,
                        "typeWeights",
                        Map.of("MET", 8),
                        "relationshipWeightProperty",
                        "one"))
                .isEqualTo(byProperty);
        CYPHER.rows("MATCH (a)-[:MET]->(b) WHERE a.n % 2 = 0 CREATE (b)-[:MET]->(a)");
        assertThat(stream("lict", "attributes", none, "typeWeights", Map.of("MET", 8)))
                .isEqualTo(byProperty);
    }

    private static Object[] paid(String keys) {
        return new Object[] {"attributes", CYPHER.value("RETURN [{relationshipType: 'PAID', " + keys + "}]")};
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            property: 'total', type: 'numeric' # avg(i.total)
            property: 'total', aggregate: 'mean' # avg(i.total)
            property: 'total', aggregate: 'sum' # sum(i.total)
            property: 'total', aggregate: 'min' # min(i.total)
            property: 'total', aggregate: 'max', missingValues: [203] # max(CASE WHEN i.total <> 203 THEN i.total END)
            property: 'total', aggregate: 'count' # count(i.total)
            aggregate: 'count' # count(i)
            property: 'due', aggregate: 'max' # max(i.due)
            """)
    void anAggregateIsWhatCypherWouldStore(String keys, String expression) {
        run(INVOICES + """

                MATCH (p:P) OPTIONAL MATCH (p)-[:PAID]->(i) WITH p, EXPRESSION AS v SET p.v = v;
                MATCH (i:Invoice) WHERE i.total % 2 = 0 SET i.total = toString(i.total)""".replace("EXPRESSION", expression));
        assertThat(stream("lict", paid(keys))).isEqualTo(stream("lict", "attributes", "v"));
        assertThat(explanations("lict", paid(keys)).stream().map(name -> name.replaceFirst("^PAID\\S+", "v")))
                .hasSize(3)
                .isEqualTo(explanations("lict", "attributes", "v"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"type: 'numeric'", "aggregate: 'mean'", "aggregate: 'sum'"})
    void smallAndLargeSpendersAreTwoGroupsThoughTheirCentsFollowTheLinks(String key) {
        run("""
                UNWIND range(0, 47) AS n CREATE (p:P {n: n}) WITH p UNWIND [0, 0.01] AS cents
                CREATE (p)-[:PAID]->(:Invoice {total: [15, 700][p.n / 24] + 0.02 * p.n + cents});
                MATCH (a:P), (b:P) WHERE a.n / 24 = b.n / 24 AND b.n - a.n IN [1, 2, 3, 7, 11] CREATE (a)-[:KNOWS]->(b)""");
        Object[] totals = paid("property: 'total', " + key);
        assertThat(members("lict", totals))
                .containsExactlyInAnyOrder(
                        LongStream.range(0, 24).boxed().toList(),
                        LongStream.range(24, 48).boxed().toList());
        assertThat(explanations("lict", totals))
                .hasSize(2)
                .doesNotHaveDuplicates()
                .allMatch(name -> name.startsWith("PAID.total in ["));
    }

    @Test
    void amountsThatBecomeTagsDrawAWarningAndBadOnesAnError() {
        run(INVOICES);
        assertThat(warnings("lict", paid("property: 'total'"))).contains("read as a tag", "aggregate: 'mean'");
        assertThat(warnings("lict", paid("property: 'total', type: 'tags'"))).doesNotContain("read as a tag");
        assertThat(column("""
                CALL communities.profile({nodeLabels: 'P', attributes: [how IN ['min', 'count', 'sum'] | {relationshipType: 'PAID', property: 'total', aggregate: how}]})
                YIELD attribute RETURN attribute""")).containsExactlyInAnyOrder("PAID.total.min", "PAID.total.count", "PAID.total.sum");
        assertThatThrownBy(() -> stream("lict", paid("property: 'due', aggregate: 'sum'")))
                .hasMessageContaining("no sum");
        Object invoice = CYPHER.value("MATCH (i:Invoice) WITH i LIMIT 1 SET i.total = 'lots' RETURN elementId(i)");
        assertThatThrownBy(() -> stream("lict", paid("property: 'total', aggregate: 'sum'")))
                .hasMessageContaining("'lots' on node " + invoice);
    }
}
