package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What profile recommends, and attributes: 'auto' takes. */
class AdviceTest extends InHarness {
    private static final String HUBS = """
            UNWIND range(0, 119) AS n CREATE (:Entity {position: n, degree: CASE n % 20 WHEN 0 THEN 200 ELSE 1 + n % 3 END,
              about: 'This is entry e' + n + ', which tells of ' + ['owls', 'tides', 'glass', 'rope', 'bells', 'salt'][n / 20]});
            MATCH (h:Entity), (s:Entity) WHERE h.position % 20 = 0 AND s.position / 20 = h.position / 20 AND s <> h CREATE (h)-[:R]->(s);""";

    private static Map<String, Object> row(String attribute, String keys) {
        return CYPHER.rows("CALL communities.profile({" + keys + "})").stream()
                .filter(row -> row.get("attribute").equals(attribute))
                .findFirst()
                .orElseThrow();
    }

    private static List<Object> recommended(String keys) {
        return column("CALL communities.profile({" + keys
                + "}) YIELD attribute, recommended WHERE recommended RETURN attribute ORDER BY attribute");
    }

    private static Object chosen(String method, String keys) {
        return CYPHER.value(
                "CALL " + method + ".stats({" + keys + "}) YIELD configuration RETURN configuration.attributes");
    }

    @Test
    void aRowNumberIsAnIdAndSentencesAreText() {
        run(HUBS);
        assertThat(recommended("")).containsExactly("about");
        assertThat(row("position", "").get("advice").toString()).contains("an id");
        assertThat(row("about", "")).containsEntry("type", "text").containsEntry("languages", List.of("en"));
        assertThat(Cypher.number(row("degree", "").get("agreement"))).isBetween(-1.0, 0.0);
        for (String call : List.of(
                "cesna.communities()",
                "lict.communities({attributes: 'auto'})",
                "lict.communities({attributes: ['about']})")) {
            assertThat(column("CALL " + call + " YIELD caption RETURN caption"))
                    .containsExactlyInAnyOrder("owls", "tides", "glass", "rope", "bells", "salt");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            v # toString(1000 + n) # an id
            v # 10.0 * n # an id
            v # n + n / 3 # an id
            v # 'k' + CASE WHEN n = 1 THEN 0 ELSE n END # nearly unique
            regionID # n / 20 # foreign key
            region_id # 'r' + n / 20 # foreign key
            v # n / 20 * 20 # Entity.position
            source_ids # ['u' + n / 20] # foreign key
            louvain # n / 20 + 500 # earlier clustering
            paid # n / 20 + 500 # Pass it
            v # 30000 * (n / 20) + n * n * 7919 % 10007 # Pass it
            """)
    void idsAreKnownByTheirNamesOrTheirValues(String name, String values, String advice) {
        run(HUBS + "\nMATCH (e:Entity) WITH e, e.position AS n SET e." + name + " = " + values);
        Map<String, Object> row = row(name, "");
        assertThat(row.get("advice").toString()).contains(advice);
        assertThat(row).containsEntry("recommended", advice.equals("Pass it"));
        assertThat(chosen("lict", "")).isEqualTo(recommended(""));
    }

    @Test
    void aForeignKeyIsKnownByTheNodeThatItNamesButANameIsKept() {
        run(Groups.CREATE + """
                ;
                MATCH (p:P) MERGE (c:City {name: p.city, id: 'X' + p.n / 12}) CREATE (p)-[:IN]->(c) SET p.home = c.id, p.cityid = 'y' + c.id, c.cityid = 'y' + c.id;
                MATCH (p:P) UNWIND range(1, 30) AS k CREATE (p)-[:VISITED]->(:Page)""");
        assertThat(recommended("nodeLabels: 'P', relationshipTypes: 'R'"))
                .containsExactly("active", "age", "city", "tags");
        assertThat(row("home", "nodeLabels: 'P'").get("advice").toString()).contains("City.id");
    }

    @Test
    void aLabelsOwnPropertiesAreJudgedThroughCommonNeighbours() {
        run(
                SeveralKindsTest.LIBRARY
                        + "\nMATCH (x) SET x.kind = labels(x)[0], x.section = coalesce(x.branch, x.shelf), x.coin = x.n * x.n * 31 % 7 < 3");
        assertThat(recommended("")).containsExactly("branch", "section", "shelf");
        assertThat(Cypher.number(row("branch", "").get("agreement"))).isGreaterThan(0.99);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void groupsThatShowOnlyInTheWeightsAreSeenAndFound(String method) {
        run(
                Groups.NODES
                        + ";\nMATCH (a:P), (b:P) WHERE a.n < b.n CREATE (a)-[:R {w: CASE a.city WHEN b.city THEN 50 ELSE 1 END}]->(b)");
        assertThat(recommended("")).isEmpty();
        assertThat(Cypher.number(row("city", "relationshipWeightProperty: 'w'").get("agreement")))
                .isGreaterThan(0.9);
        assertThat(members(method, "attributes", null, "relationshipWeightProperty", "w"))
                .isEqualTo(Groups.TRUTH);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void autoIgnoresResultsAndCanBePinned(String method) {
        CYPHER.rows(Groups.CREATE);
        List<Map<String, Object>> before = stream(method, "attributes", null);
        call(method, "write", "attributes", null, "writeProperty", "first", "communityLabel", "Circle");
        call("lict", "write", "writeProperty", "second");
        CYPHER.rows("MATCH (p:P) REMOVE p.secondAttributes, p.secondRelevance");
        Map<String, Object> stats = call(method, "stats", "attributes", "auto");
        Object pinned = ((Map<?, ?>) stats.get("configuration")).get("attributes");
        assertThat(pinned).isEqualTo(List.of("active", "age", "city", "tags"));
        assertThat(stats).containsEntry("warnings", List.of()).containsEntry("attributeCount", 4L);
        assertThat(stream(method, "attributes", pinned))
                .isEqualTo(before)
                .isEqualTo(stream(method, "attributes", null));
        assertThat(call(method, "estimate", "attributes", null)).containsEntry("nodeCount", 36L);
    }

    @Test
    void autoAddsWhatTheCallNamesAndSaysWhatItCouldNotUse() {
        run(Groups.CREATE
                + ";\nMATCH (p:P) SET p.marks = ['m' + p.n % 2], p.broken = CASE p.n WHEN 0 THEN ['x'] ELSE 1 END");
        assertThat(chosen("acm", "concernedAttributes: 'marks=m1'").toString()).contains("marks");
        assertThat(chosen("focusco", "focusWeights: {n: 1}")).isEqualTo(List.of("active", "age", "city", "n", "tags"));
        assertThat(warnings("cesna", "attributes", null)).contains("cannot be read", "broken");
        CYPHER.rows("MATCH (p:P) SET p = {n: p.n}");
        assertThat(warnings("cesna", "attributes", null)).contains("found no property");
        assertThat(members("cesna", "attributes", null)).isEqualTo(Groups.TRUTH);
        assertThat(column("""
                MATCH (p:P) WHERE p.n < 5 WITH collect(p) AS exemplars
                CALL focusco.stats({exemplars: exemplars}) YIELD configuration
                CALL focusco.stats(configuration) YIELD warnings RETURN warnings""").toString()).contains("found no property", "no focus");
    }
}
