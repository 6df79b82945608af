package org.attributedcommunities.update;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Skewed;
import org.attributedcommunities.benchmark.nights.Arrivals;
import org.attributedcommunities.benchmark.nights.OurJob;
import org.attributedcommunities.benchmark.nights.Standing;
import org.attributedcommunities.config.MethodKeys;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.core.partition.Flooding;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded runs of CESNA and LICT, on arrays. */
class RerunTest {
    private static final int NODES = 500;

    static List<MethodKeys> methods() {
        return List.of(Methods.CESNA, Methods.LICT);
    }

    static Stream<Arguments> settings() {
        return Stream.of(
                Arguments.of(Methods.CESNA, Map.of()),
                Arguments.of(Methods.CESNA, Map.of("communityCount", 5, "assignAll", true)),
                Arguments.of(Methods.CESNA, Map.of("preset", "paper", "communityCount", 6, "maxIterations", 10)),
                Arguments.of(Methods.LICT, Map.of()),
                Arguments.of(Methods.LICT, Map.of("communityCount", 5, "refine", true)),
                Arguments.of(Methods.LICT, Map.of("maxLevels", 3)),
                Arguments.of(Methods.LICT, Map.of("maxCommunitySize", 12)));
    }

    /** A noisy graph that grows, and is then rewired a little, and at last has other communities for a third of its nodes. */
    private static List<Dataset> nights(long seed) {
        Dataset data = new Skewed(NODES, 5, 0.35, 0.2).tagged(seed);
        return List.of(
                Arrivals.first(NODES * 3 / 5, data, seed),
                Arrivals.first(NODES * 9 / 10, data, seed),
                Arrivals.rewired(Arrivals.first(NODES, data, seed), 0.05, seed),
                regrouped(Arrivals.first(NODES, data, seed), seed));
    }

    /** Those nodes swap their links and tags among themselves. */
    private static Dataset regrouped(Dataset data, long seed) {
        int[] order = IntStream.range(0, NODES).toArray();
        IntArrays.shuffle(order, 0, NODES / 3, new Random(seed));
        return Arrivals.inOrder(order, NODES, data);
    }

    private static void assertSame(Standing actual, Standing expected) {
        assertThat(actual.touchedSince(expected)).isZero();
        assertThat(actual.homes()).isEqualTo(expected.homes());
    }

    @ParameterizedTest
    @MethodSource("settings")
    void aSecondRunOnTheSameDataChangesNothingAtAnyConcurrency(MethodKeys method, Map<String, Object> keys) {
        OurJob job = new OurJob(method);
        for (int seed = 0; seed < Integer.getInteger("rerun.seeds", 2); seed++) {
            Standing standing = Standing.NONE;
            long moved = 0;
            for (Dataset night : nights(seed)) {
                Standing next = job.run(night, keys, standing);
                assertSame(job.run(night, Cypher.with(keys, "concurrency", 1), standing), next);
                assertSame(job.run(night, keys, next), next);
                assertKeysHold(next, job.afresh(night, keys), keys);
                moved += next.movedSince(standing);
                standing = next;
            }
            assertThat(moved).isGreaterThan(NODES / 10);
        }
    }

    static Stream<Arguments> connectedSettings() {
        return Stream.of(
                Arguments.of(Methods.CESNA, Map.of("connected", true)),
                Arguments.of(Methods.CESNA, Map.of("connected", true, "communityCount", 5, "assignAll", true)),
                Arguments.of(Methods.LICT, Map.of("connected", true, "communityCount", 5, "maxLevels", 3)),
                Arguments.of(Methods.LICT, Map.of("connected", true, "maxCommunitySize", 12)));
    }

