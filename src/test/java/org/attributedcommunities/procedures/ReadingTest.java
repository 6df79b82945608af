package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;

class ReadingTest extends InHarness {
    private static final List<Object> ALL_TYPES = List.of(
            "city",
            "age",
            "tags",
            "active",
            "born",
            "place",
            "vector",
            "codes",
            Map.of("property", "bio", "type", "text"));

    @BeforeEach
    void create() {
        run(Groups.CREATE);
        run(Groups.setting("""
                p.born = date({year: 1960 + 15 * g + n % 4}), p.place = point({latitude: 10.0 * g + n / 100.0, longitude: 5.0}),
                p.vector = [i IN range(0, 11) | CASE i % 3 WHEN g THEN 1.0 ELSE n / 200.0 END], p.codes = [g, 10 + n % 2],
                p.bio = ['sails boats', 'plays jazz', 'grows roses'][g]"""));
        run("MATCH (p:P) WHERE p.n % 7 = 0 REMOVE p.age, p.tags, p.vector, p.place");
    }

    private static List<Map<String, Object>> rows(String call, Map<String, Object> config, int readers) {
        return CYPHER.rows("CALL " + call, Map.of("config", Cypher.with(config, "readConcurrency", readers)));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void anyNumberOfReadersGivesTheSameRows(String method) {
        for (Object attributes : List.of(ALL_TYPES, "auto")) {
            Map<String, Object> config = config(method, "attributes", attributes);
            for (String mode : List.of(".stream($config)", ".communities($config)", ".estimate($config)")) {
                assertThat(rows(method + mode, config, 3)).isNotEmpty().isEqualTo(rows(method + mode, config, 1));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"profile", "explain"})
    void andSoDoesAHelper(String helper) {
        run(Groups.setting("p.group = g"));
        Map<String, Object> config = helper.equals("explain") ? Map.of("communityProperty", "group") : Map.of();
        String call = "communities." + helper + "($config)";
        assertThat(rows(call, config, 100)).isNotEmpty().isEqualTo(rows(call, config, 1));
    }

    @Test
    void readersSeeNewNodesButNoOtherUncommittedChange() {
        try (Transaction open = CYPHER.database().beginTx()) {
            open.execute("MATCH (p:P {n: 1}) SET p.city = 'Bern' CREATE (:P {city: 'Kyiv'})")
                    .close();
            IntFunction<Object> cities = readers -> open.execute(
                            "CALL communities.profile({attributes: 'city', readConcurrency: $readers}) YIELD distinctCount RETURN distinctCount AS n",
                            Map.of("readers", readers))
                    .next()
                    .get("n");
            assertThat(cities.apply(1)).isEqualTo(5L);
            assertThat(cities.apply(2)).isEqualTo(4L);
        }
    }

    @Test
    void thereIsAtLeastOneReader() {
        assertThatThrownBy(() -> call("lict", "stats", "readConcurrency", 0)).hasMessageContaining("readConcurrency");
    }

    @Test
    void amongManySparsePropertiesAutoFindsTheOneThatFollowsTheLinks() {
        run("""
        MATCH (p) DETACH DELETE p;
        UNWIND range(0, 599) AS n CREATE (p:P {n: n}) SET p['k' + n % 60] = 'v' + n / 60 % 2
        SET p.team = CASE WHEN n < 200 THEN 't' + n / 20 END
        WITH collect(p) AS all UNWIND all AS a UNWIND [1, 2, 5] AS step
        WITH a, all[a.n / 20 * 20 + (a.n + step) % 20] AS b CREATE (a)-[:R]->(b)""");
        Map<String, Object> stats = call("lict", "stats", "attributes", "auto");
        assertThat(((Map<?, ?>) stats.get("configuration")).get("attributes")).isEqualTo(List.of("team"));
        assertThat(stats.get("warnings").toString()).contains("'team' is missing on 400 of 600 nodes");
        assertThat(
                        column(
                                "CALL communities.profile({}) YIELD attribute, missingCount WHERE attribute STARTS WITH 'k' RETURN missingCount"))
                .hasSize(60)
                .containsOnly(590L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "lict"})
    void aStreamComputesLessButGivesWhatAWriteStores(String method) {
        List<Map<String, Object>> streamed = stream(method, "attributes", ALL_TYPES);
        call(method, "write", "attributes", ALL_TYPES, "writeProperty", "c");
        assertThat(
                        CYPHER.rows(
                                "MATCH (p:P) RETURN p.n AS n, p.c AS communityId, [id IN p.cIds | id] AS communityIds, [s IN p.cScores | s] AS scores ORDER BY n"))
                .isEqualTo(streamed);
    }
}
