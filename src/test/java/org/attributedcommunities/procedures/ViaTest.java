package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The key via as a map, and the column sharedNeighbours. */
class ViaTest extends InHarness {
    /** Three groups of twenty customers meet ten products each, through their orders. */
    private static final String SHOP = """
            UNWIND range(0, 29) AS n CREATE (:Product {n: n, price: 1 + n % 4});
            UNWIND range(0, 59) AS n CREATE (c:P {n: n}) WITH c UNWIND range(0, 2) AS k CREATE (c)-[:PLACED {units: 1}]->(o:Order {day: k})
            WITH c, o, k MATCH (p:Product) WHERE p.n - c.n / 20 * 10 IN [(c.n * 3 + k) % 10, (c.n * 7 + k * 3 + 1) % 10]
            CREATE (o)-[:CONTAINS {units: 1 + (c.n + k) % 3}]->(p)""";

    /** Ten rings of five share a device each, and every fifth client has a placeholder phone. */
    private static final String CLIENTS = """
            UNWIND range(0, 499) AS n CREATE (:P {n: n});
            UNWIND range(0, 9) AS n CREATE (d:Id {n: n}) WITH d MATCH (p:P) WHERE p.n / 5 = d.n CREATE (p)-[:HAS]->(d);
            CREATE (d:Id {n: -1}) WITH d MATCH (p:P) WHERE p.n % 5 = 0 CREATE (p)-[:HAS]->(d)""";

    private static Object[] keys(String cypher) {
        return ((Map<?, ?>) CYPHER.value("RETURN {attributes: [], " + cypher + "}"))
                .entrySet().stream()
                        .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
                        .toArray();
    }

