package org.attributedcommunities.core.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.testing.RandomData;

class AttributeTest {
    private static final int NODES = 30;

    private static String value(Attribute attribute, int node) {
        if (attribute instanceof Attribute.Points points) {
            return value(points.coordinates(), node) + value(points.regions(), node);
        }
        if (attribute instanceof Attribute.Vectors vectors) {
            return Arrays.toString(vectors.values()[node]);
        }
        if (attribute instanceof Attribute.Tokens tokens) {
            SparseRows rows = tokens.rows();
            return IntStream.range(rows.start(node), rows.end(node))
                    .mapToObj(slot -> tokens.labels().get(rows.column(slot)) + " times " + rows.value(slot))
                    .toList()
                    .toString();
        }
        return Double.toString(((Attribute.Numbers) attribute).values()[node]);
    }

    private static List<Object> spelledOut(Attribute attribute, int node) {
        return List.of(
                attribute.name(),
                attribute.type(),
                attribute.weight(),
                attribute.isMissing(node),
                value(attribute, node));
    }

    @Property(tries = 20, seed = "1")
    void aSelectionHasEachNodesValueOrGapInEveryType(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        float[][] places = new float[NODES][];
        Arrays.setAll(places, node -> node % 4 == 3 ? new float[0] : new float[] {random.nextFloat(), node});
        Attribute points = new Attribute.Points((Attribute.Vectors) Dataset.vectors("place", places), (Attribute.Tokens)
                Dataset.categories("region", random.ints(NODES, -1, 3).toArray()));
        Attribute countedWords = new Attribute.Tokens(
                "text",
                Attribute.Type.TEXT,
                2,
                IntStream.range(0, NODES).mapToObj(word -> "word" + word).toList(),
                RandomData.graph(NODES, 0.2, true, seed),
                new BitSet());
        int[] nodes = random.ints(random.nextInt(1, 2 * NODES), 0, NODES).toArray();

        Stream.concat(RandomData.attributes(NODES, seed).stream(), Stream.of(points, countedWords))
                .forEach(attribute -> {
                    Attribute selected = attribute.select(nodes, RandomData.JOB);
                    assertThat(IntStream.range(0, nodes.length).mapToObj(i -> spelledOut(selected, i)))
                            .isEqualTo(Arrays.stream(nodes)
                                    .mapToObj(node -> spelledOut(attribute, node))
                                    .toList());
                });
    }
}
