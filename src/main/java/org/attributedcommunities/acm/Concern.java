package org.attributedcommunities.acm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.attributes.Background;
import org.attributedcommunities.attributes.Dimensions;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.graph.Input;

/** The concerned attributes on a graph: when two values agree, and how often they do by chance. */
final class Concern {
    final Graph graph;
    final Dimensions dimensions;
    final EdgeSample edges;
    final Job job;

    /** The concerned dimensions, ascending. */
    final int[] concerned;

    private final Background background;
    private final double[] tolerances;

    Concern(Input input, AcmParameters parameters, SubspaceSearch search, Job job) {
        this.job = job;
        graph = input.graph();
        dimensions = new Dimensions(graph.nodeCount(), input.attributes(), false, job);
        concerned = parameters.concernedAttributes().stream()
                .flatMapToInt(name -> Arrays.stream(dimensions.find(name, "concernedAttributes")))
                .distinct()
                .sorted()
                .toArray();
        background = new Background(dimensions, job);
        edges = EdgeSample.of(graph, dimensions, input.seed());
        tolerances = IntStream.range(0, dimensions.count())
                .mapToDouble(dimension -> dimensions.kind(dimension) == Dimensions.Kind.NUMERIC
                        ? search.typicalDifference(dimension, edges, background) * parameters.backboneTolerance() / 100
                        : 0)
                .toArray();
    }

    /** Equal values always agree, and a missing one never does. */
    boolean agrees(int dimension, int node, float value) {
        return dimensions.difference(dimension, dimensions.value(dimension, node), value) <= tolerances[dimension];
    }

    /** The share of all nodes that agree with a value. */
    double chance(int dimension, float value) {
        return background.share(dimension, value - tolerances[dimension], value + tolerances[dimension]);
    }

    /** Whether the nodes with a value for every concerned attribute have edges, but none among themselves. */
    boolean linksHoldersOnlyToOthers() {
        boolean linked = false;
        for (int node = 0; node < graph.nodeCount(); node++) {
            job.checkAt(node);
            if (holds(node)) {
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    if (holds(graph.target(slot))) {
                        return false;
                    }
                    linked = true;
                }
            }
        }
        return linked;
    }

    private boolean holds(int node) {
        for (int dimension : concerned) {
            if (Float.isNaN(dimensions.value(dimension, node))) {
                return false;
            }
        }
        return true;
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
