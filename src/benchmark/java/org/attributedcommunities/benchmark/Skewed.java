package org.attributedcommunities.benchmark;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.core.graph.SparseRows;

/**
 * Generated graphs with hubs and leaves, and communities of very different sizes. The recipes are in
 * docs/benchmarks.md.
 */
public record Skewed(int nodes, double degree, double mixing, double overlap) {
    private static final double PARETO_SHAPE = 1.3;
    private static final int LEAST_SIZE = 20;

    public static Skewed of(int nodes) {
        return new Skewed(nodes, 12, 0.3, 0.2);
    }

    public static Skewed disjoint(int nodes) {
        return new Skewed(nodes, 12, 0.3, 0);
    }

    /** The settings whose mean is reported, by name. */
    public static Map<String, Skewed> five() {
        Map<String, Skewed> recipes = new LinkedHashMap<>();
        recipes.put("skewed-5k", of(5000));
        recipes.put("skewed-degree-3", new Skewed(5000, 3, 0.2, 0.2));
        recipes.put("skewed-mixing-0.5", new Skewed(5000, 12, 0.5, 0.2));
        recipes.put("skewed-no-overlap", disjoint(5000));
        recipes.put("skewed-degree-30", new Skewed(5000, 30, 0.3, 0.2));
        return recipes;
    }

    /** With three tags for each community. */
    public Dataset tagged(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<int[]> truth = communities(random);
        Graph graph = links(truth, random);
        int width = nodes < 10_000 ? 400 : 1000;
        List<IntArrayList> tags = Dataset.emptyLists(nodes);
        truth.forEach(members -> Planted.plantTags(members, 0.5, width, tags, random));
        tags.forEach(held -> random.ints(2, 0, width).forEach(held::add));
        return new Dataset("skewed(" + nodes + ")", graph, List.of(Dataset.tags("tags", tags, width)), truth);
    }

    /** Few links, no overlap, and a noisy embedding whose vectors all lean one way, as those of language models do. */
    public static Dataset embedded(int nodes, int dimensions, long seed) {
        return new Skewed(nodes, 4, 0.3, 0).embedded(dimensions, seed);
    }

    /** The same embedding on this recipe's links. */
    Dataset embedded(int dimensions, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<int[]> truth = communities(random);
        Graph graph = links(truth, random);
        double[] offset = normal(dimensions, 2, random);
        float[][] vectors = new float[nodes][dimensions];
        for (int[] members : truth) {
            double[] direction = normal(dimensions, 1, random);
            for (int node : members) {
                double[] vector = normal(dimensions, 2, random);
                Arrays.setAll(vector, i -> vector[i] + direction[i] + offset[i]);
                double length = Math.sqrt(
                        Arrays.stream(vector).map(value -> value * value).sum());
                for (int i = 0; i < dimensions; i++) {
                    vectors[node][i] = (float) (vector[i] / length);
                }
            }
        }
        return new Dataset(
                "embedded(" + nodes + ", " + dimensions + ")",
                graph,
                List.of(Dataset.vectors("embedding", vectors)),
                truth);
    }

    private static double[] normal(int count, double deviation, SplittableRandom random) {
        return DoubleStream.generate(() -> random.nextGaussian(0, deviation))
                .limit(count)
                .toArray();
    }

    /** A remainder that is too small for a community joins the last one. */
    private List<int[]> communities(SplittableRandom random) {
        int[] memberships = IntStream.concat(
                        IntStream.range(0, nodes),
                        Arrays.stream(Planted.sample(random, (int) (overlap * nodes), nodes)))
                .toArray();
        IntArrays.shuffle(memberships, new Random(random.nextLong()));
        List<int[]> communities = new ArrayList<>();
        int first = 0;
        while (first < memberships.length) {
            int end = first + (int) (LEAST_SIZE * Math.pow(25, Math.pow(random.nextDouble(), 2)));
            end = end + LEAST_SIZE > memberships.length ? memberships.length : end;
            communities.add(
                    Arrays.stream(memberships, first, end).distinct().sorted().toArray());
            first = end;
        }
        return communities;
    }

    private Graph links(List<int[]> communities, SplittableRandom random) {
        double[] weights = random.doubles(nodes)
                .map(draw -> Math.min(Math.sqrt(nodes), Math.pow(1 - draw, -1 / PARETO_SHAPE)))
                .toArray();
        double scale = degree / Arrays.stream(weights).average().orElseThrow();
        int[] memberships = SparseRows.of(communities, nodes).columnSizes();
        GraphBuilder edges = new GraphBuilder(nodes, false);
        wire(IntStream.range(0, nodes).toArray(), node -> mixing * scale * weights[node], edges, random);
        for (int[] members : communities) {
            wire(members, node -> (1 - mixing) * scale * weights[node] / memberships[node], edges, random);
        }
        return edges.build(Job.unattended(1));
    }

    /** Adds half as many edges as the members have weight, with both ends drawn by weight. */
    private static void wire(int[] members, IntToDoubleFunction weight, GraphBuilder edges, SplittableRandom random) {
        double[] upTo = new double[members.length];
        for (int i = 0; i < upTo.length; i++) {
            upTo[i] = weight.applyAsDouble(members[i]) + (i > 0 ? upTo[i - 1] : 0);
        }
        double total = upTo[upTo.length - 1];
        IntSupplier end = () -> {
            int at = Arrays.binarySearch(upTo, random.nextDouble() * total);
            return members[at >= 0 ? at : -at - 1];
        };
        for (long edge = Math.round(total / 2); edge > 0; edge--) {
            edges.add(end.getAsInt(), end.getAsInt(), 1);
        }
    }
}