    private static Object elementId(String pattern) {
        return CYPHER.value("MATCH " + pattern + " RETURN elementId(x)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            via: {path: ['Order', 'Product']} # true # 1
            via: {path: ['Order', 'Product']}, filters: {Order: {day: {gt: 0}}} # o.day > 0 # 1
            via: {path: ['Order', 'Product']}, relationshipWeightProperty: 'units' # true # sum(r.units)
            via: {path: ['Order', 'Product'], weightProperty: 'price'} # true # p.price
            via: {path: ['Order', 'Product'], maxDegree: 10} # COUNT { MATCH (p)--(:Order)--(x:P) RETURN DISTINCT x } <= 10 # 1
            """)
    void aPathGivesWhatAShortcutWouldInARunAndInAPlacing(String keys, String where, String weight) {
        run(SHOP
                + ";\nMATCH (p:P) WHERE p.n % 7 > 0 SET p.c = p.n / 10;\nMATCH (c:P)--(o:Order)-[r]->(p:Product) WHERE "
                + where + " WITH c, p, " + weight + " AS w MERGE (c)-[b:BOUGHT]->(p) SET b.w = w");
        Object[] path = keys(keys + ", relationshipTypes: ['PLACED', 'CONTAINS']");
        Object[] shortcut = keys("via: 'Product', relationshipTypes: 'BOUGHT', relationshipWeightProperty: 'w'");
        assertThat(stream("lict", path)).isEqualTo(stream("lict", shortcut));
        assertThat((Long) call("lict", "estimate", path).get("relationshipCount"))
                .isGreaterThan((Long) call("lict", "stats", path).get("relationshipCount"));
        Function<Object[], List<Map<String, Object>>> placed = pairs -> CYPHER.rows(
                "CALL communities.assign.stream($config) YIELD node, communityId, scores RETURN node.n, communityId, scores",
                Map.of("config", Cypher.with(config("lict", pairs), "communityProperty", "c")));
        assertThat(placed.apply(path)).hasSize(9).isEqualTo(placed.apply(shortcut));
    }

    @ParameterizedTest
    @ValueSource(strings = {"via: ['Order', 'Product']", "via: 'Product'", "via: 'Order'", "via: null"})
    void aWarningNamesThePathThatWouldLinkTheScope(String via) {
        run(SHOP + (via.contains("Product") ? ";\nMATCH (p:P) MERGE (t:Town {n: p.n % 9}) CREATE (p)-[:IN]->(t)" : ""));
        assertThat(warnings("lict", keys(via))).contains("via: {path: ['Order', 'Product']}");
    }

    @Test
    void listedLinksToTheFirstStepStillLeadOnInAPlacing() {
        run(SHOP + ";\nMATCH (p:P) WHERE p.n % 20 > 0 SET p.c = p.n / 20");
        assertThat(column("""
                MATCH ()-[r:PLACED]->() WITH collect(r) AS links
                CALL communities.assign.stream({nodeLabels: 'P', links: links, via: {path: ['Order', 'Product']}, attributes: [], communityProperty: 'c'})
                YIELD communityId RETURN communityId""")).containsExactly(0L, 1L, 2L);
    }

    @Test
    void aPlacingCountsSharersAndNotTheirRelationships() {
        run("""
                CREATE (card:Card) WITH card UNWIND range(0, 9) AS n CREATE (p:P {n: n, c: CASE WHEN n > 0 THEN 0 END})
                WITH card, p UNWIND range(1, 100) AS k CREATE (p)-[:PAID]->(card)""");
        assertThat(column("""
                UNWIND [9, 10] AS most CALL communities.assign.stream({nodeLabels: 'P', via: {path: 'Card', maxDegree: most}, attributes: [], communityProperty: 'c'})
                YIELD communityId RETURN coalesce(communityId, -1)""")).containsExactly(-1L, 0L);
    }

    @Test
    void aPopularNeighbourTiesLessThanARareOneThoughMoreMembersShareIt() {
        run(CLIENTS + ";\nMATCH (p:P) WHERE p.n < 5 OR (p.n % 5 = 0 AND p.n < 150) SET p.c = 0");
        assertThat(
                        CYPHER.value(
                                "CALL communities.explain({nodeLabels: 'P', via: 'Id', communityProperty: 'c'}) YIELD sharedNeighbours RETURN [id IN sharedNeighbours | id.n]"))
                .isEqualTo(List.of(0L, -1L));
    }

    @Test
    void aHubOnTheWayIsPassedOverAndNamed() {
        run(SHOP);
        Object[] path = keys("via: {path: ['Order', 'Product']}, nodeLabels: null");
        Set<List<Long>> groups = members("lict", path);
        assertThat(groups).hasSize(3).allMatch(members -> members.get(19) - members.get(0) == 19);
        assertThat(warnings("lict", path)).isEqualTo("[]");
        run("""
                UNWIND range(30, 99) AS n CREATE (:Product {n: n});
                CREATE (o:Order {day: 9}) WITH o MATCH (x:P|Product) CREATE (o)-[:CONTAINS]->(x)""");
        assertThat(members("lict", path)).isEqualTo(groups);
        assertThat(warnings("lict", path)).contains((String) elementId("(x:Order {day: 9})"));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void minSharedKeepsThePairsThatCypherCounts(int least) {
        run(SHOP);
        assertThat(call("lict", "stats", keys("via: {path: ['Order', 'Product'], minShared: " + least + "}"))
                        .get("relationshipCount"))
                .isNotEqualTo(0L)
                .isEqualTo(CYPHER.value("MATCH (a:P)--()--(p:Product)--()--(b:P) WHERE a.n < b.n"
                        + " WITH a, b, count(DISTINCT p) AS shared WHERE shared >= " + least + " RETURN count(*)"));
        assertThat(warnings("lict", keys("via: {path: ['Order', 'Product'], minShared: 9}")))
                .contains("link no two nodes", "minShared");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "lict"})
    void aPlaceholderIsNamedAndMaxDegreeLeavesTheRingsWithTheirDevices(String method) {
        run(CLIENTS);
        assertThat(warnings(method, keys("via: 'Id'")))
                .contains((String) elementId("(x:Id {n: -1})"), "via: {path: ['Id'], maxDegree: 22}");
        Map<String, Object> config = config(method, keys("via: {path: ['Id'], maxDegree: 22}"));
        assertThat(CYPHER.rows(
                        "CALL " + method + ".communities($config) YIELD size, members, sharedNeighbours, warnings"
                                + " RETURN size, warnings, [id IN sharedNeighbours | id.n] = [members[0].n / 5] AS tied",
                        Map.of("config", config)))
                .hasSize(10)
                .containsOnly(Map.of("size", 5L, "warnings", List.of(), "tied", true));
    }

    @Test
    void sharedNeighboursComeInTheOrderOfTheLinksThatTheyGiveInside() {
        run(SHOP + ";\nMATCH (p:P) SET p.c = p.n / 10");
        List<Map<String, Object>> rows = CYPHER.rows("""
                CALL communities.explain({nodeLabels: 'P', communityProperty: 'c', via: {path: ['Order', 'Product']}}) YIELD members, sharedNeighbours
                CALL (members) {
                  MATCH (p:Product)--()--(c:P) WITH p, count(DISTINCT c) AS degree, count(DISTINCT CASE WHEN c IN members THEN c END) AS inside
                  WHERE inside > 1 WITH p ORDER BY inside * (inside - 1.0) / (degree - 1) DESC, p.n RETURN collect(p.n) AS expected
                }
                RETURN [p IN sharedNeighbours | p.n] AS found, expected""");
        assertThat(rows)
                .hasSize(6)
                .allSatisfy(row -> assertThat(row.get("found")).isEqualTo(row.get("expected")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            {maxDegree: 5} # path is required
            {path: []} # 1 to 5 steps
            {path: ['Order', null]} # 1 to 5 steps
            {path: ['Order', 'Prodcut']} # Did you mean 'Product'?
            {path: 'Order', maxDgree: 5} # Did you mean 'maxDegree'?
            {path: ['Order', 'Product'], weightProperty: 'day'} # 'day' is stored on :Order nodes
            5 # via must be a label, a map
            """)
    void aMalformedEntryIsRefused(String via, String message) {
        run(SHOP);
        assertThatThrownBy(() -> stream("lict", keys("via: " + via))).hasMessageContaining(message);
    }
}
