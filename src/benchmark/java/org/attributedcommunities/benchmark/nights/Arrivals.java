package org.attributedcommunities.benchmark.nights;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.CanonicalOrder;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.partition.Partition;

/** Makes a graph over time from a fixed one. Nodes keep their numbers, and new ones get the next. */
public final class Arrivals {
    private static final int POOL = 10;
    private static final int TOPIC_SIZE = 30;
    private static final int TOPIC_LINKS = 60;
    private static final int LINKS_OUT = 6;
    private static final int TOPIC_WORDS = 40;
    private static final int NEW_WORDS = 12;
    private static final int OLD_WORDS = 6;

    private Arrivals() {}

    /** The first {@code count} nodes of a random order, which is the same for any count. */
    public static Dataset first(int count, Dataset data, long seed) {
        return inOrder(
                IntArrays.shuffle(IntStream.range(0, data.nodeCount()).toArray(), new Random(seed)), count, data);
    }

    /** The first {@code count} nodes of this order, numbered by it. */
    public static Dataset inOrder(int[] order, int count, Dataset data) {
        Job job = Job.unattended(1);
        int[] present = Arrays.copyOf(order, count);
        return new Dataset(
                data.name(),
                CanonicalOrder.apply(data.graph(), order, job)
                        .among(IntStream.range(0, count).toArray(), job),
                data.attributes().stream()
                        .map(attribute -> among(attribute, present))
                        .toList(),
                Partition.ofGroups(data.truth(), data.nodeCount())
                        .among(present)
                        .groups(1, job));
    }

    private static Attribute among(Attribute attribute, int[] nodes) {
        if (attribute instanceof Attribute.Vectors vectors) {
            return Dataset.vectors(
                    vectors.name(),
                    Arrays.stream(nodes)
                            .mapToObj(node -> vectors.values()[node])
                            .toArray(float[][]::new));
        }
        Attribute.Tokens tokens = (Attribute.Tokens) attribute;
        BitSet missing = new BitSet();
        IntStream.range(0, nodes.length).filter(i -> tokens.isMissing(nodes[i])).forEach(missing::set);
        SparseRows rows =
                SparseRows.of(Arrays.stream(nodes).mapToObj(tokens.rows()::row).toList(), tokens.width());
        return new Attribute.Tokens(tokens.name(), tokens.type(), 1, tokens.labels(), rows, missing);
    }

    /** With cliques of random nodes, which become the truth. Where the data has true communities, each lies within one. */
    public static Dataset withRings(Dataset data, int count, int size, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        GraphBuilder edges = copy(data.graph(), data.nodeCount());
        List<int[]> pools = data.truth().isEmpty()
                ? List.of(IntStream.range(0, data.nodeCount()).toArray())
                : data.truth().stream()
                        .filter(members -> members.length >= POOL * size)
                        .toList();
        List<int[]> rings = new ArrayList<>();
        while (rings.size() < count) {
            int[] pool = pools.get(random.nextInt(pools.size()));
            int[] ring = IntStream.of(Planted.sample(random, size, pool.length))
                    .map(i -> pool[i])
                    .sorted()
                    .toArray();
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < i; j++) {
                    edges.add(ring[i], ring[j], 1);
                }
            }
            rings.add(ring);
        }
        return new Dataset(data.name(), edges.build(Job.unattended(1)), data.attributes(), rings);
    }

    /** For documents with words as tags. New ones on a topic of their own arrive, and become the truth. */
    public static Dataset withTopic(Dataset data, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int first = data.nodeCount();
        GraphBuilder edges = copy(data.graph(), first + TOPIC_SIZE);
        for (int link = 0; link < TOPIC_LINKS; link++) {
            int[] ends = Planted.sample(random, 2, TOPIC_SIZE);
            edges.add(first + ends[0], first + ends[1], 1);
        }
        for (int link = 0; link < LINKS_OUT; link++) {
            edges.add(first + random.nextInt(TOPIC_SIZE), random.nextInt(first), 1);
        }
        Attribute.Tokens words = (Attribute.Tokens) data.attributes().get(0);
        List<IntArrayList> held = new ArrayList<>(
                words.rows().rows().stream().map(IntArrayList::wrap).toList());
        for (int document = 0; document < TOPIC_SIZE; document++) {
            held.add(IntArrayList.toList(IntStream.concat(
                    IntStream.of(Planted.sample(random, NEW_WORDS, TOPIC_WORDS)).map(word -> words.width() + word),
                    random.ints(OLD_WORDS, 0, words.rows().entryCount()).map(words.rows()::column))));
        }
        return new Dataset(
                data.name(),
                edges.build(Job.unattended(1)),
                List.of(Dataset.tags(words.name(), held, words.width() + TOPIC_WORDS)),
                List.of(IntStream.range(first, first + TOPIC_SIZE).toArray()));
    }

    /** Half of this share of the links is removed, and as many are added between random nodes. */
    public static Dataset rewired(Dataset data, double share, long seed) {
        Graph kept = data.thinned(share / 2, seed).graph();
        GraphBuilder edges = copy(kept, data.nodeCount());
        SplittableRandom random = new SplittableRandom(seed);
        for (int link = kept.edgeCount(); link < data.graph().edgeCount(); link++) {
            edges.add(random.nextInt(data.nodeCount()), random.nextInt(data.nodeCount()), 1);
        }
        return new Dataset(data.name(), edges.build(Job.unattended(1)), data.attributes(), data.truth());
    }

    private static GraphBuilder copy(Graph graph, int nodeCount) {
        GraphBuilder edges = new GraphBuilder(nodeCount, false);
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int slot = graph.start(node), end = graph.endOfEarlier(node); slot < end; slot++) {
                edges.add(node, graph.target(slot), 1);
            }
        }
        return edges;
    }
}
