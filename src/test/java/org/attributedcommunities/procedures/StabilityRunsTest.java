package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** stabilityRuns as a caller meets it. */
class StabilityRunsTest extends InHarness {
    private static final String STORED = "MATCH (c:Circle) RETURN c.stability ORDER BY c.id";

    private static List<Map<String, Object>> rows(String method, Object... pairs) {
        return CYPHER.rows("CALL " + method + ".communities($config)", Map.of("config", config(method, pairs)));
    }

    private static List<Object> stabilities(List<Map<String, Object>> rows) {
        return rows.stream().map(row -> row.get("stability")).toList();
    }

    private static String write(String method, Object... pairs) {
        Map<String, Object> keys =
                config(method, "seedProperty", "c", "writeProperty", "c", "communityLabel", "Circle");
        return CYPHER.call(method + ".write", Cypher.with(keys, pairs))
                .get("warnings")
                .toString();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void rowsAndCommunityNodesGainTheFigureAndNothingElseChanges(String method) {
        run(Groups.CREATE);
        List<Map<String, Object>> plain = rows(method);
        List<Map<String, Object>> tested = rows(method, "stabilityRuns", 5);
        assertThat(stabilities(plain)).hasSize(3).containsOnlyNulls();
        assertThat(stabilities(tested)).allMatch(value -> (Double) value > 0.9 && (Double) value <= 1);
        for (int i = 0; i < plain.size(); i++) {
            assertThat(Cypher.with(tested.get(i), "stability", 0)).isEqualTo(Cypher.with(plain.get(i), "stability", 0));
        }
        write(method, "stabilityRuns", 5);
        assertThat(column(STORED)).isEqualTo(stabilities(tested));
    }

    @Test
    void pinnedCommunitiesDoNotVouchForThemselves() {
        run(Groups.CREATE + ";\n" + Groups.setting("p.c = n % 3, p.pinned = true"));
        assertThat(stabilities(rows("lict", "seedProperty", "c", "pinProperty", "pinned", "stabilityRuns", 5)))
                .hasSize(3)
                .allMatch(value -> (Double) value < 0.1);
    }

    @Test
    void everyLevelOfATreeIsFoundAgain() {
        run("""
        UNWIND range(0, 39) AS n CREATE (:P {n: n}) WITH count(*) AS created MATCH (a:P), (b:P)
        WHERE a.n < b.n AND (a.n / 10 = b.n / 10 OR a.n / 20 = b.n / 20 AND a.n % 10 = b.n % 10) CREATE (a)-[:R]->(b)""");
        List<Map<String, Object>> tree =
                rows("lict", "attributes", List.of(), "communityCount", 2, "maxLevels", 2, "stabilityRuns", 5);
        assertThat(stabilities(tree)).hasSize(6).allMatch(value -> (Double) value > 0.9);
    }

    @Test
    void attributesAloneAreEnough() {
        run(Groups.NODES);
        assertThat(stabilities(rows("lict", "stabilityRuns", 5, "attributes", List.of("city", "age"))))
                .hasSize(3)
                .allMatch(value -> (Double) value > 0.9);
    }

    @Test
    void aWriteWithoutTheKeyRemovesOursAndLeavesTheUsers() {
        run(Groups.CREATE);
        write("lict", "stabilityRuns", 1);
        assertThat(write("lict", "stabilityRuns", 1, "seedProperty", null)).doesNotContain("your own");
        run("MATCH (c:Circle {id: 0}) SET c.stability = 0.25");
        assertThat(write("lict", "stabilityRuns", 1)).contains("1 community nodes have a 'stability' of your own");
        assertThat(write("lict", "overwrite", true)).doesNotContain("your own");
        assertThat(column(STORED)).containsExactly(0.25, null, null);
        write("lict", "stabilityRuns", 1, "overwrite", true);
        assertThat(column(STORED)).doesNotContain(0.25).doesNotContainNull();
        run("MATCH (c:Circle {id: 0}) SET c.stability = 0.25");
        assertThat(write("lict", "seedProperty", null)).contains("1 earlier community nodes");
    }

    @Test
    void modesThatCannotShowItWarnAndTheEstimateCountsIt() {
        run(Groups.CREATE);
        assertThat(warnings("lict", "stabilityRuns", 5)).contains("stabilityRuns has no effect");
        assertThat(write("lict", "stabilityRuns", 5, "communityLabel", null)).contains("stabilityRuns has no effect");
        assertThat((Long) call("lict", "estimate", "stabilityRuns", 5).get("bytesMax"))
                .isGreaterThan((Long) call("lict", "estimate").get("bytesMax"));
        assertThatThrownBy(() -> rows("lict", "stabilityRuns", 101))
                .hasMessageContaining("stabilityRuns must be an integer from 0 to 100");
    }
}
