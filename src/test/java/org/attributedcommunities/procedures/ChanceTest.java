package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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

    @Test
    void attributesThatGoTogetherAreStructureEvenOnRandomLinks() {
        int[] kinds = IntStream.range(0, 100).map(node -> node % 4).toArray();
        List<Attribute> agreeing = Stream.of("a", "b", "c", "d")
                .map(name -> Dataset.categories(name, kinds))
                .toList();
        assertThat(warningsOn(Shapes.noise(1).withAttributes(agreeing), "lict")).doesNotContain("chance");
    }
}
