package org.attributedcommunities.cesna.mixture;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.PackedRows;

/** A sample of the links, drawn once, from which every sweep makes its first guess of the cohesions. */
final class CohesionProbe {
    /** The links in it. A limit on time. */
    private static final int SAMPLE = 2048;

    private final Graph graph;
    private final int[] slots;
    private final int[] sources;

    CohesionProbe(Graph graph) {
        this.graph = graph;
        slots = IntStream.range(0, graph.slotCount() > 0 ? SAMPLE : 0)
                .map(i -> Hashing.below(1, i, graph.slotCount()))
                .toArray();
        sources = Arrays.stream(slots).map(graph::source).toArray();
    }

    /** How much more often the ends of a link share a community than the ends of two different links do. */
    double guess(PackedRows rows, Job job) {
        // The weight of all, of those whose ends share one, and of those that would with another's far end.
        double[] sums = job.sums(slots.length, 3, (from, to, part) -> {
            for (int i = from; i < to; i++) {
                float weight = graph.weight(slots[i]);
                part[0] += weight;
                part[1] += rows.overlap(sources[i], graph.target(slots[i])) ? weight : 0;
                part[2] += rows.overlap(sources[i], graph.target(Hashing.below(2, i, graph.slotCount()))) ? weight : 0;
            }
        });
        return (sums[1] - sums[2]) / Math.max(Double.MIN_NORMAL, sums[0] - sums[2]);
    }
}
