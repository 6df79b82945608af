package org.attributedcommunities.acm;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Hashing;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Dimensions;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.local.EdgeWeights;

/**
 * The graph seen through its dimensions: when two values agree, and how a subspace weighs an edge (equation 4). Means
 * and deviations over edges come from one fixed sample, so a subspace costs the same in a graph of any size.
 */
final class Space {
    private static final int SAMPLE = 1024;
    /** Keeps weights within a range where sums and differences of them stay accurate. */
    private static final double LEAST_WEIGHT = 1e-9;
    /** In a guarded search, an average edge weighs at least e^-2, so that links still count where values differ. */
    private static final double SHARPEST = 2;

    final Graph graph;
    final Dimensions dimensions;
    final int[] concerned;
    private final AcmParameters parameters;
    private final int[] tails;
    private final int[] heads;
    private final double[] tolerances;

    Space(Graph graph, Dimensions dimensions, AcmParameters parameters, long seed) {
        this.graph = graph;
        this.dimensions = dimensions;
        this.parameters = parameters;
        concerned = parameters.concernedAttributes().stream()
                .mapToInt(name -> dimensions.find(name, "concernedAttributes"))
                .distinct()
                .sorted()
                .toArray();
        int[] slots = IntStream.range(0, Math.min(SAMPLE, graph.slotCount()))
                .map(i -> graph.slotCount() <= SAMPLE ? i : Hashing.below(seed, i, graph.slotCount()))
                .toArray();
        tails = Arrays.stream(slots).map(graph::source).toArray();
        heads = Arrays.stream(slots).map(graph::target).toArray();
        tolerances = IntStream.range(0, dimensions.count())
                .mapToDouble(this::toleranceOf)
                .toArray();
    }

    private double toleranceOf(int dimension) {
        if (dimensions.kind(dimension) != Dimensions.Kind.NUMERIC) {
            return 0;
        }
        // Where links already keep to like values, their mean difference is too small a yardstick. Random pairs are
        // fair.
        IntUnaryOperator partner = parameters.search() == AcmParameters.Search.GUARDED
                ? i -> Hashing.below(dimension, i, graph.nodeCount())
                : i -> heads[i];
        double mean = IntStream.range(0, tails.length)
                .mapToDouble(i -> dimensions.between(dimension, tails[i], partner.applyAsInt(i)))
                .filter(difference -> !Double.isNaN(difference))
                .average()
                .orElse(0);
        return mean * parameters.backboneTolerance() / 100;
    }

    /** How far two numbers may differ and still agree. Equal values always agree. */
    double tolerance(int dimension) {
        return tolerances[dimension];
    }

    /** A missing value never agrees. */
    boolean agrees(int dimension, int node, float value) {
        return dimensions.difference(dimension, dimensions.value(dimension, node), value) <= tolerances[dimension];
    }

    /** The edges whose ends agree on every concerned attribute. */
    Graph backbone(Job job) {
        return graph.filter(
                (node, slot) -> {
                    for (int dimension : concerned) {
                        if (!agrees(dimension, node, dimensions.value(dimension, graph.target(slot)))) {
                            return false;
                        }
                    }
                    return true;
                },
                job);
    }

    private double norm(int[] subspace, int node, int other) {
        double sum = 0;
        double weights = 0;
        for (int dimension : subspace) {
            double difference = dimensions.between(dimension, node, other);
            sum += dimensions.weight(dimension) * (Double.isNaN(difference) ? 1 : difference * difference);
            weights += dimensions.weight(dimension);
        }
        return Math.sqrt(sum / weights);
    }

    /** Where the norm does not vary over the sample, the kernel takes its deviation to be a half. */
    EdgeWeights weights(int[] subspace) {
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < tails.length; i++) {
            double norm = norm(subspace, tails[i], heads[i]);
            sum += norm;
            squares += norm * norm;
        }
        double mean = sum / tails.length;
        double deviation = Math.sqrt(Math.max(0, squares / tails.length - mean * mean));
        double width =
                parameters.search() == AcmParameters.Search.GUARDED ? Math.max(deviation, mean / SHARPEST) : deviation;
        double scale = parameters.theta() * (width > 1e-6 ? width : 1 / SHARPEST);
        double unlike = Math.max(LEAST_WEIGHT, Math.exp(-1 / scale));
        return (node, slot) -> {
            double norm = norm(subspace, node, graph.target(slot));
            return graph.weight(slot) * (norm == 1 ? unlike : Math.max(LEAST_WEIGHT, Math.exp(-norm / scale)));
        };
    }

    /** Equation 3, from the edges that touch the ascending {@code members} alone. */
    double fitness(int[] members, EdgeWeights weights) {
        double inner = 0;
        double volume = 0;
        for (int node : members) {
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                double weight = weights.of(node, slot);
                volume += weight;
                inner += Arrays.binarySearch(members, graph.target(slot)) >= 0 ? weight : 0;
            }
        }
        return volume > 0 ? inner / volume : 0;
    }
}
