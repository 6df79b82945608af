package org.attributedcommunities.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.attributedcommunities.demo.Cypher;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A write keeps what the user stored, or says what it replaced. */
class UserDataIT extends WithGroups {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            false # p.cIds = ['admins'] # 'cIds'
            false # p.c = 7, p.cIds = [7], p.cScores = [1.0] # 'cIds' and 'cScores'
            false # p.cAttributes = ['tall'] # 'cAttributes'
            false # p.cRelevance = 3 # 'cRelevance'
            false # p.cOutlierScore = 0.5 # 'cOutlierScore'
            true # p.cScores = 'high' # 'cScores'
            true # p.cIds = [100, 200, 300] # 'cIds'
            true # p.cOutlierOf = [4] # 'cOutlierOf'
            """)
    void namesThatTheCallerNeverGaveAreRefused(boolean besideAResult, String own, String names) {
        if (besideAResult) {
            write();
        }
        server.rows("MATCH (p:P) WHERE p.n > 33 SET " + own);
        Object before = store();
        for (Integer batchSize : new Integer[] {null, 5}) {
            assertThatThrownBy(() -> write("batchSize", batchSize))
                    .hasMessageContainingAll("would replace " + names + " on 2 nodes", "overwrite: true");
            assertThat(store()).isEqualTo(before);
        }
        write("nodes", server.value("MATCH (p:P) WHERE p.n < 24 RETURN collect(elementId(p))"));
        assertThat(write("overwrite", true)).isEqualTo("[]");
        assertThat(server.value(WHOLE)).isEqualTo(36L);
    }

    @Test
    void theNamedPropertyIsReplacedWithAWarningUnlessThatIsForbidden() {
        server.rows("MATCH (p:P) WHERE p.n < 30 SET p.id = p.n");
        Object before = store();
        assertThatThrownBy(() -> write("writeProperty", "id", "overwrite", false))
                .hasMessageContaining("would replace 'id' on 30 nodes");
        assertThat(store()).isEqualTo(before);
        assertThat(write("writeProperty", "id")).contains("'id' held something other", "on 30 nodes");
        assertThat(write("writeProperty", "id", "overwrite", false)).isEqualTo("[]");
        server.rows("MATCH (p:P {n: 3}) SET p.id = 4711");
        assertThat(write("writeProperty", "id")).contains("on 1 nodes");
    }

    @Test
    void aResultWithoutExplanationsIsKnownAsOurOwn() {
        write("topAttributes", 0);
        assertThat(write("overwrite", false)).isEqualTo("[]");
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(ints = 5)
    void anotherScopeKeepsItsResult(Integer batchSize) {
        server.rows("MATCH (p:P) WHERE p.n < 24 SET p:A");
        server.rows("MATCH (p:P) WHERE p.n >= 24 SET p:B");
        Object[] scopeB = {"nodeLabels", "B", "communityLabel", "Team", "batchSize", batchSize};
        write("nodeLabels", "A");
        write(scopeB);
        server.rows("MATCH (p:B {n: 30}), (c:Circle) CREATE (p)-[:FOLLOWS]->(c), (p)-[:MEMBER_OF]->(c)");
        String ofA =
                "MATCH (c:Circle) RETURN [sum(c.size), sum(COUNT { (c)<-[r]-() WHERE r.score > 0 }), sum(COUNT { (c)<--(:B) })]";
        write(scopeB);
        assertThat(server.value(ofA)).isEqualTo(List.of(24L, 24L, 4L));
        server.rows("MATCH (p:A {n: 0}) REMOVE p:A SET p:B");
        write(scopeB);
        assertThat(server.value(ofA)).isEqualTo(List.of(23L, 23L, 4L));
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(ints = 1)
    void additionsStayWithACommunityThatPersistsAndAreReportedWhenItGoes(Integer batchSize) {
        write();
        server.rows("""
                MATCH (p:P {n: 0})-[r]->(c:Circle) SET c.note = 'mine', r.checked = true
                CREATE (:Staff)-[:MEMBER_OF]->(c), (:Staff)-[:MEMBER_OF {score: 1.0}]->(c), (c)-[:SEE]->(c)""");
        assertThat(write("seedProperty", "c", "batchSize", batchSize)).isEqualTo("[]");
        assertThat(server.value(
                        "MATCH (:Staff)-->(c {note: 'mine'})<-[{checked: true}]-(), (c)-[:SEE]->() RETURN count(*)"))
                .isEqualTo(2L);
        assertThat(write("batchSize", batchSize))
                .contains("1 earlier community nodes", "of your own", "seedProperty", "a membership that ended");
        assertThat(server.value("MATCH (n:Staff|Circle) RETURN [count(n), count(n.note)]"))
                .isEqualTo(List.of(5L, 0L));
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(ints = 5)
    void inFormat1TooOnlyOurOwnMembershipsAreReplaced(Integer batchSize) throws IOException {
        Cypher.statements(Files.readString(Path.of("src", "test", "resources", "released", "format-1.cypher")))
                .forEach(server::rows);
        server.rows("MATCH (c:Circle) CREATE (:Staff)-[:MEMBER_OF]->(c), (:Staff)-[:MEMBER_OF {score: 1.0}]->(c)");
        assertThat(write("relationshipTypes", "R", "seedProperty", "c", "overwrite", false, "batchSize", batchSize))
                .isEqualTo("[]");
        assertThat(server.value("MATCH (:Staff)-[r:MEMBER_OF]->(:Circle) RETURN count(r)"))
                .isEqualTo(6L);
        assertThat(server.value("MATCH (:P)-[r:MEMBER_OF]->() RETURN [count(r), count(r.membershipType)]"))
                .isEqualTo(List.of(36L, 36L));
    }

    @Test
    void aSeededWriteDoesNotInheritTheNodesOfAnotherScope() {
        server.rows("MATCH (p:P) WHERE p.n < 24 SET p:A");
        server.rows("MATCH (p:P) WHERE p.n >= 24 SET p:B");
        write("nodeLabels", "B");
        assertThat(write("nodeLabels", "A")).contains("out of scope now", "its own communityLabel");
        server.rows("MATCH (c:Circle) SET c.note = 'about A'");
        assertThat(write("nodeLabels", "B", "seedProperty", "c"))
                .contains("2 earlier community nodes (id 0, 1) carried");
        assertThat(server.value("MATCH (c:Circle) RETURN count(c.note)")).isEqualTo(0L);
    }

    @Test
    @Tag(Server.VERSION_DEPENDENT)
    void theLabelCanChangeUnderAConstraintOnAllCommunityNodes() {
        server.rows("CREATE CONSTRAINT once FOR (c:_AttributedCommunity) REQUIRE (c.writeProperty, c.id) IS UNIQUE");
        try {
            write("communityLabel", "Team");
            assertThat(write()).isEqualTo("[]");
            assertThat(server.value(WHOLE)).isEqualTo(36L);
            assertThat(server.value("MATCH (c:Team) RETURN count(c)")).isEqualTo(0L);
        } finally {
            server.rows("DROP CONSTRAINT once");
        }
    }

    @Test
    void anEmptyScopeDeletesNothing() {
        write();
        server.rows("CREATE (n:Nobody) DELETE n");
        Object before = store();
        assertThat(write("nodeLabels", "Nobody")).contains("no nodes");
        assertThat(write("nodes", List.of(), "batchSize", 5)).contains("no nodes");
        assertThat(store()).isEqualTo(before);
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(ints = 5)
    @Tag(Server.VERSION_DEPENDENT)
    void communityIdsMayBeConstrainedToBeUnique(Integer batchSize) {
        server.rows("CREATE CONSTRAINT once FOR (c:Circle) REQUIRE c.id IS UNIQUE");
        try {
            write();
            server.rows("MATCH (c:Circle {id: 0}) SET c.note = 'mine', c:Starred CREATE (:Staff)-[:MEMBER_OF]->(c)");
            assertThat(write("communityCount", 2, "batchSize", batchSize)).contains("(id 0) carried");
            assertThat(server.value(WHOLE)).isEqualTo(36L);
            assertThat(
                            server.rows(
                                    "MATCH (c:Circle) RETURN c.note IS NULL AND NOT c:Starred AND c.size = COUNT { (c)--() } AS fresh"))
                    .containsExactly(Map.of("fresh", true), Map.of("fresh", true));
        } finally {
            server.rows("DROP CONSTRAINT once");
        }
    }
}
