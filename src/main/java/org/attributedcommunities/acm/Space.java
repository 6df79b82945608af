package org.attributedcommunities.acm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Hashing;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Background;
import org.attributedcommunities.graph.Dimensions;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.graph.Input;

/** The graph seen through its dimensions: when two values agree, and how often they do by chance. */
final class Space {
    private static final int SAMPLE = 1024;
    /** The mean absolute difference is about this share of the root mean square one, for most distributions. */
    private static final double MEAN_OVER_RMS = 0.8;

    final Graph graph;
    final Dimensions dimensions;
    final AcmParameters parameters;
    final Job job;
    final int[] concerned;
    /** The ends of a fixed sample of edges. */
    final int[] tails;

    final int[] heads;
    private final Background background;
    private final double[] tolerances;

    Space(Input input, AcmParameters parameters, Job job) {
        this.parameters = parameters;
        this.job = job;
        graph = input.graph();
        dimensions = new Dimensions(graph.nodeCount(), input.attributes(), false, job);
        concerned = parameters.concernedAttributes().stream()
                .mapToInt(name -> dimensions.find(name, "concernedAttributes"))
                .distinct()
                .sorted()
                .toArray();
        background = new Background(dimensions, job);
        int[] slots = IntStream.range(0, Math.min(SAMPLE, graph.slotCount()))
                .map(i -> graph.slotCount() <= SAMPLE ? i : Hashing.below(input.seed(), i, graph.slotCount()))
                .toArray();
        tails = Arrays.stream(slots).map(graph::source).toArray();
        heads = Arrays.stream(slots).map(graph::target).toArray();
        tolerances = IntStream.range(0, dimensions.count())
                .mapToDouble(dimension -> dimensions.kind(dimension) == Dimensions.Kind.NUMERIC
                        ? meanDifference(dimension) * parameters.backboneTolerance() / 100
                        : 0)
                .toArray();
    }

    /** Where links already keep to like values, the paper's mean along edges is too small a yardstick. */
    private double meanDifference(int dimension) {
        if (parameters.search() == AcmParameters.Search.GUARDED) {
            return MEAN_OVER_RMS * Math.sqrt(background.meanSquare(dimension));
        }
        return IntStream.range(0, tails.length)
                .mapToDouble(i -> dimensions.between(dimension, tails[i], heads[i]))
                .filter(difference -> !Double.isNaN(difference))
                .average()
                .orElse(0);
    }

    /** Equal values always agree, and a missing one never does. */
    boolean agrees(int dimension, int node, float value) {
        return dimensions.difference(dimension, dimensions.value(dimension, node), value) <= tolerances[dimension];
    }

    /** The share of all nodes that agree with a value. */
    double chance(int dimension, float value) {
        return background.share(dimension, value - tolerances[dimension], value + tolerances[dimension]);
    }

    /** The edges whose ends agree on every concerned attribute. */
    Graph backbone() {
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
}
