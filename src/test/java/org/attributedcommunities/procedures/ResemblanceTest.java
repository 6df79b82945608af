package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Twelve groups of ten in a chain. The first three have a rate near 0.9, and the colours mean nothing. */
class ResemblanceTest extends InHarness {
    @BeforeEach
    void create() {
        run("""
        UNWIND range(0, 119) AS n
        CREATE (:P {n: n, rate: CASE WHEN n < 30 THEN 0.9 ELSE (n / 10 - 3) * 0.03 END + n % 10 * 0.001, colour: ['red', 'green', 'blue'][n % 3]});
        MATCH (a:P), (b:P) WHERE a.n < b.n AND (a.n / 10 = b.n / 10 OR b.n = a.n + 10 AND a.n % 10 = 0) CREATE (a)-[:R]->(b)""");
    }

    private static Map<String, Object> like(String condition, Object... pairs) {
        return Cypher.with(Map.of("attributes", List.of("rate", "colour"), "exemplars", nodes(condition)), pairs);
    }

    private static List<Object> nodes(String condition) {
        return column("MATCH (p:P) WHERE " + condition + " RETURN elementId(p)");
    }

    private static List<Long> ranked(Map<String, Object> config) {
        return CYPHER
                .rows(
                        "CALL focusco.stream($config) YIELD node, resemblance WHERE 0 <= resemblance <= 1 RETURN node.n AS n ORDER BY resemblance DESC",
                        Map.of("config", config))
                .stream()
                .map(row -> (Long) row.get("n"))
                .toList();
    }

    static Stream<Map<String, Object>> settings() {
        return Stream.of(
                Map.of(),
                Map.of("expandFrom", "exemplars"),
                Map.of("focusWeights", Map.of("rate", 1)),
                Map.of("preset", "paper"));
    }

    @ParameterizedTest
    @MethodSource("settings")
    void likeGroupsComeFirstAlsoWhereNoLinkLeadsToThem(Map<String, Object> settings) {
        run("MATCH (:P {n: 10})-[r]-(:P {n: 20}) DELETE r");
        Map<String, Object> config = new HashMap<>(like("1 <= p.n <= 5"));
        config.putAll(settings);
        List<Long> ranked = ranked(config);
        assertThat(ranked).hasSize(120);
        assertThat(ranked.subList(0, 10)).allMatch(node -> node < 10);
        assertThat(ranked.subList(0, 30)).allMatch(node -> node < 30);
    }

    @Test
    void aClusterHasTheMeanOfItsMembers() {
        Map<String, Object> config = Map.of("config", like("1 <= p.n <= 5"));
        assertThat(CYPHER.rows("""
        CALL focusco.communities($config) YIELD members, resemblance WITH members, resemblance AS ofCluster
        CALL focusco.stream($config) YIELD node, resemblance WHERE node IN members
        WITH members, ofCluster, avg(resemblance) AS mean RETURN abs(ofCluster - mean) < 1e-9 AS equal""", config)).isNotEmpty().containsOnly(Map.of("equal", true));
    }

    @Test
    void oneExemplarGivesTheCommunityAroundIt() {
        assertThat(ranked(like("p.n = 14")).subList(0, 10)).allMatch(node -> node / 10 == 1);
        assertThat(ranked(like("p.n = 14")).subList(0, 30)).allMatch(node -> node < 30);
        assertThat(CYPHER.rows(
                        "CALL focusco.communities($config) YIELD members RETURN size(members) AS size, all(m IN members WHERE m.n / 10 = 7) AS own",
                        Map.of("config", like("p.n = 70"))))
                .containsExactly(Map.of("size", 10L, "own", true));
    }

    @Test
    void valuesAloneRankWhereThereAreNoLinks() {
        run("MATCH ()-[r]->() DELETE r");
        assertThat(ranked(like("1 <= p.n <= 5")).subList(0, 30)).allMatch(node -> node < 30);
        assertThat(ranked(like("p.n = 14", "attributes", List.of("rate"))).subList(0, 30))
                .allMatch(node -> node < 30);
    }

    @Test
    void aCounterExampleComesLastAndWithoutExemplarsThereIsNoRanking() {
        List<Long> ranked = ranked(like("1 <= p.n <= 5", "counterExamples", nodes("p.n = 7")));
        assertThat(ranked.subList(90, 120)).contains(7L);
        assertThat(ranked(like("false", "focusWeights", Map.of("rate", 1)))).isEmpty();
    }
}
