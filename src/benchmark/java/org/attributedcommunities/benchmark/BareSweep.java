package org.attributedcommunities.benchmark;

import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;

/** The least that a method can do with a graph: read one number from the far end of every edge, on two threads. */
final class BareSweep {
    /** One sweep is too short for the clock. */
    private static final int REPEATS = 20;

    private BareSweep() {}

    static double seconds(Graph graph) {
        Job job = Job.unattended(2);
        int[] labels = Hashing.permutation(1, graph.nodeCount());
        int[] sums = new int[labels.length];
        return Measure.seconds(() -> IntStream.range(0, REPEATS)
                        .forEach(repeat -> job.forChunks(labels.length, 1024, (worker, from, to) -> {
                            for (int node = from; node < to; node++) {
                                int sum = 0;
                                for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
                                    sum += labels[graph.target(slot)];
                                }
                                sums[node] = sum;
                            }
                        })))
                / REPEATS;
    }
}
