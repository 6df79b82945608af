package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.api.BeforeEach;

/** The base of tests that store a result for the three groups, add nodes and place them. */
abstract class WithNewNodes extends InHarness {
    @BeforeEach
    void create() {
        run(Groups.CREATE);
    }

    static void store(String method, Object... pairs) {
        CYPHER.call(
                method + ".write",
                Cypher.with(config(method, "writeProperty", "c", "communityLabel", "Circle"), pairs));
    }

    static void add(int number, Map<String, Object> properties, Integer... neighbours) {
        CYPHER.rows(
                "CREATE (p:P {n: $n}) SET p += $properties WITH p MATCH (q:P) WHERE q.n IN $others CREATE (p)-[:R]->(q)",
                Map.of("n", number, "properties", properties, "others", List.of(neighbours)));
    }

    static Map<String, Object> assign(Object... pairs) {
        return CYPHER.call("communities.assign.write", Cypher.with(config("lict", "communityProperty", "c"), pairs));
    }

    static Object of(int node, String property) {
        return CYPHER.value("MATCH (p:P {n: " + node + "}) RETURN [value IN [] + p." + property + " | value]");
    }

    static void assertWith(int node, int member) {
        assertThat(of(node, "c")).as("node %d", node).isNotNull().isEqualTo(of(member, "c"));
    }
}
