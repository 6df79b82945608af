package org.attributedcommunities.core.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.testing.RandomData;

class NodeSetTest {
    private static double fitness(double[][] weights, Set<Integer> members) {
        double inner = members.stream()
                .mapToDouble(node -> members.stream()
                        .mapToDouble(other -> weights[node][other])
                        .sum())
                .sum();
        double volume = members.stream()
                .mapToDouble(node -> Arrays.stream(weights[node]).sum())
                .sum();
        return volume > 0 ? inner / volume : 0;
    }

    private static Set<Integer> toggled(int[] members, int node) {
        Set<Integer> set = Arrays.stream(members).boxed().collect(Collectors.toCollection(HashSet::new));
        if (!set.remove(node)) {
            set.add(node);
        }
        return set;
    }

    @Property(tries = 100, seed = "1")
    void everyGainEqualsARecomputation(@ForAll long seed, @ForAll @IntRange(min = 3, max = 30) int nodes) {
        Graph graph = RandomData.graph(nodes, 0.3, true, seed);
        NodeSet set = new NodeSet(graph);
        set.reset(new int[] {0}, (node, slot) -> graph.weight(slot), RandomData.JOB);
        for (int move = 0; move < 40; move++) {
            int node = set.reached(Hashing.below(seed, move, set.reach()));
            double expected = fitness(RandomData.dense(graph), toggled(set.members(), node));
            assertThat(set.fitness() + set.gain(node)).isCloseTo(expected, within(1e-9));
            set.toggle(node);
            assertThat(set.fitness()).isCloseTo(expected, within(1e-9));
        }
    }

    @Property(tries = 100, seed = "2")
    void aClimbEndsInALocalOptimum(@ForAll long seed, @ForAll @IntRange(min = 3, max = 70) int nodes) {
        Graph graph = RandomData.graph(nodes, 3.0 / nodes, true, seed);
        NodeSet set = new NodeSet(graph);
        set.reset(new int[] {0, 1}, (node, slot) -> graph.weight(slot), RandomData.JOB);
        Climber.brisk(set, RandomData.JOB).climb(node -> true, () -> {});
        for (int node = 0; node < nodes; node++) {
            assertThat(fitness(RandomData.dense(graph), toggled(set.members(), node)))
                    .isLessThan(set.fitness() + 1e-8);
        }
    }
}
