package org.attributedcommunities.acm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.benchmark.SubspaceGraph;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.core.attributes.SubspaceDistance;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.core.local.Redundancy;
import org.attributedcommunities.stats.Agreement;
import org.attributedcommunities.testing.Calls;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AcmTest {
    private static AcmParameters paper(List<String> concerned) {
        return AcmParameters.of(draft -> {
            draft.concernedAttributes = concerned;
            draft.backboneTolerance = 1;
            draft.search = AcmParameters.Search.FITNESS;
        });
    }

    private static AcmParameters defaults(List<String> concerned) {
        return AcmParameters.of(draft -> draft.concernedAttributes = concerned);
    }

    private static Concern concern(Dataset data, AcmParameters parameters) {
        return new Concern(data.input(), parameters, new FitnessSearch(), RandomData.JOB);
    }

    private static SubspaceFitness objective(Concern concern) {
        return new SubspaceFitness(concern, new FitnessSearch(), 1);
    }

    private static List<String> subspace(Community community) {
        return community.attributes().stream().map(Relevance::name).toList();
    }

    @Test
    void fitnessMatchesAValueWorkedOutByHand() {
        // On the path 0-1-2-3-4 the norms are 0, 0, 1 and, as two missing values never agree, 1. Their deviation is a
        // half.
        Dataset path = new Dataset(
                "path",
                RandomData.edges(5, 0, 1, 1, 2, 2, 3, 3, 4),
                List.of(Dataset.categories("kind", new int[] {0, 0, 0, -1, -1})),
                List.of());
        Concern concern = concern(path, paper(List.of("kind")));
        assertThat(objective(concern).of(new int[] {0, 1, 2}, new int[] {0}))
                .isCloseTo(4 / (4 + Math.exp(-2)), within(1e-12));
        assertThat(concern.backbone().edgeCount()).isEqualTo(2);
    }

    @Test
    void homophilyIsTheSameForAFlagACategoryAndANumber() {
        // Of the 31 links of two joined cliques, 30 keep to a side, where 15.5 would by chance.
        Dataset cliques = Shapes.of(12, node -> node / 6, (a, b, random) -> a / 6 == b / 6 || a + 11 == b ? 1 : 0, 0);
        int[] sides = IntStream.range(0, 12).map(node -> node / 6).toArray();
        Dataset sided = cliques.withAttributes(List.of(
                Dataset.flags("flag", sides),
                Dataset.categories("category", sides),
                Dataset.numbers("number", Arrays.stream(sides).asDoubleStream().toArray())));
        double expected = (30 - 15.5) / (31 - 15.5);
        assertThat(concern(sided, paper(List.of("flag", "category", "number"))).homophilies)
                .containsExactly(new double[] {expected, expected, expected}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"NUMERIC, 0.2", "NUMERIC, 0.6", "BINARY, 0.2", "BINARY, 0.6", "CATEGORICAL, 0.2", "CATEGORICAL, 0.6"})
    void findsPlantedCommunitiesAndSubspacesAndLittleElse(SubspaceGraph.Form form, double mixing) {
        double[] means = new double[3];
        for (int seed = 0; seed < 5; seed++) {
            SubspaceGraph graph = SubspaceGraph.of(form, 5000, mixing, seed);
            Detection found = Acm.run(graph.data().input(), defaults(graph.concerned()), RandomData.JOB);
            means[0] += graph.data().score(Dataset.members(found)).recall() / 5;
            means[1] += graph.data().score(Dataset.members(found)).precision() / 5;
            means[2] += graph.subspaceJaccard(
                            Dataset.members(found),
                            found.communities().stream().map(AcmTest::subspace).toList())
                    / 5;
        }
        assertThat(means[0]).isGreaterThan(0.97);
        assertThat(Math.min(means[1], means[2])).isGreaterThan(0.9);
    }

    @ParameterizedTest
    @CsvSource({"NUMERIC, 0.9", "BINARY, 0.85", "CATEGORICAL, 0.9"})
    void findsCommunitiesOfWhichMostLinksLeadOutAndThoseOfHubsAndLeaves(SubspaceGraph.Form form, double least) {
        for (LongFunction<SubspaceGraph> recipe : List.<LongFunction<SubspaceGraph>>of(
                seed -> SubspaceGraph.of(form, 5000, 0.8, seed), seed -> SubspaceGraph.skewed(form, 5000, seed))) {
            List<Agreement> scores = LongStream.range(0, 3)
                    .mapToObj(recipe)
                    .map(graph -> graph.data()
                            .score(Dataset.members(
                                    Acm.run(graph.data().input(), defaults(graph.concerned()), RandomData.JOB))))
                    .toList();
            assertThat(scores.stream().mapToDouble(Agreement::recall).sum() / 3).isGreaterThan(least);
            assertThat(scores.stream().mapToDouble(Agreement::precision).sum() / 3)
                    .isGreaterThan(least);
        }
    }

    /** One such group could be chance, but all of them are alike within. */
    @Test
    void smallGroupsOnAValueThatHalfOfAllHaveAreFound() {
        Dataset groups = Shapes.blocks(100, 6, 1, 0.0005, 1);
        Dataset data = groups.withAttributes(List.of(Dataset.categories(
                "side", IntStream.range(0, 600).map(node -> node / 6 % 2).toArray())));
        assertThat(data.score(Dataset.members(Acm.run(data.input(), defaults(List.of("side")), RandomData.JOB)))
                        .f1())
                .isGreaterThan(0.95);
    }

    @Property(tries = 20, seed = "1")
    void countingAllTagsAtOnceEqualsTakingEachAlone(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<IntArrayList> held = Dataset.emptyLists(40);
        held.forEach(tags -> random.ints(8, 0, 20).forEach(tags::add));
        Dataset data = new Dataset(
                "tags",
                RandomData.graph(40, 0.2, true, seed),
                List.of(Dataset.categories("kind", random.ints(40, 0, 3).toArray()), Dataset.tags("t", held, 20)),
                List.of());
        Concern concern = concern(data, paper(List.of("kind")));
        int[] members = Planted.sample(random, 15, 40);
        int[] all = IntStream.range(0, concern.dimensions.count()).toArray();
        AgreementCounts holders = new AgreementCounts(concern);
        holders.count(members);
        assertThat(objective(concern).byEachAlone(members, all))
                .containsExactly(
                        Arrays.stream(all)
                                .mapToDouble(dimension -> objective(concern).of(members, new int[] {dimension}))
                                .toArray(),
                        within(1e-9));
        assertThat(Arrays.stream(all))
                .allMatch(dimension -> holders.of(dimension, 1) == concern.holders(dimension, members, 1));
    }

    @Test
    void aCoinOnASparseRandomGraphGivesNoCommunity() {
        assertThat(IntStream.range(0, 10)
                        .mapToObj(seed -> Shapes.blocks(1, 500, 0.012, 0, seed)
                                .withAttributes(List.of(Dataset.categories(
                                        "coin",
                                        new SplittableRandom(~seed)
                                                .ints(500, 0, 2)
                                                .toArray())))))
                .allSatisfy(data -> assertThat(Acm.run(data.input(), defaults(List.of("coin")), RandomData.JOB)
                                .communities())
                        .isEmpty());
    }

    @Test
    void smallCliquesOnACoinShowByTheirLinks() {
        Dataset rings = Shapes.of(
                500,
                node -> node < 40 ? node / 8 : -1,
                (a, b, random) -> (b < 40 && a / 8 == b / 8) || random.nextDouble() < (a < 40 ? 0.002 : 0.013) ? 1 : 0,
                1);
        int[] coins = IntStream.range(0, 500)
                .map(node -> Hashing.below(1, node < 40 ? node / 8 : node, 2))
                .toArray();
        assertThat(Calls.f1(
                        Methods.ACM,
                        rings.withAttributes(List.of(Dataset.categories("coin", coins))),
                        "concernedAttributes",
                        "coin"))
                .isGreaterThan(0.85);
    }

    @Test
    void aCommunityMayHoldMostOfTheGraph() {
        Dataset data = Shapes.lopsided();
        assertThat(Dataset.members(Acm.run(data.input(), defaults(List.of("group")), RandomData.JOB)))
                .containsExactlyInAnyOrderElementsOf(data.truth());
    }

    /** One edge in a thousand shares the tag, so a sample of a thousand may hold none of them, or several. */
    @Test
    void theKernelsWidthForARareTagIsExactAtAnySeed() {
        Graph graph = Planted.partition(2000, 1).graph();
        List<IntArrayList> held = Dataset.emptyLists(graph.nodeCount());
        IntStream.concat(IntStream.of(0), Arrays.stream(graph.row(0)))
                .forEach(node -> held.get(node).add(0));
        double shared = IntStream.range(0, graph.slotCount())
                        .filter(slot -> !held.get(graph.source(slot)).isEmpty()
                                && !held.get(graph.target(slot)).isEmpty())
                        .count()
                / (double) graph.slotCount();
        for (int seed = 0; seed < 5; seed++) {
            Input input = new Input(graph, List.of(Dataset.tags("t", held, 1)), Earlier.NONE, 3, seed);
            Concern concern = new Concern(input, paper(List.of("t=0")), new FitnessSearch(), RandomData.JOB);
            assertThat(new KernelWidths(concern, new FitnessSearch())
                            .of(concern.concerned, new SubspaceDistance(concern.dimensions, concern.concerned)))
                    .isCloseTo(Math.sqrt(shared * (1 - shared)), within(1e-9));
        }
    }

    @Test
    void underThePapersSettingsResultsAreLocalOptimaAndDiverse() {
        SubspaceGraph graph = SubspaceGraph.of(SubspaceGraph.Form.CATEGORICAL, 1500, 0.2, 1);
        Concern concern = concern(graph.data(), paper(graph.concerned()));
        List<Community> found = Acm.run(graph.data().input(), paper(graph.concerned()), RandomData.JOB)
                .communities();
        Function<Community, int[]> dimensions = community -> subspace(community).stream()
                .mapToInt(name -> concern.dimensions.find(name, "")[0])
                .sorted()
                .toArray();
        assertThat(found).isNotEmpty().allSatisfy(community -> {
            int[] subspace = dimensions.apply(community);

            assertThat(subspace(community)).containsAll(graph.concerned());
            assertThat(community.fitness())
                    .isCloseTo(objective(concern).of(community.members(), subspace), within(1e-6));
            assertThat(IntStream.range(0, 1500)
                            .mapToDouble(node -> objective(concern)
                                    .of(FitnessAdjustment.toggled(community.members(), node), subspace)))
                    .allMatch(fitness -> fitness < community.fitness() + 1e-6);
            assertThat(IntStream.range(0, 20)
                            .mapToDouble(dimension -> objective(concern)
                                    .of(community.members(), FitnessAdjustment.toggled(subspace, dimension))))
                    .allMatch(fitness -> fitness < community.fitness() + 1e-6);
            assertThat(found)
                    .filteredOn(other -> Redundancy.jaccard(other.members(), community.members()) >= 0.5
                            && Redundancy.jaccard(dimensions.apply(other), subspace) >= 0.5)
                    .hasSize(1);
        });
    }

    @Test
    void valuesThatAgreeByChanceGiveNoCommunityAndAReason() {
        Dataset data =
                new Dataset("noise", Planted.partition(2000, 1).graph(), RandomData.attributes(2000, 1), List.of());
        Detection found = Acm.run(data.input(), defaults(List.of("kind", "size")), RandomData.JOB);
        assertThat(found.communities()).isEmpty();
        assertThat(found.warnings()).singleElement().asString().contains("beyond chance");
    }

    @ParameterizedTest
    @CsvSource({"4, 30, 0.2, 20", "6, 50, 0.1, 8"})
    void groupsThatShowOnlyInTheWeightsComeWholeAndOnce(int count, int size, double rate, double weightWithin) {
        for (int seed = 0; seed < 8; seed++) {
            Dataset data = Shapes.heavyBlocks(count, size, rate, weightWithin, seed);
            List<int[]> found = Dataset.members(Acm.run(data.input(), defaults(List.of("group")), RandomData.JOB));
            assertThat(found).hasSize(count);
            assertThat(data.score(found).recall()).isGreaterThan(0.97);
        }
    }

    static Stream<Dataset> touchingGroups() {
        return Stream.of(Shapes.stars(30), Shapes.blocks(30, 5, 1, 0.004, 1), Shapes.blocks(30, 20, 0.5, 0.008, 1));
    }

    @ParameterizedTest
    @MethodSource("touchingGroups")
    void groupsThatTouchAndShareAValueStayApart(Dataset groups) {
        int nodes = groups.nodeCount();
        Dataset data = groups.withAttributes(List.of(Dataset.categories(
                "town", IntStream.range(0, nodes).map(node -> 6 * node / nodes).toArray())));
        List<int[]> found = Dataset.members(Acm.run(data.input(), defaults(List.of("town")), RandomData.JOB));
        assertThat(found).hasSize(30);
        assertThat(data.score(found).recall()).isGreaterThan(0.97);
    }
}
