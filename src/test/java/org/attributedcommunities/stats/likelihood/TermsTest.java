package org.attributedcommunities.stats.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.core.linear.Neighbours;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.Evidence;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.testing.Shapes;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Each term against its formula, written out. */
class TermsTest {
    private static final int NODES = 30;
    private static final int COUNT = 4;

    private static int[] labels(long seed) {
        return IntStream.range(0, NODES)
                .map(node -> node < COUNT ? node : Hashing.below(seed, node, COUNT))
                .toArray();
    }

    private static void assertMatches(Term term, int[] labels, ToDoubleBiFunction<Integer, Integer> plain) {
        term.fit(new Partition(labels), RandomData.JOB);
        for (int node = 0; node < NODES; node++) {
            Accumulator candidates = new Accumulator(COUNT);
            IntStream.range(0, COUNT).forEach(label -> candidates.add(label, 0));
            term.add(node, labels, candidates);
            for (int label = 0; label < COUNT; label++) {
                assertThat(candidates.get(label)).isCloseTo(plain.applyAsDouble(node, label), within(0.005));
            }
        }
    }

    private static double sum(IntToDoubleFunction ofNode) {
        return IntStream.range(0, NODES).mapToDouble(ofNode).sum();
    }

    @Property(tries = 20, seed = "1")
    void linksAreCountsAtTheRateOfTheirBlock(@ForAll long seed) {
        int[] labels = labels(seed);
        Graph graph = Shapes.of(
                        NODES,
                        node -> labels[node],
                        (a, b, random) -> random.nextDouble() < (labels[a] == labels[b] ? 0.5 : 0.2)
                                ? random.nextDouble(0.5, 2)
                                : 0,
                        seed)
                .graph();
        double[][] weights = RandomData.dense(graph);
        double[] seen = new double[COUNT + 1];
        double[] expected = new double[COUNT + 1];
        for (int pair = 0; pair < NODES * NODES; pair++) {
            int block = labels[pair / NODES] == labels[pair % NODES] ? labels[pair / NODES] : COUNT;
            seen[block] += weights[pair / NODES][pair % NODES];
            expected[block] += graph.strength(pair / NODES) * graph.strength(pair % NODES) / graph.volume();
        }
        IntToDoubleFunction rateOf = block -> (seen[block] + 1) / (expected[block] + 1);
        assertMatches(
                new LinkTerm(graph, 1),
                labels,
                (node, label) -> sum(other -> {
                    double rate = Math.max(
                            rateOf.applyAsDouble(COUNT),
                            rateOf.applyAsDouble(labels[other] == label && other != node ? label : COUNT));
                    return weights[node][other] * Math.log(rate)
                            - (rate - 1) * graph.strength(node) * graph.strength(other) / graph.volume();
                }));
    }

    @Property(tries = 20, seed = "2")
    void tokensAreDrawnFromTheOtherMembersCounts(@ForAll long seed) {
        int[] labels = labels(seed);
        int[] order = Hashing.permutation(seed, NODES);
        Graph tokens = RandomData.graph(NODES, 0.25, true, seed);
        double[][] values = RandomData.dense(tokens);
        double meanValue = tokens.volume() / tokens.entryCount();
        double prior = NODES * meanValue;
        assertMatches(new TokenTerm(tokens, order, 1, RandomData.JOB), labels, (node, label) -> {
            IntPredicate isFellow = other -> other != node && labels[other] == label;
            double total = sum(other -> isFellow.test(other) ? tokens.strength(order[other]) : 0);
            return 1
                    / meanValue
                    * sum(token -> {
                        double overall = tokens.strength(token) / tokens.volume();
                        double count = sum(other -> isFellow.test(other) ? values[order[other]][token] : 0);
                        return overall == 0
                                ? 0
                                : values[order[node]][token]
                                        * Math.log((count + prior * overall) / (total + prior) / overall);
                    });
        });
    }

