package org.attributedcommunities.lict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.testing.Calls;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Test;

/**
 * Each published step, on a planted graph that needs it. A floor lies a little under the F1 that was measured. Steps on
 * the fused graph are followed by the spectral step, because the default one rereads links and content and would hide a
 * fault.
 */
class PaperAccuracyTest {
    private static double f1(Dataset data, Object... pairs) {
        return Calls.f1(Methods.LICT, data, pairs);
    }

    private static double spectralF1(Dataset data, String key, Object value) {
        return f1(data, "clustering", "spectral", "communityCount", data.truth().size(), key, value);
    }

    /** A node's only content is a vector that is 1 higher along the axis of its group. */
    private static Dataset withVectors(Dataset data, double offset, double noise) {
        SplittableRandom random = new SplittableRandom(1);
        int groups = data.truth().size();
        float[][] vectors = new float[data.nodeCount()][groups];
        for (int group = 0; group < groups; group++) {
            for (int node : data.truth().get(group)) {
                for (int axis = 0; axis < groups; axis++) {
                    vectors[node][axis] = (float) (offset + (axis == group ? 1 : 0) + noise * random.nextGaussian());
                }
            }
        }
        return data.withAttributes(List.of(Dataset.vectors("vector", vectors)));
    }

    /**
     * Four groups of 20, in which odd nodes link to even ones, and five envoys for each. An envoy has four links at
     * home, which close triangles, and {@code abroad} to even nodes of the next group, which close none.
     */
    private static Dataset envoys(int abroad, double weightInEvenGroups) {
        Shapes.Rule rule = (a, b, random) -> {
            int group = a / 20;
            if (b < 80) {
                return group != b / 20 || a % 2 == b % 2 ? 0 : group % 2 == 0 ? weightInEvenGroups : 1;
            }
            int place = (a + 2 * ((b - 80) / 4)) % 20;
            boolean atHome = group == b % 4 && place < 4;
            return atHome || (group == (b + 1) % 4 && a % 2 == 0 && place < 2 * abroad) ? 1 : 0;
        };
        return Shapes.of(100, node -> node < 80 ? node / 20 : node % 4, rule, 1).withAttributes(List.of());
    }

    @Test
    void thePresetMakesUpForMissingLinksWithTags() {
        Dataset data = Planted.partition(600, 1).thinned(0.7, 1);
        assertThat(f1(data, "preset", "paper", "communityCount", 20)).isGreaterThan(0.96);
        assertThat(f1(data, "preset", "paper")).isGreaterThan(0.96);
    }

    /** The links form groups that cut across the category, so weighing would leave it out. */
    @Test
    void anAttributeCountsAsGivenThoughNoLinkSupportsIt() {
        Dataset data = Shapes.of(
                200,
                node -> node / 50,
                (a, b, random) -> random.nextDouble() < (a % 5 == b % 5 ? 0.12 : 0.005) ? 1 : 0,
                1);
        assertThat(spectralF1(data, "weighAttributes", false)).isGreaterThan(0.98);
    }

    /** More neighbours than a group has members would tie the groups together. */
    @Test
    void tenNeighboursKeepSmallGroupsApart() {
        Dataset data = withVectors(Shapes.blocks(30, 12, 0.2, 0.004, 1), 0, 0.2);
        assertThat(f1(data, "preset", "paper")).isGreaterThan(0.85);
    }

    /** Only paths count, and most content edges on a chain span more than the three steps that the default follows. */
    @Test
    void exactPathLengthsFindUnevenStretchesOfAChain() {
        Dataset data =
                Shapes.of(300, node -> node < 40 ? 0 : node < 200 ? 1 : 2, (a, b, random) -> b - a == 1 ? 1 : 0, 1);
        assertThat(f1(data, "edgeWeights", "exact", "linkWeight", 1, "clustering", "spectral", "communityCount", 3))
                .isGreaterThan(0.98);
    }

    /** Far from the origin every cosine is nearly 1, and unscaled the random links would weigh as much as any edge. */
    @Test
    void scaledCosinesTellNearlyParallelVectorsApart() {
        Dataset data = withVectors(Shapes.blocks(4, 50, 0.3, 0.3, 1), 5, 0.15);
        assertThat(f1(data, "preset", "paper", "linkWeight", 0, "refine", false, "communityCount", 4))
                .isGreaterThan(0.97);
    }

    @Test
    void unreducedContentKeepsMoreValuesApartThanThereAreComponents() {
        assertThat(spectralF1(Shapes.blocks(60, 10, 0.1, 0.004, 1), "dimensions", 0))
                .isGreaterThan(0.98);
    }

    /** Unless the weights are normalised, the hubs and the one heavy block take the leading eigenvectors. */
    @Test
    void theSpectralStepFindsBlocksOfUnevenStrength() {
        Shapes.Rule rule = (a, b, random) -> random.nextDouble() < (a / 50 == b / 50 ? 0.3 : 0.02)
                ? (a % 10 == 0 ? 5 : 1) * (b % 10 == 0 ? 5 : 1) * (b < 50 ? 10 : 1)
                : 0;
        Dataset data = Shapes.of(300, node -> node / 50, rule, 1).withAttributes(List.of());
        assertThat(f1(data, "clustering", "spectral", "communityCount", 6)).isGreaterThan(0.98);
    }

    /** With as many links abroad as at home, the clustering puts an envoy in the lighter group. */
    @Test
    void refiningBreaksATieOfLinksByTriangles() {
        assertThat(f1(envoys(4, 3), "refine", true, "communityCount", 4)).isGreaterThan(0.98);
    }

    @Test
    void thePapersRefinementFollowsTrianglesAgainstMostLinks() {
        assertThat(f1(envoys(7, 1), "refine", true, "refinement", "paper", "communityCount", 4))
                .isGreaterThan(0.98);
    }

    /**
     * A band is weakest after its 50th node, but is first cut near its middle. The cut moves by one node in a sweep, and
     * the default allows 20.
     */
    @Test
    void thePapersIterationsLetACutSlideToTheWeakestPlace() {
        Dataset data = Shapes.of(
                        200,
                        node -> node < 50 ? 0 : 1,
                        (a, b, random) -> b - a <= 3 ? 1 + Math.abs(a + b - 99) / 200.0 : 0,
                        1)
                .withAttributes(List.of());
        assertThat(f1(data, "preset", "paper", "communityCount", 2)).isGreaterThan(0.98);
        assertThat(f1(
                        data,
                        "preset",
                        "paper",
                        "communityCount",
                        2,
                        "maxIterations",
                        LictParameters.DEFAULTS.maxIterations()))
                .isLessThan(0.9);
    }
}
