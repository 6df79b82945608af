package org.attributedcommunities.core.attributes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.testing.RandomData;

class SubspaceDistanceTest {
    private static final int NODES = 30;
    private static final int TAGS = 40;

    @Property(tries = 60, seed = "1")
    void itIsThePlainMeanOverTheDimensionsAndTheSameFromEitherEnd(
            @ForAll long seed, @ForAll @IntRange(min = 5, max = 100) int percent) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Attribute> attributes = new ArrayList<>(RandomData.attributes(NODES, seed));
        attributes.add(Dataset.tags(
                "words",
                IntStream.range(0, NODES)
                        .mapToObj(node -> IntArrayList.toList(
                                IntStream.range(0, TAGS).filter(tag -> random.nextInt(NODES) < node)))
                        .toList(),
                TAGS));
        Dimensions dimensions = new Dimensions(NODES, attributes, false, RandomData.JOB);
        int[] subspace = IntStream.range(0, dimensions.count())
                .filter(dimension -> dimension == 0 || random.nextInt(100) < percent)
                .toArray();
        SubspaceDistance distance = new SubspaceDistance(dimensions, subspace);
        for (int pair = 0; pair < 200; pair++) {
            int node = random.nextInt(NODES);
            int other = random.nextInt(NODES);
            assertThat(distance.between(node, other))
                    .isCloseTo(plain(dimensions, subspace, node, other), within(1e-7))
                    .isEqualTo(distance.between(other, node));
        }
    }

    private static double plain(Dimensions dimensions, int[] subspace, int node, int other) {
        double[] portions = dimensions.portions(subspace);
        double squares = 0;
        double says = 0;
        for (int i = 0; i < subspace.length; i++) {
            double say = portions[i] * dimensions.weight(subspace[i]);
            double difference = dimensions.between(subspace[i], node, other);
            squares += say * (Double.isNaN(difference) ? 1 : difference * difference);
            says += say;
        }
        return Math.sqrt(squares / says);
    }
}
