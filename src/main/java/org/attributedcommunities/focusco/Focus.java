package org.attributedcommunities.focusco;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.attributes.Background;
import org.attributedcommunities.core.attributes.Dimensions;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.focusco.topic.Share;

/**
 * The dimensions that matter and their weights. Each squared difference is measured against that of a random pair, so
 * units do not matter, and two nodes are compared on the values that both have.
 */
final class Focus {
    /** Only the heaviest dimensions count. A limit on the cost of an edge. */
    static final int MAX_DIMENSIONS = 64;

    /** A spread is taken over the pairs among at most this many nodes. A limit on time. */
    private static final int SPREAD_SAMPLE = 32;

    /** The nodes from which a share is estimated. A limit on time. */
    private static final int NODE_SAMPLE = 256;

    final Dimensions dimensions;
    final Background background;
    final int[] chosen;

    /** The properties that count as wholes. */
    final Share[] themes;

    /** With the themes' weights, these add up to 1, so a random pair is at a squared distance of 1. */
    final double[] shares;
    /** The sum of the weights as they were learned or given. */
    final double magnitude;

    private final double[] chanceSquares;
    private final float[] values;

    Focus(
            Dimensions dimensions,
            Background background,
            int[] candidates,
            double[] weights,
            List<Share> wholes,
            Job job) {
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
        magnitude = Arrays.stream(scaled).sum()
                + wholes.stream().mapToDouble(Share::weight).sum();
        themes = wholes.stream()
                .map(whole -> new Share(whole.theme(), whole.weight() / magnitude))
                .toArray(Share[]::new);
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

    /** A focus on whole properties alone. */
    Focus on(List<Share> wholes, Job job) {
        return new Focus(dimensions, background, new int[0], new double[0], wholes, job);
    }

    boolean isEmpty() {
        return chosen.length + themes.length == 0;
    }

    /** The count of dimensions. */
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
        for (Share share : themes) {
            double square = share.theme().square(node, other);
            if (!Double.isNaN(square)) {
                sum += share.weight() * square;
                known += share.weight();
            }
        }
        return known > 0 ? sum / known : 1;
    }

    /** The median squared distance between the nodes, from at most a few hundred pairs. */
    double spread(int[] nodes) {
        int[] sample = sample(nodes);
        DoubleArrayList distances = new DoubleArrayList();
        for (int i = 0; i < sample.length; i++) {
            for (int j = 0; j < i; j++) {
                distances.add(squaredDistance(sample[i], sample[j]));
            }
        }
        distances.sort(null);
        return distances.isEmpty() ? 0 : distances.getDouble(distances.size() / 2);
    }

    /** The node that is nearest to the others, among a few dozen of them. */
    int medoid(int[] nodes) {
        int[] sample = sample(nodes);
        return Arrays.stream(sample)
                .boxed()
                .min(Comparator.comparingDouble(node -> Arrays.stream(sample)
                        .mapToDouble(other -> squaredDistance(node, other))
                        .sum()))
                .orElseThrow();
    }

    private static int[] sample(int[] nodes) {
        int step = nodes.length / SPREAD_SAMPLE + 1;
        return IntStream.iterate(0, i -> i < nodes.length, i -> i + step)
                .map(i -> nodes[i])
                .toArray();
    }

    /** The share of all nodes that pass a test, from a sample. It is never 0. */
    double shareOfNodes(IntPredicate test) {
        int count = Math.min(NODE_SAMPLE, dimensions.nodeCount());
        return (IntStream.range(0, count)
                                .map(i -> (int) ((long) i * dimensions.nodeCount() / count))
                                .filter(test)
                                .count()
                        + 0.5)
                / (count + 1);
    }

    List<Relevance> relevance() {
        return Relevance.merged(
                Stream.concat(
                        IntStream.range(0, size()).mapToObj(i -> dimensions.relevance(chosen[i], shares[i])),
                        Arrays.stream(themes).map(share -> share.theme().relevance(share.weight()))),
                Double::sum);
    }
}
