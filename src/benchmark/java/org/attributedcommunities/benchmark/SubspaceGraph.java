package org.attributedcommunities.benchmark;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.core.local.Redundancy;

/**
 * The generated graph of ACM's section 5.1.1: power-law degrees around 30, communities of 40 to 80 nodes, and 20
 * attributes of which each community shares 6. The truth is the communities whose subspace holds both concerned ones.
 */
public record SubspaceGraph(Dataset data, List<String> concerned, List<Set<String>> subspaces) {
    private static final int ATTRIBUTES = 20;

    /** The standard deviation of a shared number, whose range is 1. The paper does not give its own. */
    public static final double SPREAD = 0.02;

    /** The type of the attributes. */
    public enum Form {
        NUMERIC,
        BINARY,
        CATEGORICAL
    }

    public static SubspaceGraph of(Form form, int nodes, double mixing, long seed) {
        return of(form, nodes, mixing, SPREAD, seed);
    }

    public static SubspaceGraph of(Form form, int nodes, double mixing, double spread, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<int[]> communities = new ArrayList<>();
        int first = 0;
        while (first < nodes) {
            int end = first + (int) (40 * Math.pow(2, random.nextDouble()));
            communities.add(
                    IntStream.range(first, end + 40 > nodes ? nodes : end).toArray());
            first += communities.get(communities.size() - 1).length;
        }
        return planted(form, spread, nodes, communities, () -> links(communities, nodes, mixing, random), random);
    }

    /** The same attributes on the hubs and leaves of {@link Skewed}. */
    public static SubspaceGraph skewed(Form form, int nodes, long seed) {
        Dataset links = Skewed.disjoint(nodes).tagged(seed);
        return planted(form, SPREAD, nodes, links.truth(), links::graph, new SplittableRandom(~seed));
    }

    private static SubspaceGraph planted(
            Form form,
            double spread,
            int nodes,
            List<int[]> communities,
            Supplier<Graph> links,
            SplittableRandom random) {
        double[][] values = new double[ATTRIBUTES][];
        Arrays.setAll(values, i -> random.doubles(nodes).toArray());
        List<int[]> planted = communities.stream()
                .map(members -> plant(form, spread, members, values, random))
                .toList();
        int[] concerned = Arrays.copyOf(planted.get(0), 2);
        int[] wanted = IntStream.range(0, planted.size())
                .filter(i -> Arrays.stream(concerned)
                        .allMatch(dimension -> Arrays.binarySearch(planted.get(i), dimension) >= 0))
                .toArray();
        Dataset data = new Dataset(
                "subspace",
                links.get(),
                IntStream.range(0, ATTRIBUTES)
                        .mapToObj(i -> attribute(form, "a" + i, values[i]))
                        .toList(),
                Arrays.stream(wanted).mapToObj(communities::get).toList());
        return new SubspaceGraph(
                data,
                names(concerned),
                Arrays.stream(wanted)
                        .mapToObj(i -> Set.copyOf(names(planted.get(i))))
                        .toList());
    }

    private static List<String> names(int[] dimensions) {
        return Arrays.stream(dimensions).mapToObj(dimension -> "a" + dimension).toList();
    }

    /** Each member follows the community on each shared attribute with probability 0.9. */
    private static int[] plant(Form form, double spread, int[] members, double[][] values, SplittableRandom random) {
        int[] subspace = Planted.sample(random, 6, ATTRIBUTES);
        for (int dimension : subspace) {
            double centre = form == Form.BINARY ? 0 : random.nextDouble();
            for (int node : members) {
                if (random.nextDouble() < 0.9) {
                    values[dimension][node] = form == Form.NUMERIC ? random.nextGaussian(centre, spread) : centre;
                }
            }
        }
        return subspace;
    }

    private static Attribute attribute(Form form, String name, double[] values) {
        return switch (form) {
            case NUMERIC -> Dataset.numbers(name, values);
            case BINARY ->
                Dataset.flags(
                        name,
                        Arrays.stream(values)
                                .mapToInt(value -> value < 0.1 ? 1 : 0)
                                .toArray());
            case CATEGORICAL ->
                Dataset.categories(
                        name,
                        Arrays.stream(values)
                                .mapToInt(value -> (int) (20 * value))
                                .toArray());
        };
    }

    /** Degrees follow 1/d^2 from 13 to 100. Inner edges are drawn by degree, and outer stubs are paired at random. */
    private static Graph links(List<int[]> communities, int nodes, double mixing, SplittableRandom random) {
        double[] degrees = random.doubles(nodes)
                .map(draw -> 1 / (1 / 13.0 - draw * (1 / 13.0 - 1 / 100.0)))
                .toArray();
        GraphBuilder edges = new GraphBuilder(nodes, false);
        IntArrayList stubs = new IntArrayList();
        for (int[] members : communities) {
            double volume =
                    Arrays.stream(members).mapToDouble(node -> degrees[node]).sum();
            for (int node : members) {
                for (int other = members[0]; other < node; other++) {
                    if (random.nextDouble() < (1 - mixing) * degrees[node] * degrees[other] / volume) {
                        edges.add(node, other, 1);
                    }
                }
                stubs.addAll(Collections.nCopies((int) Math.round(mixing * degrees[node]), node));
            }
        }
        int[] shuffled = IntArrays.shuffle(stubs.toIntArray(), new Random(random.nextLong()));
        for (int i = 1; i < shuffled.length; i += 2) {
            edges.add(shuffled[i - 1], shuffled[i], 1);
        }
        return edges.build(Job.unattended(1));
    }

    /** The mean Jaccard index of each planted subspace with that of the found community that matches it best. */
    public double subspaceJaccard(List<int[]> found, List<List<String>> foundSubspaces) {
        return IntStream.range(0, subspaces.size())
                .mapToDouble(i -> IntStream.range(0, found.size())
                        .boxed()
                        .max(Comparator.comparingDouble(
                                j -> Redundancy.jaccard(data.truth().get(i), found.get(j))))
                        .map(j -> {
                            long both = foundSubspaces.get(j).stream()
                                    .filter(subspaces.get(i)::contains)
                                    .count();
                            return both
                                    / (double) (foundSubspaces.get(j).size()
                                            + subspaces.get(i).size()
                                            - both);
                        })
                        .orElse(0.0))
                .average()
                .orElseThrow();
    }
}
