package org.attributedcommunities.benchmark;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.core.graph.Relevance;

/**
 * The generated graph of FocusCO's section 4.1.1. The truth is the clusters that share the first five attributes, with
 * their outliers left out.
 */
public record FocusGraph(Dataset data, int[] exemplars, int[] outliers) {
    public static final int FOCUS_SIZE = 5;
    static final Set<String> PLANTED = Set.of("a0", "a1", "a2", "a3", "a4");

    /** The first {@code focused} clusters share the focus, as many again share another, and the rest share nothing. */
    public record Recipe(
            String name,
            int clusters,
            int focused,
            int leastSize,
            int mostSize,
            double between,
            int attributes,
            int redrawn,
            double deviation) {
        /** The paper's "variance σ = 0.001", read as a variance. */
        public Recipe(
                String name,
                int clusters,
                int focused,
                int leastSize,
                int mostSize,
                double between,
                int attributes,
                int redrawn) {
            this(name, clusters, focused, leastSize, mostSize, between, attributes, redrawn, Math.sqrt(0.001));
        }

        /** The same, read as a standard deviation. */
        public Recipe tight() {
            return new Recipe(name, clusters, focused, leastSize, mostSize, between, attributes, redrawn, 0.001);
        }

        public static final Recipe STANDARD = new Recipe("as defined", 9, 3, 100, 100, 0.10, 20, 3);
        public static final List<Recipe> ALL = List.of(
                STANDARD,
                new Recipe("100 attributes", 9, 3, 100, 100, 0.10, 100, 3),
                new Recipe("15 unfocused clusters", 21, 3, 100, 100, 0.02, 20, 3),
                new Recipe("sizes 30 to 200", 9, 3, 30, 200, 0.10, 20, 3),
                new Recipe("one attribute redrawn", 9, 3, 100, 100, 0.10, 20, 1),
                new Recipe("between-density 0.25", 9, 3, 100, 100, 0.25, 20, 3));
    }

    public static FocusGraph of(Recipe recipe, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<int[]> clusters = new ArrayList<>();
        int nodes = 0;
        for (int i = 0; i < recipe.clusters(); i++) {
            clusters.add(IntStream.range(nodes, nodes + random.nextInt(recipe.leastSize(), recipe.mostSize() + 1))
                    .toArray());
            nodes += clusters.get(i).length;
        }
        GraphBuilder edges = new GraphBuilder(nodes, false);
        for (int i = 0; i < clusters.size(); i++) {
            for (int j = 0; j <= i; j++) {
                Planted.connect(clusters.get(i), clusters.get(j), i == j ? 0.35 : recipe.between(), edges, random);
            }
        }
        return planted(recipe, edges.build(Job.unattended(1)), clusters, random);
    }

    /** The same attributes on the hubs and leaves of {@link Skewed}. A third of its communities share the focus. */
    public static FocusGraph skewed(int nodes, Recipe like, long seed) {
        Dataset links = Skewed.disjoint(nodes).tagged(seed);
        int count = links.truth().size();
        return planted(
                new Recipe("skewed", count, count / 3, 0, 0, 0, like.attributes(), like.redrawn(), like.deviation()),
                links.graph(),
                links.truth(),
                new SplittableRandom(~seed));
    }

    private static FocusGraph planted(Recipe recipe, Graph graph, List<int[]> clusters, SplittableRandom random) {
        double[][] values = new double[recipe.attributes()][graph.nodeCount()];
        Arrays.stream(values).forEach(column -> Arrays.setAll(column, node -> random.nextGaussian()));
        List<int[]> truth = new ArrayList<>();
        IntArrayList outliers = new IntArrayList();
        for (int i = 0; i < 2 * recipe.focused(); i++) {
            int[] deviants = plantFocus(clusters.get(i), values, i < recipe.focused() ? 0 : FOCUS_SIZE, recipe, random);
            if (i < recipe.focused()) {
                truth.add(Arrays.stream(clusters.get(i))
                        .filter(node -> Arrays.binarySearch(deviants, node) < 0)
                        .toArray());
                outliers.addElements(outliers.size(), deviants);
            }
        }
        List<Attribute> attributes = IntStream.range(0, values.length)
                .mapToObj(i -> Dataset.numbers("a" + i, values[i]))
                .toList();
        int[] exemplars = Arrays.stream(Planted.sample(random, 6, truth.get(0).length))
                .map(i -> truth.get(0)[i])
                .toArray();
        return new FocusGraph(
                new Dataset("focus", graph, attributes, truth),
                exemplars,
                outliers.intStream().sorted().toArray());
    }

    private static int[] plantFocus(
            int[] members, double[][] values, int first, Recipe recipe, SplittableRandom random) {
        double[] means = random.doubles(FOCUS_SIZE).toArray();
        for (int i = 0; i < FOCUS_SIZE; i++) {
            for (int node : members) {
                values[first + i][node] = random.nextGaussian(means[i], recipe.deviation());
            }
        }
        int[] deviants = Arrays.stream(Planted.sample(random, Math.round(members.length / 20f), members.length))
                .map(i -> members[i])
                .toArray();
        for (int node : deviants) {
            for (int i : Planted.sample(random, recipe.redrawn(), FOCUS_SIZE)) {
                values[first + i][node] = random.nextGaussian(means[i], 1);
            }
        }
        return deviants;
    }

    public double outlierF1(int[] found) {
        long hits = Arrays.stream(found)
                .distinct()
                .filter(node -> Arrays.binarySearch(outliers, node) >= 0)
                .count();
        return 2.0 * hits / (outliers.length + Arrays.stream(found).distinct().count());
    }

    public double outlierF1(Detection found) {
        return outlierF1(found.communities().stream()
                .flatMap(cluster -> cluster.outliers().stream())
                .mapToInt(Community.Outlier::node)
                .toArray());
    }

    /** The share of the weight that lies on the planted focus. */
    public static double plantedShare(List<Relevance> focus) {
        return focus.stream()
                .filter(entry -> PLANTED.contains(entry.name()))
                .mapToDouble(Relevance::value)
                .sum();
    }

    /** Whether the first five of these names are the planted focus. */
    public static boolean leadsWithFocus(List<String> heaviestFirst) {
        return Set.copyOf(heaviestFirst.stream().limit(FOCUS_SIZE).toList()).equals(PLANTED);
    }
}
