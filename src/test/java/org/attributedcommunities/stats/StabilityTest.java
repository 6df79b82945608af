package org.attributedcommunities.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.config.MethodKeys;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.core.compute.Progress;
import org.attributedcommunities.core.graph.Boundaries;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Test;

class StabilityTest {
    private static final Dataset BLOCKS = Shapes.blocks(4, 25, 0.4, 0.02, 1);

    private static double[] of(MethodKeys method, Dataset data, int concurrency) {
        BiFunction<Input, Job, Detection> run = (input, job) ->
                method.plan(method.configure(Map.of())).algorithm().run(input, key -> new int[0], job);
        Job job = Job.unattended(concurrency);
        return Stability.of(Dataset.members(run.apply(data.input(), job)), data.input(), 5, run, job);
    }

    private static Detection finding(List<int[]> groups) {
        List<Community> communities = groups.stream()
                .map(members -> new Community(members, new double[members.length], List.of()))
                .toList();
        return new Detection(communities, List.of(), Map.of(), 0, true, List.of());
    }

    @Test
    void aRandomGraphsCommunitiesAreLowBeTheyManyOrOneGiant() {
        Dataset random = Planted.random(400, 1);
        double[] many = of(Methods.LICT, random, 1);
        assertThat(many).hasSizeGreaterThan(5).isEqualTo(of(Methods.LICT, random, 2));
        assertThat(Arrays.stream(many).average().orElseThrow()).isLessThan(0.4);
        assertThat(of(Methods.CESNA, Shapes.noise(1), 2)).hasSize(1).containsOnly(new double[] {0}, within(0.1));
    }

    @Test
    void aMatchCountsBeyondChanceAndARefusedRunFindsNothing() {
        int[] runs = {0};
        double[] figures = Stability.of(
                BLOCKS.truth().subList(0, 3),
                BLOCKS.input(),
                2,
                (input, job) -> {
                    boolean refused = runs[0]++ == 0;
                    job.forEach(1_000_000, index -> {
                        if (refused) {
                            throw new IllegalArgumentException("too thin");
                        }
                    });
                    return finding(List.of(
                            BLOCKS.truth().get(0), IntStream.range(25, 45).toArray()));
                },
                Job.unattended(2));
        // Random sets of 25 and 20 among 100 nodes share 5 of 40.
        assertThat(figures).containsExactly(new double[] {0.5, (0.8 - 0.125) / (1 - 0.125) / 2, 0}, within(1e-12));
    }

    @Test
    void furtherRunsAreFreshAndThinnerWithinTheSameBoundaries() {
        Dataset data = Shapes.heavyBlocks(2, 30, 0.5, 3)
                .withAttributes(Planted.random(60, 1).attributes());
        Boundaries boundaries = Boundaries.NONE.withConnected(true);
        Input whole = new Input(data.graph(), data.attributes(), Earlier.of(data.truth()), boundaries, 3, 42);
        List<Input> given = new ArrayList<>();
        Stability.of(
                data.truth(),
                whole,
                3,
                (input, job) -> {
                    given.add(input);
                    return finding(List.of());
                },
                RandomData.JOB);
        assertThat(given)
                .extracting(Input::seed)
                .hasSize(3)
                .doesNotHaveDuplicates()
                .doesNotContain(42L);
        assertThat(given).allSatisfy(input -> {
            assertThat(input.earlier().holds()).isFalse();
            assertThat(input.boundaries()).isSameAs(boundaries);
            assertThat(input.graph().edgeCount() / (double) data.graph().edgeCount())
                    .isBetween(0.8, 0.99);
            assertThat(input.graph().volume() / input.graph().slotCount()).isCloseTo(1, within(1e-6));
            assertThat(input.attributes().get(0).entryCount())
                    .isLessThan(data.attributes().get(0).entryCount());
        });
    }

    @Test
    void eachRunIsOnePhaseWithItsShareOfTheProgressAndCanBeStopped() {
        List<String> phases = new ArrayList<>();
        List<Double> fractions = new ArrayList<>();
        Progress progress = new Progress(phases::add);
        Runnable check = () -> {
            if (progress.phase().startsWith("stability run 3")) {
                throw new CancellationException();
            }
        };
        BiFunction<Input, Job, Detection> method = (input, job) -> {
            job.progress().enter(Phase.ofMethod("first half", 0, 0.5));
            job.progress().enter(Phase.ofMethod("second half", 0.5, 1));
            job.check();
            fractions.add(progress.fraction());
            return finding(List.of());
        };
        assertThatThrownBy(() -> Stability.of(BLOCKS.truth(), BLOCKS.input(), 4, method, new Job(2, check, progress)))
                .isInstanceOf(CancellationException.class);
        assertThat(phases).containsExactly("stability run 1 of 4", "stability run 2 of 4", "stability run 3 of 4");
        assertThat(fractions).hasSize(2);
        assertThat(fractions.get(0)).isCloseTo(Phase.ofMethod("", 0.3, 1).from(), within(1e-9));
        assertThat(fractions.get(1)).isCloseTo(Phase.ofMethod("", 0.5, 1).from(), within(1e-9));
    }
}
