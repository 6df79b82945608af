package org.attributedcommunities.testing;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.cesna.CesnaParameters;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.GraphBuilder;

/** Small seeded graphs and attributes of awkward sizes. */
public final class RandomData {
    public static final Job JOB = Job.unattended(2);

    private RandomData() {}

    public static Graph graph(int nodes, double density, boolean weighted, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        GraphBuilder edges = new GraphBuilder(nodes, weighted);
        edges.add(0, 1, 1);
        for (int node = 2; node < nodes; node++) {
            for (int other = 0; other < node; other++) {
                edges.add(node, other, random.nextDouble() < density ? 0.25 + random.nextDouble(2) : 0);
            }
        }
        return edges.build(JOB);
    }

    /** An unweighted graph from the ends of its edges, in turn. */
    public static Graph edges(int nodes, int... ends) {
        GraphBuilder edges = new GraphBuilder(nodes, false);
        for (int i = 0; i < ends.length; i += 2) {
            edges.add(ends[i], ends[i + 1], 1);
        }
        return edges.build(JOB);
    }

    public static Observations observations(Graph graph, List<Attribute> attributes) {
        return new Observations(
                CesnaParameters.DEFAULTS.objective(graph, new Features(graph.nodeCount(), attributes, JOB), 1, JOB));
    }

    public static double[][] dense(Graph graph) {
        double[][] weights = new double[graph.nodeCount()][graph.nodeCount()];
        for (int slot = 0; slot < graph.slotCount(); slot++) {
            weights[graph.source(slot)][graph.target(slot)] = graph.weight(slot);
        }
        return weights;
    }

    /** A category with gaps, a flag and a number. */
    public static List<Attribute> attributes(int nodes, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return List.of(
                Dataset.categories("kind", random.ints(nodes, -1, 3).toArray()),
                Dataset.flags("flag", random.ints(nodes, 0, 2).toArray()),
                Dataset.numbers("size", random.doubles(nodes).toArray()));
    }

    /** Everything that a result says, for comparing two bit for bit. */
    public static List<String> spelledOut(Detection detection) {
        return detection.communities().stream()
                .map(community -> Arrays.toString(community.members())
                        + Arrays.toString(community.scores())
                        + community.attributes()
                        + community.outliers())
                .toList();
    }
}
