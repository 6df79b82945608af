package org.attributedcommunities.lict;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Nested;
import org.attributedcommunities.benchmark.Skewed;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.Agreement;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Test;

/** Graphs on which links and content mislead each other. */
class CasesTest {
    private static final int NODES = 1000;
    private static final Dataset CLUBS = Shapes.blocks(10, 100, 0.09, 0.001, 1);
    private static final Graph RANDOM_LINKS =
            Shapes.blocks(1, NODES, 0.01, 0, 2).graph();

    private static Detection run(Graph graph, List<Attribute> attributes, Consumer<LictParameters.Draft> settings) {
        return Lict.run(new Input(graph, attributes, Earlier.NONE, 3, 42), LictParameters.of(settings), RandomData.JOB);
    }

    private static Detection run(Graph graph, Attribute... attributes) {
        return run(graph, List.of(attributes), draft -> {});
    }

    private static List<String> scored(Detection detection) {
        return detection.communities().stream()
                .map(community -> Arrays.toString(community.members()) + Arrays.toString(community.scores()))
                .toList();
    }

    private static List<Attribute> useless() {
        SplittableRandom random = new SplittableRandom(5);
        return List.of(
                Dataset.flags("coin", random.ints(NODES, 0, 2).toArray()),
                Dataset.categories("weekday", random.ints(NODES, 0, 7).toArray()),
                Dataset.numbers(
                        "height",
                        DoubleStream.generate(random::nextGaussian).limit(NODES).toArray()),
                Dataset.categories("zip", random.ints(NODES, 0, 300).toArray()),
                Dataset.categories("planet", new int[NODES]),
                words("stray", node -> 0, 0));
    }

    /** Six words for each node, of which this many are among the ten of its topic. */
    private static Attribute words(String name, IntUnaryOperator topicOf, int onTopic) {
        SplittableRandom random = new SplittableRandom(name.hashCode());
        List<IntArrayList> held = Dataset.emptyLists(NODES);
        for (int at = 0; at < 6 * NODES; at++) {
            held.get(at / 6)
                    .add(at % 6 < onTopic ? 10 * topicOf.applyAsInt(at / 6) + random.nextInt(10) : random.nextInt(200));
        }
        return Dataset.tags(name, held, 200);
    }

    private static double nmi(Detection detection, IntUnaryOperator truth) {
        return Agreement.nmi(Partition.of(NODES, truth), Partition.ofGroups(Dataset.members(detection), NODES));
    }

    @Test
    void attributesThatSayNothingLeaveTheLinksResultAlone() {
        for (Optional<Integer> count : List.of(Optional.<Integer>empty(), Optional.of(10))) {
            Detection ofLinks = run(CLUBS.graph(), List.of(), draft -> draft.communityCount = count);
            assertThat(CLUBS.nmi(Dataset.members(ofLinks))).isGreaterThan(0.98);
            Stream.concat(useless().stream().map(List::of), Stream.of(useless()))
                    .forEach(attributes -> {
                        Detection found = run(CLUBS.graph(), attributes, draft -> draft.communityCount = count);
                        assertThat(scored(found)).isEqualTo(scored(ofLinks));
                        assertThat(found.warnings())
                                .singleElement()
                                .asString()
                                .contains("No attribute follows the links");
                    });
        }
    }

    @Test
    void theyAlsoLeaveAUsefulAttributeAlone() {
        Attribute useful = words("bio", node -> node / 100, 3);
        Detection found = run(
                CLUBS.graph(),
                Stream.concat(useless().stream(), Stream.of(useful)).toArray(Attribute[]::new));
        assertThat(scored(found)).isEqualTo(scored(run(CLUBS.graph(), useful)));
        assertThat(found.warnings()).isEmpty();
        assertThat(found.metrics()).containsEntry("weight.bio", 1.0).doesNotContainKey("weight.coin");
    }

