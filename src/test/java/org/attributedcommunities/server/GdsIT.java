package org.attributedcommunities.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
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
    @ValueSource(strings = {"NATURAL", "UNDIRECTED"})
    void filtersReadAGraphsOwnPropertiesAndTheDatabaseForThoseOfNodesThatItLacks(String orientation) {
        Map<String, Object> graph = Map.of("name", "filtered" + orientation, "orientation", orientation);
        server.rows(
                "CALL gds.graph.project($config.name, {P: {properties: {years: {property: 'age'}}}},"
                        + " {R: {orientation: $config.orientation, properties: {w: {}, copy: {property: 'w'}}}})",
                graph);
        BiFunction<String, String, Map<String, Object>> filters = (age, weight) -> Map.of(
                "P",
                Map.of(age, Map.of("lt", 62), "city", List.of("Oslo", "Lima")),
                "R",
                Map.of(weight, Map.of("gte", 2)));
        Map<String, Object> stored = Cypher.with(
                Groups.config("lict"),
                "relationshipTypes",
                "R",
                "relationshipWeightProperty",
                "w",
                "filters",
                filters.apply("age", "w"));
        Map<String, Object> projected = Cypher.with(stored, "graphName", graph.get("name"));
        assertThat(stream("lict", Cypher.with(projected, "filters", filters.apply("years", "copy"))))
                .hasSize(20)
                .isEqualTo(stream("lict", stored));
        assertThatThrownBy(() -> stream("lict", Cypher.with(projected, "filters", filters.apply("years", "age"))))
                .hasMessageContaining("'age', which no R has");
        assertThatThrownBy(() -> stream("lict", Cypher.with(projected, "filters", Map.of("R", Map.of("w", "2")))))
                .hasMessageContaining("cannot compare any value of R.w");
        assertThatThrownBy(() -> stream(
                        "lict",
                        Cypher.with(
                                projected,
                                "filters",
                                filters.apply("years", "copy"),
                                "attributes",
                                Map.of("relationshipType", "R", "aggregate", "count"))))
                .hasMessageContaining("'copy', which no R has");
    }

    @Test
    void aGraphWithoutTypesIsFilteredUnderTheNameThatGdsGivesThem() {
        server.rows(
                "MATCH (a:P)-[r:R]->(b:P) RETURN gds.graph.project('untyped', a, b, {relationshipProperties: r {.w}}).nodeCount");
        Function<String, Map<String, Object>> on =
                type -> Map.of("attributes", List.of(), "filters", Map.of(type, Map.of("w", 3)));
        assertThat(server.call("lict.stats", Cypher.with(on.apply("__ALL__"), "graphName", "untyped"))
                        .get("relationshipCount"))
                .isEqualTo(server.call("lict.stats", Cypher.with(on.apply("R"), "nodeLabels", "P"))
                        .get("relationshipCount"));
        assertThatThrownBy(() -> server.call("lict.stats", Cypher.with(on.apply("R"), "graphName", "untyped")))
                .hasMessageContaining("'R', which the graph 'untyped' does not have");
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
        assertThat((String) server.call(
                                "communities.report",
                                Map.of("graphName", method, "nodeLabels", "P", "communityProperty", "c"))
                        .get("html"))
                .contains("\"communities\":3,", "city=Oslo");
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
    void viaAndTypeWeightsAndAutoWorkOnACatalogGraph() {
        server.rows("MATCH (p:P) MERGE (t:Town {name: p.city}) CREATE (p)-[:IN]->(t)");
        try {
            server.rows("CALL gds.graph.project('towns', ['P', 'Town'], {R: {}, IN: {orientation: 'UNDIRECTED'}})");
            Map<String, Object> stored = Map.of(
                    "nodeLabels",
                    "P",
                    "relationshipTypes",
                    List.of("R", "IN"),
                    "via",
                    "Town",
                    "typeWeights",
                    Map.of("IN", 9));
            String query =
                    "CALL lict.stream($config) YIELD node, communityId, scores RETURN node.n, communityId, scores";
            assertThat(server.rows(query, Cypher.with(stored, "graphName", "towns")))
                    .hasSize(36)
                    .isEqualTo(server.rows(query, stored))
                    .isNotEqualTo(server.rows(query, Cypher.with(stored, "via", null)));
            assertThat(server.call("lict.stats", Map.of("graphName", "towns", "nodeLabels", "Town"))
                            .get("warnings")
                            .toString())
                    .contains("IN leads to :P");
        } finally {
            server.rows("MATCH (t:Town) DETACH DELETE t");
        }
    }

    @Test
    void aMutationThatGdsHasStoredIsKnownAsOurResult() {
        Map<String, Object> config = Cypher.with(Groups.config("cesna"), "graphName", "stored", "mutateProperty", "m");
        server.rows("CREATE (:P:Alone)");
        server.rows("CALL gds.graph.project('stored', 'P', 'R')");
        server.call("cesna.mutate", config);
        server.rows("CALL gds.graph.nodeProperties.write('stored', ['m', 'mIds', 'mScores'])");
        assertThat(server.value("MATCH (p:Alone) RETURN p.m")).isEqualTo(-1L);
        server.call("cesna.write", Cypher.with(config, "writeProperty", "m", "overwrite", false));
        assertThat(server.value("MATCH (p:P) RETURN [count(p.m), count(p.mAttributes)]"))
                .isEqualTo(List.of(36L, 36L));
        server.rows("MATCH (p:Alone) DELETE p");
    }

    @Test
    void aPropertyProjectedForOtherLabelsComesFromTheDatabase() {
        server.rows("CALL gds.graph.project('partial', {Q: {properties: 'age'}, P: {}}, 'R')");
        assertThat(server.call(
                        "communities.profile", Map.of("graphName", "partial", "nodeLabels", "P", "attributes", "age")))
                .containsEntry("distinctCount", 9L);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MATCH (a:P)-[:R]->(b:P) RETURN gds.graph.project($config.graphName, 35 - a.n, 35 - b.n, {sourceNodeProperties: a {.age}, targetNodeProperties: b {.age}})",
                "MATCH (a:P)-[:R]->(b:P) RETURN gds.graph.project($config.graphName, 9000 + a.n, 9000 + b.n, {sourceNodeProperties: a {.age}, targetNodeProperties: b {.age}})",
                "CALL gds.graph.generate($config.graphName, 30, 4, {relationshipSeed: 1})"
            })
    void idsThatAreNotNodesAreNeverReadAsNodes(String projection) {
        Map<String, Object> config = Map.of(
                "graphName",
                "keys" + projection.hashCode(),
                "attributes",
                List.of(),
                "writeProperty",
                "stray",
                "mutateProperty",
                "c");
        server.rows(projection, config);
        List<?> stored = (List<?>) server.value("MATCH (p:P) WHERE p.n < 3 RETURN collect(elementId(p))");
        Map<Map<String, Object>, List<String>> refused = Map.of(
                config,
                List.of("cesna.write", "lict.stream", "cesna.communities"),
                Cypher.with(config, "attributes", "city"),
                List.of("cesna.stats", "acm.estimate", "lict.mutate"),
                Cypher.with(config, "attributes", Map.of("relationshipType", "R", "property", "age")),
                List.of("cesna.stats"),
                Cypher.with(config, "nodes", stored),
                List.of("cesna.stats"),
                Cypher.with(config, "seedProperty", "n"),
                List.of("cesna.stats"),
                Map.of("graphName", config.get("graphName"), "communityProperty", "city"),
                List.of("communities.evaluate"));
        refused.forEach((keys, procedures) -> procedures.forEach(procedure -> assertThatThrownBy(() -> server.call(
                        procedure,
                        procedure.startsWith("acm") ? Cypher.with(keys, "concernedAttributes", "city") : keys))
                .hasMessageContainingAll("do not refer to nodes", "Project it from nodes")));
        assertThat(server.value("MATCH (n) RETURN count(n.stray)")).isEqualTo(0L);

        boolean generated = projection.contains("generate");
        Map<String, Object> own = Cypher.with(config, "attributes", generated ? List.of() : List.of("age"));
        assertThat(server.call("lict.mutate", own)).containsEntry("nodeCount", generated ? 30L : 36L);
        assertThat(server.call("lict.stats", Cypher.with(own, "seedProperty", "c"))
                        .get("warnings")
                        .toString())
                .doesNotContain("seedProperty");
        assertThat(server.call(
                        "communities.evaluate",
                        Map.of("graphName", own.get("graphName"), "communityProperty", "c", "truthProperty", "cIds")))
                .containsEntry("nmi", 1.0);
        assertThat(server.rows("CALL communities.profile($config)", Map.of("graphName", own.get("graphName"))))
                .extracting(row -> row.get("attribute"))
                .contains("cIds")
                .doesNotContain("city");
        assertThatThrownBy(() -> server.call("focusco.stats", Cypher.with(own, "attributes", "c", "exemplars", stored)))
                .hasMessageContainingAll("do not refer to nodes", "exemplars");
    }

    @Test
    void nodesDeletedSinceTheProjectionAreSkippedAlthoughTheirIdsAreReused() {
        server.rows("UNWIND range(0, 19) AS n CREATE (:Old {n: n})");
        server.rows("MATCH (a:Old), (b:Old) WHERE a.n < b.n AND a.n / 10 = b.n / 10 CREATE (a)-[:OLD]->(b)");
        server.rows("CALL gds.graph.project('stale', {Renamed: {label: 'Old'}}, 'OLD')");
        server.rows(
                "MATCH (a:Old)-[:OLD]->(b) RETURN gds.graph.project('staleCypher', a, b, {sourceNodeLabels: labels(a), targetNodeLabels: labels(b)})");
        Map<String, Object> deleted = Map.of(
                "ids",
                server.value(
                        "MATCH (o:Old) WHERE o.n % 10 < 2 WITH o, elementId(o) AS id DETACH DELETE o RETURN collect(id)"));
        Map<String, Object> config = Map.of("graphName", "stale", "attributes", List.of(), "writeProperty", "kept");
        Runnable writeSkipsThem = () -> {
            Map<String, Object> stats = server.call("lict.write", config);
            assertThat(stats).containsEntry("nodeCount", 16L).containsEntry("communityCount", 2L);
            assertThat(stats.get("warnings").toString()).contains("4 nodes of the graph 'stale'", "skipped");
            assertThat(server.value("MATCH (n) RETURN count(n.kept)")).isEqualTo(16L);
        };
        writeSkipsThem.run();
        Server.await(
                "an id to be reused",
                () -> !server.rows("CREATE (n:Invoice) WITH n WHERE elementId(n) IN $config.ids RETURN n", deleted)
                        .isEmpty());
        writeSkipsThem.run();
        assertThat(server.call("lict.write", Cypher.with(config, "graphName", "staleCypher")))
                .containsEntry("nodeCount", 16L);
        server.rows("MATCH (o:Old) REMOVE o:Old");
        server.rows("MATCH (n:Invoice) DELETE n");
        writeSkipsThem.run();
        assertThat(server.call("lict.stats", config).get("warnings").toString()).contains("label 'Old'", "no longer");
        server.rows("MATCH (o) WHERE o.kept IS NOT NULL DETACH DELETE o");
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

    @Test
    void theLevelsOfLeidenAreScoredOneByOneAndAutoTakesNothingThatGdsWrote() {
        server.rows("UNWIND range(0, 599) AS n CREATE (:Ring {n: n, side: ['n', 'e', 's', 'w'][n / 150]})");
        try {
            server.rows(
                    "MATCH (a:Ring) WITH collect(a) AS all UNWIND all AS a UNWIND [1, 2, 3 + a.n * a.n % 5] AS step WITH a, all[(a.n + step) % 600] AS b CREATE (a)-[:NEXT]->(b)");
            server.rows("CALL gds.graph.project('ring', 'Ring', {NEXT: {orientation: 'UNDIRECTED'}})");
            Map<String, Object> leiden = server.rows(
                            "CALL gds.leiden.write('ring', {writeProperty: 'a', includeIntermediateCommunities: true, randomSeed: 1, concurrency: 1})")
                    .get(0);
            Map<String, Object> config = Map.of("nodeLabels", "Ring", "communityProperty", "a");
            assertThat((Long) server.value("MATCH (r:Ring) RETURN min(size(r.a))"))
                    .isGreaterThan(1);
            assertThat((Double) server.call("communities.evaluate", config).get("modularity"))
                    .isCloseTo((Double) leiden.get("modularity"), within(0.01));
            assertThat(server.rows(
                            "CALL communities.explain($config) YIELD level, size RETURN level, count(*) AS communities, sum(size) AS nodes ORDER BY level",
                            config))
                    .isEqualTo(
                            server.rows(
                                    "MATCH (r:Ring) UNWIND range(0, size(r.a) - 1) AS level RETURN level, count(DISTINCT r.a[-1 - level]) AS communities, count(*) AS nodes ORDER BY level"));

            server.rows("CALL gds.sllpa.write('ring', {writeProperty: 'b', maxIterations: 30, concurrency: 1})");
            server.rows("CALL gds.pageRank.write('ring', {writeProperty: 'score'})");
            server.rows("CALL gds.degree.write('ring', {writeProperty: 'd'})");
            assertThat(
                            server.rows(
                                    "CALL communities.profile({nodeLabels: 'Ring'}) YIELD attribute, advice WHERE NOT advice STARTS WITH 'Leave it out' RETURN attribute"))
                    .containsExactly(Map.of("attribute", "side"));
        } finally {
            server.rows("MATCH (r:Ring) DETACH DELETE r");
        }
    }

    @Test
    void levelsGoIntoACatalogGraphAndNewNodesIntoGdsResults() {
        server.rows("CALL gds.graph.project('growing', 'P', {R: {orientation: 'UNDIRECTED'}})");
        server.call(
                "lict.mutate",
                Cypher.with(
                        Groups.config("lict"), "graphName", "growing", "mutateProperty", "c", "maxCommunitySize", 6));
        assertThat(
                        server.rows(
                                "CALL gds.graph.nodeProperty.stream('growing', 'cPath') YIELD propertyValue AS path WHERE size(path) > 1 RETURN path"))
                .hasSize(36);
        assertThat(server.rows("""
        MATCH (p:P {n: 7}) CALL communities.assign.stream({graphName: 'growing', nodes: [p], communityProperty: 'c'}) YIELD communityPath
        RETURN size(communityPath) > 1 AND communityPath[0] = gds.util.nodeProperty('growing', p, 'c') AS same""")).containsExactly(Map.of("same", true));
        server.rows("CALL gds.louvain.write('growing', {writeProperty: 'louvain'})");
        server.rows(
                "CALL gds.leiden.write('growing', {writeProperty: 'leiden', includeIntermediateCommunities: true, randomSeed: 1})");
        try {
            server.rows("CREATE (p:P {n: 100}) WITH p MATCH (q:P) WHERE q.n IN [18, 19] CREATE (p)-[:R]->(q)");
            for (String property : List.of("louvain", "leiden")) {
                server.call("communities.assign.write", Map.of("nodeLabels", "P", "communityProperty", property));
                assertThat(server.rows(
                                "MATCH (p:P {n: 100}), (q:P) WHERE q.n IN [18, 19] AND p[$config.name] = q[$config.name] RETURN q.n",
                                Map.of("name", property)))
                        .isNotEmpty();
            }
        } finally {
            server.rows("MATCH (p:P {n: 100}) DETACH DELETE p");
            server.rows("MATCH (p:P) REMOVE p.louvain, p.leiden");
        }
    }
}
