package org.attributedcommunities.testing;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.core.partition.Partition;

/** Small graphs of the shapes that real data has. Each has its groups as the truth, and as the category "group". */
public final class Shapes {
    private Shapes() {}

    /** The weight of a pair, or 0 for no link. The first node is the lower. */
    public interface Rule {
        double weight(int first, int second, SplittableRandom random);
    }

    /** A negative group means none. */
    public static Dataset of(int nodes, IntUnaryOperator groupOf, Rule rule, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        GraphBuilder edges = new GraphBuilder(nodes, true);
        for (int first = 0; first < nodes; first++) {
            for (int second = first + 1; second < nodes; second++) {
                edges.add(first, second, rule.weight(first, second, random));
            }
        }
        Partition groups = Partition.of(nodes, groupOf);
        int[] categories = IntStream.range(0, nodes)
                .map(node -> groups.isLabelled(node) ? groups.label(node) : groups.count() + node)
                .toArray();
        return new Dataset(
                "shape",
                edges.build(RandomData.JOB),
                List.of(Dataset.categories("group", categories)),
                groups.groups(1, RandomData.JOB));
    }

    /** Thirty separate triangles and ten cliques of four, among nodes without links. */
    public static Dataset households(int loners) {
        IntUnaryOperator home = node -> node < 90 ? node / 3 : node < 130 ? 30 + (node - 90) / 4 : -1;
        return of(130 + loners, home, (a, b, random) -> b < 130 && home.applyAsInt(a) == home.applyAsInt(b) ? 1 : 0, 0);
    }

    /** A ring of hubs, each with twenty leaves. */
    public static Dataset stars(int hubs) {
        return of(
                21 * hubs,
                node -> node / 21,
                (a, b, random) -> a % 21 == 0 && (b <= a + 21 || (a == 0 && b == 21 * (hubs - 1))) ? 1 : 0,
                0);
    }

    /** Pairs link at one rate within a block and at another between blocks. */
    public static Dataset blocks(int count, int size, double within, double between, long seed) {
        return of(
                count * size,
                node -> node / size,
                (a, b, random) -> random.nextDouble() < (a / size == b / size ? within : between) ? 1 : 0,
                seed);
    }

    /** Two blocks, of which one holds 70 of the 100 nodes. */
    public static Dataset lopsided() {
        return of(
                100,
                node -> node < 70 ? 0 : 1,
                (a, b, random) -> random.nextDouble() < ((a < 70) == (b < 70) ? 0.3 : 0.01) ? 1 : 0,
                1);
    }

    /** All pairs link at one rate, and only the weights tell the blocks. */
    public static Dataset heavyBlocks(int count, int size, double rate, double weightWithin) {
        return heavyBlocks(count, size, rate, weightWithin, 1);
    }

    public static Dataset heavyBlocks(int count, int size, double rate, double weightWithin, long seed) {
        return of(
                count * size,
                node -> node / size,
                (a, b, random) -> random.nextDouble() >= rate ? 0 : a / size == b / size ? weightWithin : 1,
                seed);
    }

    /** A random graph of 100 nodes, each with one of four colours. */
    public static Dataset noise(long seed) {
        return blocks(1, 100, 0.1, 0, seed)
                .withAttributes(List.of(Dataset.categories(
                        "colour", new SplittableRandom(seed).ints(100, 0, 4).toArray())));
    }

    /** Two cliques of six, each member with a link into a crowd of 60. Nodes 12 to 15 hang on one member each. */
    public static Dataset ringsWithHangersOn() {
        return of(
                76,
                node -> node < 12 ? node / 6 : -1,
                (a, b, random) -> {
                    boolean linked = a < 12
                            ? (b < 12 && a / 6 == b / 6) || (b < 16 && a == 3 * (b - 12)) || b == 16 + 5 * a
                            : a >= 16 && Set.of(1, 2, 3, 13).contains(Math.min(b - a, 60 - b + a));
                    return linked ? 1 : 0;
                },
                0);
    }
}
