package org.attributedcommunities.lict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.lict.evidence.Balance;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Test;

/** The published steps, each against the plainest reading of the paper. */
class PaperTest {
    private static final double LINK_WEIGHT = 0.6;

    @Property(tries = 60, seed = "1")
    void algorithm1MatchesBruteForce(
            @ForAll long seed,
            @ForAll @IntRange(min = 4, max = 60) int nodes,
            @ForAll @IntRange(min = 1, max = 8) int topK) {
        Graph links = RandomData.graph(nodes, 1.8 / nodes, false, seed);
        float[][] vectors = new float[nodes][4];
        SplittableRandom random = new SplittableRandom(seed);
        for (float[] vector : vectors) {
            IntStream.range(0, vector.length).forEach(i -> vector[i] = random.nextFloat(-0.5f, 1));
        }
        Input input = new Input(links, List.of(Dataset.vectors("t", vectors)), Earlier.NONE, 1, seed);
        LictParameters parameters = LictParameters.of(draft -> {
            draft.dimensions = 0;
            draft.topK = Optional.of(topK);
            draft.edgeWeights = LictParameters.EdgeWeights.EXACT;
        });

        double[][] fused = RandomData.dense(Lict.fuse(Balance.asGiven(input), parameters, seed, RandomData.JOB)
                .graph());

        double[][] expected = algorithm1(RandomData.dense(links), vectors, topK);
        for (int node = 0; node < nodes; node++) {
            assertThat(fused[node]).containsExactly(expected[node], within(1e-5));
        }
    }

    private static double[][] algorithm1(double[][] links, float[][] vectors, int topK) {
        int nodes = links.length;
        DoubleSummaryStatistics all = IntStream.range(0, nodes * nodes)
                .filter(pair -> pair / nodes != pair % nodes)
                .mapToDouble(pair -> cosine(vectors[pair / nodes], vectors[pair % nodes]))
                .summaryStatistics();
        double[][] lengths = pathLengths(links);
        double[][] weights = new double[nodes][nodes];
        for (int node = 0; node < nodes; node++) {
            int from = node;
            List<Integer> nearest = IntStream.range(0, nodes)
                    .boxed()
                    .filter(other ->
                            other != from && cosine(vectors[from], vectors[other]) > Math.max(0, all.getAverage()))
                    .sorted(Comparator.comparingDouble(other -> -cosine(vectors[from], vectors[other])))
                    .limit(topK)
                    .toList();
            for (int other = 0; other < nodes; other++) {
                if (links[node][other] > 0 || nearest.contains(other)) {
                    double scaled =
                            (cosine(vectors[node], vectors[other]) - all.getMin()) / (all.getMax() - all.getMin());
                    weights[node][other] = LINK_WEIGHT / lengths[node][other] + (1 - LINK_WEIGHT) * scaled;
                    weights[other][node] = weights[node][other];
                }
            }
        }
        return weights;
    }

    private static double cosine(float[] first, float[] second) {
        return dot(first, second) / Math.sqrt(dot(first, first) * dot(second, second));
    }

    private static double dot(float[] first, float[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] * second[i])
                .sum();
    }

    private static double[][] pathLengths(double[][] links) {
        double[][] lengths = Arrays.stream(links)
                .map(row -> Arrays.stream(row)
                        .map(link -> link > 0 ? 1 : Double.POSITIVE_INFINITY)
                        .toArray())
                .toArray(double[][]::new);
        for (int via = 0; via < links.length; via++) {
            for (double[] row : lengths) {
                for (int to = 0; to < links.length; to++) {
                    row[to] = Math.min(row[to], row[via] + lengths[via][to]);
                }
            }
        }
        return lengths;
    }

    /** Equations 2 to 5, over every ordered triple. */
    private static double equation2(double[][] w, int[] labels) {
        double[] s =
                Arrays.stream(w).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
        double[] all = new double[2];
        double[] counted = new double[2];
        for (int i = 0; i < s.length; i++) {
            for (int j = 0; j < s.length; j++) {
                for (int k = 0; k < s.length; k++) {
                    double real = w[i][j] * w[j][k] * w[k][i];
                    double random = (s[i] * s[j]) * (s[j] * s[k]) * (s[k] * s[i]);
                    boolean counts = labels[i] == labels[j] && labels[j] == labels[k] && isProper(w, i, j, k);
                    all[0] += real;
                    all[1] += random;
                    counted[0] += counts ? real : 0;
                    counted[1] += counts ? random : 0;
                }
            }
        }
        return counted[0] / all[0] - counted[1] / all[1];
    }

    /** The two conditions: three edges, none longer than the others together. */
    private static boolean isProper(double[][] w, int i, int j, int k) {
        double[] sides = DoubleStream.of(w[i][j], w[j][k], w[k][i]).sorted().toArray();
        return sides[0] > 0 && sides[0] + sides[1] >= sides[2];
    }

    /** One round of algorithm 2. A node's candidates are the communities that it has a triangle with. */
    private static int algorithm2(double[][] w, int[] labels) {
        int moves = 0;
        for (int node = 0; node < labels.length; node++) {
            int source = labels[node];
            int best = source;
            double bestValue = equation2(w, labels);
            int corner = node;
            int[] candidates = IntStream.range(0, labels.length * labels.length)
                    .filter(pair -> labels[pair / labels.length] == labels[pair % labels.length]
                            && isProper(w, corner, pair / labels.length, pair % labels.length))
                    .map(pair -> labels[pair / labels.length])
                    .distinct()
                    .toArray();
            for (int candidate : candidates) {
                labels[node] = candidate;
                double value = equation2(w, labels);
                best = value > bestValue ? candidate : best;
                bestValue = Math.max(value, bestValue);
            }
            labels[node] = best;
            moves += best == source ? 0 : 1;
        }
        return moves;
    }

    @Property(tries = 25, seed = "2")
    void equation2AndEverySweepOfAlgorithm2MatchBruteForce(
            @ForAll long seed, @ForAll @IntRange(min = 12, max = 18) int nodes) {
        Graph graph = RandomData.graph(nodes, 0.6, true, seed);
        double[][] weights = RandomData.dense(graph);
        int[] labels = new SplittableRandom(seed).ints(nodes, 0, 3).toArray();
        Refinement refinement = new PaperRefinement(graph, new Partition(labels.clone()), RandomData.JOB);
        int moves;
        do {
            assertThat(refinement.value()).isCloseTo(equation2(weights, labels), within(1e-6));
            moves = algorithm2(weights, labels);
            assertThat(refinement.sweep()).isEqualTo(moves);
            assertThat(refinement.partition().toArray()).isEqualTo(labels);
        } while (moves > 0);
    }

    @Test
    void equalNodesShareOutTheirContentEdges() {
        Input input = Shapes.blocks(2, 200, 0, 0, 1).input();
        for (int dimensions : new int[] {0, 32}) {
            Graph fused = Lict.fuse(
                            Balance.asGiven(input),
                            LictParameters.of(draft -> {
                                draft.dimensions = dimensions;
                                draft.topK = Optional.of(10);
                            }),
                            1,
                            RandomData.JOB)
                    .graph();
            assertThat(IntStream.range(0, 400).map(fused::degree)).allMatch(degree -> degree >= 10 && degree < 35);
        }
    }
}
