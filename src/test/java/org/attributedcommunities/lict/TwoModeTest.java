package org.attributedcommunities.lict;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.Agreement;
import org.attributedcommunities.testing.Calls;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Test;

/** Customers and products in four markets, where links only join the two kinds. */
class TwoModeTest {
    private static final int CUSTOMERS = 1000;
    private static final int NODES = 1600;

    private static final Dataset MARKETS = markets(0.02, 0.003);
    private static final Dataset CLEAR_MARKETS = markets(0.025, 0.001);

    private static Dataset markets(double within, double between) {
        return Shapes.of(
                NODES,
                node -> node % 4,
                (a, b, random) ->
                        a < CUSTOMERS && b >= CUSTOMERS && random.nextDouble() < (a % 4 == b % 4 ? within : between)
                                ? 1
                                : 0,
                1);
    }

    /** The nodes from one number up to another get {@code length} words, of which a third are of their topic. */
    private static Attribute words(String name, int from, int to, int length, IntUnaryOperator topicOf) {
        SplittableRandom random = new SplittableRandom(3);
        int width = Math.max(10, length / 3);
        List<IntArrayList> held = Dataset.emptyLists(NODES);
        for (int node = from; node < to; node++) {
            for (int word = 0; word < length; word++) {
                held.get(node)
                        .add(
                                word % 3 == 0
                                        ? width * topicOf.applyAsInt(node) + random.nextInt(width)
                                        : random.nextInt(200));
            }
        }
        return Dataset.tags(name, held, 200);
    }

    private static Detection run(Attribute... attributes) {
        return Calls.run(Methods.LICT, MARKETS.withAttributes(List.of(attributes)), "communityCount", 4);
    }

    @Test
    void theWordsOfEitherSideCountAndThoseOfBothCountMore() {
        Attribute bio = words("bio", 0, CUSTOMERS, 6, node -> node % 4);
        Attribute title = words("title", CUSTOMERS, NODES, 6, node -> node % 4);
        assertThat(MARKETS.nmi(Dataset.members(run()))).isLessThan(0.55);
        assertThat(MARKETS.nmi(Dataset.members(run(title)))).isGreaterThan(0.6);
        assertThat(MARKETS.nmi(Dataset.members(run(bio)))).isGreaterThan(0.78);
        Detection both = run(bio, title);
        assertThat(MARKETS.nmi(Dataset.members(both))).isGreaterThan(0.88);
        assertThat(both.metrics()).containsKeys("weight.bio", "weight.title");
        assertThat(both.warnings()).isEmpty();
    }

    @Test
    void wordsThatSayNothingStillDoNotCount() {
        Attribute noise = words("noise", 0, CUSTOMERS, 6, node -> 0);
        assertThat(Calls.run(Methods.LICT, CLEAR_MARKETS.withAttributes(List.of(noise)))
                        .metrics())
                .doesNotContainKey("weight.noise");
    }

    @Test
    void whereLongTextsDisagreeWithAFewLinksTheTextsDecide() {
        Attribute bio = words("bio", 0, CUSTOMERS, 90, node -> node / 4 % 5);
        Detection found = Calls.run(Methods.LICT, CLEAR_MARKETS.withAttributes(List.of(bio)), "communityCount", 5);
        assertThat(found.warnings())
                .singleElement()
                .asString()
                .contains("disagree", "follow the attributes, which are clearer");
        assertThat(Agreement.nmi(
                        Partition.of(NODES, node -> node < CUSTOMERS ? node / 4 % 5 : Partition.NONE),
                        Partition.ofGroups(Dataset.members(found), NODES)))
                .isGreaterThan(0.95);
    }
}
