package org.attributedcommunities.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.testing.RandomData;
import org.junit.jupiter.api.Test;

/** The generated graphs against their recipes. */
class GeneratorsTest {
    /** The mean number of a node's edges that lie inside one of these communities. */
    private static double innerDegree(Graph graph, List<int[]> communities) {
        SparseRows ofNode = SparseRows.of(communities, graph.nodeCount()).transpose(RandomData.JOB);
        return graph.filter(
                                (node, slot) -> Arrays.stream(ofNode.row(node))
                                        .anyMatch(community -> ofNode.contains(graph.target(slot), community)),
                                RandomData.JOB)
                        .slotCount()
                / (double) graph.nodeCount();
    }

    @Test
    void aSkewedGraphHasHubsOverlapsAndItsMixing() {
        Dataset data = Skewed.of(5000).tagged(1);
        Graph graph = data.graph();
        int[] degrees = IntStream.range(0, 5000).map(graph::degree).sorted().toArray();
        assertThat(degrees[2500]).isLessThan(9);
        assertThat(degrees[4999]).isGreaterThan(100);
        // Repeated edges merge, most of all at a hub in a small community.
        assertThat(graph.slotCount() / 5000.0).isBetween(9.5, 12.0);
        assertThat(graph.slotCount() / 5000.0 - innerDegree(graph, data.truth()))
                .isCloseTo(0.3 * 12, within(0.3));
        assertThat(data.truth().stream().mapToInt(members -> members.length).sum())
                .isBetween(5950, 6000);
        assertThat(data.truth()).allMatch(members -> members.length >= 19 && members.length < 520);
    }

    @Test
    void embeddedVectorsShareAnOffsetAndMembersADirectionToo() {
        Dataset data = Skewed.embedded(500, 2000, 1);
        float[][] vectors = ((Attribute.Vectors) data.attributes().get(0)).values();
        int[] members = data.truth().get(0);
        IntToDoubleFunction cosine = other -> IntStream.range(0, 2000)
                .mapToDouble(i -> vectors[members[0]][i] * vectors[other][i])
                .sum();
        // The variances of offset, direction and noise are 4, 1 and 4.
        assertThat(cosine.applyAsDouble(members[0])).isCloseTo(1, within(1e-5));
        assertThat(cosine.applyAsDouble(members[1])).isCloseTo(5 / 9.0, within(0.04));
        assertThat(cosine.applyAsDouble(data.truth().get(1)[0])).isCloseTo(4 / 9.0, within(0.04));
    }

    @Test
    void aNestedGraphHasItsDegreesAtEachLevel() {
        Nested nested = Nested.of(1);
        Graph graph = nested.byGroup().graph();
        assertThat(nested.byGroup().truth()).hasSize(72);
        assertThat(innerDegree(graph, nested.byGroup().truth())).isCloseTo(5.3, within(0.2));
        assertThat(innerDegree(graph, nested.byTopic().truth())).isCloseTo(9.1, within(0.3));
        assertThat(graph.slotCount() / 1800.0).isCloseTo(9.9, within(0.3));
        assertThat(nested.byTopic().attributes().get(0).entryCount()).isEqualTo(5 * 1800);
    }
}
