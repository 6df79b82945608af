package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.attributedcommunities.testing.Stores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A digest changes with the members, their values and the links among them, and with nothing else. */
class DigestTest extends InHarness {
    private static final List<Object> ATTRIBUTES = List.of(
            "city",
            "age",
            "tags",
            Map.of("property", "bio", "type", "text"),
            "embedding",
            Map.of("relationshipType", "HAS", "property", "name"));

    private static final String STORED = "MATCH (c:Circle) RETURN c.digest ORDER BY c.id";

    private static void create() {
        run(Groups.CREATE + """
        ;
        MATCH (p:P) SET p.bio = 'likes the ' + ['sea', 'hills', 'town'][p.n / 12], p.embedding = [i IN range(0, 9) | toFloat(i % 3 + p.n / 12)]
        CREATE (p)-[:HAS]->(:Skill {name: 's' + p.n / 12});
        MATCH ()-[r:R]->() SET r.w = 0.3""");
    }

    private static Map<String, Object> keys(String method, Object... pairs) {
        return Cypher.with(
                config(method, "attributes", ATTRIBUTES, "relationshipTypes", "R", "relationshipWeightProperty", "w"),
                pairs);
    }

    private static Map<String, Object> write(String method, Object... pairs) {
        return CYPHER.call(
                method + ".write",
                Cypher.with(
                        keys(method, "seedProperty", "c", "writeProperty", "c", "communityLabel", "Circle"), pairs));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void rowsShowWhatIsStored(String method) {
        create();
        write(method);
        assertThat(CYPHER.rows(
                        "CALL " + method
                                + ".communities($config) YIELD communityId, digest RETURN digest ORDER BY communityId",
                        Map.of(
                                "config",
                                keys(
                                        method,
                                        "attributes",
                                        IntStream.range(0, 6)
                                                .mapToObj(i -> ATTRIBUTES.get(5 - i))
                                                .toList()))))
                .extracting(row -> row.get("digest"))
                .hasSize(3)
                .doesNotHaveDuplicates()
                .isEqualTo(column(STORED));
    }

    /** The groups whose digests the query and a rerun change. */
    private static List<Integer> changedBy(String query) {
        String ofGroups = "MATCH (p:P)-->(c:Circle) WHERE p.n IN [1, 14, 25] RETURN c.digest ORDER BY p.n";
        List<Object> before = column(ofGroups);
        run(query);
        write("lict");
        List<Object> after = column(ofGroups);
        return IntStream.range(0, 3)
                .filter(i -> !before.get(i).equals(after.get(i)))
                .boxed()
                .toList();
    }

    @Test
    void itChangesOnlyWithItsOwnCommunity() {
        create();
        write("lict");
        assertThat(changedBy("MATCH (p:P) SET p.note = 'no attribute', p.age = toFloat(p.age)"))
                .isEmpty();
        assertThat(changedBy("MATCH (a:P {n: 3}), (b:P {n: 30}) CREATE (a)-[:R {w: 0.7}]->(b)"))
                .isEmpty();
        assertThat(changedBy("MATCH (p:P {n: 3}) SET p.bio = p.bio + ' and a word of its own'"))
                .containsExactly(0);
        assertThat(changedBy("MATCH (p:P {n: 15}) SET p.age = 1000")).containsExactly(1);
        assertThat(changedBy("MATCH (p:P {n: 15}) SET p.embedding = p.embedding[..9] + 0.1"))
                .containsExactly(1);
        assertThat(changedBy("MATCH (:P {n: 27})-->(s:Skill) SET s.name = 'other'"))
                .containsExactly(2);
        assertThat(
                        changedBy(
                                "MATCH (a:P {n: 3}), (b:P {n: 4}) WITH a, b, a.tags AS tags SET a.tags = b.tags, b.tags = tags"))
                .containsExactly(0);
        assertThat(changedBy("MATCH (:P {n: 28})-[r:R]->() WITH r LIMIT 1 SET r.w = 0.4"))
                .containsExactly(2);
        assertThat(changedBy("MATCH (:P {n: 16})-[r:R]->() WITH r LIMIT 1 DELETE r"))
                .containsExactly(1);
        assertThat(changedBy("MATCH (p:P {n: 7}) DETACH DELETE p")).containsExactly(0);
    }

    @ParameterizedTest
    @CsvSource({"cesna,,", "lict,,", "lict, 8,", "lict, 8, 1"})
    void placingLeavesWhatTheNextRunComputesWhicheverAttributesItGoesBy(String method, Integer cap, Integer batchSize) {
        create();
        write(method, "maxCommunitySize", cap);
        List<Object> before = column(STORED);
        run("""
        MATCH (a:P {n: 1}), (b:P {n: 14})
        CREATE (x:P {n: 100, city: 'Oslo', bio: 'new'})-[:R {w: 2}]->(a), (y:P {n: 101, city: 'Oslo'})-[:R {w: 0.1}]->(x),
               (y)-[:R {w: 0.5}]->(a), (y)-[:HAS]->(:Skill {name: 's0'}), (:P {n: 102, age: 41})<-[:R {w: 1}]-(b)""");
        Map<String, Object> placing = Cypher.with(
                keys("lict", "communityProperty", "c", "attributes", List.of("city")), "batchSize", batchSize);
        assertThat(CYPHER.call("communities.assign.write", placing)).containsEntry("unassignedCount", 0L);
        List<Object> placed = column(STORED);
        assertThat(placed).isNotEqualTo(before).containsAnyElementsOf(before);
        CYPHER.call(
                "communities.assign.write",
                Cypher.with(placing, "nodes", column("MATCH (p:P) WHERE p.n >= 100 RETURN elementId(p)")));
        assertThat(column(STORED)).isEqualTo(placed);
        assertThat(write(method, "maxCommunitySize", cap == null ? null : 10, "inertia", 100))
                .containsEntry("changes", Stores.noChanges());
        assertThat(column(STORED)).isEqualTo(placed);
    }

    @Test
    void aDeletedNodeLeavesTheDigestsAroundOtherPopularNeighboursAsExplainShows() {
        run("""
        UNWIND range(0, 3) AS event CREATE (e:Event) WITH e, event
        UNWIND range(0, 39) AS i CREATE (:Guest {n: 40 * event + i, party: event})-[:AT]->(e)""");
        String keys = "nodeLabels: 'Guest', via: 'Event', attributes: []";
        String explained = "CALL communities.explain({" + keys + ", communityProperty: 'party'})"
                + " YIELD communityId, digest RETURN digest ORDER BY communityId";
        List<Object> before = column(explained);
        assertThat(column("CALL lict.communities({" + keys + "}) YIELD digest RETURN digest"))
                .containsExactlyInAnyOrderElementsOf(before);
        run("MATCH (guest:Guest {n: 0}) DETACH DELETE guest");
        assertThat(column(explained)).doesNotContain(before.get(0)).containsAll(before.subList(1, 4));
    }

    @Test
    void aDigestOfTheUsersOwnIsLeftUnlessOverwriteSaysOtherwise() {
        create();
        write("lict");
        run("MATCH (c:Circle {id: 0}) SET c.digest = 'weekly'");
        assertThat(write("lict").get("warnings").toString()).contains("1 community nodes have a 'digest' of your own");
        run("MATCH (a:P {c: 0}) WITH a LIMIT 1 CREATE (:P {n: 100})-[:R {w: 1}]->(a)");
        CYPHER.call("communities.assign.write", keys("lict", "communityProperty", "c"));
        assertThat(column(STORED)).containsOnlyOnce("weekly");
        write("lict", "overwrite", true);
        assertThat(column(STORED)).doesNotContain("weekly").doesNotContainNull();
        run("MATCH (c:Circle {id: 0}) SET c.digest = 'weekly'");
        assertThat(write("lict", "seedProperty", null).get("warnings").toString())
                .contains("1 earlier community nodes");
    }

    /** As the release before stored them. */
    @Test
    void communityNodesWithoutADigestGetOneAndKeepEverythingElse() {
        create();
        write("lict");
        List<Object> digests = column(STORED);
        run("MATCH (c:Circle) SET c.summary = 'mine' REMOVE c.digest, c._digestOf, c._highestId");
        run("MATCH (a:P {c: 0}) WITH a LIMIT 1 CREATE (:P {n: 100})-[:R {w: 1}]->(a)");
        CYPHER.call("communities.assign.write", keys("lict", "communityProperty", "c"));
        assertThat(column(STORED)).containsOnlyNulls();
        assertThat(write("lict")).containsEntry("changes", Stores.noChanges());
        assertThat(column(STORED)).doesNotContainNull().endsWith(digests.get(1), digests.get(2));
        assertThat(column("MATCH (c:Circle) RETURN c.summary")).containsOnly("mine");
    }
}
