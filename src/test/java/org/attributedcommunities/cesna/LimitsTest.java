package org.attributedcommunities.cesna;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.cesna.mixture.Affiliations;
import org.attributedcommunities.cesna.mixture.LinkRates;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The limits that save time change no plain result, on either side. */
class LimitsTest {
    private static List<int[]> run(Dataset data, CesnaParameters parameters) {
        return Dataset.members(Cesna.run(data.input(), parameters, RandomData.JOB));
    }

    @ParameterizedTest
    @ValueSource(ints = {48, 49, 400})
    void theCohesionOfACommunityIsReadInFullOrFromASample(int size) {
        Dataset data = Shapes.blocks(4, size, 14.0 / size, 2.0 / size, 1).withAttributes(List.of());
        Observations seen = RandomData.observations(data.graph(), List.of());
        Affiliations state = new Affiliations(seen, data.truth());
        // Of 20 links, 14 lead inside, and a quarter of those that are not directed do so by chance.
        for (double cohesion : new LinkRates(seen, state).cohesions) {
            assertThat(cohesion).isCloseTo((0.7 - 0.25) / 0.75, within(0.1));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {299, 300, 301, 600})
    void aTriangleIsForcedIntoItsNeighbourHoweverLargeThatIs(int size) {
        // Two stars, and a triangle with a link to the hub of the first.
        int corner = 2 * size;
        Dataset data = Shapes.of(
                        corner + 3,
                        node -> node / size % 2,
                        (a, b, random) ->
                                (a % size == 0 && a / size == b / size) || a >= corner || (a == 0 && b == corner)
                                        ? 1
                                        : 0,
                        0)
                .withAttributes(List.of());
        assertThat(run(data, CesnaParameters.DEFAULTS)).hasSize(3);
        assertThat(run(data, CesnaParameters.DEFAULTS.withCount(2))).containsExactlyInAnyOrderElementsOf(data.truth());
    }

    @ParameterizedTest
    @ValueSource(ints = {64, 65})
    void aValueThatManyCommunitiesFavourHindersNoOther(int favouredBy) {
        // Cliques of 8 in 200 teams. The last node has no link, but the first team and the region of the first few.
        int loner = 1600;
        Dataset cliques = Shapes.of(loner + 1, node -> node % loner / 8, (a, b, random) -> a / 8 == b / 8 ? 1 : 0, 0);
        Attribute region = Dataset.categories(
                "region",
                IntStream.rangeClosed(0, loner)
                        .map(node -> node % loner / 8 < favouredBy ? 0 : 1 + node / 8 % 10)
                        .toArray());
        assertThat(run(cliques.withAttributes(List.of(cliques.attributes().get(0), region)), CesnaParameters.DEFAULTS))
                .containsExactlyInAnyOrderElementsOf(cliques.truth());
    }

    @ParameterizedTest
    @ValueSource(ints = {9_900, 10_100})
    void aRandomGraphIsDoubtedWhetherAllOfItIsShuffledOrASample(int nodes) {
        Dataset data = Planted.random(nodes, 1).withAttributes(List.of());
        assertThat(data.graph().edgeCount() > 100_000).isEqualTo(nodes > 10_000);
        assertThat(Cesna.run(data.input(), CesnaParameters.DEFAULTS.withCount(10), RandomData.JOB)
                        .warnings())
                .anyMatch(warning -> warning.contains("no better than chance"));
    }

    @Test
    void theClaimCoversAPlaceForEachNodeInEachSparseAttribute() {
        long few = Cesna.bytes(
                new InputSize(1_000_000, 1_000_000, false, 1, 0, 1000, 0, 1000, 2), CesnaParameters.DEFAULTS);
        long many = Cesna.bytes(
                new InputSize(1_000_000, 1_000_000, false, 501, 0, 1000, 0, 1000, 2), CesnaParameters.DEFAULTS);
        assertThat(many - few).isGreaterThanOrEqualTo(500L * 1_000_000 * Integer.BYTES);
    }
}
