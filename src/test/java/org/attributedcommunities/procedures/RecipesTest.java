package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.InHarness;
import org.attributedcommunities.testing.KnowledgeGraph;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The recipes for a graph that grows. */
class RecipesTest extends InHarness {
    /** The rows of each statement. */
    private static List<List<Map<String, Object>>> recipe(String name, Map<String, Object> parameters)
            throws IOException {
        return Cypher.statements(Files.readString(Path.of("cypher", name + ".cypher"))).stream()
                .map(statement -> CYPHER.rows(statement, parameters))
                .toList();
    }

    @AfterEach
    void dropConstraints() {
        column("SHOW CONSTRAINTS YIELD name").forEach(name -> CYPHER.rows("DROP CONSTRAINT " + name));
    }

    private static List<Object> dueTonight() throws IOException {
        List<Object> due = recipe("09-nightly-refresh", Map.of()).get(1).stream()
                .map(row -> row.get("community"))
                .toList();
        run("MATCH (c:Circle) SET c.summary = 'written' REMOVE c.outdated");
        return due;
    }

    @Test
    void theNightlyJobListsWhatIngestionOrADeletionChangedAndNoMore() throws IOException {
        recipe("01-load-csv", Map.of());
        assertThat(dueTonight()).hasSize(6);
        assertThat(dueTonight()).isEmpty();

        Map<String, Object> arrival = Map.of(
                "id",
                "p200",
                "school",
                "Northgate",
                "age",
                27,
                "skills",
                List.of("guitar"),
                "knows",
                List.of("p0", "p2", "p201"));
        assertThat(recipe(
                                "12-ingestion",
                                Map.of(
                                        "rows",
                                        List.of(arrival, Cypher.with(arrival, "id", "p201", "knows", List.of()))))
                        .get(0))
                .containsExactly(Map.of("placed", 2L, "changed", 1L, "warnings", List.of()));
        List<Object> northgate = column(
                "MATCH (:Person {id: 'p201'})-[:MEMBER_OF]->(c) WHERE c.caption STARTS WITH 'school=Northgate' AND c.size = 38 RETURN c.id");
        assertThat(dueTonight()).hasSize(1).isEqualTo(northgate);

        run("MATCH (p:Person {id: 'p201'}) DETACH DELETE p");
        assertThat(dueTonight()).isEqualTo(northgate);
    }

    @Test
    void theGraphRagTreeHasTheShapesThatItsConsumersRead() throws IOException {
        run(KnowledgeGraph.CREATE);
        run(
                "MATCH (e:__Entity__ {n: 1}) CREATE (e)-[:IN_COMMUNITY]->(:__Community__ {id: '0-5', level: 0, summary: 'of Leiden'})");
        List<List<Map<String, Object>>> results = recipe("13-graphrag", Map.of());
        assertBuildersShape();
        assertThat(column("MATCH (c:__Community__) RETURN c.summary"))
                .containsOnlyNulls()
                .hasSameSizeAs(results.get(8));
        assertThat(column("MATCH (e)-[:IN_COMMUNITY]->(c) WITH c, count(DISTINCT e.n / 20) AS themes RETURN themes"))
                .hasSize(12)
                .containsOnly(1L);

        List<Map<String, Object>> table = results.get(9);
        assertThat(table).extracting(row -> row.get("community")).doesNotHaveDuplicates();
        assertThat(table)
                .filteredOn(row -> row.get("level").equals(0L))
                .hasSize(3)
                .allMatch(row -> row.get("parent").equals(-1L));
        for (Map<String, Object> parent : table) {
            List<Map<String, Object>> children = table.stream()
                    .filter(row -> row.get("parent").equals(parent.get("community")))
                    .toList();
            assertThat(children)
                    .extracting(row -> row.get("community"))
                    .containsExactlyInAnyOrderElementsOf(Cypher.listOf(Object.class, parent.get("children")));
            assertThat(children).allMatch(row -> (Long) row.get("level") == (Long) parent.get("level") + 1);
            assertThat(children.stream().flatMap(row -> Cypher.listOf(String.class, row.get("entity_ids")).stream()))
                    .containsExactlyInAnyOrderElementsOf(
                            children.isEmpty() ? List.of() : Cypher.listOf(String.class, parent.get("entity_ids")));
        }

        run("MATCH (c:__Community__) SET c.summary = 'written'");
        assertThat(recipe("13-graphrag", Map.of()).get(8)).isEmpty();
        List<Object> above = column(
                "MATCH (:__Entity__ {n: 7})-[:IN_COMMUNITY]->()-[:PARENT_COMMUNITY*0..]->(c) RETURN c.id ORDER BY c.level");
        run("MATCH (e:__Entity__ {n: 7}) DETACH DELETE e");
        assertThat(recipe("13-graphrag", Map.of()).get(8))
                .extracting(row -> row.get("id"))
                .isEqualTo(above);
        assertBuildersShape();
    }

