package org.attributedcommunities.explain.report;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.store.result.StoredCommunity;
import org.attributedcommunities.testing.RandomData;

class SamplingTest {
    private static final int NODES = 30;

    private static List<StoredCommunity> randomCommunities(Random random) {
        return IntStream.range(0, 6)
                .mapToObj(id -> new StoredCommunity(
                        id,
                        "" + id,
                        0,
                        Tree.NO_PARENT,
                        random.ints(1 + random.nextInt(NODES), 0, NODES)
                                .distinct()
                                .sorted()
                                .toArray()))
                .toList();
    }

    @Property(seed = "1", tries = 100)
    void membersGetTheLargestEqualShareThatFits(@ForAll long seed, @ForAll @IntRange(min = 6, max = 150) int room) {
        List<StoredCommunity> communities = randomCommunities(new Random(seed));
        IntUnaryOperator listed = most -> communities.stream()
                .mapToInt(community -> Math.min(most, community.members().length))
                .sum();
        int each = new Extent(6, room, 1).membersEach(communities, room + 1);
        assertThat(listed.applyAsInt(each)).isLessThanOrEqualTo(room);
        assertThat(each == Integer.MAX_VALUE || listed.applyAsInt(each + 1) > room)
                .isTrue();
    }

    @Property(seed = "1", tries = 50)
    void tiesAreThePlainCounts(@ForAll long seed) {
        Random random = new Random(seed);
        List<StoredCommunity> communities = randomCommunities(random);
        GraphBuilder edges = new GraphBuilder(NODES, true);
        IntStream.range(0, 80)
                .forEach(edge -> edges.add(random.nextInt(NODES), random.nextInt(NODES), 1 + random.nextInt(3)));
        Graph graph = edges.build(RandomData.JOB);
        List<RelatedCommunities> ties = RelatedCommunities.of(communities, graph, RandomData.JOB);
        for (int a = 0; a < communities.size(); a++) {
            IntSet inside = new IntOpenHashSet(communities.get(a).members());
            double volume = inside.intStream().mapToDouble(graph::strength).sum();
            List<Page.Tie> overlaps = new ArrayList<>();
            List<Page.Tie> links = new ArrayList<>();
            for (int b = 0; b < communities.size(); b++) {
                IntSet other = new IntOpenHashSet(communities.get(b).members());
                long shared = inside.intStream().filter(other::contains).count();
                double weight = IntStream.range(0, graph.slotCount())
                        .filter(slot -> inside.contains(graph.source(slot))
                                && other.contains(graph.target(slot))
                                && !inside.contains(graph.target(slot)))
                        .mapToDouble(graph::weight)
                        .sum();
                if (a != b && shared > 0) {
                    overlaps.add(new Page.Tie(b, (double) shared));
                }
                if (weight > 0) {
                    links.add(new Page.Tie(b, Page.rounded(weight / volume)));
                }
            }
            assertThat(ties.get(a).overlaps()).containsExactlyInAnyOrderElementsOf(overlaps);
            assertThat(ties.get(a).links())
                    .containsExactlyInAnyOrderElementsOf(links)
                    .isSortedAccordingTo(Comparator.comparingDouble(tie -> -tie.amount()));
        }
    }
}
