package org.attributedcommunities.cesna.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.testing.RandomData;

class LikelihoodTest {
    @Property(tries = 60, seed = "1")
    void theSparseLikelihoodMatchesTheDenseOne(
            @ForAll long seed, @ForAll @IntRange(min = 5, max = 33) int nodes, @ForAll boolean weighted) {
        DenseModel sample = DenseModel.of(seed, nodes, weighted);
        Likelihood sparse = Likelihood.of(sample.objective(), sample.model());
        assertThat(sparse.links() + sparse.attributes()).isCloseTo(sample.dense(), within(1e-3));
    }

    @Property(tries = 60, seed = "1")
    void hiddenEdgesCountInFullAndUnlinkedPairsByTheirShare(
            @ForAll long seed, @ForAll @IntRange(min = 5, max = 33) int nodes, @ForAll boolean weighted) {
        DenseModel sample = DenseModel.of(seed, nodes, weighted);
        double[][] seen = RandomData.dense(sample.objective().graph());
        Graph others = RandomData.graph(nodes, 0.2, weighted, seed + 1);
        Graph hidden = others.filter((node, slot) -> seen[node][others.target(slot)] == 0, RandomData.JOB);
        double[][] unseen = RandomData.dense(hidden);
        double expected = 0;
        for (int node = 0; node < nodes; node++) {
            for (int other = 0; other < node; other++) {
                double rate = sample.objective().background()
                        + DenseModel.dot(sample.strengths(), node, sample.strengths(), other);
                if (unseen[node][other] > 0) {
                    expected += unseen[node][other] * Math.log(1 - Math.exp(-rate));
                } else if (seen[node][other] == 0) {
                    expected -= 0.1 * rate;
                }
            }
        }
        assertThat(Likelihood.ofHidden(sample.objective(), hidden, 0.1, sample.model()))
                .isCloseTo(expected, within(1e-3));
    }
}
