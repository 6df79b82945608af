package org.attributedcommunities.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.exceptions.Neo4jException;

/** A 400 MB heap with System.gc turned off. The server exits on an OutOfMemoryError, so none goes unnoticed. */
class SmallHeapIT {
    private static final int LETTERS = 21_000_000;
    private static LocalServer server;

    @BeforeAll
    static void start() throws IOException {
        server = new LocalServer(List.of(), List.of("-Xmx400m", LocalServer.BRIEF), false);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void create() {
        server.resetToGroups();
    }

    @AfterEach
    void noCollectionWasForced() {
        assertNoCollectionWasForced(server);
    }

    private static void assertNoCollectionWasForced(LocalServer used) {
        assertThat(used.log()).contains("Pause Young").doesNotContain("Diagnostic Command", "System.gc");
    }

    /** "done", or the error. */
    private static String outcome(String procedure, Map<String, Object> config) {
        return outcome(server, procedure, config);
    }

    private static String outcome(LocalServer used, String procedure, Map<String, Object> config) {
        try {
            used.call(procedure, config);
            return "done";
        } catch (Neo4jException refusal) {
            assertThat(refusal.getMessage()).hasSizeLessThan(2000);
            return refusal.getMessage();
        }
    }

    private static void storeOnOneNode(Object value) {
        server.rows("MATCH (p:P {n: 0}) SET p.big = $config.value", Map.of("value", value));
    }

    private static void assertEveryMethodEnds(Object attribute, String... acceptable) {
        for (String method : Groups.METHODS) {
            assertThat(outcome(
                            method + ".stats",
                            Cypher.with(Groups.config(method), "attributes", List.of("city", attribute))))
                    .containsAnyOf(acceptable);
        }
    }

    /** In a server of its own, because the garbage of other work can cause a refusal that is rightly transient. */
    @Test
    void theMemoryOfItsOwnQueryIsNotTakenForOtherWork() throws IOException {
        try (LocalServer fresh = new LocalServer(List.of(), "400m", false)) {
            fresh.rows(Groups.CREATE);
            fresh.rows("MATCH (p:P {n: 0}) SET p.big = [i IN range(1, 900000) | 'tag' + i]");
            assertThat(outcome(fresh, "cesna.stats", Cypher.with(Groups.config("cesna"), "attributes", "big")))
                    .contains("needs at least")
                    .doesNotContain("Other work");
            assertNoCollectionWasForced(fresh);
        }
    }

    @Test
    void oneLongTextIsReadWordByWord() {
        server.rows("MATCH (p:P) SET p.big = 'of ' + p.city");
        storeOnOneNode("of Oslo ".repeat(LETTERS / 8));
        assertEveryMethodEnds(Map.of("property", "big", "type", "text"), "done");
    }

    @ParameterizedTest
    @CsvSource({"'a;'", "'7'", "'1,000'", "'ж é\t'", "'\uFDFA'", "distinct"})
    void anyLongStringIsReadOrRefused(String unit) {
        storeOnOneNode(
                unit.equals("distinct")
                        ? IntStream.range(0, LETTERS / 9).mapToObj(i -> "w" + i).collect(Collectors.joining(" "))
                        : unit.repeat(LETTERS / unit.getBytes(StandardCharsets.UTF_8).length));
        server.rows("MATCH (:P {n: 0})-[r]->(p {n: 12}), (q:P {n: 0}) SET r.big = left(q.big, 2000000)");
        Map<String, Object> config = Groups.config("cesna");
        for (Map<String, Object> keys : List.<Map<String, Object>>of(
                Map.of(),
                Map.of("type", "text"),
                Map.of("type", "numeric"),
                Map.of("separator", ";", "missingValues", "none"),
                Map.of("relationshipType", "R"))) {
            assertThat(outcome("cesna.stats", Cypher.with(config, "attributes", Cypher.with(keys, "property", "big"))))
                    .containsAnyOf("done", "needs at least", "cannot be read");
        }
        assertThat(outcome("cesna.stats", Cypher.with(config, "seedProperty", "big")))
                .containsAnyOf("needs at least", "whole numbers");
        assertThat(outcome("cesna.stats", Cypher.with(config, "relationshipWeightProperty", "big")))
                .contains("must be a number");
        assertThat(outcome("communities.evaluate", Map.of("communityProperty", "big")))
                .containsAnyOf("done", "needs at least");
        assertThat(outcome("communities.report", Map.of("communityProperty", "big")))
                .containsAnyOf("done", "needs at least");
        assertThat(outcome("communities.profile", Map.of())).containsAnyOf("done", "needs at least");
    }

    @Test
    void aLongListOrABlobIsReadOrRefused() {
        storeOnOneNode(new byte[LETTERS]);
        assertEveryMethodEnds("big", "cannot be an attribute");
        storeOnOneNode(new byte[LETTERS / 20]);
        assertEveryMethodEnds(Map.of("relationshipType", "R", "property", "big"), "done", "needs at least");
        server.rows("MATCH (p:P {n: 0}) SET p.big = range(1, 2000000)");
        assertEveryMethodEnds("big", "needs at least");
        assertThat(outcome("lict.stats", Map.of("attributes", "big", "readConcurrency", 2)))
                .contains("needs at least");
        assertEveryMethodEnds(Map.of("property", "big", "type", "vector"), "longer than the limit");
        for (String helper : List.of("communities.evaluate", "communities.report")) {
            assertThat(outcome(helper, Map.of("communityProperty", "big"))).contains("needs at least");
        }
        server.rows("MATCH (p:P {n: 0}) SET p.big = range(1, 200000)");
        assertEveryMethodEnds("big", "done", "needs at least");
    }

    /** Beside the user's own ids, and beside a result. 900 ids are within the limit on a path, and 10,000 are not. */
    @Test
    void aLongStoredPathCostsNoMoreThanItsIds() {
        server.rows("UNWIND range(0, 9999) AS i CREATE (:Q {i: i, t: i / 4})-[:K]->(:Q {t: i / 4})");
        Map<String, Object> config =
                Map.of("nodeLabels", "Q", "attributes", List.of(), "maxLevels", 2, "minCommunitySize", 2);
        server.call("lict.write", Cypher.with(config, "writeProperty", "ours"));
        for (int length : new int[] {900, 10_000}) {
            server.rows(
                    "MATCH (n:Q {i: 0}) WITH n, range(100000, 100000 + $config.length) AS below SET n.tPath = [0] + below, n.oursPath = [n.ours] + below",
                    Map.of("length", length));
            for (String name : List.of("t", "ours")) {
                assertThat(outcome("lict.stats", Cypher.with(config, "seedProperty", name)))
                        .isEqualTo("done");
                assertThat(outcome(
                                "communities.report",
                                Map.of("nodeLabels", "Q", "attributes", List.of(), "communityProperty", name)))
                        .isEqualTo("done");
            }
        }
    }

    @Test
    void aNeighbourWithManyTagsCountsOnceForEachNode() {
        Map<String, Object> attribute = Map.of("relationshipType", "HAS", "property", "names");
        server.rows("CREATE (:Tags {names: [i IN range(1, 2000) | 'tag' + i]})");
        server.rows("MATCH (p:P {n: 0}), (t:Tags) UNWIND range(1, 5000) AS i CREATE (p)-[:HAS]->(t)");
        assertEveryMethodEnds(attribute, "done");
        server.rows("MATCH (t:Tags) UNWIND range(1, 5000) AS i CREATE (:P {city: 'Oslo'})-[:HAS]->(t)");
        assertThat(outcome("cesna.stats", Cypher.with(Groups.config("cesna"), "attributes", attribute)))
                .containsAnyOf("done", "needs at least");
    }

    @Test
    void garbageDoesNotBarARunThatFits() {
        server.rows("UNWIND range(1, 9000) AS n CREATE (:Many {city: 'c' + n % 7})");
        Map<String, Object> config = Map.of("nodeLabels", "Many", "attributes", "city", "topK", 450);
        assertThat((Long) server.call("lict.estimate", config).get("bytesMax")).isBetween(150L << 20, 230L << 20);
        for (int round = 0; round < 2; round++) {
            try (Transaction garbage = server.hold("RETURN 1")) {
                for (int i = 0; i < 200; i++) {
                    garbage.run("CREATE ({bytes: $bytes})", Map.of("bytes", new byte[900_000]))
                            .consume();
                }
            }
            assertThat(outcome("lict.stats", config)).isEqualTo("done");
        }
    }
}
