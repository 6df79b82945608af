package org.attributedcommunities.cesna;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.testing.Calls;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Test;

/** Each published step, on a planted graph that needs it. A floor lies a little under the F1 that was measured. */
class PaperAccuracyTest {
    /** Twelve overlapping communities, with too few links left to find them without their tags. */
    private static final Dataset THIN = Planted.overlap(600, 3).thinned(0.6, 1);

    private static double f1(Dataset data, Object... pairs) {
        return Calls.f1(Methods.CESNA, data, pairs);
    }

    @Test
    void thePresetFindsOverlapsWithoutBeingToldTheirCount() {
        assertThat(f1(THIN, "preset", "paper")).isGreaterThan(0.81);
    }

    @Test
    void thePapersModelPlacesNodesByTheirTagsWhereLinksAreFew() {
        assertThat(f1(THIN, "degreeCorrection", false)).isGreaterThan(0.955);
    }

    /** Modularity would spend the count on pieces of the crowd. */
    @Test
    void neighborhoodsStartFromTheTightGroupsInACrowd() {
        Dataset data = Shapes.of(
                        300,
                        node -> node < 220 ? -1 : node / 10 - 22,
                        (a, b, random) ->
                                random.nextDouble() < (b < 220 ? 0.03 : a / 10 == b / 10 ? 0.9 : 0.003) ? 1 : 0,
                        2)
                .withAttributes(List.of());
        assertThat(f1(data, "initialization", "neighborhoods", "repair", false, "communityCount", 8))
                .isGreaterThan(0.97);
    }

    /** Each clique of six has a twin that it links to, and a price on communities would merge the two. */
    @Test
    void withoutPricesSmallTwinsStayApart() {
        Dataset data = Shapes.of(
                        120,
                        node -> node / 6,
                        (a, b, random) -> a / 6 == b / 6 || (a / 12 == b / 12 && random.nextDouble() < 0.2) ? 1 : 0,
                        2)
                .withAttributes(List.of());
        assertThat(f1(data, "sparsity", 0)).isGreaterThan(0.89);
    }

    @Test
    void withoutRepairFaintBlocksAreNotMerged() {
        Dataset data = Shapes.blocks(5, 20, 0.25, 0.04, 2).withAttributes(List.of());
        assertThat(f1(data, "repair", false)).isGreaterThan(0.85);
    }

    /** Without repair nothing else brings the count down from that of the neighbourhoods. */
    @Test
    void heldOutDataChoosesAmongFarTooManyStarts() {
        Dataset data = Shapes.blocks(4, 60, 0.15, 0.005, 1).withAttributes(List.of());
        assertThat(f1(data, "countSelection", "heldOut", "initialization", "neighborhoods", "repair", false))
                .isGreaterThan(0.97);
    }

    /** Its authors' program reaches 0.91 on such a graph. */
    @Test
    void thePresetFindsTwoHundredOverlapsAmongStrayLinks() {
        assertThat(f1(Planted.overlap(10_000, 1), "preset", "paper", "communityCount", 200))
                .isGreaterThan(0.9);
    }

    @Test
    void attributesAloneMakeAMember() {
        // Three blocks of 12, and a node without links that has the tags of the first.
        Dataset blocks = Shapes.of(
                37, node -> node % 36 / 12, (a, b, random) -> a / 12 == b / 12 && random.nextDouble() < 0.5 ? 1 : 0, 1);
        List<IntArrayList> tags = IntStream.range(0, 37)
                .mapToObj(node -> IntArrayList.toList(IntStream.range(0, 8).map(tag -> node % 36 / 12 * 8 + tag)))
                .toList();
        Dataset data = blocks.withAttributes(List.of(Dataset.tags("tags", tags, 24)));
        assertThat(Dataset.members(Calls.run(Methods.CESNA, data, "preset", "paper", "communityCount", 3)))
                .filteredOn(members -> Arrays.binarySearch(members, 36) >= 0)
                .singleElement()
                .satisfies(members -> assertThat(members).contains(0, 1, 2).doesNotContain(12, 24));
    }

    @Test
    void thePapersToleranceLetsTheFitGoOn() {
        Detection whole = Calls.run(Methods.CESNA, THIN, "preset", "paper", "communityCount", 12);
        assertThat(whole.converged()).isTrue();
        assertThat(THIN.score(Dataset.members(whole)).f1()).isGreaterThan(0.87);
        Detection rough = Calls.run(
                Methods.CESNA,
                THIN,
                "preset",
                "paper",
                "communityCount",
                12,
                "tolerance",
                CesnaParameters.DEFAULTS.tolerance());
        assertThat(rough.metrics().get("logLikelihood"))
                .isLessThan(whole.metrics().get("logLikelihood"));
    }

    /** On links alone this fit takes some 90 sweeps. */
    @Test
    void aSlowFitThatIsCutOffSaysSo() {
        Dataset data = Planted.overlap(600, 10).thinned(0.4, 1).withAttributes(List.of());
        Detection whole = Calls.run(Methods.CESNA, data, "preset", "paper", "communityCount", 12);
        assertThat(whole.converged()).isTrue();
        assertThat(data.score(Dataset.members(whole)).f1()).isGreaterThan(0.9);
        Detection cut = Calls.run(Methods.CESNA, data, "preset", "paper", "communityCount", 12, "maxIterations", 50);
        assertThat(cut.converged()).isFalse();
        assertThat(cut.metrics().get("logLikelihood"))
                .isLessThan(whole.metrics().get("logLikelihood"));
    }
}
