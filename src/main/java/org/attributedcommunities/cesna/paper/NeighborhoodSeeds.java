package org.attributedcommunities.cesna.paper;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Triangles;

/** Starting communities from the neighbourhoods of least conductance (Gleich and Seshadhri, 2012). */
public final class NeighborhoodSeeds {
    /**
     * Smaller neighbourhoods come last, or tiny components would take every place by their
     * conductance of 0. Empirical: 5 to 8 work, and the authors' program has 5.
     */
    private static final int LEAST_DEGREE = 5;

    private NeighborhoodSeeds() {}

    /**
     * Neighbourhoods in order of conductance, locally minimal ones first. One that has its centre or most of its nodes in earlier ones is taken only to
     * reach the {@code least} count.
     */
    public static List<int[]> of(Graph graph, int least, int most, Job job) {
        long[] triangles = Triangles.perNode(graph, job);
        float[] conductances = new float[graph.nodeCount()];
        job.forChunks(conductances.length, 2048, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                conductances[node] = conductance(graph, node, triangles[node]);
            }
        });
        long[] order = IntStream.range(0, conductances.length)
                .filter(node -> graph.degree(node) >= 2)
                .mapToLong(node -> {
                    job.checkAt(node);
                    float rank = conductances[node]
                            + (isLocallyMinimal(graph, node, conductances) ? 0 : 1)
                            + (graph.degree(node) < LEAST_DEGREE ? 2 : 0);
                    return (long) Float.floatToIntBits(rank) << 32 | node;
                })
                .toArray();
        Arrays.sort(order);
        return chosen(Arrays.stream(order).mapToInt(ranked -> (int) ranked).toArray(), graph, least, most, job);
    }

    private static List<int[]> chosen(int[] centres, Graph graph, int least, int most, Job job) {
        boolean[] covered = new boolean[graph.nodeCount()];
        Set<IntList> seeds = new LinkedHashSet<>();
        for (int i = 0; i < centres.length && seeds.size() < most; i++) {
            job.checkAt(i);
            int[] nodes = covered[centres[i]] ? IntArrays.EMPTY_ARRAY : around(centres[i], graph);
            if (Arrays.stream(nodes).filter(node -> covered[node]).count()
                    < Arrays.stream(nodes).filter(node -> !covered[node]).count()) {
                Arrays.stream(nodes).forEach(node -> covered[node] = true);
                seeds.add(IntArrayList.wrap(nodes));
            }
        }
        for (int i = 0; i < centres.length && seeds.size() < least; i++) {
            job.checkAt(i);
            seeds.add(IntArrayList.wrap(around(centres[i], graph)));
        }
        return seeds.stream().map(IntList::toIntArray).toList();
    }

    private static int[] around(int centre, Graph graph) {
        return IntStream.concat(IntStream.of(centre), Arrays.stream(graph.row(centre)))
                .sorted()
                .toArray();
    }

    private static float conductance(Graph graph, int node, long triangles) {
        long volume = graph.degree(node);
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            volume += graph.degree(graph.target(slot));
        }
        long cut = volume - 2 * (graph.degree(node) + triangles);
        long smaller = Math.min(volume, graph.slotCount() - volume);
        return smaller == 0 ? 1 : cut / (float) smaller;
    }

    private static boolean isLocallyMinimal(Graph graph, int node, float[] conductances) {
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            if (conductances[graph.target(slot)] < conductances[node]) {
                return false;
            }
        }
        return true;
    }
}
