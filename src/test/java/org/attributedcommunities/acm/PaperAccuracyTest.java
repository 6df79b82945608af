package org.attributedcommunities.acm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.SubspaceGraph;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Calls;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The published method, on the paper's generated graph at its default mixing, with the benchmark's first four seeds. */
class PaperAccuracyTest {
    private static double meanQ(SubspaceGraph.Form form, double spread, Object... pairs) {
        return IntStream.range(100, 104)
                .parallel()
                .mapToDouble(seed -> {
                    SubspaceGraph graph = SubspaceGraph.of(form, 5000, 0.2, spread, seed);
                    Detection found = Calls.run(
                            Methods.ACM,
                            graph.data(),
                            Cypher.with(Map.of("concernedAttributes", graph.concerned()), pairs),
                            Job.unattended(1));
                    return graph.data().score(Dataset.members(found)).recall();
                })
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(SubspaceGraph.Form.class)
    void thePresetReachesThePapersQuality(SubspaceGraph.Form form) {
        assertThat(meanQ(form, 0.01, "preset", "paper")).isGreaterThan(0.9);
    }

    @Test
    void theFitnessSearchFindsLooseNumbersOnAWiderBackbone() {
        assertThat(meanQ(SubspaceGraph.Form.NUMERIC, 0.02, "search", "fitness", "backboneTolerance", 5))
                .isGreaterThan(0.9);
    }

    /** The paper's tolerance leaves a community of such numbers some three backbone edges. */
    @Test
    void pairsSeedWhatLargerSeedsMiss() {
        assertThat(meanQ(SubspaceGraph.Form.NUMERIC, 0.02, "preset", "paper")).isGreaterThan(0.6);
        assertThat(meanQ(SubspaceGraph.Form.NUMERIC, 0.02, "preset", "paper", "minSeedSize", 5))
                .isLessThan(0.1);
    }
}
