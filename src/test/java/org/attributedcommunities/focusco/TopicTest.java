package org.attributedcommunities.focusco;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.benchmark.Skewed;
import org.attributedcommunities.benchmark.TopicTrial;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.core.local.Redundancy;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Calls;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** FocusCO on tags and embeddings, in which no single value marks a community. */
class TopicTest {
    private static final Dataset TAGGED = Skewed.disjoint(2000).tagged(1);
    private static final Dataset EMBEDDED = Skewed.embedded(2000, 64, 1);

    static Stream<Dataset> contents() {
        return Stream.of(TAGGED, EMBEDDED);
    }

    private static Detection run(Dataset data, int[] exemplars, Object... pairs) {
        return Calls.run(
                Methods.FOCUSCO, data, Cypher.with(Map.of("exemplars", Calls.nodes(exemplars)), pairs), RandomData.JOB);
    }

    private static double jaccard(Detection found, TopicTrial trial) {
        return Redundancy.jaccard(found.communities().get(0).members(), trial.members());
    }

    @ParameterizedTest
    @MethodSource("contents")
    void tenExemplarsRecoverTheirCommunityBetterThanLinksOrContentAlone(Dataset data) {
        List<double[]> scores = IntStream.range(0, 5)
                .mapToObj(turn -> TopicTrial.of(data, turn).run().all())
                .toList();
        double[] means = IntStream.range(0, 4)
                .mapToDouble(i -> scores.stream().mapToDouble(row -> row[i]).sum() / 5)
                .toArray();
        assertThat(means[0])
                .isGreaterThan(0.8)
                .isGreaterThan(Arrays.stream(means).skip(1).max().orElseThrow() + 0.05);
    }

    /** Each group has a centre from the function, and each coordinate normal noise. */
    private static Dataset embedded(int width, double noise, IntBinaryOperator centre) {
        SplittableRandom random = new SplittableRandom(1);
        float[][] vectors = new float[240][width];
        for (int at = 0; at < 240 * width; at++) {
            vectors[at / width][at % width] =
                    (float) random.nextGaussian(centre.applyAsInt(at / width / 40, at % width), noise);
        }
        return Shapes.blocks(6, 40, 0.2, 0.03, 1).withAttributes(List.of(Dataset.vectors("v", vectors)));
    }

    @ParameterizedTest
    @CsvSource({"16, 0.1", "48, 1", "48, 3", "128, 0.1", "128, 3"})
    void groupsInAnEmbeddingComeWholeAtAnyNoise(int width, double noise) {
        Dataset data = embedded(width, noise, (group, i) -> Hashing.below(group, i, 9));
        assertThat(Calls.f1(Methods.FOCUSCO, data, "exemplars", Calls.nodes(0, 1, 2, 3, 4, 5)))
                .isGreaterThan(0.97);
        assertThat(Calls.f1(Methods.FOCUSCO, data, "focusWeights", Map.of("v", 1)))
                .isGreaterThan(0.93);
    }

    @Test
    void vectorsThatDifferOnlyInSizeAreToldApart() {
        Dataset sales = embedded(12, 0.3, (group, month) -> 10 + 5 * group);
        assertThat(Calls.f1(Methods.FOCUSCO, sales, "exemplars", Calls.nodes(0, 1, 2, 3, 4, 5)))
                .isGreaterThan(0.97);
        assertThat(Calls.f1(Methods.FOCUSCO, sales, "focusWeights", Map.of("v", 1)))
                .isGreaterThan(0.97);
    }

    @Test
    void uselessPropertiesStayOutOfTheFocus() {
        TopicTrial trial = TopicTrial.of(EMBEDDED, 1);
        Dataset data = EMBEDDED.withAttributes(
                Stream.concat(EMBEDDED.attributes().stream(), RandomData.attributes(2000, 1).stream())
                        .toList());
        Detection found = run(data, trial.exemplars());
        assertThat(found.attributeRelevance()).extracting(Relevance::name).containsExactly("embedding");
        assertThat(found.warnings()).isEmpty();
        assertThat(jaccard(found, trial)).isGreaterThan(0.7);
    }

