package org.attributedcommunities.focusco;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.attributes.Background;
import org.attributedcommunities.attributes.Dimensions;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Relevance;

/**
 * The dimensions that matter and their weights. Each squared difference is measured against that of a random pair, so
 * units do not matter, and two nodes are compared on the values that both have.
 */
final class Focus {
    /** Only the heaviest dimensions count. A limit on the cost of an edge. */
    static final int MAX_DIMENSIONS = 64;

    /** A spread is taken over the pairs among at most this many nodes. A limit on time. */
    private static final int SPREAD_SAMPLE = 32;

    final Dimensions dimensions;
    final Background background;
    final int[] chosen;
    /** These add up to 1, so a random pair is at a squared distance of 1. */
    final double[] shares;
    /** The sum of the weights as they were learned or given. */
    final double magnitude;

    private final double[] chanceSquares;
    private final float[] values;

    Focus(Dimensions dimensions, Background background, int[] candidates, double[] weights, Job job) {
        this.dimensions = dimensions;
        this.background = background;
        int[] kept = IntStream.range(0, candidates.length)
                .filter(i -> weights[i] > 0 && background.meanSquare(candidates[i]) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -weights[i]))
                .limit(MAX_DIMENSIONS)
                .mapToInt(i -> i)
                .toArray();
        chosen = Arrays.stream(kept).map(i -> candidates[i]).toArray();
        double[] scaled = Arrays.stream(kept)
                .mapToDouble(i -> weights[i] * dimensions.weight(candidates[i]))
                .toArray();
        magnitude = Arrays.stream(scaled).sum();
        shares = Arrays.stream(scaled).map(weight -> weight / magnitude).toArray();
        chanceSquares =
                Arrays.stream(chosen).mapToDouble(background::meanSquare).toArray();
        values = new float[Math.multiplyExact(dimensions.nodeCount(), chosen.length)];
        job.forChunks(dimensions.nodeCount(), 2048, (worker, from, to) -> {
            for (int at = from * chosen.length; at < to * chosen.length; at++) {
                values[at] = dimensions.value(chosen[at % chosen.length], at / chosen.length);
            }
        });
    }

    int size() {
        return chosen.length;
    }

    float value(int index, int node) {
        return values[node * chosen.length + index];
    }

    /** The squared difference of two values along one focus dimension, in units of a random pair's. NaN if missing. */
    double square(int index, float value, float other) {
        double difference = dimensions.difference(chosen[index], value, other);
        return difference * difference / chanceSquares[index];
    }

    double squaredDistance(int node, int other) {
        double sum = 0;
        double known = 0;
        for (int i = 0; i < chosen.length; i++) {
            double square = square(i, value(i, node), value(i, other));
            if (!Double.isNaN(square)) {
                sum += shares[i] * square;
                known += shares[i];
            }
        }
        return known > 0 ? sum / known : 1;
    }

    /** The median squared distance between the nodes, from at most a few hundred pairs. */
    double spread(int[] nodes) {
        int step = nodes.length / SPREAD_SAMPLE + 1;
        DoubleArrayList distances = new DoubleArrayList();
        for (int i = 0; i < nodes.length; i += step) {
            for (int j = 0; j < i; j += step) {
                distances.add(squaredDistance(nodes[i], nodes[j]));
            }
        }
        distances.sort(null);
        return distances.isEmpty() ? 0 : distances.getDouble(distances.size() / 2);
    }

    List<Relevance> relevance() {
        return Relevance.merged(
                IntStream.range(0, size()).mapToObj(i -> dimensions.relevance(chosen[i], shares[i])), Double::sum);
    }
}
