package org.attributedcommunities.core.graph;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.testing.RandomData;

class GraphTest {
    @Property(tries = 100, seed = "1")
    void theBuilderMatchesADenseMatrix(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 30) int nodes,
            @ForAll @IntRange(max = 9000) int edges) {
        SplittableRandom random = new SplittableRandom(seed);
        GraphBuilder builder = new GraphBuilder(nodes, true);
        double[][] expected = new double[nodes][nodes];
        for (int i = 0; i < edges; i++) {
            int source = random.nextInt(nodes);
            int target = random.nextInt(nodes);
            int weight = random.nextInt(3);
            builder.add(source, target, weight);
            expected[source][target] += source == target ? 0 : weight;
            expected[target][source] = expected[source][target];
        }
        assertThat(RandomData.dense(builder.build(RandomData.JOB))).isDeepEqualTo(expected);
    }

    @Property(tries = 30, seed = "1")
    void theCanonicalOrderIgnoresHowNodesWereNumbered(@ForAll long seed) {
        Graph graph = RandomData.graph(60, 0.2, false, seed);
        Graph shuffled = CanonicalOrder.apply(
                graph, IntArrays.shuffle(IntStream.range(0, 60).toArray(), new Random(seed)), RandomData.JOB);
        assertThat(canonical(shuffled).columns()).isEqualTo(canonical(graph).columns());
    }

    private static Graph canonical(Graph graph) {
        return CanonicalOrder.apply(graph, CanonicalOrder.of(graph, RandomData.JOB), RandomData.JOB);
    }
}
