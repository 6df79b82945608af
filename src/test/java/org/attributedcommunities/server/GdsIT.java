package org.attributedcommunities.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.demo.Demo;
import org.attributedcommunities.testing.Groups;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;

/** The plugin beside OpenGDS in one server. */
class GdsIT {
    private static LocalServer server;

    @BeforeAll
    static void start() throws IOException {
        server = new LocalServer(List.of("dbms.security.procedures.unrestricted=gds.*"), "1g", true);
        server.rows(Groups.CREATE);
        server.rows("MATCH (a:P)-[r]->() SET r.w = 1 + a.n % 3");
        server.rows("MATCH (p:P) WHERE p.n % 5 = 0 CREATE (p)-[:R {w: 1}]->(:Q {age: 1}), (p)-[:S {w: 9}]->(p)");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static List<Map<String, Object>> stream(String method, Map<String, Object> config) {
        return server.rows(
                "CALL " + method
                        + ".stream($config) YIELD node, communityIds, scores RETURN node.n AS n, communityIds, scores ORDER BY n",
                config);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NATURAL", "REVERSE", "UNDIRECTED"})
    void aCatalogGraphGivesTheSameResultAsTheDatabase(String orientation) {
        server.rows(
                "CALL gds.graph.project($config.name, ['Q', 'P'], {R: {orientation: $config.name, properties: 'w'}, S: {properties: 'w'}})",
                Map.of("name", orientation));
        for (String method : Groups.METHODS) {
            for (String weights : Arrays.asList("w", null)) {
                Map<String, Object> config = Cypher.with(
                        Groups.config(method), "relationshipTypes", "R", "relationshipWeightProperty", weights);
                assertThat(stream(method, Cypher.with(config, "graphName", orientation)))
                        .hasSize(36)
                        .isEqualTo(stream(method, config));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "focusco", "acm", "lict"})
    void mutateAddsPropertiesThatGdsAndWeCanRead(String method) {
        Map<String, Object> config = Cypher.with(Groups.config(method), "graphName", method, "mutateProperty", "c");
        server.rows(
                "CALL gds.graph.project($config.graphName, {Q: {}, P: {properties: {years: {property: 'age'}}}}, '*')",
                config);
        assertThat(server.call(method + ".mutate", Cypher.with(config, "attributes", List.of("city", "years"))))
                .containsEntry("communityCount", 3L);
        assertThat(server.rows(
                        "CALL gds.graph.nodeProperty.stream($config.graphName, 'c', 'P') YIELD nodeId, propertyValue RETURN DISTINCT gds.util.asNode(nodeId).city, propertyValue",
                        config))
                .hasSize(3);
        assertThat(server.call(
                        "communities.evaluate",
                        Map.of(
                                "graphName",
                                method,
                                "nodeLabels",
                                "P",
                                "communityProperty",
                                "cIds",
                                "truthProperty",
                                "city")))
                .containsEntry("f1", 1.0);
        assertThatThrownBy(() -> server.call(method + ".mutate", config)).hasMessageContaining("already has");
        server.call(method + ".mutate", Cypher.with(config, "mutateProperty", "none", "minCommunitySize", 100));
        assertThat(server.rows(
                        "CALL gds.graph.nodeProperty.stream($config.graphName, 'none', 'P') YIELD propertyValue RETURN DISTINCT propertyValue AS id",
                        config))
                .containsExactly(Map.of("id", -1L));
    }

    @Test
    void aPropertyProjectedForOtherLabelsComesFromTheDatabase() {
        server.rows("CALL gds.graph.project('partial', {Q: {properties: 'age'}, P: {}}, 'R')");
        assertThat(server.call(
                        "communities.profile", Map.of("graphName", "partial", "nodeLabels", "P", "attributes", "age")))
                .containsEntry("distinctCount", 9L);
    }

    @Test
    void aUserSeesOnlyTheirOwnGraphs() {
        server.rows("CALL gds.graph.project('private', 'P', 'R')");
        server.rows("CREATE USER other SET PASSWORD '" + LocalServer.PASSWORD + "' CHANGE NOT REQUIRED");
        try (Driver other = server.connect("other", LocalServer.PASSWORD);
                Session session = other.session()) {
            assertThatThrownBy(() -> session.run("CALL cesna.stats({graphName: 'private', attributes: []})")
                            .consume())
                    .hasMessageContaining("not among your graphs");
        }
    }

    @Test
    void thePipelineRecipeRuns() throws IOException, InterruptedException {
        Path recipe = Path.of("cypher", "11-gds-pipeline.cypher");
        server.shell(Demo.recipes().get(0));
        assertThat(server.shell(recipe)).contains("communityId, modularity", "f1, overlappingNmi");
        server.assertNothingDeprecated(recipe);
    }
}
