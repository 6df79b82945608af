package org.attributedcommunities.core.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.testing.RandomData;

class TrianglesTest {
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

    /** A row that is far longer than the marks is searched instead of scanned. */
    @Property(tries = 30, seed = "2")
    void aScanFindsTheSameEdgesAtAHubAsElsewhere(@ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int marked) {
        Graph graph = RandomData.graph(80, 0.9, false, seed);
        int[] firstHigher = IntStream.range(0, 80).map(graph::endOfEarlier).toArray();
        TriangleScan scan = new TriangleScan(graph, firstHigher);
        int from = graph.start(79);
        int to = Math.min(graph.end(79), from + marked);
        IntStream.range(from, to).filter(slot -> slot % 3 > 0).forEach(slot -> scan.mark(slot, -0.5f));
        for (int node = 0; node < 79; node++) {
            int neighbour = node;
            int[] expected = IntStream.range(from, to)
                    .filter(slot -> slot % 3 > 0
                            && graph.target(slot) > neighbour
                            && graph.contains(neighbour, graph.target(slot)))
                    .map(graph::target)
                    .toArray();
            assertThat(IntStream.range(0, scan.close(node, from, to))
                            .map(i -> graph.target(scan.closingSlot(i)))
                            .toArray())
                    .isEqualTo(expected);
        }
    }
}
