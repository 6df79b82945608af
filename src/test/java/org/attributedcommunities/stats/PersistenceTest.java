package org.attributedcommunities.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Nested;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Louvain;
import org.attributedcommunities.core.partition.Resolutions;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.testing.Shapes;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PersistenceTest {
    private static List<int[]> groups(Graph graph, double resolution) {
        return Louvain.partition(graph, resolution, 1, RandomData.JOB).groups(1, RandomData.JOB);
    }

    private static List<int[]> chosen(Graph graph) {
        return groups(graph, Persistence.bestResolution(new Resolutions(graph, 1, RandomData.JOB), RandomData.JOB));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void manySmallDepartmentsStayApartWhereModularityMergesThem(long seed) {
        Dataset data = Shapes.blocks(42, 12, 0.6, 0.012, seed);
        assertThat(groups(data.graph(), 1)).hasSizeLessThan(33);
        assertThat(data.nmi(chosen(data.graph()))).isGreaterThan(0.97);
    }

    /** Within a field, each node is linked to those near it in a cloud of points, which has no natural cut. */
    @Test
    void threeFieldsStayWholeWhereModularityCutsThem() {
        SplittableRandom places = new SplittableRandom(1);
        double[][] points =
                Stream.generate(() -> places.doubles(4).toArray()).limit(900).toArray(double[][]::new);
        Dataset data = Shapes.of(
                900,
                node -> node / 300,
                (a, b, random) -> a / 300 == b / 300 && MathArrays.distance(points[a], points[b]) < 0.36 ? 1 : 0,
                0);
        assertThat(groups(data.graph(), 1)).hasSizeGreaterThan(5);
        assertThat(chosen(data.graph())).hasSize(3);
    }

    @Test
    void topicsComeBeforeTheGroupsWithinThem() {
        assertThat(chosen(Nested.of(1).byTopic().graph())).hasSize(6);
    }

    @Property(tries = 20, seed = "1")
    void faintBlocksAreNotCutIntoThePiecesThatAnySparseGraphHas(@ForAll long seed) {
        Graph graph = Shapes.blocks(4, 40, 0.095, 0.007, seed).graph();
        assertThat(Persistence.bestResolution(new Resolutions(graph, 1, RandomData.JOB), RandomData.JOB))
                .isLessThan(2);
    }

    @Property(tries = 30, seed = "1")
    void theVolumesAndCutsOfEachScaleAreThoseOfItsGroups(@ForAll long seed, @ForAll boolean weighted) {
        Graph graph = RandomData.graph(60, 0.1, weighted, seed);
        Louvain louvain = new Louvain(graph, seed, RandomData.JOB);
        for (double resolution : Louvain.ladderFrom(1)) {
            louvain.merge(resolution);
            double inner = Arrays.stream(louvain.partition().innerStrengths(graph, RandomData.JOB))
                    .sum();
            assertThat(Arrays.stream(louvain.volumes()).sum()).isCloseTo(graph.volume(), within(1e-3));
            assertThat(Arrays.stream(louvain.cuts()).sum()).isCloseTo(graph.volume() - inner, within(1e-2));
        }
    }
}
