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
import org.attributedcommunities.core.graph.Attribute;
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

    /** With each node's number as its attribute, which shows whose values a further run has given it. */
    private static Dataset numbered(Dataset data) {
        return data.withAttributes(List.of(Dataset.numbers(
                "node", IntStream.range(0, data.nodeCount()).asDoubleStream().toArray())));
    }

    private static int lender(Input input, int node) {
        return (int) ((Attribute.Numbers) input.attributes().get(0)).values()[node];
    }

    private static double undisturbed(Input input, int from, int to) {
        return IntStream.range(from, to)
                .filter(node -> lender(input, node) == node)
                .count();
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
        List<Input> given = new ArrayList<>();
        double[] figures = Stability.of(
                BLOCKS.truth().subList(0, 3),
                numbered(BLOCKS).input(),
                2,
                (input, job) -> {
                    boolean refused = given.isEmpty();
                    given.add(input);
                    job.forEach(1_000_000, index -> {
                        if (refused) {
                            throw new IllegalArgumentException("too thin");
                        }
                    });
                    return finding(List.of(
                            BLOCKS.truth().get(0), IntStream.range(25, 45).toArray()));
                },
                Job.unattended(2));
        double all = undisturbed(given.get(1), 0, 100);
        double block = undisturbed(given.get(1), 25, 50);
        double part = undisturbed(given.get(1), 25, 45);
        assertThat(all).isLessThan(100);
        // Two random sets of those sizes share block * part / all nodes.
        double chance = block * part / (all * (block + part) - block * part);
        assertThat(figures)
                .containsExactly(new double[] {0.5, (part / block - chance) / (1 - chance) / 2, 0}, within(1e-12));
    }

    @Test
    void aFewNodesHaveANeighboursValuesAndAHubLendsItsOwnOnce() {
        Dataset stars = numbered(Shapes.stars(50));
        List<Input> given = new ArrayList<>();
        Stability.of(
                stars.truth(),
                stars.input(),
                3,
                (input, job) -> {
                    given.add(input);
                    return finding(List.of());
                },
                RandomData.JOB);
        assertThat(given).hasSize(3).allSatisfy(input -> {
            List<Integer> borrowers = IntStream.range(0, stars.nodeCount())
                    .filter(node -> lender(input, node) != node)
                    .boxed()
                    .toList();
            assertThat(borrowers)
                    .hasSizeBetween(15, 60)
                    .allMatch(node -> stars.graph().contains(node, lender(input, node)))
                    .map(node -> lender(input, node))
                    .doesNotHaveDuplicates();
        });
    }

    @Test
    void furtherRunsAreFreshAndThinnerWithinTheSameBoundaries() {
        Dataset data = Shapes.heavyBlocks(2, 30, 0.5, 3);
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