    @ParameterizedTest
    @MethodSource("connectedSettings")
    void connectedCommunitiesStaySoOnEveryLevelAndComeToRest(MethodKeys method, Map<String, Object> keys) {
        OurJob job = new OurJob(method);
        int cap = (Integer) keys.getOrDefault("maxCommunitySize", NODES);
        for (int seed = 0; seed < Integer.getInteger("rerun.seeds", 1); seed++) {
            Standing standing = Standing.NONE;
            for (Dataset night : nights(seed)) {
                standing = job.run(night, keys, standing);
                assertThat(standing.levels().stream().flatMap(level -> level.values().stream()))
                        .isNotEmpty()
                        .allMatch(members ->
                                Flooding.components(night.graph().among(members, RandomData.JOB), RandomData.JOB)
                                                .count()
                                        == 1);
                assertThat(IntStream.of(new Partition(standing.homes()).sizes()))
                        .allMatch(size -> size <= cap);
                assertSame(job.run(night, Cypher.with(keys, "concurrency", 1), standing), standing);
            }
        }
    }

    private static void assertKeysHold(Standing result, Standing fresh, Map<String, Object> keys) {
        if (keys.get("communityCount") instanceof Integer count) {
            assertThat(result.communities().size())
                    .isBetween(fresh.communities().size(), count);
        }
        if (keys.get("maxCommunitySize") instanceof Integer cap) {
            assertThat(new Partition(result.homes()).sizes())
                    .doesNotContain(IntStream.rangeClosed(cap + 1, NODES).toArray());
        }
        assertThat(result.communities()).allMatch(members -> members.length >= 3);
        assertThat(IntStream.range(0, fresh.homes().length).filter(node -> fresh.homes()[node] >= 0))
                .allMatch(node -> result.homes()[node] >= 0);
    }

    @ParameterizedTest
    @MethodSource("settings")
    void pinnedNodesKeepTheirIdsWithAnyInertia(MethodKeys method, Map<String, Object> keys) {
        List<Dataset> nights = nights(3);
        Standing first = new OurJob(method).afresh(nights.get(2), keys);
        BitSet pinned = new BitSet();
        IntStream.range(0, NODES)
                .filter(node -> node % 23 == 0 && first.homes()[node] >= 0)
                .forEach(pinned::set);
        Dataset unrelated = Arrivals.first(NODES, new Skewed(NODES, 8, 0.1, 0).tagged(9), 9);
        for (int trial = 0; trial < 4; trial++) {
            Dataset other = trial < 2 ? unrelated : nights.get(3);
            int inertia = trial % 2;
            Standing second = new OurJob(method, pinned).run(other, Cypher.with(keys, "inertia", inertia), first);
            assertThat(second.movedSince(first)).isGreaterThan(NODES / 10);
            pinned.stream().forEach(node -> {
                List<Long> before = idsOf(node, first);
                List<Long> after = idsOf(node, second);
                if (first.levels().size() == 1) {
                    assertThat(after).isEqualTo(before);
                    assertThat(second.homes()[node]).isEqualTo(first.homes()[node]);
                } else {
                    // A level may be added or dropped around it, but it joins no other stored community.
                    assertThat(after.get(0)).isEqualTo(before.get(0));
                    assertThat(after)
                            .allMatch(id -> before.contains(id)
                                    || first.levels().stream().noneMatch(level -> level.containsKey(id)));
                }
            });
        }
    }

