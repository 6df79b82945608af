package org.attributedcommunities.core.partition;

import static org.assertj.core.api.Assertions.assertThat;

import org.attributedcommunities.benchmark.Skewed;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.stats.LinkQuality;
import org.attributedcommunities.testing.RandomData;
import org.junit.jupiter.api.Test;

class ResolutionsTest {
    /** Large enough for its resolutions to go on from the same pieces. */
    private static final Graph LARGE = Skewed.of(80_000).tagged(1).graph();

    private final Resolutions resolutions = new Resolutions(LARGE, 1, RandomData.JOB);

    private static double modularity(Partition found) {
        return LinkQuality.modularity(LARGE, found.groups(1, RandomData.JOB), RandomData.JOB);
    }

    @Test
    void sharedPiecesGiveGroupsAsClearAsAFreshStart() {
        Partition fresh = Louvain.partition(LARGE, 1, 1, RandomData.JOB);
        assertThat(resolutions.at(1).toArray()).isNotEqualTo(fresh.toArray());
        assertThat(modularity(resolutions.at(1))).isGreaterThan(modularity(fresh) - 0.01);
    }

    @Test
    void aPartitionDoesNotDependOnThoseAskedForBefore() {
        int[] first = resolutions.at(2).toArray();
        assertThat(resolutions.at(1).toArray())
                .isEqualTo(new Resolutions(LARGE, 1, RandomData.JOB).at(1).toArray());
        assertThat(resolutions.at(2).toArray()).isEqualTo(first);
    }

    @Test
    void aResolutionAboveThatOfThePiecesStartsFromSingleNodes() {
        assertThat(resolutions.at(100).toArray())
                .isEqualTo(Louvain.partition(LARGE, 100, 1, RandomData.JOB).toArray());
    }

    @Test
    void aLargeGraphIsCutIntoAnyCount() {
        assertThat(resolutions.into(3).count()).isEqualTo(3);
        assertThat(resolutions.into(1500).count()).isEqualTo(1500);
    }
}
