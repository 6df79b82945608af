package org.attributedcommunities.lict.levels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Nested;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.benchmark.Skewed;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.testing.Calls;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The tree that LICT builds, on arrays. */
class LevelsTest {
    private static Tree tree(Dataset data, Object... pairs) {
        return Tree.of(Calls.run(Methods.LICT, data, pairs).communities());
    }

    private static List<int[]> leaves(Tree tree) {
        return tree.communities().stream()
                .filter(community -> community.children().isEmpty())
                .map(Community::members)
                .toList();
    }

    private static List<int[]> roots(Tree tree) {
        return tree.members().subList(0, tree.rootCount());
    }

    private static void assertChildrenPartTheirParent(Tree tree) {
        for (Community parent : tree.communities()) {
            if (!parent.children().isEmpty()) {
                assertThat(parent.children()).hasSizeGreaterThan(1);
                assertThat(parent.children().stream()
                                .flatMapToInt(child -> Arrays.stream(child.members()))
                                .sorted()
                                .toArray())
                        .isEqualTo(parent.members());
            }
            assertThat(Arrays.stream(parent.scores())).allMatch(score -> score > 0 && score <= 1);
        }
    }

    @Test
    void topicsAreTheRootsAndTheirGroupsTheLeaves() {
        Nested nested = Nested.of(2);
        Tree tree = tree(nested.byGroup(), "maxLevels", 5);
        assertThat(nested.byTopic().nmi(roots(tree))).isGreaterThan(0.95);
        assertThat(nested.byGroup().score(leaves(tree)).f1()).isGreaterThan(0.9);
        assertThat(roots(tree)).containsExactlyElementsOf(roots(tree(nested.byGroup())));
        assertChildrenPartTheirParent(tree);
    }

    @Test
    void smallCommunitiesAroundHubsAreTheLeaves() {
        Dataset data = Skewed.disjoint(10_000).tagged(2);
        assertThat(data.score(leaves(tree(data, "maxLevels", 5))).f1())
                .isGreaterThan(0.85)
                .isGreaterThan(data.score(leaves(tree(data))).f1() + 0.1);
    }

    @Test
    void anEmbeddingFindsLeavesThatFewLinksCannot() {
        Dataset data = Skewed.embedded(3000, 64, 1);
        double withContent = data.score(leaves(tree(data, "maxLevels", 5))).f1();
        assertThat(withContent)
                .isGreaterThan(data.score(leaves(tree(data))).f1())
                .isGreaterThan(data.score(leaves(tree(data.withAttributes(List.of()), "maxLevels", 5)))
                                .f1()
                        + 0.2);
    }

    static Stream<Named<Dataset>> withoutInnerGroups() {
        return Stream.of(
                Named.of("a clique", Shapes.blocks(1, 60, 1, 0, 1)),
                Named.of("cliques", Shapes.blocks(4, 30, 1, 0.01, 1)),
                Named.of("random blocks", Shapes.blocks(4, 150, 0.08, 0.002, 1)),
                Named.of("stars", Shapes.stars(6)),
                Named.of("a dense random graph", Shapes.noise(1)),
                Named.of("a random graph with tags", Planted.random(3000, 1)),
                Named.of(
                        "a sparse random graph",
                        Shapes.blocks(1, 2000, 0.004, 0, 1).withAttributes(List.of())));
    }

    @ParameterizedTest
    @MethodSource("withoutInnerGroups")
    void nothingIsSplitWithoutCause(Dataset data) {
        Detection found = Calls.run(Methods.LICT, data, "maxLevels", 5);
        assertThat(found.communities())
                .isNotEmpty()
                .allMatch(community -> community.children().isEmpty());
        assertThat(found.warnings()).anyMatch(warning -> warning.contains("supports no split"));
    }

    @ParameterizedTest
    @MethodSource("withoutInnerGroups")
    void aCapSplitsAnyShapeAndLosesNoNode(Dataset data) {
        Tree tree = tree(data, "maxCommunitySize", 7);
        assertThat(leaves(tree)).allMatch(leaf -> leaf.length <= 7);
        assertThat(roots(tree)).containsExactlyElementsOf(roots(tree(data)));
        assertChildrenPartTheirParent(tree);
    }

    @Test
    void aDepthThatIsGivenWinsOverTheCapAndSaysSo() {
        Detection found = Calls.run(Methods.LICT, Nested.of(1).byGroup(), "maxLevels", 2, "maxCommunitySize", 10);
        assertThat(found.metrics()).containsEntry("levelCount", 2.0);
        assertThat(found.warnings()).anyMatch(warning -> warning.contains("above the maxCommunitySize of 10"));
    }

    @Test
    void theTreeIsTheSameAtAnyConcurrency() {
        Dataset data = Skewed.disjoint(3000).tagged(1);
        List<List<int[]>> trees = Stream.of(1, 4)
                .map(threads -> Tree.of(
                                Calls.run(Methods.LICT, data, Map.of("maxCommunitySize", 15), Job.unattended(threads))
                                        .communities())
                        .members())
                .toList();
        assertThat(trees.get(0)).containsExactlyElementsOf(trees.get(1));
    }

    @Property(tries = 200, seed = "1")
    void anySmallGraphGetsAWholeTreeUnderAnyCap(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = random.nextInt(2, 80);
        int cap = random.nextInt(1, 20);
        Dataset data = new Dataset(
                "random",
                RandomData.graph(nodes, Math.pow(random.nextDouble(), 3), random.nextBoolean(), seed),
                random.nextBoolean()
                        ? List.of()
                        : List.of(Dataset.categories(
                                "kind", random.ints(nodes, -1, 4).toArray())),
                List.of());
        Tree tree = tree(data, "maxCommunitySize", cap, "preset", random.nextBoolean() ? "paper" : "default");
        assertThat(leaves(tree)).allMatch(leaf -> leaf.length <= cap);
        assertChildrenPartTheirParent(tree);
    }
}
