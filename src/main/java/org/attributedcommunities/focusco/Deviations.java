package org.attributedcommunities.focusco;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Dimensions;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;

/**
 * How far each node is, on the focus, from its cluster or else its neighbours. It is the weighted mean of its differences from their median or commonest values,
 * where a random pair differs by about 1. One instance serves one thread.
 */
final class Deviations {
    private final Graph graph;
    private final Focus focus;
    private final LongArrayList sorted = new LongArrayList();
    private final Centre neighbours;

    /** What is typical of some nodes: a value along each dimension, and the sum of their directions in each theme. */
    private record Centre(float[] values, float[][] sums) {}

    private Deviations(Graph graph, Focus focus) {
        this.graph = graph;
        this.focus = focus;
        neighbours = centreOf(focus, IntArrays.EMPTY_ARRAY);
    }

    /** NaN for a node without links. A member of several clusters is measured against the nearest. */
    static double[] of(Graph graph, Focus focus, List<Community> clusters, Job job) {
        double[] deviations = new double[graph.nodeCount()];
        Arrays.fill(deviations, Double.POSITIVE_INFINITY);
        List<Deviations> workers = job.perWorker(() -> new Deviations(graph, focus));
        for (Community cluster : clusters) {
            Centre centre = centreOf(focus, cluster.members());
            IntStream.concat(
                            Arrays.stream(cluster.members()),
                            cluster.outliers().stream().mapToInt(Community.Outlier::node))
                    .forEach(node -> {
                        job.check();
                        deviations[node] =
                                Math.min(deviations[node], workers.get(0).fromCluster(node, cluster, centre));
                    });
        }
        job.forChunks(deviations.length, 64, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                if (graph.degree(node) == 0) {
                    deviations[node] = Double.NaN;
                } else if (Double.isInfinite(deviations[node])) {
                    deviations[node] = workers.get(worker).fromNeighbours(node);
                }
            }
        });
        return deviations;
    }

    /** A tag's centre is to hold it, since a cluster on it does. */
    private static Centre centreOf(Focus focus, int[] nodes) {
        float[] values = new float[focus.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = focus.dimensions.centre(focus.chosen[i], nodes);
        }
        return new Centre(
                values,
                Arrays.stream(focus.themes)
                        .map(share -> share.theme().sum(nodes))
                        .toArray(float[][]::new));
    }

    /** A member's own direction is taken out, or it would resemble any small cluster that holds it. */
    private double fromCluster(int node, Community cluster, Centre centre) {
        boolean member = cluster.contains(node);
        for (int i = 0; i < focus.themes.length; i++) {
            System.arraycopy(centre.sums[i], 0, neighbours.sums[i], 0, centre.sums[i].length);
            focus.themes[i].theme().own().addTo(neighbours.sums[i], node, member ? -1 : 0);
        }
        return from(node, centre.values, neighbours.sums);
    }

    private double fromNeighbours(int node) {
        for (int i = 0; i < focus.size(); i++) {
            neighbours.values[i] = typicalNeighbour(i, node);
        }
        for (int i = 0; i < focus.themes.length; i++) {
            Arrays.fill(neighbours.sums[i], 0);
            focus.themes[i].theme().own().addProduct(neighbours.sums[i], graph, node, (float)
                    (1 / graph.strength(node)));
        }
        return from(node, neighbours.values, neighbours.sums);
    }

    /** A missing value is no deviation. */
    private double from(int node, float[] values, float[][] sums) {
        double sum = 0;
        double known = 0;
        for (int i = 0; i < values.length; i++) {
            float value = focus.value(i, node);
            // Two nodes that both lack a tag are not alike, but neither deviates from the other.
            double difference = value == values[i] ? 0 : Math.sqrt(focus.square(i, value, values[i]));
            if (!Double.isNaN(difference)) {
                sum += focus.shares[i] * difference;
                known += focus.shares[i];
            }
        }
        for (int i = 0; i < sums.length; i++) {
            double distance = focus.themes[i].theme().distance(node, sums[i]);
            if (!Double.isNaN(distance)) {
                sum += focus.themes[i].weight() * distance;
                known += focus.themes[i].weight();
            }
        }
        return known > 0 ? sum / known : 0;
    }

    /** By the edges' weights. NaN if no neighbour has a value. */
    private float typicalNeighbour(int index, int node) {
        sorted.clear();
        double total = 0;
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            float value = focus.value(index, graph.target(slot));
            if (!Float.isNaN(value)) {
                // Values are not negative, so their bits sort as they do.
                sorted.add((long) Float.floatToIntBits(Math.abs(value)) << 32 | slot);
                total += graph.weight(slot);
            }
        }
        Arrays.sort(sorted.elements(), 0, sorted.size());
        return focus.dimensions.kind(focus.chosen[index]) == Dimensions.Kind.NUMERIC
                ? median(total)
                : commonest(focus.value(index, node));
    }

    private float median(double total) {
        double below = 0;
        for (int i = 0; i < sorted.size(); i++) {
            below += weightAt(i);
            if (2 * below >= total) {
                return 2 * below == total && i + 1 < sorted.size() ? (valueAt(i) + valueAt(i + 1)) / 2 : valueAt(i);
            }
        }
        return Float.NaN;
    }

    /** The node's own value wins a tie. */
    private float commonest(float own) {
        float best = Float.NaN;
        double most = 0;
        double run = 0;
        for (int i = 0; i < sorted.size(); i++) {
            run = weightAt(i) + (i > 0 && valueAt(i) == valueAt(i - 1) ? run : 0);
            if (run > most || (run == most && valueAt(i) == own)) {
                best = valueAt(i);
                most = run;
            }
        }
        return best;
    }

    private float valueAt(int place) {
        return Float.intBitsToFloat((int) (sorted.getLong(place) >> 32));
    }

    private double weightAt(int place) {
        return graph.weight((int) sorted.getLong(place));
    }
}
