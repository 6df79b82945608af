package org.attributedcommunities.benchmark;

import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.core.partition.Partition;

/** The generated graphs that CESNA and LICT are measured on. The recipes are in docs/benchmarks.md. */
public final class Planted {
    private static final int TAGS = 1000;

    private Planted() {}

    /** Overlapping communities of 40 to 119 nodes, each with three tags of its own. */
    public static Dataset overlap(int nodes, long seed) {
        return overlap(nodes, 12, seed);
    }

    public static Dataset overlap(int nodes, int innerDegree, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<int[]> truth = Stream.generate(() -> sample(random, 40 + random.nextInt(80), nodes))
                .limit(nodes / 50)
                .toList();
        return tagged("overlap(" + nodes + ")", nodes, truth, innerDegree, nodes / 2, random);
    }

    /** Twenty equal communities, with a third of the edges between them. */
    public static Dataset partition(int nodes, long seed) {
        int[] labels = IntStream.range(0, nodes).map(node -> node % 20).toArray();
        List<int[]> truth = new Partition(labels).groups(1, Job.unattended(1));
        return tagged("partition(" + nodes + ")", nodes, truth, 8, 2 * nodes, new SplittableRandom(seed));
    }

    /** Ten random edges for each node, and no communities. */
    public static Dataset random(int nodes, long seed) {
        return tagged("random(" + nodes + ")", nodes, List.of(), 0, 10 * nodes, new SplittableRandom(seed));
    }

    private static Dataset tagged(
            String name, int nodes, List<int[]> truth, int innerDegree, int strays, SplittableRandom random) {
        GraphBuilder edges = new GraphBuilder(nodes, false);
        List<IntArrayList> tags = Dataset.emptyLists(nodes);
        for (int[] members : truth) {
            connect(members, members, innerDegree / (members.length - 1.0), edges, random);
            plantTags(members, 0.6, TAGS, tags, random);
        }
        for (int i = 0; i < strays; i++) {
            edges.add(random.nextInt(nodes), random.nextInt(nodes), 1);
        }
        tags.forEach(held -> random.ints(2, 0, TAGS).forEach(held::add));
        return new Dataset(name, edges.build(Job.unattended(1)), List.of(Dataset.tags("tags", tags, TAGS)), truth);
    }

    /** Gives a community three tags, each of which a member holds with this probability. */
    static void plantTags(int[] members, double held, int width, List<IntArrayList> tags, SplittableRandom random) {
        for (int tag : sample(random, 3, width)) {
            Arrays.stream(members)
                    .filter(node -> random.nextDouble() < held)
                    .forEach(node -> tags.get(node).add(tag));
        }
    }

    /** Links each pair with this probability, skipping ahead by geometric gaps. The two sets are equal or disjoint. */
    static void connect(int[] first, int[] second, double density, GraphBuilder edges, SplittableRandom random) {
        boolean within = first[0] == second[0];
        for (long pair = gap(density, random);
                pair < (long) first.length * second.length;
                pair += 1 + gap(density, random)) {
            int row = (int) (pair / second.length);
            int column = (int) (pair % second.length);
            if (!within || row < column) {
                edges.add(first[row], second[column], 1);
            }
        }
    }

    /** The failures before the first success. */
    private static long gap(double success, SplittableRandom random) {
        return success >= 1 ? 0 : (long) (Math.log(1 - random.nextDouble()) / Math.log(1 - success));
    }

    public static int[] sample(SplittableRandom random, int count, int bound) {
        return IntStream.generate(() -> random.nextInt(bound))
                .distinct()
                .limit(count)
                .sorted()
                .toArray();
    }

    /** Forest Fire with burning probabilities 0.36 and 0.32, and ten coin-flip attributes. */
    public static Dataset fire(int nodes, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<IntArrayList> out = Dataset.emptyLists(nodes);
        List<IntArrayList> in = Dataset.emptyLists(nodes);
        int[] burnedBy = new int[nodes];
        GraphBuilder edges = new GraphBuilder(nodes, false);
        for (int node = 1; node < nodes; node++) {
            IntArrayList burning = out.get(node);
            burning.add(random.nextInt(node));
            burnedBy[burning.getInt(0)] = node;
            for (int i = 0; i < burning.size(); i++) {
                spread(out.get(burning.getInt(i)), gap(1 - 0.36, random), node, burnedBy, burning, random);
                spread(in.get(burning.getInt(i)), gap(1 - 0.32, random), node, burnedBy, burning, random);
            }
            for (int target : burning) {
                in.get(target).add(node);
                edges.add(node, target, 1);
            }
        }
        List<Attribute> coins = IntStream.range(0, 10)
                .mapToObj(coin ->
                        Dataset.flags("coin" + coin, random.ints(nodes, 0, 2).toArray()))
                .toList();
        return new Dataset("fire(" + nodes + ")", edges.build(Job.unattended(1)), coins, List.of());
    }

    private static void spread(
            IntArrayList links, long count, int fire, int[] burnedBy, IntArrayList burning, SplittableRandom random) {
        long left = count;
        for (int i = 0; i < links.size() && left > 0; i++) {
            int next = links.set(i + random.nextInt(links.size() - i), links.getInt(i));
            links.set(i, next);
            if (burnedBy[next] != fire) {
                burnedBy[next] = fire;
                burning.add(next);
                left--;
            }
        }
    }
}
