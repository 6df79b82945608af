package org.attributedcommunities.cesna;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Nested;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.benchmark.Projected;
import org.attributedcommunities.benchmark.Skewed;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.partition.Flooding;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.testing.Calls;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** CESNA's defaults on graphs with hubs, leaves, small rings and weights. */
class ShapesTest {
    private static Detection run(Dataset data, Consumer<CesnaParameters.Draft> settings) {
        return Cesna.run(data.input(), CesnaParameters.of(settings), RandomData.JOB);
    }

    private static Dataset projected(Dataset data) {
        return Projected.of(data).data();
    }

    static Stream<Arguments> plainGroups() {
        return Stream.of(
                Arguments.of("households", Shapes.households(0)),
                Arguments.of("households among loners", Shapes.households(400)),
                Arguments.of("ten stars", Shapes.stars(10)),
                Arguments.of("weights of 50 to 1", Shapes.heavyBlocks(3, 10, 1, 50)),
                Arguments.of("weights of 5 to 1", Shapes.heavyBlocks(3, 10, 1, 5)),
                Arguments.of("weights on a fifth of the pairs", Shapes.heavyBlocks(4, 30, 0.2, 20)),
                Arguments.of(
                        "thirty cliques in a row",
                        Shapes.of(150, node -> node / 5, (a, b, random) -> a / 5 == b / 5 || b == a + 1 ? 1 : 0, 0)),
                Arguments.of(
                        "cliques with leaves",
                        Shapes.of(
                                36,
                                node -> node / 12,
                                (a, b, random) ->
                                        (a / 12 == b / 12 && (b % 12 < 8 || b == a + 8)) || (a % 12 == 7 && b % 12 == 7)
                                                ? 1
                                                : 0,
                                0)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("plainGroups")
    void plainGroupsAreFoundExactlyWithOrWithoutTheirAttribute(String name, Dataset shape) {
        for (Dataset data : List.of(projected(shape), projected(shape).withAttributes(List.of()))) {
            Detection found = run(data, draft -> {});
            assertThat(Dataset.members(found)).as(name).containsExactlyInAnyOrderElementsOf(data.truth());
            assertThat(found.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void sixBlocksWithTheirTeamsAndAgesAreSixCommunities(long seed) {
        Dataset blocks = Shapes.blocks(6, 40, 0.3, 0.01, seed);
        double[] ages = IntStream.range(0, 240)
                .map(node -> 20 + node / 40 * 8 + Hashing.below(seed, node, 8))
                .asDoubleStream()
                .toArray();
        Dataset data =
                projected(blocks.withAttributes(List.of(blocks.attributes().get(0), Dataset.numbers("age", ages))));
        assertThat(Dataset.members(run(data, draft -> {}))).containsExactlyInAnyOrderElementsOf(data.truth());
    }

    @ParameterizedTest
    @CsvSource({"12, 0.3, 0.2, 0.75", "3, 0.2, 0.2, 0.55", "12, 0.5, 0.2, 0.65", "12, 0.3, 0, 0.9", "30, 0.3, 0.2, 0.85"
    })
    void skewedGraphsAreRecovered(double degree, double mixing, double overlap, double least) {
        Dataset data = projected(new Skewed(5000, degree, mixing, overlap).tagged(7));
        assertThat(data.score(Dataset.members(run(data, draft -> {}))).overlappingNmi())
                .isGreaterThan(least);
    }

    @Test
    void aHubOutscoresItsLeaves() {
        Dataset data = Shapes.stars(4);
        assertThat(run(data, draft -> {}).communities())
                .hasSize(4)
                .allSatisfy(star -> assertThat(star.scores()[0])
                        .isGreaterThan(
                                Arrays.stream(star.scores()).skip(1).max().orElseThrow()));
    }

    @Test
    void onlyADenseGraphWithLeakyCommunitiesHasAFringe() {
        assertThat(placedHangersOn(0.1, 0)).isZero();
        assertThat(placedHangersOn(0.005, 0)).isEqualTo(6);
        assertThat(placedHangersOn(0.1, 300)).isEqualTo(6);
    }

    /** Six nodes that each have three links into the first of three dense blocks. Loners thin the graph out. */
    private static long placedHangersOn(double between, int loners) {
        Dataset data = Shapes.of(
                        126 + loners,
                        node -> -1,
                        (a, b, random) -> (b < 120
                                        ? random.nextDouble() < (a / 40 == b / 40 ? 0.6 : between)
                                        : b < 126 && a / 3 == b - 120)
                                ? 1
                                : 0,
                        1)
                .withAttributes(List.of());
        return Dataset.members(run(data, draft -> {})).stream()
                .flatMapToInt(Arrays::stream)
                .filter(node -> node >= 120)
                .count();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void assignAllPlacesWhatHasALinkOrAValueBelowEveryMember(boolean degreeCorrection) {
        // Three cliques of 8, a separate pair, a node with only the first clique's value, and one with nothing.
        int[] values = IntStream.range(0, 28)
                .map(node -> node < 24 ? node / 8 : node == 26 ? 0 : -1)
                .toArray();
        Dataset data = Shapes.of(28, node -> -1, (a, b, random) -> a / 8 == b / 8 && b < 26 ? 1 : 0, 0)
                .withAttributes(List.of(Dataset.categories("kind", values)));
        List<Community> found = run(data, draft -> {
                    draft.assignAll = true;
                    draft.degreeCorrection = degreeCorrection;
                })
                .communities();
        assertThat(found.stream()
                        .flatMapToInt(community -> Arrays.stream(community.members()))
                        .sorted()
                        .toArray())
                .isEqualTo(IntStream.range(0, 27).toArray());
        assertThat(found)
                .hasSize(3)
                .anySatisfy(community -> assertThat(community.members()).contains(0, 26))
                .allSatisfy(community -> {
                    for (int i = 0; i < community.size(); i++) {
                        assertThat(community.scores()[i])
                                .isBetween(
                                        community.members()[i] < 24 ? 0.5 : 0.01,
                                        community.members()[i] == 24
                                                        || community.members()[i] == 25
                                                ? 0.1
                                                : 1);
                    }
                });
    }

    @Test
    void assignAllMakesOneCommunityWhereNoneWasFoundAndSaysSo() {
        Dataset pairs = Shapes.blocks(5, 2, 1, 0, 0).withAttributes(List.of());
        Detection found = run(pairs, draft -> draft.assignAll = true);
        assertThat(Dataset.members(found))
                .containsExactly(IntStream.range(0, 10).toArray());
        assertThat(found.warnings()).singleElement().asString().startsWith("No group is linked densely enough");
    }

    @Test
    void manyLinkedNodesLeftOutAreWorthAWarningAndAFewAreNot() {
        assertThat(run(cliquesAndPairs(10), draft -> {}).warnings())
                .containsExactly(
                        "20 of the 60 nodes with relationships are in no community. Pass assignAll: true to place them too, with low scores.");
        assertThat(run(cliquesAndPairs(1), draft -> {}).warnings()).isEmpty();
    }

    private static Dataset cliquesAndPairs(int pairs) {
        return Shapes.of(
                        40 + 2 * pairs,
                        node -> -1,
                        (a, b, random) -> (b < 40 ? a / 10 == b / 10 : a / 2 == b / 2) ? 1 : 0,
                        0)
                .withAttributes(List.of());
    }

    @Test
    void broadGivesTheTopicsAndTheDefaultTheirGroups() {
        Nested nested = Nested.of(3);
        Dataset topics = projected(nested.byTopic());
        Dataset groups = projected(nested.byGroup());
        assertThat(topics.nmi(Dataset.members(
                        run(topics, draft -> draft.countSelection = CesnaParameters.CountSelection.BROAD))))
                .isGreaterThan(0.95);
        assertThat(groups.nmi(Dataset.members(run(groups, draft -> {})))).isGreaterThan(0.93);
    }

    @ParameterizedTest
    @CsvSource({"5, 0.004", "20, 0.004", "30, 0.001"})
    void broadKeepsUnrelatedBlocksApart(int count, double between) {
        Dataset data = Shapes.blocks(count, 30, 0.4, between, 1).withAttributes(List.of());
        assertThat(Dataset.members(run(data, draft -> draft.countSelection = CesnaParameters.CountSelection.BROAD)))
                .containsExactlyInAnyOrderElementsOf(data.truth());
    }

    @Test
    void aCountBelowTheNumberOfSeparatePartsIsMet() {
        assertThat(run(Shapes.households(0), draft -> draft.maxCommunities = 5).communities())
                .hasSizeBetween(1, 5);
    }

    @Test
    void aCountIsReachedFromGroupsBelowMinCommunitySize() {
        Dataset data = Shapes.blocks(12, 20, 0.5, 0.01, 1);
        Input input = new Input(data.graph(), List.of(), Earlier.NONE, 30, 42);
        assertThat(Cesna.run(input, CesnaParameters.DEFAULTS.withCount(2), RandomData.JOB)
                        .communities())
                .hasSize(2);
    }

    @Test
    void aCountAboveWhatTheDataChoosesLeavesItsCommunitiesWhole() {
        Dataset data = Shapes.blocks(3, 60, 0.15, 0.005, 1);
        assertThat(Dataset.members(run(data, draft -> draft.minCommunities = 7)))
                .hasSize(7)
                .containsAll(data.truth());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void suchACountKeepsToMaxMemberships(int most) {
        List<int[]> found = Dataset.members(run(Shapes.blocks(3, 60, 0.15, 0.005, 1), draft -> {
            draft.minCommunities = 12;
            draft.maxMemberships = most;
        }));
        assertThat(found).hasSize(12);
        assertThat(Arrays.stream(SparseRows.of(found, 180).columnSizes()).max()).hasValue(most);
    }

    @Test
    void aCountOfTopicsAndGroupsTogetherGivesBoth() {
        Nested nested = Nested.of(3);
        List<int[]> found = Dataset.members(run(nested.byGroup(), draft -> draft.minCommunities = 78));
        assertThat(nested.byGroup().score(found).recall()).isGreaterThan(0.95);
        assertThat(nested.byTopic().score(found).recall()).isGreaterThan(0.95);
    }

    @Test
    void aRerunSplitsWhatFellApartAndKeepsATreeWhole() {
        Dataset blocks = Shapes.blocks(3, 30, 0.4, 0.002, 1);
        assertThat(rerun(
                        blocks,
                        List.of(IntStream.range(0, 60).toArray(), blocks.truth().get(2))))
                .containsExactlyInAnyOrderElementsOf(blocks.truth());
        List<int[]> pairsOfStars = Partition.of(126, node -> node / 42).groups(1, RandomData.JOB);
        assertThat(rerun(Shapes.stars(6), pairsOfStars)).containsExactlyInAnyOrderElementsOf(pairsOfStars);
    }

    private static List<int[]> rerun(Dataset data, List<int[]> earlier) {
        return Dataset.members(Cesna.run(
                new Input(data.graph(), List.of(), Earlier.of(earlier), 3, 42),
                CesnaParameters.DEFAULTS,
                RandomData.JOB));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void pairsAndTriplesOfLeavesDoNotStayBesideLargeCommunities(long seed) {
        Dataset data = projected(new Skewed(5000, 3, 0.2, 0).tagged(seed)).withAttributes(List.of());
        List<int[]> found = Dataset.members(run(data, draft -> {}));
        Partition parts = Flooding.components(data.graph(), RandomData.JOB);
        assertThat(found.stream().filter(members -> members.length == 3 && parts.sizes()[parts.label(members[0])] > 3))
                .hasSizeLessThan(found.size() / 20);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theTrueCountFindsAsMuchAsAChosenOne(long seed) {
        Dataset data = projected(Planted.overlap(10_000, seed)).withAttributes(List.of());
        int count = data.truth().size();
        assertThat(Calls.f1(Methods.CESNA, data, "communityCount", count)).isGreaterThan(0.98);
    }
}
