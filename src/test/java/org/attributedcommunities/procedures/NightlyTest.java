package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.attributedcommunities.testing.Stores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a job meets from its second night on. */
class NightlyTest extends InHarness {
    private static final String THREE_RINGS = """
        UNWIND range(0, 29) AS n CREATE (:P {n: n, city: ['Oslo', 'Rome', 'Lima'][n / 10]});
        MATCH (a:P), (b:P) WHERE a.n < b.n AND a.n / 10 = b.n / 10 CREATE (a)-[:R]->(b)""";

    private static Map<String, Object> night(String method, Object... pairs) {
        Map<String, Object> keys = Map.of(
                "nodeLabels", "P",
                "attributes", List.of(),
                "seedProperty", "c",
                "writeProperty", "c",
                "communityLabel", "Circle");
        return CYPHER.call(method + ".write", Cypher.with(keys, pairs));
    }

    private static Map<String, Object> changes(String method, Object... pairs) {
        return Stores.lists(night(method, pairs).get("changes"));
    }

    private static void addRing(int first) {
        run(
                "UNWIND range(" + first + ", " + (first + 9) + ") AS n CREATE (p:P {n: n})"
                        + " WITH collect(p) AS ring UNWIND ring AS a UNWIND ring AS b WITH a, b WHERE a.n < b.n CREATE (a)-[:R]->(b)");
    }

