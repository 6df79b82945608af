package org.attributedcommunities.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.attributedcommunities.demo.Cypher;
import org.junit.jupiter.api.Test;

/** How many communities a call gives, on the kinds of graph where that is hardest. */
class CountsIT extends WithGroups {
    @Test
    void lictUsesTheAttributesOfATwoModeGraph() {
        server.rows("""
                UNWIND range(0, 29) AS n CREATE (s:Shop {n: n}) WITH collect(s) AS shops
                UNWIND range(0, 299) AS n CREATE (b:Buyer {n: n, taste: 't' + n % 3})
                WITH * UNWIND [0, 1, 2] AS k WITH b, shops[b.n % 3 * 10 + (b.n / 3 + k * (1 + b.n / 30 % 3)) % 10] AS s
                CREATE (b)-[:BUYS]->(s)""");
        Map<String, Object> stats = server.call(
                "lict.stats", Map.of("nodeLabels", List.of("Buyer", "Shop"), "attributes", List.of("taste")));
        assertThat(stats).containsEntry("communityCount", 3L);
        assertThat(stats.get("metrics").toString()).contains("weight.taste=1.0");
    }

    @Test
    void cesnaFillsACountWithGroupsAroundThoseThatItFound() {
        server.rows("""
                UNWIND range(0, 119) AS n CREATE (m:Member {n: n}) WITH collect(m) AS all UNWIND all AS a UNWIND all AS b
                WITH a, b WHERE a.n < b.n AND (a.n / 10 = b.n / 10 OR (a.n / 40 = b.n / 40 AND a.n % 10 = b.n % 10))
                CREATE (a)-[:KNOWS]->(b)""");
        Map<String, Object> keys = Map.of("nodeLabels", "Member", "attributes", List.of(), "writeProperty", "c");
        assertThat(server.call("cesna.write", keys)).containsEntry("communityCount", 12L);
        server.call("cesna.write", Cypher.with(keys, "communityCount", 15));
        assertThat(server.value("""
                MATCH (m:Member) UNWIND m.cIds AS id WITH id, count(*) AS size ORDER BY size DESC RETURN collect(size)"""))
                .isEqualTo(List.of(40L, 40L, 40L, 10L, 10L, 10L, 10L, 10L, 10L, 10L, 10L, 10L, 10L, 10L, 10L));
    }
}