    @Test
    void aCategoryThatLinksBarelyFollowDoesNotTakeOver() {
        Dataset data = Shapes.of(
                NODES,
                node -> node / 100,
                (a, b, random) ->
                        random.nextDouble() < (a / 100 == b / 100 ? 0.09 : 0.001) * ((a + b) % 2 == 0 ? 1.2 : 0.8)
                                ? 1
                                : 0,
                1);
        Attribute gender = Dataset.categories(
                "gender", IntStream.range(0, NODES).map(node -> node % 2).toArray());
        for (Optional<Integer> count : List.of(Optional.<Integer>empty(), Optional.of(10))) {
            Detection found = run(data.graph(), List.of(gender), draft -> draft.communityCount = count);
            assertThat(found.metrics()).containsKey("weight.gender");
            assertThat(nmi(found, node -> node / 100)).isGreaterThan(0.97);
        }
        List<int[]> earlier = Dataset.members(run(data.graph(), gender));
        assertThat(Lict.run(
                                new Input(data.graph(), List.of(gender), Earlier.of(earlier), 3, 42),
                                LictParameters.DEFAULTS,
                                RandomData.JOB)
                        .warnings())
                .singleElement()
                .asString()
                .contains("disagree");
        Detection both = run(data.graph(), gender, words("bio", node -> node / 100, 3));
        assertThat(both.metrics().get("weight.gender")).isBetween(0.001, 0.1);
    }

    @Test
    void randomLinksLeaveTheContentsResultAlone() {
        Graph none = Shapes.blocks(1, NODES, 0, 0, 1).graph();
        Attribute bio = words("bio", node -> node % 4, 5);
        Detection ofContent = run(none, bio);
        assertThat(nmi(ofContent, node -> node % 4)).isGreaterThan(0.95);
        assertThat(ofContent.warnings()).singleElement().asString().contains("no relationships");
        for (Graph links :
                List.of(RANDOM_LINKS, Shapes.blocks(1, NODES, 0.0015, 0, 3).graph())) {
            Detection found = run(links, bio, useless().get(0));
            assertThat(scored(found)).isEqualTo(scored(ofContent));
            assertThat(found.warnings())
                    .singleElement()
                    .asString()
                    .contains("from the attributes alone")
                    .doesNotContain("chance");
        }
    }

    @Test
    void clubsAndTopicsThatDisagreeAreReportedAndEitherCanBeHad() {
        List<Attribute> bio = List.of(words("bio", node -> node % 4, 5));
        Detection found = run(CLUBS.graph(), bio, draft -> {});
        assertThat(nmi(found, node -> node / 100)).isGreaterThan(0.98);
        assertThat(found.warnings()).singleElement().asString().contains("bio", "disagree", "linkWeight: 0");
        assertThat(nmi(run(CLUBS.graph(), bio, draft -> draft.linkWeight = 0), node -> node % 4))
                .isGreaterThan(0.95);
    }

    @Test
    void noSettingMakesASideLoseToNothing() {
        Detection ofContent =
                run(RANDOM_LINKS, List.of(words("bio", node -> node % 4, 5)), draft -> draft.linkWeight = 1);
        assertThat(nmi(ofContent, node -> node % 4)).isGreaterThan(0.95);

        Input largeOnly = new Input(CLUBS.graph(), useless().subList(0, 1), Earlier.NONE, 150, 42);
        assertThat(Lict.run(largeOnly, LictParameters.DEFAULTS, RandomData.JOB).warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("from the links alone"),
                        second -> assertThat(second).contains("All 10 groups", "minCommunitySize"));

        Attribute constant = Dataset.categories("planet", new int[NODES]);
        assertThat(scored(run(RANDOM_LINKS, constant))).isNotEmpty().isEqualTo(scored(run(RANDOM_LINKS)));
    }

