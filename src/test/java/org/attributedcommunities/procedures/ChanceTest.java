package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Stored;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.testing.InHarness;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A result that is no better than chance says so, and no other does. */
class ChanceTest extends InHarness {
    private static String warningsOn(Dataset data, String method) {
        return Stored.load(CYPHER, data).call(method + ".stats").get("warnings").toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "lict"})
    void aRandomGraphGetsTheWarning(String method) {
        assertThat(warningsOn(Shapes.noise(1), method)).contains("no better than chance", "communities.profile");
        assertThat(warningsOn(Shapes.noise(2).withAttributes(List.of()), method))
                .contains("no better than chance");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "lict"})
    void blocksRingsAndStarsDoNot(String method) {
        for (Dataset data : List.of(Shapes.blocks(4, 30, 0.3, 0.03, 1), Shapes.households(0), Shapes.stars(10))) {
            assertThat(warningsOn(data.withAttributes(List.of()), method)).doesNotContain("chance");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "lict"})
    void groupsWithTooFewLinksToPayTheirPriceStillBeatAShuffledGraph(String method) {
        assertThat(warningsOn(Shapes.blocks(4, 40, 0.095, 0.007, 1).withAttributes(List.of()), method))
                .doesNotContain("chance");
    }

    /** Four clubs meet in matches of 17, which gives over 100,000 links. Then eight pairs play 100 matches each. */
    @Test
    void aFewHeavyLinksDoNotDiscountTheOthers() {
        CYPHER.rows("""
                UNWIND range(0, 3999) AS i CREATE (p:Player {i: i, club: i / 1000, shirt: 'c' + i * i % 1009 % 5})
                WITH collect(p) AS all UNWIND range(0, 999) AS e CREATE (m:Match)
                WITH * UNWIND range(0, 16) AS k
                WITH m, all[(e + CASE k WHEN 0 THEN 1 ELSE 0 END) % 4 * 1000 + (e * e * 37 + k * k * 7919 + e * k * 104729) % 10007 % 1000] AS p
                CREATE (p)-[:PLAYED]->(m)""");
        CYPHER.rows("""
                MATCH (a:Player WHERE a.i % 500 = 0) MATCH (b:Player {i: a.i + 1})
                UNWIND range(1, 100) AS n CREATE (a)-[:PLAYED]->(:Match)<-[:PLAYED]-(b)""");
        for (List<String> attributes : List.of(List.<String>of(), List.of("shirt"))) {
            Map<String, Object> written = CYPHER.call(
                    "lict.write", Map.of("via", "Match", "attributes", attributes, "writeProperty", "found"));
            assertThat(written.get("warnings").toString()).doesNotContain("chance", "show no communities");
            assertThat(written).containsEntry("communityCount", 4L);
            assertThat((Double) CYPHER.call(
                                    "communities.evaluate",
                                    Map.of("via", "Match", "communityProperty", "found", "truthProperty", "club"))
                            .get("nmi"))
                    .isGreaterThan(0.85);
        }
    }

    @Test
    void aFewClearRingsInARandomGraphAreCountedAndNotCalledChance() {
        Dataset rings = Shapes.of(
                        2000,
                        node -> -1,
                        (a, b, random) -> (b < 40 && a / 8 == b / 8) || random.nextDouble() < 0.0015 ? 1 : 0,
                        1)
                .withAttributes(List.of());
        assertThat(warningsOn(rings, "cesna")).contains("Only 5 of the ").doesNotContain("chance");
    }

    @Test
    void attributesThatGoTogetherAreStructureEvenOnRandomLinks() {
        int[] kinds = IntStream.range(0, 100).map(node -> node % 4).toArray();
        List<Attribute> agreeing = Stream.of("a", "b", "c", "d")
                .map(name -> Dataset.categories(name, kinds))
                .toList();
        assertThat(warningsOn(Shapes.noise(1).withAttributes(agreeing), "lict")).doesNotContain("chance");
    }
}
