package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.attributedcommunities.benchmark.Nested;
import org.attributedcommunities.benchmark.Stored;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.attributedcommunities.testing.Stores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Levels in every mode, and as they are stored. */
class TreesTest extends InHarness {
    private static Map<String, Object> write(Object... pairs) {
        return CYPHER.call(
                "lict.write",
                Cypher.with(
                        config("lict", "writeProperty", "c", "communityLabel", "Circle", "maxCommunitySize", 5),
                        pairs));
    }

    @Test
    void everyModeShowsTheSameTreeAndAChildIsToldFromItsSiblings() {
        Stored stored = Stored.load(CYPHER, Nested.of(1).byGroup());
        Map<String, Object> config = stored.config("maxLevels", 3, "writeProperty", "c", "communityLabel", "Circle");
        Map<String, Object> stats = CYPHER.call("lict.write", config);
        assertThat(stats).containsEntry("communityCount", 6L).containsEntry("changes", null);
        Stores.assertWhole(CYPHER);
        assertThat(CYPHER.rows(
                        "CALL lict.stream($config) YIELD node, communityPath RETURN DISTINCT communityPath = node.cPath AS same",
                        Map.of("config", config)))
                .containsExactly(Map.of("same", true));
        List<Map<String, Object>> rows = CYPHER.rows(
                "CALL lict.communities($config) YIELD communityId, level, parentId, size, caption, attributes RETURN * ORDER BY communityId",
                Map.of("config", config));
        assertThat(rows).hasSizeGreaterThanOrEqualTo(6 + 72).isEqualTo(CYPHER.rows("""
        MATCH (c:Circle) OPTIONAL MATCH (c)-[:PARENT_COMMUNITY]->(parent)
        RETURN c.id AS communityId, c.level AS level, parent.id AS parentId, c.size AS size, c.caption AS caption, [name IN c.attributes | name] AS attributes ORDER BY communityId"""));
        assertThat(rows)
                .extracting(row -> row.get("caption"))
                .doesNotHaveDuplicates()
                .allMatch(caption -> caption.toString().startsWith("words="));
        // The topics have the words below 36, and the groups the next 216.
        assertThat(rows)
                .allSatisfy(row -> assertThat(Integer.parseInt(Cypher.listOf(String.class, row.get("attributes"))
                                .get(0)
                                .replace("words=", "")))
                        .isBetween(row.get("parentId") == null ? 0 : 36, row.get("parentId") == null ? 35 : 251));
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(ints = 4)
    void rerunsKeepTheNodesOfEveryLevelAndFollowAnotherDepth(Integer batchSize) {
        run(Groups.CREATE);
        write("batchSize", batchSize);
        run("MATCH (c:Circle) SET c.summary = 'mine'");
        assertThat(write("seedProperty", "c", "batchSize", batchSize))
                .containsEntry("changes", Stores.noChanges())
                .containsEntry("warnings", List.of());
        assertThat(column("MATCH (c:Circle) RETURN c.summary"))
                .hasSizeGreaterThanOrEqualTo(12)
                .containsOnly("mine");
        for (Integer cap : Arrays.asList(2, 8, null, 5)) {
            write("seedProperty", "c", "maxCommunitySize", cap, "batchSize", batchSize);
            Stores.assertWhole(CYPHER);
            assertThat(CYPHER.value("MATCH (c:Circle) WHERE NOT (c)-[:PARENT_COMMUNITY]->() RETURN count(c.summary)"))
                    .isEqualTo(3L);
            assertThat(CYPHER.value("MATCH (p:P) RETURN count(p.cPath)")).isEqualTo(cap == null ? 0L : 36L);
        }
    }

    @Test
    void anotherMethodOrLabelReplacesAWholeTree() {
        run(Groups.CREATE);
        write();
        write("communityLabel", "Team");
        Stores.assertWhole(CYPHER);
        call("cesna", "write", "writeProperty", "c");
        assertThat(column("MATCH (n) WHERE NOT n:P OR n.cPath IS NOT NULL RETURN n"))
                .isEmpty();
    }

    @Test
    void aPathOfTheUsersOwnIsLeftAloneOrRefused() {
        run(Groups.CREATE + ";\nMATCH (p:P) SET p.cPath = '/home/' + p.n");
        write("maxCommunitySize", null, "seedProperty", "c");
        assertThatThrownBy(TreesTest::write).hasMessageContaining("cPath").hasMessageContaining("overwrite");
        assertThat(CYPHER.value("MATCH (p:P) WHERE p.cPath = '/home/' + p.n RETURN count(p)"))
                .isEqualTo(36L);
        write("overwrite", true);
        Stores.assertWhole(CYPHER);
    }

    @Test
    void aParentLinkOfTheUsersOwnSurvives() {
        run(Groups.CREATE);
        write();
        run("MATCH (c:Circle {level: 0}) CREATE (c)-[:PARENT_COMMUNITY]->(:Everything)");
        write("seedProperty", "c");
        assertThat(CYPHER.value("MATCH (:Circle)-->(e:Everything) RETURN count(e)"))
                .isEqualTo(3L);
    }

    @Test
    void aWriteWithoutLevelsRemovesOnlyPathsThatFormATreeAndSaysSo() {
        run(Groups.CREATE);
        call("lict", "write", "writeProperty", "c");
        run(Groups.setting("p.cPath = [p.c, 100 + n % 2]"));
        assertThat(call("lict", "write", "writeProperty", "c")).containsEntry("warnings", List.of());
        assertThat(CYPHER.value("MATCH (p:P) RETURN count(p.cPath)")).isEqualTo(36L);

        run(Groups.setting("p.cPath = [p.c, 100 + n / 6]"));
        assertThat(call("lict", "write", "writeProperty", "c", "overwrite", false)
                        .get("warnings")
                        .toString())
                .contains("'cPath' on 36 nodes", "It was left");
        assertThat(CYPHER.value("MATCH (p:P) RETURN count(p.cPath)")).isEqualTo(36L);
        assertThat(call("lict", "write", "writeProperty", "c").get("warnings").toString())
                .contains("It was removed");
        assertThat(CYPHER.value("MATCH (p:P) RETURN count(p.cPath)")).isEqualTo(0L);
    }

    @Test
    void autoUsesAPathOfTheUsersOwnButNotThatOfAResult() {
        run(Groups.CREATE);
        write();
        run(Groups.setting("p.dPath = '/dept/' + p.city"));
        assertThat(call("lict", "write", "writeProperty", "d", "attributes", "auto")
                        .get("configuration")
                        .toString())
                .contains("dPath")
                .doesNotContain("cPath");
    }

    @ParameterizedTest
    @ValueSource(strings = {"c", "cIds", "cPath"})
    void aNodeThatWasMovedByHandCostsNoCommunityItsIdWhicheverPartIsTheSeed(String seed) {
        run(Groups.CREATE);
        write();
        run(
                "MATCH (c:Circle) SET c.summary = 'mine';\nMATCH (p:P {n: 5}), (q:P {n: 20}) SET p.c = q.c, p.cIds = q.cIds");
        assertThat(write("seedProperty", seed).get("changes")).asInstanceOf(MAP).containsEntry("removed", List.of());
        assertThat(CYPHER.value("MATCH (c:Circle) RETURN count(c.summary) >= 12"))
                .isEqualTo(true);
        Stores.assertWhole(CYPHER);
    }
}
