package org.attributedcommunities.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.core.attributes.Content;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.testing.RandomData;

class MutualSupportTest {
    @Property(tries = 30, seed = "1")
    void theCentredCosineMatchesDenseArithmetic(@ForAll long seed) {
        Graph held = RandomData.graph(20, 0.15, true, seed);
        Attribute tags =
                new Attribute.Tokens("t", Attribute.Type.TAGS, 1, Collections.nCopies(20, "t"), held, new BitSet());
        double[][] rows = RandomData.dense(Graph.of(Content.of(20, List.of(tags), RandomData.JOB)));
        long present =
                IntStream.range(0, 20).filter(node -> held.degree(node) > 0).count();
        CentredCosine similarity = new CentredCosine(20, tags, RandomData.JOB);
        for (int pair = 0; pair < 400; pair++) {
            double[] expected = new double[2];
            for (int token = 0; token < 20 && held.degree(pair / 20) > 0 && held.degree(pair % 20) > 0; token++) {
                int column = token;
                double mean =
                        Arrays.stream(rows).mapToDouble(row -> row[column]).sum() / (double) present;
                expected[token % 2] += (rows[pair / 20][token] - mean) * (rows[pair % 20][token] - mean);
            }
            double[] halves = new double[2];
            assertThat(similarity.between(pair / 20, pair % 20, halves))
                    .isCloseTo(expected[0] + expected[1], within(1e-6));
            assertThat(halves).containsExactly(expected, within(1e-6));
        }
    }

    @Property(tries = 30, seed = "2")
    void randomPairsCoverEveryPairOnce(@ForAll @IntRange(min = 2, max = 30) int nodes) {
        RandomPairs pairs = new RandomPairs(IntStream.range(0, nodes).toArray(), 1000, 1);
        assertThat(IntStream.range(0, pairs.count()).map(pair -> 1 << pairs.first(pair) | 1 << pairs.second(pair)))
                .hasSize(nodes * (nodes - 1) / 2)
                .doesNotHaveDuplicates()
                .allMatch(ends -> Integer.bitCount(ends) == 2);
    }
}
