package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys connected and partitionProperty through Cypher, and documents that have no links at all. */
class BoundariesTest extends InHarness {
    /** Two tenants write about the same four subjects, in groups of twenty. No relationship joins two groups. */
    private static final String TENANTS = """
            UNWIND range(0, 159) AS n
            WITH n, [['kiln', 'glaze', 'clay', 'vase'], ['loom', 'yarn', 'dye', 'wool'], ['anvil', 'forge', 'steel', 'blade'], ['hive', 'honey', 'wax', 'swarm']][n / 20 % 4] AS w
            CREATE (:P {n: n, tenant: ['acme', null][n / 80], city: w[0], summary: 'A note about the ' + w[n % 4] + ' and the ' + w[n / 4 % 4] + ' in shop ' + n});
            MATCH (a:P), (b:P) WHERE a.n / 20 = b.n / 20 AND b.n - a.n IN [1, 2, 7] CREATE (a)-[:R]->(b)""";

    private static final String CROSSING =
            ";\nMATCH (a:P), (b:P) WHERE (b.n - a.n) IN [80, 81, 83] CREATE (a)-[:R]->(b)";
    private static final Set<List<Long>> GROUPS = LongStream.range(0, 8)
            .mapToObj(group ->
                    LongStream.range(20 * group, 20 * group + 20).boxed().toList())
            .collect(Collectors.toSet());

    private static final String DOCUMENTS = """
            UNWIND range(0, 35) AS n CREATE (:P {n: n, noise: n * 7 % 5,
              text: ['the cat and the dog chase a mouse', 'the bank raised its interest rate again', 'the rocket reached orbit around the moon'][n / 12] + ' item' + n,
              embedding: [k IN range(0, 11) | CASE WHEN k % 3 = n / 12 THEN 1.0 ELSE 0.0 END + 0.05 * sin(n * 7 + k * 13)]})""";

