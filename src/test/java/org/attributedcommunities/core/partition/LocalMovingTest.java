package org.attributedcommunities.core.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.attributedcommunities.benchmark.Projected;
import org.attributedcommunities.benchmark.Skewed;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.stats.LinkQuality;
import org.attributedcommunities.testing.RandomData;
import org.junit.jupiter.api.Test;

class LocalMovingTest {
    private static Partition run(Graph graph, long seed, int threads) {
        return LocalMoving.run(graph, graph.strengths(), 1, Louvain.SWEEPS, seed, Job.unattended(threads));
    }

    /** Each node in turn, in every sweep. */
    private static Partition plain(Graph graph) {
        int[] labels = IntStream.range(0, graph.nodeCount()).toArray();
        double[] masses = graph.strengths();
        double volume = graph.volume();
        for (int turn = 0; turn < Louvain.SWEEPS * labels.length; turn++) {
            int node = turn % labels.length;
            masses[labels[node]] -= graph.strength(node);
            Map<Integer, Double> gains = new TreeMap<>(Map.of(labels[node], 0.0));
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                gains.merge(labels[graph.target(slot)], (double) graph.weight(slot), Double::sum);
            }
            gains.replaceAll((label, weight) -> weight - graph.strength(node) * masses[label] / volume);
            labels[node] = Collections.max(gains.keySet(), Comparator.comparing(gains::get));
            masses[labels[node]] += graph.strength(node);
        }
        return new Partition(labels);
    }

    private static double modularity(Graph graph, Partition partition) {
        return LinkQuality.modularity(graph, partition.groups(1, RandomData.JOB), RandomData.JOB);
    }

    @Property(tries = 8, seed = "1")
    void passingOverNodesWithALeadCostsLittleModularity(@ForAll long seed) {
        Graph graph = Projected.of(Skewed.disjoint(4000).tagged(seed)).data().graph();
        assertThat(modularity(graph, run(graph, seed, 2))).isGreaterThan(0.95 * modularity(graph, plain(graph)));
    }

    @Test
    void twoNodesOfOneBatchJoinRatherThanSwapLabels() {
        Graph pairs = RandomData.edges(1024, IntStream.range(0, 1024).toArray());
        assertThat(run(pairs, 1, 2).sizes()).hasSize(512).containsOnly(2);
    }

    @Property(tries = 3, seed = "2")
    void threadsThatLowerTheSameLeadsGiveTheSameLabels(@ForAll long seed) {
        Graph graph = Skewed.of(40_000).tagged(seed).graph();
        assertThat(run(graph, seed, 4).toArray()).isEqualTo(run(graph, seed, 1).toArray());
    }
}
