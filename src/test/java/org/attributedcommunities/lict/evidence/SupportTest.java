package org.attributedcommunities.lict.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.benchmark.Skewed;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.stats.MutualSupport;
import org.attributedcommunities.testing.RandomData;
import org.junit.jupiter.api.Test;

class SupportTest {
    @Test
    void uselessAttributesAreSeldomSupportedEvenAmongHubs() {
        Graph hubs = new Skewed(600, 8, 0.2, 0).tagged(1).graph();
        long byLinks = 0;
        long byEachOther = 0;
        for (int seed = 0; seed < 100; seed++) {
            List<Attribute> attributes = RandomData.attributes(600, seed);
            byLinks += Arrays.stream(
                            Balance.discriminants(new Input(hubs, attributes, Earlier.NONE, 3, seed), RandomData.JOB))
                    .filter(weight -> weight > 0)
                    .count();
            byEachOther += MutualSupport.of(600, attributes, seed, RandomData.JOB)[seed % 3] ? 1 : 0;
        }
        assertThat(byLinks).isLessThanOrEqualTo(3);
        assertThat(byEachOther).isLessThanOrEqualTo(1);
    }
}
