package org.attributedcommunities.lict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.benchmark.Skewed;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.core.linear.Eigenvectors;
import org.attributedcommunities.core.linear.KMeans;
import org.attributedcommunities.core.linear.Spectrum;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.Agreement;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.testing.Shapes;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class LictTest {
    private static double bruteForce(Graph graph, int[] labels) {
        double[][] weights = RandomData.dense(graph);
        double[] strengths = graph.strengths();
        double[] real = new double[2];
        double[] expected = new double[2];
        for (int i = 0; i < labels.length; i++) {
            for (int j = 0; j < i; j++) {
                for (int k = 0; k < j; k++) {
                    int inside = labels[i] == labels[j] && labels[j] == labels[k] ? 1 : 0;
                    real[inside] += weights[i][j] * weights[j][k] * weights[k][i];
                    expected[inside] += Math.pow(strengths[i] * strengths[j] * strengths[k], 2);
                }
            }
        }
        return real[1] / (real[0] + real[1]) - expected[1] / (expected[0] + expected[1]);
    }

    private static LictParameters withCount(int count) {
        return LictParameters.of(draft -> draft.communityCount = Optional.of(count));
    }

    private static TriangleModularity randomPartition(Graph graph, long seed) {
        return new TriangleModularity(
                graph,
                Partition.of(graph.nodeCount(), node -> node < 3 ? node : Hashing.below(seed, node, 3)),
                RandomData.JOB);
    }

    @Property(tries = 50, seed = "1")
    void triangleModularityAndEveryGainMatchBruteForce(
            @ForAll long seed, @ForAll @IntRange(min = 12, max = 25) int nodes) {
        Graph graph = RandomData.graph(nodes, 0.6, true, seed);
        TriangleModularity modularity = randomPartition(graph, seed);
        TriangleWeights scan = modularity.newScan();
        for (int node = 0; node < nodes; node++) {
            double before = bruteForce(graph, modularity.labels);
            assertThat(modularity.value()).isCloseTo(before, within(1e-6));
            int target = (modularity.labels[node] + 1) % 3;
            double triangles = scan.within(node, target) - scan.within(node, modularity.labels[node]);
            double gain = modularity.gain(node, target, triangles);
            modularity.move(node, target, triangles);
            assertThat(gain).isCloseTo(bruteForce(graph, modularity.labels) - before, within(1e-6));
        }
    }

    @Test
    void trianglesAtAHubMatchBruteForce() {
        GraphBuilder edges = new GraphBuilder(150, true);
        for (int node = 0; node < 150; node++) {
            edges.add(node, 20, 1 + node % 3);
            edges.add(node, (node * 7 + 31) % 150, 2);
        }
        Graph graph = edges.build(RandomData.JOB);
        TriangleModularity modularity = randomPartition(graph, 1);
        assertThat(modularity.value()).isCloseTo(bruteForce(graph, modularity.labels), within(1e-6));
    }

    @Property(tries = 30, seed = "2")
    void everySweepThatMovesANodeRaisesTheObjective(@ForAll long seed) {
        Graph graph = RandomData.graph(40, 0.3, true, seed);
        TriangleModularity modularity = randomPartition(graph, seed);
        Refinement refinement = new GuardedRefinement(graph, graph, modularity, 1, RandomData.JOB);
        DoubleArrayList values = DoubleArrayList.of(bruteForce(graph, modularity.labels));
        while (refinement.sweep() > 0) {
            values.add(bruteForce(graph, modularity.labels));
        }
        assertThat(values.toDoubleArray()).isSorted().hasSizeGreaterThan(1);
    }

    @Property(tries = 30, seed = "3")
    void eigenvectorsAreTheLeadingOnesWithSmallResiduals(
            @ForAll long seed, @ForAll @IntRange(min = 3, max = 80) int nodes) {
        SparseRows matrix = SpectralEmbedding.exact(
                        RandomData.graph(nodes, 2.0 / nodes, true, seed), 3, seed, RandomData.JOB)
                .normalised();
        Eigenvectors found =
                Eigenvectors.block(matrix, 3, 12, seed, RandomData.JOB).first(3, RandomData.JOB);
        double[] exact =
                Spectrum.of(new DMatrixRMaj(RandomData.dense(Graph.of(matrix)))).values();
        assertThat(found.values()).containsExactly(Arrays.copyOf(exact, 3), within(1e-3));
        float[] image =
                DenseRows.product(matrix, found.vectors(), RandomData.JOB).values();
        for (int at = 0; at < image.length; at++) {
            assertThat((double) image[at])
                    .isCloseTo(found.values()[at % 3] * found.vectors().values()[at], within(3e-3));
        }
    }

    @Test
    void findsAPlantedPartitionAlikeAtAnyConcurrency() {
        Dataset data = Planted.partition(16_000, 2);
        Detection found = Lict.run(data.input(), withCount(20), Job.unattended(1));
        assertThat(data.nmi(Dataset.members(found))).isGreaterThan(0.97);
        assertThat(RandomData.spelledOut(Lict.run(data.input(), withCount(20), Job.unattended(8))))
                .isEqualTo(RandomData.spelledOut(found));
        assertThat(Lict.run(data.input(), LictParameters.DEFAULTS, RandomData.JOB)
                        .communities())
                .hasSize(20);
        assertThat(Lict.run(data.input(), withCount(100), RandomData.JOB).communities())
                .hasSize(100);
    }

    @Test
    void embeddingsThatAreSearchedByCellsGiveTheSameAtAnyConcurrency() {
        Input input = Skewed.embedded(7000, 48, 1).input();

        Detection found = Lict.run(input, LictParameters.DEFAULTS, Job.unattended(4));

        assertThat(found.metrics().get("neighborRecall")).isBetween(0.9, 0.999);
        assertThat(RandomData.spelledOut(Lict.run(input, LictParameters.DEFAULTS, Job.unattended(1))))
                .isEqualTo(RandomData.spelledOut(found));
    }

    @Test
    void anEmbeddingFromPiecesPlacesTheNodesAsTheExactOneDoes() {
        Graph graph = Shapes.blocks(4, 400, 0.02, 0.001, 1).graph();
        Function<SpectralEmbedding, Partition> groups =
                embedding -> KMeans.partition(embedding.plain(), 4, 1, RandomData.JOB);
        SpectralEmbedding quick = SpectralEmbedding.fromPieces(graph, 4, 1, RandomData.JOB);
        SpectralEmbedding exact = SpectralEmbedding.exact(graph, 4, 1, RandomData.JOB);
        assertThat(quick.plain().values()).isNotEqualTo(exact.plain().values());
        assertThat(Agreement.nmi(groups.apply(quick), groups.apply(exact))).isGreaterThan(0.98);
    }

    @Test
    void aSampleOfTheTrianglesGivesNearlyTheSameModularity() {
        Dataset data = Skewed.disjoint(60_000).tagged(1);
        Partition truth = Partition.ofGroups(data.truth(), data.nodeCount()).only(node -> node % 5 > 0);
        double exact = new TriangleModularity(data.graph(), truth, RandomData.JOB).value();
        assertThat(TriangleModularity.estimate(data.graph(), truth, RandomData.JOB))
                .isNotEqualTo(exact)
                .isCloseTo(exact, within(0.01));
    }
}
