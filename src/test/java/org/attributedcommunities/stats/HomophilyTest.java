package org.attributedcommunities.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.PartialAttribute;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Test;

class HomophilyTest {
    /** Newman's coefficient, from the weights between each two categories. */
    private static double assortativity(Graph graph, int[] codes) {
        double volume = graph.volume();
        double same = 0;
        double[] ends = new double[4];
        for (int slot = 0; slot < graph.slotCount(); slot++) {
            int code = codes[graph.source(slot)];
            ends[code] += graph.weight(slot) / volume;
            same += code == codes[graph.target(slot)] ? graph.weight(slot) / volume : 0;
        }
        double chance = Arrays.stream(ends).map(share -> share * share).sum();
        return (same - chance) / (1 - chance);
    }

    @Property(tries = 30, seed = "1")
    void onCategoriesItIsTheWeightedAssortativity(@ForAll long seed) {
        Graph graph = Shapes.of(
                        30, node -> 0, (a, b, random) -> random.nextInt(4) == 0 ? 1 + random.nextInt(20) : 0, seed)
                .graph();
        int[] codes = new SplittableRandom(seed).ints(30, 0, 4).toArray();
        assertThat(homophily(graph, Dataset.categories("c", codes)).agreement())
                .isCloseTo(assortativity(graph, codes), within(1e-6));
    }

    /** Among k equal categories, the similarity of a random pair has the variance (k - 1) / k^2. */
    @Test
    void theDiscriminantIsTheMeanAlongLinksOverTheVarianceByChance() {
        Dataset blocks = Shapes.blocks(4, 250, 0.1, 0.01, 1);
        Homophily homophily = homophily(blocks.graph(), blocks.attributes().get(0));
        assertThat(homophily.discriminant()).isCloseTo(homophily.agreement() * 0.75 / (3 / 16.0), within(0.15));
    }

    @Test
    void sidesThatAlwaysDifferGiveMinusOneHoweverFarApart() {
        Graph star =
                Shapes.of(40, node -> 0, (a, b, random) -> a == 0 ? 1 : 0, 0).graph();
        double[] mentions = IntStream.range(0, 40)
                .mapToDouble(node -> node == 0 ? 1e300 : 1)
                .toArray();
        assertThat(homophily(star, Dataset.numbers("mentions", mentions)).agreement())
                .isCloseTo(-1, within(1e-9));
    }

    @Test
    void noiseRarelyPassesAroundHubsOrAnywhere() {
        for (Dataset shape : List.of(Shapes.stars(10), Shapes.households(0), Shapes.heavyBlocks(4, 30, 0.2, 20))) {
            assertThat(LongStream.range(0, 100)
                            .boxed()
                            .flatMap(seed -> RandomData.attributes(shape.nodeCount(), seed).stream())
                            .mapToInt(noise -> homophily(shape.graph(), noise).beyondChance()
                                            || Homophily.sharedValue(
                                                            shape.graph(),
                                                            PartialAttribute.whole(noise, shape.nodeCount()),
                                                            RandomData.JOB)
                                                    .isPresent()
                                    ? 1
                                    : 0)
                            .average()
                            .orElseThrow())
                    .isLessThan(0.01);
        }
    }

    @Test
    void aSampleOfEdgesGivesNearlyTheSameAsAll() {
        Dataset blocks = Shapes.blocks(4, 250, 0.3, 0.05, 1);
        int[] codes = IntStream.range(0, 1000).map(node -> node / 250).toArray();
        assertThat(blocks.graph().edgeCount()).isGreaterThan(2 * LinkSample.MOST);
        assertThat(homophily(blocks.graph(), blocks.attributes().get(0)).agreement())
                .isCloseTo(assortativity(blocks.graph(), codes), within(0.02));
    }

    @Test
    void twoTrianglesAreEnoughToShowTheirColours() {
        Graph graph = Shapes.of(6, node -> 0, (a, b, random) -> a / 3 == b / 3 || (a == 2 && b == 3) ? 1 : 0, 0)
                .graph();
        assertThat(graph.edgeCount()).isEqualTo(7);
        assertThat(homophily(graph, Dataset.categories("colour", new int[] {0, 0, 0, 1, 1, 1}))
                        .beyondChance())
                .isTrue();
    }

    private static Homophily homophily(Graph graph, Attribute attribute) {
        return Homophily.of(graph, PartialAttribute.whole(attribute, graph.nodeCount()), RandomData.JOB);
    }
}