    @Test
    void smallDensePiecesDoNotTakeTheCommunities() {
        // Two sparse halves, and five cliques of twelve that each have words of their own.
        IntUnaryOperator piece = node -> node % 200 < 12 ? 2 + node / 200 : node / 500;
        Graph links = Shapes.of(
                        NODES,
                        piece,
                        (a, b, random) -> {
                            int first = piece.applyAsInt(a);
                            int second = piece.applyAsInt(b);
                            double rate = first == second
                                    ? (first < 2 ? 0.012 : 1)
                                    : (first < 2 && second < 2 ? 0.003 : 0.0001);
                            return random.nextDouble() < rate ? 1 : 0;
                        },
                        1)
                .graph();
        Detection found = run(links, List.of(words("bio", piece, 4)), draft -> {
            draft.communityCount = Optional.of(2);
            draft.topK = Optional.of(8);
        });
        assertThat(nmi(found, node -> node / 500)).isGreaterThan(0.7);
    }

    @Test
    void aHigherResolutionGivesMoreCommunitiesEvenOnARerun() {
        Nested nested = Nested.of(1);
        Dataset data = nested.byGroup();
        Detection topics = Lict.run(data.input(), LictParameters.DEFAULTS, RandomData.JOB);
        assertThat(topics.communities()).hasSize(6);
        Input rerun = new Input(data.graph(), data.attributes(), Earlier.of(Dataset.members(topics)), 3, 42);
        Detection groups =
                Lict.run(rerun, LictParameters.of(draft -> draft.resolution = Optional.of(10.0)), RandomData.JOB);
        assertThat(groups.communities()).hasSizeBetween(60, 100);
        assertThat(data.nmi(Dataset.members(groups))).isGreaterThan(0.9);
    }

    @Test
    void aRerunOnTheSameDataMovesNobody() {
        Dataset data = new Skewed(2000, 6, 0.3, 0).tagged(1);
        List<int[]> first = Dataset.members(Lict.run(data.input(), LictParameters.DEFAULTS, RandomData.JOB));
        Input rerun = new Input(data.graph(), data.attributes(), Earlier.of(first), 3, 42);
        assertThat(Dataset.members(Lict.run(rerun, LictParameters.DEFAULTS, RandomData.JOB)))
                .containsExactlyElementsOf(first);
    }

    @Property(tries = 300, seed = "1")
    void anySmallInputGetsAValidResultWithAnySteps(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = random.nextInt(2, 40);
        Graph graph = RandomData.graph(nodes, Math.pow(random.nextDouble(), 3), random.nextBoolean(), seed);
        Input input = new Input(
                graph, RandomData.attributes(nodes, seed).subList(0, random.nextInt(4)), Earlier.NONE, 1, seed);
        LictParameters parameters = LictParameters.of(draft -> {
            draft.communityCount = Optional.of(random.nextInt(-20, 45)).filter(count -> count > 0);
            draft.weighAttributes = random.nextBoolean();
            draft.dimensions = random.nextInt(4);
            draft.linkWeight = random.nextInt(3) / 2.0;
            draft.edgeWeights = List.of(LictParameters.EdgeWeights.values()).get(random.nextInt(2));
            draft.clustering = List.of(LictParameters.ClusteringStep.values()).get(random.nextInt(2));
            draft.refinement = List.of(LictParameters.RefinementStep.values()).get(random.nextInt(2));
            draft.refine = random.nextBoolean();
        });
        Detection found = Lict.run(input, parameters, RandomData.JOB);
        assertThat(found.communities())
                .hasSizeLessThanOrEqualTo(parameters.communityCount().orElse(nodes));
        assertThat(found.communities().isEmpty() && found.warnings().isEmpty()).isFalse();
        assertThat(found.communities().stream()
                        .flatMapToDouble(community -> Arrays.stream(community.scores()))
                        .boxed()
                        .toList())
                .allMatch(score -> score > 0 && score <= 1);
        assertThat(found.metrics().values()).allMatch(Double::isFinite);
        assertThat(RandomData.spelledOut(Lict.run(input, parameters, Job.unattended(1))))
                .isEqualTo(RandomData.spelledOut(found));
    }
}
