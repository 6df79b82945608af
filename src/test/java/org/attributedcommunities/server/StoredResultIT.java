package org.attributedcommunities.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.Stores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every procedure reads a stored result by one rule, and knows it from the user's own properties. */
class StoredResultIT extends WithGroups {
    private static final String TREE =
            " YIELD communityId, level, parentId, size RETURN [level, communityId, parentId, size] AS row ORDER BY row";

    private static List<Object> column(String query, Map<String, Object> config) {
        return server.rows(query, config).stream()
                .map(row -> row.values().iterator().next())
                .toList();
    }

    private static Map<String, Object> stored(String property, Object... pairs) {
        return Cypher.with(Map.of("nodeLabels", "P", "communityProperty", property), pairs);
    }

    private static Map<String, Object> evaluate(String property, Object... pairs) {
        return server.call("communities.evaluate", stored(property, pairs));
    }

    private static List<Object> recommended() {
        return column(
                "CALL communities.profile({nodeLabels: 'P'}) YIELD attribute, recommended WHERE recommended RETURN attribute ORDER BY attribute",
                Map.of());
    }

    /** The ids 0 and 1 stand on both levels, for other nodes. */
    @ParameterizedTest
    @ValueSource(strings = {"[g, [1, 1, 0][g]]", "[[1, 1, 0][g], g]"})
    void eachLevelOfAnotherToolHasCommunitiesOfItsOwn(String levels) {
        server.rows(Groups.setting("p.levels = " + levels + ", p.broad = [1, 1, 0][g]"));
        assertThat(column("CALL communities.explain($config)" + TREE, stored("levels")))
                .hasToString("[[0, 0, null, 12], [0, 1, null, 24], [1, 0, 1, 12], [1, 1, 1, 12], [1, 2, 0, 12]]");
        assertThat((String) server.call("communities.report", stored("levels")).get("html"))
                .contains("\"communities\":5,\"levels\":2");

        Map<String, Object> broadest = evaluate("levels", "truthProperty", "broad");
        assertThat(broadest)
                .containsEntry("communityCount", 2L)
                .containsEntry("f1", 1.0)
                .containsEntry("modularity", evaluate("broad").get("modularity"));
        assertThat(broadest.get("warnings").toString()).contains("2 levels", "broadest");
        assertThat(evaluate("levels", "level", 1, "truthProperty", "city"))
                .containsEntry("communityCount", 3L)
                .containsEntry("f1", 1.0)
                .containsEntry("warnings", List.of());
        assertThat(evaluate("broad", "truthProperty", "levels")).containsEntry("f1", 1.0);
        assertThatThrownBy(() -> evaluate("levels", "level", 2)).hasMessageContaining("only the levels 0 to 1");
        assertThatThrownBy(() -> evaluate("broad", "level", 1)).hasMessageContaining("no levels");

        assertThat(server.call("lict.stats", config("seedProperty", "levels"))
                        .get("warnings")
                        .toString())
                .contains("only level 0 keeps its ids");
    }