    @Test
    void aCategoryThatExplainsTheExemplarsStaysTheFocus() {
        int[] codes = IntStream.range(0, 2000)
                .map(Partition.ofGroups(TAGGED.truth(), 2000)::label)
                .toArray();
        Dataset data = TAGGED.withAttributes(List.of(TAGGED.attributes().get(0), Dataset.categories("club", codes)));
        assertThat(run(data, TopicTrial.of(data, 0).exemplars())
                        .attributeRelevance()
                        .get(0)
                        .name())
                .isEqualTo("club");
    }

    @Test
    void randomExemplarsGetAWarning() {
        assertThat(run(EMBEDDED, Planted.sample(new SplittableRandom(1), 10, 2000))
                        .warnings())
                .anyMatch(warning -> warning.contains("a guess"));
    }

    @Test
    void aNamedPropertyGivesTheSameTopicAsALearnedOne() {
        TopicTrial trial = TopicTrial.of(EMBEDDED, 1);
        assertThat(RandomData.spelledOut(run(EMBEDDED, trial.exemplars(), "focusWeights", Map.of("Embedding", 3))))
                .isNotEmpty()
                .isEqualTo(RandomData.spelledOut(run(EMBEDDED, trial.exemplars())));
    }

    @Test
    void wholeTagsWithoutExemplarsGiveAllCommunities() {
        assertThat(Calls.f1(Methods.FOCUSCO, TAGGED, "focusWeights", Map.of("tags", 1)))
                .isGreaterThan(0.8);
    }

    @Test
    void counterExamplesStayOutAndKeptExemplarsStayIn() {
        TopicTrial trial = TopicTrial.of(EMBEDDED, 1);
        int stranger = TopicTrial.of(EMBEDDED, 2).members()[0];
        int[] exemplars = IntStream.concat(Arrays.stream(trial.exemplars()), IntStream.of(stranger))
                .toArray();
        int counter = Arrays.stream(
                        run(EMBEDDED, exemplars).communities().get(0).members())
                .filter(node -> Arrays.stream(exemplars).noneMatch(exemplar -> exemplar == node))
                .findFirst()
                .orElseThrow();
        assertThat(run(EMBEDDED, exemplars, "keepExemplars", true, "counterExamples", Calls.nodes(counter))
                        .communities()
                        .get(0)
                        .members())
                .contains(exemplars)
                .doesNotContain(counter);
    }

    @ParameterizedTest
    @MethodSource("contents")
    void threadsChangeNothing(Dataset data) {
        Map<String, Object> keys =
                Map.of("exemplars", Calls.nodes(TopicTrial.of(data, 0).exemplars()));
        Detection alone = Calls.run(Methods.FOCUSCO, data, keys, Job.unattended(1));
        Detection together = Calls.run(Methods.FOCUSCO, data, keys, Job.unattended(4));
        assertThat(RandomData.spelledOut(together)).isNotEmpty().isEqualTo(RandomData.spelledOut(alone));
        assertThat(together.deviations().compute(Job.unattended(4)))
                .isEqualTo(alone.deviations().compute(Job.unattended(1)));
    }

    /** Tiny graphs, with blank, constant and missing values. */
    @Property(tries = 150, seed = "1")
    void anySmallInputGivesScoresInRangeAndFiniteDeviations(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = random.nextInt(2, 14);
        int width = random.nextInt(1, 5);
        List<IntArrayList> held = Dataset.emptyLists(nodes);
        held.forEach(tags -> random.ints(random.nextInt(3), 0, width).forEach(tags::add));
        Dataset data = Shapes.blocks(1, nodes, random.nextDouble(), 0, seed)
                .withAttributes(List.of(Dataset.tags("t", held, width)));
        int[] exemplars = Planted.sample(random, random.nextInt(2, nodes + 1), nodes);
        for (Detection found : List.of(
                run(data, exemplars),
                run(data, exemplars, "focusWeights", Map.of("t", 1)),
                Calls.run(Methods.FOCUSCO, data, "focusWeights", Map.of("t", 1)))) {
            assertThat(found.communities().stream().flatMapToDouble(cluster -> Arrays.stream(cluster.scores())))
                    .allMatch(score -> score > 0 && score <= 1);
            assertThat(found.communities().size() + found.warnings().size()).isPositive();
            double[] deviations = found.deviations().compute(RandomData.JOB);
            assertThat(IntStream.range(0, deviations.length))
                    .allMatch(node ->
                            Double.isFinite(deviations[node]) == data.graph().degree(node) > 0);
        }
    }
}