    private static List<Long> idsOf(int node, Standing result) {
        return result.levels().stream()
                .flatMap(level -> level.entrySet().stream())
                .filter(entry -> Arrays.binarySearch(entry.getValue(), node) >= 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void moreInertiaMovesFewerNodesAndNoneGivesAFreshRun(MethodKeys method) {
        OurJob job = new OurJob(method);
        long[] moved = new long[3];
        for (int trial = 0; trial < 10; trial++) {
            // A mild change and a drastic one take turns.
            List<Dataset> nights = nights(4 + trial / 2);
            Standing first = job.afresh(nights.get(1 + trial % 2), Map.of());
            Dataset changed = nights.get(2 + trial % 2);
            List<Standing> results = Stream.of(0, 5, 1000)
                    .map(inertia -> job.run(changed, Map.of("inertia", inertia), first))
                    .toList();
            assertThat(results.get(0).communities())
                    .containsExactlyInAnyOrderElementsOf(
                            job.afresh(changed, Map.of()).communities());
            Arrays.setAll(moved, i -> moved[i] + results.get(i).movedSince(first));
            assertThat(results.get(2).movedSince(first)).isLessThan(NODES / 20);
        }
        assertThat(moved[1]).isStrictlyBetween(moved[2], moved[0]);
    }

    private static Standing seededWith(List<int[]> groups, MethodKeys method, Dataset data) {
        return new OurJob(method).run(data, Map.of(), Standing.of(Partition.ofGroups(groups, data.nodeCount())));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aSparseCommunityThatFellApartIsSplitAndTwoThatGrewTogetherMerge(MethodKeys method) {
        Dataset blocks = Shapes.blocks(12, 30, 0.25, 0, 1);
        List<int[]> others = blocks.truth().subList(3, 12);
        List<int[]> stored = new ArrayList<>(others);
        stored.add(IntStream.range(0, 60).toArray());
        stored.add(IntStream.range(60, 78).toArray());
        stored.add(IntStream.range(78, 90).toArray());
        assertThat(seededWith(stored, method, blocks).communities())
                .containsExactlyInAnyOrderElementsOf(blocks.truth());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aRingThatHasLostItsOwnLinksIsDissolvedThoughItsMembersHaveOthers(MethodKeys method) {
        Dataset blocks = Shapes.blocks(8, 60, 0.08, 0.001, 1);
        int[] ring = IntStream.range(0, 8).map(block -> 60 * block).toArray();
        List<int[]> stored = new ArrayList<>(blocks.truth());
        stored.add(ring);
        Standing result = seededWith(stored, method, blocks);
        assertThat(result.levels().get(0).keySet()).doesNotContain(8L);
        assertThat(Arrays.stream(ring).map(node -> result.homes()[node])).containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
    }

    @Test
    void newNodesThatBelongTogetherFoundACommunityWhereAFreshRunPutsThemIntoAnOldOne() {
        Dataset before = new Skewed(3000, 12, 0.3, 0).tagged(1);
        Dataset grown = Arrivals.withTopic(before, 1);
        Map<String, Object> broad = Map.of("resolution", 0.2);
        OurJob job = new OurJob(Methods.LICT);
        int[] topic = grown.truth().get(0);
        assertThat(job.afresh(grown, broad).communities())
                .filteredOn(members -> Arrays.binarySearch(members, topic[0]) >= 0)
                .allMatch(members -> members.length > 2 * topic.length);
        Standing second = job.run(grown, broad, job.afresh(before, broad));
        assertThat(grown.score(second.communities()).recall()).isGreaterThan(0.95);
        assertSame(job.run(grown, broad, second), second);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLeafThatOutgrowsTheCapGetsASiblingAndKeepsMostOfItsMembers(boolean placed) {
        int known = placed ? 121 : 120;
        OurJob job = new OurJob(Methods.LICT);
        Map<String, Object> keys = Map.of("maxCommunitySize", 20);
        Standing first = new Standing(
                List.of(
                        Standing.of(Partition.of(known, node -> node % 120 / 40))
                                .levels()
                                .get(0),
                        Standing.of(Partition.of(known, node -> 3 + node % 120 / 20))
                                .levels()
                                .get(0)),
                IntStream.range(0, known).map(node -> 3 + node % 120 / 20).toArray());
        GraphBuilder edges = new GraphBuilder(121, false);
        for (int node = 0; node < 120; node++) {
            for (int other = node / 40 * 40; other < node; other++) {
                edges.add(node, other, node / 20 == other / 20 || (node + other) % 3 == 0 ? 1 : 0);
            }
        }
        IntStream.range(0, 5).forEach(node -> edges.add(120, node, 1));
        Dataset grown = new Dataset("grown", edges.build(RandomData.JOB), List.of(), List.of());
        Standing second = job.run(grown, keys, first);
        assertThat(second.levels()).hasSize(2);
        assertThat(second.levels().get(1)).hasSize(7);
        assertThat(second.movedSince(first)).isBetween(3L, 10L);
        assertSame(job.run(grown, keys, second), second);
    }
}