    @Property(tries = 20, seed = "3")
    void vectorsAreNormalWithOneCovariance(@ForAll long seed) {
        int[] labels = labels(seed);
        DenseRows content = DenseRows.random(NODES, 3, seed);
        content.normalize(RandomData.JOB);
        List<int[]> groups = new Partition(labels).groups(1, RandomData.JOB);
        BiFunction<Integer, Integer, DMatrixRMaj> residual = (node, label) -> new DMatrixRMaj(IntStream.range(0, 3)
                .mapToDouble(i -> content.values()[3 * node + i]
                        - (label < 0
                                ? 0
                                : Arrays.stream(groups.get(label))
                                        .mapToDouble(member -> content.values()[3 * member + i])
                                        .average()
                                        .orElseThrow()))
                .toArray());
        DMatrixRMaj precision = CommonOps_DDRM.identity(3);
        CommonOps_DDRM.scale(VectorTerm.RIDGE / 3, precision);
        for (int node = 0; node < NODES; node++) {
            DMatrixRMaj own = residual.apply(node, labels[node]);
            CommonOps_DDRM.multAddTransB(1.0 / NODES, own, own, precision);
        }
        CommonOps_DDRM.invert(precision);
        ToDoubleBiFunction<Integer, Integer> distance = (node, label) -> CommonOps_DDRM.dot(
                residual.apply(node, label), CommonOps_DDRM.mult(precision, residual.apply(node, label), null));
        assertMatches(
                new VectorTerm(content, 1, false, false, RandomData.JOB),
                labels,
                (node, label) ->
                        0.5 * (distance.applyAsDouble(node, Partition.NONE) - distance.applyAsDouble(node, label)));
    }

    @Property(tries = 20, seed = "4")
    void theNearestNodesVote(@ForAll long seed) {
        int[] labels = labels(seed);
        DenseRows content = DenseRows.random(NODES, 3, seed);
        content.normalize(RandomData.JOB);
        assertMatches(new NearestTerm(content, RandomData.JOB), labels, (node, label) -> {
            double share = sum(other -> labels[other] == label ? 1 : 0) / NODES;
            long votes = IntStream.range(0, NODES)
                    .filter(other -> other != node)
                    .boxed()
                    .sorted(Comparator.comparingDouble(other -> -content.dot(node, content, other)))
                    .limit(Neighbours.LEAST)
                    .filter(other -> labels[other] == label)
                    .count();
            return Math.log((votes + share) / (Neighbours.LEAST + 1) / share);
        });
    }

    @Property(tries = 20, seed = "5")
    void aVectorIsNormalAroundTheShrunkMeanOfTheOtherMembers(@ForAll long seed) {
        int[] labels = labels(seed);
        // Two values equally often, so that the mean is 3 and every product of centred values is 4 in size.
        int[] order = Hashing.permutation(seed + 1, NODES);
        IntToDoubleFunction centred = node -> order[node] % 2 == 0 ? 2 : -2;
        float[][] values = IntStream.range(0, NODES)
                .mapToObj(node -> new float[] {order[node] % 2 == 0 ? 5 : 1})
                .toArray(float[][]::new);
        SphericalTerm term = new SphericalTerm(
                (Attribute.Vectors) Dataset.vectors("v", values),
                IntStream.range(0, NODES).toArray(),
                1,
                RandomData.JOB);
        assertMatches(term, labels, (node, label) -> {
            IntPredicate isFellow = other -> other != node && labels[other] == label;
            double mean = sum(other -> isFellow.test(other) ? centred.applyAsDouble(other) : 0)
                    / (sum(other -> isFellow.test(other) ? 1 : 0) + Evidence.PRIOR_COUNT);
            return (4 - Math.pow(centred.applyAsDouble(node) - mean, 2)) / 4 / 2;
        });
        for (int[] group : new Partition(labels).groups(1, RandomData.JOB)) {
            double ratio = Math.max(
                    1, Math.pow(Arrays.stream(group).mapToDouble(centred).sum(), 2) / group.length / 4);
            assertThat(term.cohesion(group)).isCloseTo((ratio - 1 - Math.log(ratio)) / 2, within(0.005));
        }
    }

    @Property(tries = 20, seed = "6")
    void theCohesionOfTokensIsWhatItsMembersGain(@ForAll long seed) {
        int[] labels = labels(seed);
        TokenTerm term = new TokenTerm(
                RandomData.graph(NODES, 0.25, true, seed), Hashing.permutation(seed, NODES), 1, RandomData.JOB);
        term.fit(new Partition(labels), RandomData.JOB);
        for (int[] group : new Partition(labels).groups(1, RandomData.JOB)) {
            Accumulator gain = new Accumulator(COUNT);
            gain.add(labels[group[0]], 0);
            Arrays.stream(group).forEach(node -> term.add(node, labels, gain));
            assertThat(term.cohesion(group)).isCloseTo(gain.get(labels[group[0]]), within(0.005));
        }
    }
}
