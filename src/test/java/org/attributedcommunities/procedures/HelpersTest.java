package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HelpersTest extends InHarness {
    private static Map<String, Object> evaluate(String found, String truth) {
        CYPHER.rows("MATCH (p:P) WITH p, p.n AS n SET p.found = " + found + ", p.truth = " + truth);
        return CYPHER.call("communities.evaluate", Map.of("communityProperty", "found", "truthProperty", "truth"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            n / 12 # 1000000000000 + n / 12
            [n / 12] # CASE WHEN n % 2 = 0 THEN 'g' + n / 12 END
            ['a' + n / 12, 'b' + n % 2] # [n / 12, 10 + n % 2]
            """)
    void identicalCoversScoreOneWhateverTheirIds(String found, String truth) {
        CYPHER.rows(Groups.CREATE);
        Map<String, Object> scores = evaluate(found, truth);
        assertThat(Stream.of("f1", "jaccard", "nmi", "overlappingNmi", "coverage")
                        .map(scores::get))
                .allMatch(score -> Math.abs(Cypher.number(score) - 1) < 1e-12);
    }

    @Test
    void scoresMatchValuesWorkedOutByHand() {
        CYPHER.rows("CREATE (a:P {n: 0})-[:R]->(:P {n: 1})-[:R]->(c:P {n: 2})-[:R]->(a), (c)-[:R]->(:P {n: 3})");
        Map<String, Object> scores = evaluate("CASE WHEN n < 3 THEN 5 ELSE -1 END", "n / 2");
        assertThat(Cypher.number(scores.get("f1"))).isCloseTo(((0.8 + 0.4) / 2 + 0.8) / 2, within(1e-12));
        assertThat(scores)
                .containsEntry("coverage", 0.75)
                .containsEntry("conductance", 1.0)
                .containsEntry("modularity", 6.0 / 8 - 49.0 / 64);
        assertThat(evaluate("null", "n / 2"))
                .containsEntry("f1", 0.0)
                .containsEntry("nmi", 0.0)
                .containsEntry("coverage", 0.0);
        assertThatThrownBy(() -> evaluate("1", "null")).hasMessageContaining("truthProperty");
    }

    @Test
    void profileSaysWhatIsWorthPassing() {
        CYPHER.rows(Groups.CREATE);
        CYPHER.rows(
                "MATCH (p:P) SET p.noise = p.n % 2 = 0, p.mixed = CASE p.n WHEN 0 THEN ['x'] ELSE 1 END, p.id = 'p' + p.n");
        call("cesna", "write", "writeProperty", "c");
        Map<Object, Map<String, Object>> rows = CYPHER.rows("CALL communities.profile()").stream()
                .collect(Collectors.toMap(row -> row.get("attribute"), row -> row));
        assertThat(rows.keySet().stream()
                        .filter(name -> (Boolean) rows.get(name).get("recommended")))
                .containsExactlyInAnyOrder("city", "age", "tags", "active");
        assertThat(rows.get("city"))
                .containsEntry("type", "categorical")
                .containsEntry("distinctCount", 3L)
                .containsEntry("missingCount", 0L);
        assertThat(rows.get("age").get("bins").toString()).contains("age in [20, ");
        assertThat(rows.get("mixed").get("advice").toString()).contains("mixes");
    }

    /** A CSV file with a blank header leaves such a property. */
    @Test
    void aPropertyWithABlankNameIsProfiledAndCanBePassed() {
        CYPHER.rows("CREATE (:Blank {` `: 'a'})-[:R]->(:Blank {` `: 'a'})-[:R]->(:Blank {` `: 'b'})");
        assertThat(CYPHER.call("communities.profile", Map.of("nodeLabels", "Blank")))
                .containsEntry("attribute", " ")
                .containsEntry("distinctCount", 2L);
        assertThat(CYPHER.call("lict.stats", Map.of("nodeLabels", "Blank", "attributes", List.of(" "))))
                .containsEntry("attributeCount", 1L);
    }
}
