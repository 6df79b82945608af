package org.attributedcommunities.benchmark;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.GraphBuilder;

/** A generated graph of 6 topics, each with 12 groups of 25 nodes. The recipe is in docs/benchmarks.md. */
public record Nested(Dataset byTopic, Dataset byGroup) {
    private static final int TOPICS = 6;
    private static final int GROUPS = 12 * TOPICS;
    private static final int NODES = 25 * GROUPS;
    private static final int TOPIC_WORDS = 6;
    private static final int GROUP_WORDS = 3;
    private static final int STRAY_WORDS = 200;

    public static Nested of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<int[]> topics = equalParts(TOPICS);
        List<int[]> groups = equalParts(GROUPS);
        GraphBuilder edges = new GraphBuilder(NODES, false);
        connect(groups, 5, edges, random);
        connect(topics, 4, edges, random);
        connect(equalParts(1), 1, edges, random);
        List<IntArrayList> words = Dataset.emptyLists(NODES);
        int width = drawWords(topics, 3, TOPIC_WORDS, 0, words, random);
        width = drawWords(groups, 1, GROUP_WORDS, width, words, random);
        width = drawWords(equalParts(1), 1, STRAY_WORDS, width, words, random);
        Graph graph = edges.build(Job.unattended(1));
        List<Attribute> attributes = List.of(Dataset.tags("words", words, width));
        return new Nested(
                new Dataset("nested", graph, attributes, topics), new Dataset("nested", graph, attributes, groups));
    }

    private static List<int[]> equalParts(int count) {
        return IntStream.range(0, count)
                .mapToObj(part -> IntStream.range(part * NODES / count, (part + 1) * NODES / count)
                        .toArray())
                .toList();
    }

    private static void connect(List<int[]> parts, double degree, GraphBuilder edges, SplittableRandom random) {
        parts.forEach(members -> Planted.connect(members, members, degree / (members.length - 1), edges, random));
    }

    /**
     * Each part gets {@code own} words, numbered from {@code first} on. Returns the first number that is still free.
     */
    private static int drawWords(
            List<int[]> parts, int drawn, int own, int first, List<IntArrayList> words, SplittableRandom random) {
        for (int part = 0; part < parts.size(); part++) {
            for (int node : parts.get(part)) {
                for (int word : Planted.sample(random, drawn, own)) {
                    words.get(node).add(first + part * own + word);
                }
            }
        }
        return first + parts.size() * own;
    }
}