    /** As with Leiden, one node leaves its fellows on the way up. */
    @Test
    void levelsThatNestOnlyNearlyKeepTheirCommunitiesWhole() {
        server.rows(Groups.setting("p.levels = [n / 6, CASE n WHEN 0 THEN 2 ELSE g END]"));
        assertThat(column("CALL communities.explain($config)" + TREE, stored("levels")))
                .hasSize(9)
                .contains(List.of(1L, 0L, 0L, 6L));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"1; 12; 5", "[1]; 12; 5", "[-1, 1]; 12; 5", "[3, -1]; 11; 5"})
    void oneOddListChangesOnlyItsOwnNode(String odd, long broad, long fine) {
        server.rows(Groups.setting("p.levels = CASE n WHEN 20 THEN " + odd + " ELSE [n / 6, g] END"));
        assertThat(column("CALL communities.explain($config)" + TREE, stored("levels")))
                .hasSize(9)
                .contains(Arrays.asList(0L, 1L, null, broad), List.of(1L, 3L, 1L, fine));
    }

    @Test
    void listsThatOverlapAreNoLevels() {
        server.rows(Groups.setting(
                "p.two = [g, 10 + n % 2], p.some = CASE WHEN n % 12 = 0 THEN [g, (g + 1) % 3] ELSE [g] END"));
        assertThat(evaluate("two")).containsEntry("communityCount", 5L).containsEntry("warnings", List.of());
        assertThat(column("CALL communities.explain($config)" + TREE, stored("some")))
                .hasToString("[[0, 0, null, 13], [0, 1, null, 13], [0, 2, null, 13]]");
    }

    @Test
    void ourOwnTreeIsExplainedAndScoredAsItWasFound() {
        server.rows("MATCH (p:P) WHERE p.n > 28 DETACH DELETE p");
        write("maxCommunitySize", 7);
        server.rows("MATCH (p:P) SET p.copy = p.cPath, p.leaf = p.cPath[-1]");
        List<Object> found = column("CALL lict.communities($config)" + TREE, config("maxCommunitySize", 7));
        assertThat(server.value("MATCH (p:P) RETURN count(DISTINCT size(p.cPath))"))
                .isNotEqualTo(1L);
        for (String path : List.of("cPath", "copy")) {
            assertThat(column("CALL communities.explain($config)" + TREE, stored(path)))
                    .isEqualTo(found);
        }
        assertThat(column("CALL communities.explain($config)" + TREE, stored("c")))
                .isEqualTo(found.subList(0, 3));
        long deepest = (Long) server.value("MATCH (p:P) RETURN max(size(p.cPath)) - 1");
        for (String name : List.of("c", "cIds", "cPath", "copy")) {
            assertThat(evaluate(name)).containsEntry("communityCount", 3L);
            assertThat((Double) evaluate(name, "level", deepest).get("modularity"))
                    .isCloseTo((Double) evaluate("leaf").get("modularity"), within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"c", "cIds"})
    void aNodeThatWasMovedByHandIsMovedForEveryProcedure(String name) {
        write();
        server.rows("MATCH (p:P {n: 5}), (q:P {n: 20}) SET p.c = q.c");
        assertThat(column("CALL communities.explain($config) YIELD size RETURN size", stored(name)))
                .containsExactly(13L, 12L, 11L);
        assertThat((String) server.call("communities.report", stored(name)).get("html"))
                .contains("\"size\":13");
        assertThat((Double) evaluate(name, "truthProperty", "city").get("f1")).isLessThan(1);
    }

    @Test
    void aResultAnswersWhyWhoElseAndHowSure() {
        write("stabilityRuns", 2);
        assertThat(server.value("MATCH (c:Circle) RETURN min(c.stability) > 0.9"))
                .isEqualTo(true);
        server.rows("MATCH (p:P {n: 5}), (q:P {n: 20}) SET p.c = q.c");
        assertThat(column(
                        "CALL communities.inspect($config) YIELD node, fit, differences WHERE fit < 0.5 RETURN [node.n, [d IN differences WHERE d.attribute = 'city']]",
                        stored("c")))
                .containsExactly(List.of(5L, List.of(Map.of("attribute", "city", "value", "Oslo", "typical", "Rome"))));
        assertThat(column("""
        MATCH (p:P {n: 30}) CALL focusco.stream({nodeLabels: 'P', attributes: ['city', 'age'], exemplars: [p]}) YIELD node, resemblance
        RETURN node.city ORDER BY resemblance DESC LIMIT 12""", Map.of())).containsOnly("Lima");
    }

    @Test
    void theIdsStandInForAPropertyThatWasDropped() {
        write();
        server.rows("MATCH (p:P) REMOVE p.c");
        assertThat(evaluate("cIds")).containsEntry("communityCount", 3L);
        assertThat(evaluate("c").get("warnings").toString()).contains("No node in scope has");
        assertThat(server.call("lict.stats", config("seedProperty", "c"))).containsEntry("changes", Stores.noChanges());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p.groupIds = [500 + n % 2]",
                "p.groupIds = [7 + n % 3, 20]",
                "p.groupIds = [500 + n % 2], p.groupScores = [0.7]",
                "p.groupIds = ['admins'], p.groupPath = [3, n]"
            })
    void theUsersOwnListsBesideTheSeedAreNoPartOfIt(String own) {
        server.rows(Groups.setting("p.group = 7 + g, " + own));
        assertThat(server.call("lict.stats", Cypher.with(Groups.config("lict"), "seedProperty", "group")))
                .containsEntry("changes", Stores.noChanges())
                .containsEntry("warnings", List.of());
    }

    @Test
    void autoLeavesOutWhatOtherToolsComputedFromTheLinks() {
        server.rows(Groups.setting(String.join(
                ", ",
                "p.modularity_class = [2, 0, 1][g]",
                "p.communities = [[17, 4], [52, 4], [80, 9]][g]",
                "p.hierarchy = [10 + n / 6, g]",
                "p.lpaCommunity = 90 + 7 * g",
                "p.slpa = CASE WHEN n % 12 = 0 THEN [40 + g, 40 + (g + 1) % 3] ELSE [40 + g] END",
                "p.Eccentricity = 3 + g",
                "p.ClosenessCentrality = 0.2 + g / 10.0",
                "p.AverageShortestPathLength = 2.5 + g",
                "p.page_rank = 0.5 + g",
                "p.degree = 1 + g",
                "p.courses = CASE WHEN n % 3 = 0 THEN [100 + g, 200 + n % 2] ELSE [100 + g] END")));
        server.rows("MATCH (p:P) SET p.reach = sqrt(COUNT { (p)--() })");
        // This degree is an academic one: it has nothing to do with the number of links.
        List<Object> own = List.of("active", "age", "city", "courses", "degree", "tags");
        assertThat(recommended()).isEqualTo(own);
        assertThat(server.rows("CALL communities.profile({nodeLabels: 'P', attributes: 'reach'})")
                        .toString())
                .contains("measure of the links");
        assertThat(server.value(
                        "CALL lict.stats({nodeLabels: 'P'}) YIELD configuration RETURN configuration.attributes"))
                .isEqualTo(own);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Other {writeProperty: 'd'", "Other {writeProperty: 'c'", "Circle {writeProperty: 'd'"})
    void aPlacingDoesNotDependOnTheCommunityNodesOfOtherResults(String other) {
        write();
        // Its one link leads to Oslo, and all its values to Rome.
        server.rows("MATCH (q:P {n: 5}) CREATE (q)-[:R]->(:P {n: 100, city: 'Rome', age: 41, tags: ['t1']})");
        String placing =
                "CALL communities.assign.stream($config) YIELD communityId, scores RETURN [communityId, scores]";
        Map<String, Object> config = Cypher.with(Groups.config("lict"), "communityProperty", "c");
        List<Object> alone = column(placing, config);
        assertThat(((List<?>) alone.get(0)).get(0)).isEqualTo(server.value("MATCH (p:P {n: 20}) RETURN p.c"));
        server.rows("UNWIND range(1, 100) AS id CREATE (:_AttributedCommunity:" + other + ", id: id, size: 9000})");
        assertThat(column(placing, config)).isEqualTo(alone);
    }
}