    private static void assertWithinTenants(Set<List<Long>> communities) {
        assertThat(communities)
                .isNotEmpty()
                .allMatch(members -> members.get(0) / 80 == members.get(members.size() - 1) / 80);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void noCommunitySpansTwoTenantsEvenWhereLinksDo(String method) {
        run(TENANTS + CROSSING);
        assertThat(members(method, "attributes", null))
                .anyMatch(members -> members.get(members.size() - 1) - members.get(0) > 80);
        assertWithinTenants(members(method, "attributes", null, "partitionProperty", "tenant"));
        assertThat(((Map<?, ?>) call(method, "stats", "attributes", null, "partitionProperty", "tenant")
                                .get("configuration"))
                        .get("attributes"))
                .isEqualTo(List.of("city", "summary"));
    }

    @Test
    void aTopicIsCutByTenant() {
        run(TENANTS);
        Function<String, Set<List<Long>>> clusters = partition -> members(
                "focusco",
                "attributes",
                Map.of("property", "summary", "type", "text"),
                "focusWeights",
                Map.of("summary", 1),
                "exemplars",
                column("MATCH (p:P) WHERE p.n % 80 < 5 RETURN elementId(p)"),
                "partitionProperty",
                partition);
        assertThat(clusters.apply(null)).hasSize(1);
        assertWithinTenants(clusters.apply("tenant"));
        assertThat(clusters.apply("tenant")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"lict, connected", "lict, partitionProperty", "cesna, connected", "cesna, partitionProperty"})
    void eitherKeyGivesEachTenantItsOwnTopicsAndSaysIfTheCountMustGiveWay(String method, String key) {
        run(TENANTS);
        Object value = key.equals("connected") ? true : "tenant";
        if (method.equals("lict")) {
            assertThat(members(method, "attributes", "summary", key, value)).isEqualTo(GROUPS);
        }
        Object[] few = {"attributes", "summary", "communityCount", 1, key, value};
        assertWithinTenants(members(method, few));
        assertThat(warnings(method, few)).contains("more than the 1 asked for", key);
    }

    @Test
    void aCountThatIsTooLowIsExceededByNoMoreThanTheTenantsNeed() {
        run("""
                UNWIND range(0, 239) AS n CREATE (:P {n: n, tenant: n / 6});
                MATCH (a:P), (b:P) WHERE a.tenant = b.tenant AND a.n < b.n AND (b.n = a.n + 1 OR (a.n + b.n + a.tenant) % 3 = 0) CREATE (a)-[:R]->(b)""");
        assertThat(call("lict", "stats", "attributes", List.of(), "partitionProperty", "tenant", "communityCount", 10))
                .containsEntry("communityCount", 40L);
        assertThat(warnings("lict", "attributes", List.of(), "partitionProperty", "n"))
                .contains("No link joins two nodes with the same");
    }

    @Test
    void aNeighbourThatTenantsShareLinksEachByItself() {
        run("""
                UNWIND range(0, 399) AS n CREATE (:P {n: n, tenant: n / 4});
                CREATE (t:Tag) WITH t MATCH (p:P) WHERE p.n < 200 CREATE (p)-[:HAS]->(t)""");
        assertThat(call("lict", "stats", "attributes", List.of(), "via", "Tag", "partitionProperty", "tenant"))
                .containsEntry("relationshipCount", 300L)
                .containsEntry("communityCount", 50L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "lict"})
    void aRerunCutsAStoredResultAndMovesANodeThatChangedTenantsWhateverItsPin(String method) {
        run(TENANTS + CROSSING);
        Object[] night = {
            "attributes", "summary", "seedProperty", "c", "writeProperty", "c", "inertia", 100, "pinProperty", "pin"
        };
        Map<String, Object> bounded = Cypher.with(config(method, night), "partitionProperty", "tenant");
        String mixed =
                "MATCH (p:P) UNWIND p.cIds AS id WITH id, count(DISTINCT coalesce(p.tenant, '')) AS tenants RETURN max(tenants)";
        call(method, "write", night);
        assertThat(CYPHER.value(mixed)).isEqualTo(2L);
        CYPHER.call(method + ".write", bounded);
        assertThat(CYPHER.value(mixed)).isEqualTo(1L);
        assertThat(CYPHER.call(method + ".write", bounded).get("changes").toString())
                .contains("movedNodeCount=0");
        run("MATCH (p:P) WHERE p.n IN [5, 6] SET p.pin = true;\nMATCH (p:P {n: 5}) REMOVE p.tenant");
        assertThat(CYPHER.call(method + ".write", bounded).get("warnings").toString())
                .contains("pinned nodes could not keep");
        assertThat(CYPHER.value(mixed)).isEqualTo(1L);
    }

    /** What a placing gives three new nodes that write of kilns: one without links, one linked to another tenant, and one to its own weavers. */
    private static List<Object> placed(Object... pairs) {
        run("""
                UNWIND range(200, 202) AS n CREATE (p:P {n: n, tenant: 'acme', summary: 'A note about the kiln and the glaze and the clay'})
                WITH p MATCH (q:P) WHERE [p.n, q.n] IN [[201, 81], [201, 82], [202, 25]] CREATE (p)-[:R]->(q)""");
        CYPHER.call(
                "communities.assign.write",
                Cypher.with(Map.of("nodeLabels", "P", "attributes", "summary", "communityProperty", "c"), pairs));
        List<Object> groups =
                column("MATCH (p:P WHERE p.n >= 200) OPTIONAL MATCH (q:P WHERE q.n < 200 AND q.cPath = p.cPath)"
                        + " WITH p, coalesce(min(q.n) / 20, -1) AS group RETURN group ORDER BY p.n");
        run("MATCH (p:P WHERE p.n >= 200) DETACH DELETE p");
        return groups;
    }

    @Test
    void aPlacingKeepsToTheKeysOfTheRunWhichCommunityNodesRemember() {
        run(TENANTS);
        Map<String, Object> tree = config(
                "lict", "attributes", "summary", "writeProperty", "c", "communityLabel", "C", "maxCommunitySize", 10);
        CYPHER.call("lict.write", Cypher.with(tree, "partitionProperty", "tenant"));
        assertThat(placed().subList(0, 2)).containsExactly(0L, 0L);
        Map<String, Object> placing =
                Map.of("nodes", column("MATCH (p:P {n: 9}) RETURN elementId(p)"), "communityProperty", "c");
        assertThat(CYPHER.call("communities.assign.write", placing)
                        .get("configuration")
                        .toString())
                .contains("partitionProperty=tenant", "attributes=[city, summary]");
        assertThatThrownBy(() ->
                        CYPHER.call("communities.assign.write", Cypher.with(placing, "partitionProperty", "city")))
                .hasMessageContaining("was made with 'tenant'");
        CYPHER.call("lict.write", Cypher.with(tree, "connected", true));
        assertThat(placed()).containsExactly(-1L, 4L, 1L);
        CYPHER.call("lict.write", Cypher.with(tree, "connected", true, "communityLabel", null));
        assertThat(placed("connected", true, "partitionProperty", "tenant")).containsExactly(-1L, -1L, 1L);
    }

    @Test
    void theLeavesOfAStarStandAloneUnderACapAndAWarningSaysSo() {
        run("CREATE (hub:P {n: 0}) WITH hub UNWIND range(1, 14) AS n CREATE (hub)-[:R]->(:P {n: n})");
        Map<String, Object> stats =
                call("lict", "stats", "attributes", List.of(), "connected", true, "maxCommunitySize", 10);
        assertThat(stats.get("metrics").toString()).contains("largestLeaf=10.0", "leafCount=6.0");
        assertThat(stats.get("warnings").toString()).contains("5 leaves are smaller than minCommunitySize");
    }

    @Test
    void documentsWithoutLinksGoByWhatHasStructureOfItsOwn() {
        run(DOCUMENTS);
        assertThat(members("lict", "attributes", null)).isEqualTo(Groups.TRUTH);
        String recommended =
                "CALL communities.profile({KEYS}) YIELD attribute, recommended WHERE recommended RETURN attribute";
        assertThat(column(recommended.replace("KEYS", ""))).containsExactly("embedding", "text");
        assertThat(column(recommended.replace("KEYS", "excludeAttributes: 'embedding'")))
                .containsExactly("text");
        assertThat(warnings("lict", "attributes", null, "connected", true)).contains("no community can be connected");

        Object[] night = {"attributes", null, "seedProperty", "c", "writeProperty", "c", "communityLabel", "C"};
        call("lict", "write", night);
        run("MATCH (p:P {n: 0}) CREATE (:P {n: 36, text: p.text, embedding: p.embedding})");
        assertThat(call("lict", "write", night).get("changes").toString()).contains("joined=1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theirStructureDoesNotHideAFeedThatHasFailed(boolean communityNodes) {
        run(Groups.CREATE);
        Object[] night = {
            "attributes",
            null,
            "seedProperty",
            "c",
            "writeProperty",
            "c",
            communityNodes ? "communityLabel" : "relationshipTypes",
            communityNodes ? "C" : "R"
        };
        call("lict", "write", night);
        run("MATCH ()-[r:R]->() DELETE r");
        Map<String, Object> write = call("lict", "write", night);
        assertThat(write).containsEntry("nodePropertiesWritten", 0L);
        assertThat(write.get("warnings").toString()).contains("in case a feed has failed");
    }

    @Test
    void anExcludedLabelStaysOutOfEveryCall() {
        run(Groups.CREATE + ";\nMATCH (p:P) WHERE p.n % 6 > 0 SET p.c = p.n / 12");
        Map<String, Object> keys = Map.of("nodeLabels", "P", "excludeAttributes", List.of("city", "c"));
        for (String procedure : List.of("lict.stats", "cesna.stats", "communities.assign.write")) {
            Map<String, Object> config =
                    procedure.endsWith("stats") ? keys : Cypher.with(keys, "communityProperty", "c");
            assertThat(((Map<?, ?>) CYPHER.call(procedure, config).get("configuration")).get("attributes"))
                    .isEqualTo(List.of("active", "age", "tags"));
        }
        assertThat(CYPHER.rows(
                        "CALL communities.explain($config) YIELD attributes",
                        Map.of("config", Cypher.with(keys, "communityProperty", "c"))))
                .hasSize(3)
                .noneMatch(row -> row.toString().contains("city"));
    }
}