    @Test
    void aRingThatFormsWithinASegmentIsANewCommunity() {
        run("""
        UNWIND range(0, 1999) AS n CREATE (p:P {n: n}) WITH collect(p) AS all
        UNWIND all AS a UNWIND range(1, 3) AS k WITH all, a, abs(sin(a.n * 12.9898 + k * 78.233) * 43758.5453) % 1 AS u
        WITH a, all[a.n / 500 * 500 + toInteger(500 * u ^ 3)] AS b WHERE a <> b CREATE (a)-[:R]->(b)""");
        long next = (Long) night("cesna").get("communityCount");
        run("MATCH (a:P), (b:P) WHERE 400 <= a.n < 408 AND a.n < b.n < 408 CREATE (a)-[:R]->(b)");
        assertThat(changes("cesna")).containsEntry("created", List.of(next));
        assertThat(column("MATCH (p:P) WHERE " + next + " IN p.cIds RETURN p.n"))
                .contains(400L, 401L, 402L, 403L, 404L, 405L, 406L, 407L)
                .hasSizeLessThan(10);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aNewTopicIsANewCommunityAlsoIfAssignHasPlacedItElsewhere(boolean placed) {
        run("""
        UNWIND range(0, 999) AS n
        WITH n, split(['cat dog mouse fur paw tail', 'bank loan rate debt bond cash', 'moon orbit rocket star comet sun',
                       'gene cell protein virus enzyme blood', 'goal match league coach team ball'][n % 5], ' ') AS words
        CREATE (p:P {n: n, text: reduce(s = '', k IN [0, 1, 2, 3] | s + ' ' + words[(n / 5 + k * (1 + n / 30)) % 6])})
        WITH collect(p) AS all UNWIND all AS a UNWIND [1, 7, 31] AS step WITH a, all[(a.n + 5 * step) % 1000] AS b CREATE (a)-[:R]->(b)""");
        List<Object> text = List.of(Map.of("property", "text", "type", "text"));
        night("lict", "attributes", text);
        addRing(1000);
        run("""
        MATCH (p:P) WHERE p.n >= 1000 SET p.text = 'quantum qubit entanglement photon';
        MATCH (a:P {n: 1000}), (b:P {n: 0}) CREATE (a)-[:R]->(b)""");
        if (placed) {
            assertThat(CYPHER.call("communities.assign.write", Map.of("nodeLabels", "P", "communityProperty", "c")))
                    .containsEntry("unassignedCount", 0L);
        }
        assertThat(changes("lict", "attributes", text))
                .containsEntry("created", List.of(5L))
                .containsEntry("movedNodeCount", placed ? 10L : 0L);
        assertThat(column("MATCH (p:P {c: 5}) RETURN p.n / 10")).hasSize(10).containsOnly(100L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "lict"})
    void aRingOrAMemberWithoutLinksIsRemoved(String method) {
        run(THREE_RINGS);
        night(method);
        Object other = CYPHER.value("MATCH (p:P) WHERE p.c = 1 RETURN min(p.n)");
        run("MATCH (p:P)-[r:R]-() WHERE p.c = 2 OR p.n = " + other + " DELETE r");
        assertThat(changes(method)).isEqualTo(Stores.changes(List.of(), List.of(2L), List.of(1L), 11));
    }

    @Test
    void aFewDeletedDepotsMoveNextToNoOther() {
        run("""
        UNWIND range(0, 799) AS n
        CREATE (p:P {n: n, site: point({latitude: 40 + (n * n * 37 + n * 7919) % 1009 / 100.0, longitude: (n * n * 101 + n * 104729) % 1013 / 70.0})})
        WITH collect([p, p.site, p.n]) AS all UNWIND all AS a
        CALL (a, all) {
          UNWIND all AS b WITH b WHERE b[2] <> a[2] ORDER BY point.distance(a[1], b[1]) * (1 + (a[2] * 31 + b[2] * b[2] * 17) % 23) LIMIT 3
          WITH a[0] AS from, b[0] AS to CREATE (from)-[:R]->(to)
        }""");
        Object[] keys = {"attributes", List.of("site"), "maxCommunitySize", 30};
        night("lict", keys);
        run("MATCH (p:P) WHERE p.n % 67 = 5 DETACH DELETE p");
        Map<String, Object> changes = changes("lict", keys);
        assertThat((Long) changes.get("movedNodeCount")).isLessThanOrEqualTo(6);
        assertThat(changes).containsEntry("created", List.of());
    }

    @Test
    void aRetiredIdIsNeverUsedAgainEvenAfterANightWithoutCommunities() {
        run(THREE_RINGS);
        night("cesna");
        run("MATCH (p:P {c: 2}) DETACH DELETE p");
        assertThat(changes("cesna")).containsEntry("removed", List.of(2L));
        addRing(30);
        assertThat(changes("cesna")).containsEntry("created", List.of(3L));

        run("MATCH (p:P) DETACH DELETE p;\nCREATE (:P {n: 0})-[:R]->(:P {n: 1})");
        assertThat(changes("cesna")).containsEntry("removed", List.of(0L, 1L, 3L));
        assertThat(night("cesna", "nodeLabels", null)).containsEntry("nodeCount", 2L);
        addRing(40);
        assertThat(changes("cesna")).containsEntry("created", List.of(4L));
        assertThat(column("MATCH (n) WHERE NOT n:P RETURN n.id")).containsExactly(4L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "lict"})
    void anEmptyFeedChangesNothingUnlessOverwriteSaysSo(String method) {
        run(THREE_RINGS);
        night(method);
        run("MATCH (c:Circle) SET c.caseId = 'case ' + c.id");
        Map<String, Object> row = night(method, "links", List.of());
        assertThat(row).containsEntry("changes", Stores.noChanges()).containsEntry("nodePropertiesWritten", 0L);
        assertThat(row.get("warnings").toString()).contains("leaves the stored result as it is", "overwrite: true");
        assertThat(column("MATCH (c:Circle) RETURN c.caseId")).hasSize(3).doesNotContainNull();
        Stores.assertWhole(CYPHER);
        assertThat(changes(method, "links", List.of(), "overwrite", true))
                .containsEntry("removed", List.of(0L, 1L, 2L));
        assertThat(column("MATCH (n) WHERE n:Circle OR n.c IS NOT NULL RETURN n"))
                .isEmpty();
    }

    @Test
    void aCaptionIsRenewedOnceItIsFalseUnlessItWasEdited() {
        run(THREE_RINGS + ";\nMATCH (p:P) SET p.tags = CASE WHEN p.n >= 20 THEN ['wool, raw'] ELSE [] END");
        addRing(30);
        run("MATCH (p:P) WHERE p.n >= 30 SET p.city = 'Kyiv'");
        Object[] keys = {"attributes", List.of("city", "tags")};
        String captions = "MATCH (p:P)-->(c:Circle) WHERE p.n % 10 = 0 RETURN c.caption ORDER BY p.n";
        night("lict", keys);
        Object both = column(captions).get(2);
        assertThat(both).asString().contains("city=Lima", "wool, raw");
        run("""
        MATCH (:P {n: 30})-->(c:Circle) SET c.caption = 'mine';
        MATCH (p:P) SET p.city = ['Bern', 'Oslo', 'Lima', 'Riga'][p.n / 10];
        MATCH (p:P) WHERE p.n / 10 = 2 SET p.tags = p.tags + 'silk'""");
        night("lict", keys);
        assertThat(column(captions)).containsExactly("city=Bern", "city=Oslo", both, "mine");
        run("MATCH (p:P) SET p.tags = [tag IN p.tags WHERE tag = 'silk']");
        night("lict", keys);
        assertThat(column(captions).get(2))
                .asString()
                .contains("city=Lima", "silk")
                .doesNotContain("wool");
    }

    @Test
    void aCaptionOfNamesLastsWhileThoseAreMembers() {
        run(THREE_RINGS + ";\nMATCH (p:P) SET p.name = 'Name ' + (100 + p.n)");
        night("lict");
        String captions = "MATCH (c:Circle) RETURN c.caption ORDER BY c.id";
        List<Object> first = column(captions);
        run(
                "MATCH (p:P {c: 0})-->(c:Circle) WHERE c.caption STARTS WITH p.name DETACH DELETE p;\n"
                        + "MATCH (p:P {c: 1})-->(c:Circle) WHERE c.caption STARTS WITH p.name MATCH (p)-[r:R]-() WITH r LIMIT 5 DELETE r");
        night("lict");
        assertThat(column(captions)).doesNotContain(first.get(0)).contains(first.get(1), first.get(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "lict"})
    void aNodeThatWasMovedByHandStaysWhileItIsPinned(String method) {
        run(Groups.CREATE);
        night(method, "attributes", "auto");
        run("MATCH (p:P {n: 5}), (q:P {n: 20}) SET p.c = q.c, p.fixed = 'TRUE', q.fixed = false");
        String stays = "MATCH (p:P {n: 5}), (q:P {n: 20}) RETURN p.cIds = q.cIds";
        for (int inertia : new int[] {1, 0}) {
            assertThat(changes(method, "pinProperty", "fixed", "inertia", inertia))
                    .containsEntry("movedNodeCount", 0L);
            assertThat(CYPHER.value(stays)).isEqualTo(true);
            Stores.assertWhole(CYPHER);
        }
        assertThat(changes(method)).containsEntry("movedNodeCount", 1L);
    }

    @Test
    void aNodeThatIsMovedByHandInATreeJoinsALeafAndIsCounted() {
        run(Groups.CREATE);
        Object[] keys = {"maxCommunitySize", 8, "pinProperty", "fixed"};
        night("lict", keys);
        Object target = CYPHER.value("MATCH (p:P {n: 5}), (q:P {n: 20}) SET p.c = q.c, p.fixed = true RETURN p.c");
        Map<?, ?> changes = (Map<?, ?>) night("lict", keys).get("changes");
        assertThat(Cypher.listOf(Map.class, changes.get("details")))
                .filteredOn(detail -> target.equals(detail.get("id")))
                .<Object>map(detail -> detail.get("joined"))
                .containsExactly(1L);
        assertThat(CYPHER.value("MATCH (p:P {n: 5})-->(leaf:Circle) RETURN [p.c, leaf.size > 1]"))
                .isEqualTo(List.of(target, true));
    }

    @Test
    void aMistypedSeedUsesNoIdAgain() {
        run(THREE_RINGS);
        night("lict");
        assertThat(changes("lict", "seedProperty", "cc"))
                .containsEntry("created", List.of(3L, 4L, 5L))
                .containsEntry("removed", List.of(0L, 1L, 2L));
    }

    @Test
    void pinsThatCannotWorkSaySo() {
        run(Groups.CREATE + ";\nMATCH (p:P) SET p.fixed = p.n < 12");
        assertThat(warnings("lict", "pinProperty", "fixed", "inertia", 2))
                .contains("pinProperty has no effect without seedProperty", "inertia has no effect");
        assertThat(night("lict", "pinProperty", "fixed", "attributes", "auto")
                        .get("configuration")
                        .toString())
                .containsOnlyOnce("fixed");
        assertThat(night("lict", "pinProperty", "fixd").get("warnings").toString())
                .contains("none is pinned", "'fixed'");
        assertThatThrownBy(() -> night("lict", "pinProperty", "city"))
                .hasMessageContaining("must be true, false or absent");
        assertThatThrownBy(() -> night("lict", "inertia", -1)).hasMessageContaining("inertia");
    }
}
