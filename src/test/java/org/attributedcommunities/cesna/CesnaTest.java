package org.attributedcommunities.cesna;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.benchmark.Skewed;
import org.attributedcommunities.cesna.mixture.search.Initialization;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Test;

class CesnaTest {
    private static final Dataset OVERLAP = Planted.overlap(10_000, 7);

    private static Detection run(Dataset data, CesnaParameters parameters) {
        return Cesna.run(data.input(), parameters, RandomData.JOB);
    }

    @Test
    void findsPlantedOverlapsAndTheirCount() {
        Detection found = run(OVERLAP, CesnaParameters.DEFAULTS);
        assertThat(OVERLAP.score(Dataset.members(found)).f1()).isGreaterThan(0.95);
        assertThat(found.communities()).hasSizeBetween(180, 220);
        assertThat(found.communities().stream()
                        .filter(community -> community.attributes().size() >= 3)
                        .count())
                .isGreaterThan(180);
    }

    @Test
    void aGivenCountIsMetAlikeAtAnyConcurrency() {
        List<List<String>> results = IntStream.of(1, 2, 8)
                .mapToObj(threads -> RandomData.spelledOut(
                        Cesna.run(OVERLAP.input(), CesnaParameters.DEFAULTS.withCount(200), Job.unattended(threads))))
                .distinct()
                .toList();
        assertThat(results).hasSize(1);
        assertThat(results.get(0)).hasSize(200);
    }

    @Test
    void aCountAmongManyCommunitiesIsMetAtTheCostOfTheWeakest() {
        Dataset data = Planted.overlap(20_000, 5);
        Detection found = run(data, CesnaParameters.DEFAULTS.withCount(395));
        assertThat(found.communities()).hasSize(395);
        assertThat(data.score(Dataset.members(found)).f1()).isGreaterThan(0.95);
    }

    @Test
    void attributesMakeUpForMissingEdges() {
        assertThat(f1(OVERLAP.thinned(0.6, 1))).isGreaterThan(0.9);
        Dataset thin = OVERLAP.thinned(0.75, 1);
        assertThat(f1(thin)).isGreaterThan(f1(thin.withAttributes(List.of())) + 0.2);
    }

    private static double f1(Dataset data) {
        return data.score(Dataset.members(run(data, CesnaParameters.DEFAULTS))).f1();
    }

    @Test
    void heldOutDataChoosesACountNearTheTruthAndBothWeights() {
        Dataset data = Planted.overlap(1000, 3);
        Detection found = run(data, CesnaParameters.of(draft -> {
            draft.minCommunities = 8;
            draft.maxCommunities = 60;
            draft.countSelection = CesnaParameters.CountSelection.HELD_OUT;
            draft.attributeWeights = List.of(0.25, 0.75);
            draft.regularizations = List.of(0.1, 1000.0);
        }));
        assertThat(found.communities()).hasSizeBetween(16, 28);
        assertThat(found.metrics()).containsEntry("regularization", 0.1);
    }

    @Property(tries = 20, seed = "1")
    void heldOutEdgesShowThePapersModelEveryDenseGroup(@ForAll long seed) {
        Dataset data = Shapes.blocks(3, 12, 0.9, 0.01, seed).withAttributes(List.of());
        Detection found = run(data, CesnaParameters.of(draft -> {
            draft.degreeCorrection = false;
            draft.initialization = Initialization.NEIGHBORHOODS;
            draft.repair = false;
            draft.sparsity = 0;
            draft.countSelection = CesnaParameters.CountSelection.HELD_OUT;
        }));
        assertThat(found.communities()).hasSizeBetween(3, 4);
    }

    @Property(tries = 300, seed = "1")
    void anyGraphGivesDistinctCommunitiesWithValidScores(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 60) int nodes,
            @ForAll @IntRange(max = 12) int count,
            @ForAll CesnaParameters.CountSelection selection,
            @ForAll Initialization initialization) {
        Dataset data = new Dataset(
                "random",
                RandomData.graph(nodes, Hashing.unit(seed, 0) / 2, count % 2 == 0, seed),
                RandomData.attributes(nodes, seed),
                List.of());
        CesnaParameters parameters = CesnaParameters.of(draft -> {
            draft.degreeCorrection = Hashing.unit(seed, 1) < 0.7;
            draft.assignAll = Hashing.unit(seed, 2) < 0.5;
            draft.repair = Hashing.unit(seed, 3) < 0.7;
            draft.countSelection = selection;
            draft.initialization = initialization;
            draft.sparsity = Hashing.below(seed, 6, 3);
            draft.regularizations = List.of((double) Hashing.below(seed, 7, 2));
        });
        Detection found = run(data, count == 0 ? parameters : parameters.withCount(count));
        assertThat(Dataset.members(found).stream().map(Arrays::toString))
                .doesNotHaveDuplicates()
                .hasSizeLessThanOrEqualTo(count == 0 ? nodes : count);
        assertThat(found.communities().stream().flatMapToDouble(community -> Arrays.stream(community.scores())))
                .allMatch(score -> score > 0 && score <= 1);
        assertThat(found.metrics().values()).allMatch(Double::isFinite);
    }

    /** It is large enough for the search's short cuts, and for batches that take runs of nodes. */
    @Test
    void aLargeGraphIsFoundAlikeAtAnyConcurrency() {
        Dataset data = Skewed.of(50_100).tagged(1);

        Detection found = Cesna.run(data.input(), CesnaParameters.DEFAULTS, Job.unattended(4));

        assertThat(data.score(found.communities().stream()
                                .map(Community::members)
                                .toList())
                        .f1())
                .isGreaterThan(0.93);
        assertThat(RandomData.spelledOut(Cesna.run(data.input(), CesnaParameters.DEFAULTS, Job.unattended(1))))
                .isEqualTo(RandomData.spelledOut(found));
    }
}
