package org.attributedcommunities.graph;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.partition.Labels;
import org.attributedcommunities.partition.Louvain;
import org.attributedcommunities.partition.Triangles;
import org.attributedcommunities.testing.RandomData;
import org.junit.jupiter.api.Test;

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
        assertThat(canonical(shuffled).targets()).isEqualTo(canonical(graph).targets());
    }

    private static Graph canonical(Graph graph) {
        return CanonicalOrder.apply(graph, CanonicalOrder.of(graph, RandomData.JOB), RandomData.JOB);
    }

    @Property(tries = 50, seed = "1")
    void trianglesMatchBruteForce(@ForAll long seed, @ForAll @IntRange(min = 2, max = 25) int nodes) {
        Graph graph = RandomData.graph(nodes, 0.4, false, seed);
        long[] expected = IntStream.range(0, nodes)
                .mapToLong(node -> IntStream.range(0, nodes * nodes)
                                .filter(pair -> graph.slotOf(node, pair / nodes) >= 0
                                        && graph.slotOf(node, pair % nodes) >= 0
                                        && graph.slotOf(pair / nodes, pair % nodes) >= 0)
                                .count()
                        / 2)
                .toArray();
        assertThat(Triangles.perNode(graph, RandomData.JOB)).isEqualTo(expected);
    }

    @Property(tries = 100, seed = "1")
    void everyValueLiesInTheBinThatItsLabelNames(
            @ForAll long seed, @ForAll @IntRange(min = -6, max = 12) int exponent) {
        double[] values = new SplittableRandom(seed)
                .doubles(57, -1, 1)
                .map(value -> value * Math.pow(10, exponent))
                .toArray();
        Attribute.Tokens bins = Bins.of((Attribute.Numbers) Dataset.numbers("x", values));
        for (int node = 0; node < values.length; node++) {
            Matcher label = Pattern.compile("x in \\[(.*), (.*)[])]")
                    .matcher(bins.labels().get(bins.rows().row(node)[0]));
            assertThat(label.matches()).isTrue();
            assertThat(values[node]).isBetween(Double.parseDouble(label.group(1)), Double.parseDouble(label.group(2)));
        }
    }

    @Test
    void binsAreCutAtGaps() {
        double[] ages = {20, 21, 22, 23, 24, 25, 50, 51, 52, 53};
        assertThat(Bins.of(new Attribute.Numbers("age", 1, ages, 2, Bins::plain))
                        .labels())
                .containsExactly("age in [20, 50)", "age in [50, 53]");
    }

    @Test
    void onlyNearNamesAreSuggested() {
        assertThat(Names.suggestion("aeg", List.of("age", "city"))).contains("'age'");
        assertThat(Names.suggestion("height", List.of("age", "city"))).isEmpty();
    }

    @Test
    void louvainSplitsOrMergesToTheCountAsked() {
        Dataset data = Planted.partition(2000, 1);
        assertThat(data.nmi(Labels.groups(Louvain.partition(data.graph(), 1, 1, RandomData.JOB), 1, RandomData.JOB)))
                .isGreaterThan(0.9);
        for (int count : new int[] {1, 7, 90}) {
            assertThat(Labels.count(Louvain.partitionInto(data.graph(), count, 1, RandomData.JOB)))
                    .isEqualTo(count);
        }
    }
}
