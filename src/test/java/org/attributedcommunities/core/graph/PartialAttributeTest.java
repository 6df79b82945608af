package org.attributedcommunities.core.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.core.attributes.Census;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.stats.Homophily;
import org.attributedcommunities.testing.RandomData;

class PartialAttributeTest {
    private static final int NODES = 60;

    @Property(tries = 40, seed = "1")
    void widenedItHasTheSameValuesAndAgreement(@ForAll long seed, @ForAll @IntRange(min = 1, max = NODES) int holders) {
        int[] nodes = Planted.sample(new SplittableRandom(seed), holders, NODES);
        Graph graph = RandomData.graph(NODES, 0.3, true, seed);
        for (Attribute values : RandomData.attributes(holders, seed)) {
            PartialAttribute partial = new PartialAttribute(values, nodes, NODES);
            Attribute whole = partial.widened();
            for (int node = 0; node < NODES; node++) {
                int position = Arrays.binarySearch(nodes, node);
                assertThat(whole.isMissing(node)).isEqualTo(position < 0 || values.isMissing(position));
            }
            SparseRows tokens = Features.tokensOf(whole).rows();
            assertThat(Arrays.stream(nodes).mapToObj(tokens::row))
                    .containsExactlyElementsOf(Features.tokensOf(values).rows().rows());
            assertThat(tokens.entryCount())
                    .isEqualTo(Features.tokensOf(values).rows().entryCount());
            assertThat(Census.of(partial)).isEqualTo(Census.of(whole, NODES));
            assertThat(Homophily.of(graph, partial, RandomData.JOB))
                    .isEqualTo(Homophily.of(graph, PartialAttribute.whole(whole, NODES), RandomData.JOB));
        }
    }
}