    @Test
    void onlyCommunitiesWithOtherMembersAreSummarisedAgainThoughTheTreeDeepensOrItsSizesStay() throws IOException {
        run(KnowledgeGraph.CREATE);
        recipe("13-graphrag", Map.of());

        run("MATCH (c:__Community__) SET c.summary = 'written';\n" + copying("o.n < 12"));
        recipe("13-graphrag", Map.of());
        assertThat(CYPHER.value("MATCH (c:__Community__) RETURN max(c.level)")).isEqualTo(2L);
        assertDueAreThoseOf("e.n < 20");

        run("MATCH (c:__Community__) SET c.summary = 'written';\n" + copying("o.n = 200"));
        assertThat(CYPHER.call(
                        "communities.assign.write", Map.of("nodeLabels", "__Entity__", "communityProperty", "topic")))
                .containsEntry("communityCount", 1L);
        run("MATCH (e:__Entity__ {n: 201}) DETACH DELETE e");
        recipe("13-graphrag", Map.of());
        assertDueAreThoseOf("e.n = 200");
    }

    private static String copying(String originals) {
        return "MATCH (o:__Entity__) WHERE " + originals
                + " CREATE (e:__Entity__ {id: 'copy ' + o.n, n: 1000 + o.n, description: o.description, embedding: o.embedding})-[:RELATED]->(o)";
    }

    private static void assertDueAreThoseOf(String entities) {
        assertThat(column("MATCH (c:__Community__) WHERE c.summary IS NULL RETURN c.id"))
                .containsExactlyInAnyOrderElementsOf(
                        column("MATCH (e)-[:IN_COMMUNITY]->()-[:PARENT_COMMUNITY*0..]->(c) WHERE " + entities
                                + " RETURN DISTINCT c.id"));
    }

    @Test
    void aShallowLeafIsRepeatedForTheBuilder() throws IOException {
        run(KnowledgeGraph.CREATE);
        run("MATCH (e:__Entity__) WHERE 20 <= e.n < 80 DETACH DELETE e");
        recipe("13-graphrag", Map.of());
        assertThat(column("MATCH (e:__Entity__) WHERE e.n IS NOT NULL RETURN DISTINCT size(e.topicPath)"))
                .hasSizeGreaterThan(1);
        assertBuildersShape();
    }

    /** Every entity has one chain, whose ids and levels are those that the Builder derives from its list. */
    private static void assertBuildersShape() {
        assertThat(column("""
        MATCH (e:__Entity__) WHERE e.n IS NOT NULL
        RETURN DISTINCT [size(e.communities) > 1,
          COLLECT { MATCH (e)-[:IN_COMMUNITY]->()-[:PARENT_COMMUNITY*0..]->(c:__Community__) RETURN [c.level, c.id] ORDER BY c.level }
          = [i IN range(0, size(e.communities) - 1) | [i, toString(i) + '-' + toString(e.communities[i])]]]""")).containsExactly(List.of(true, true));
        assertThat(column("MATCH (e:__Entity__) WHERE e.n IS NOT NULL RETURN DISTINCT size(e.communities)"))
                .hasSize(1);
    }
}
