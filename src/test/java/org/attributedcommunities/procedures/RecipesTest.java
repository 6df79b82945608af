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
        column("SHOW INDEXES YIELD name, type WHERE type <> 'LOOKUP' RETURN name")
                .forEach(name -> CYPHER.rows("DROP INDEX " + name));
    }

    /** A recipe as it stands, or with a tolerance of a tenth. */
    private static List<List<Map<String, Object>>> night(String name, boolean tolerant) throws IOException {
        String script = Files.readString(Path.of("cypher", name + ".cypher"));
        assertThat(script).containsOnlyOnce("0.0 AS tolerance");
        return Cypher.statements(tolerant ? script.replace("0.0 AS tolerance", "0.1 AS tolerance") : script).stream()
                .map(CYPHER::rows)
                .toList();
    }

    private static List<Object> dueTonight() throws IOException {
        return dueTonight(false);
    }

    private static List<Object> dueTonight(boolean tolerant) throws IOException {
        List<Object> due = night("09-nightly-refresh", tolerant).get(1).stream()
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

        run("MATCH (p:Person {id: 'p200'}) SET p.skills = ['guitar', 'chess']");
        assertThat(dueTonight(true)).isEqualTo(northgate);
        for (int night = 1; night <= 5; night++) {
            recipe("12-ingestion", Map.of("rows", List.of(Cypher.with(arrival, "id", "q" + night))));
            assertThat(dueTonight(true)).as("night %d", night).isEqualTo(night < 5 ? List.of() : northgate);
        }
    }

    /** Runs the recipe, and summarises what it lists as the Builder would. The vector of a community is its id. */
    private static List<Object> summarised(boolean tolerant) throws IOException {
        List<List<Map<String, Object>>> results = night("13-graphrag", tolerant);
        List<Object> due = results.get(results.size() - 2).stream()
                .map(row -> row.get("id"))
                .toList();
        CYPHER.rows(
                "MATCH (c:__Community__) WHERE c.id IN $due SET c.summary = 'of ' + c.topic, c.title = 'title', c.embedding = [toFloat(c.topic)]",
                Map.of("due", due));
        assertBuildersShape();
        assertThat(column("""
        MATCH (c:__Community__) WITH c.topic AS topic, collect(c.embedding) AS vectors, collect(DISTINCT c.summary) AS summaries
        RETURN DISTINCT vectors = [[toFloat(topic)]] AND summaries = ['of ' + topic]""")).containsExactly(true);
        return CYPHER.rows("MATCH (c:__Community__) WHERE c.id IN $due RETURN c.topic", Map.of("due", due)).stream()
                .map(row -> row.get("c.topic"))
                .toList();
    }

    private static List<Object> topicsOf(String entities) {
        return column("MATCH (e:__Entity__) WHERE " + entities + " UNWIND e.topicPath AS topic RETURN DISTINCT topic");
    }

    @Test
    void theGraphRagTreeHasTheShapesThatItsConsumersRead() throws IOException {
        run(KnowledgeGraph.CREATE + """
        ;
        MATCH (chunk:Chunk)-->(e) MERGE (d:Document {n: e.n / 10}) CREATE (chunk)-[:PART_OF]->(d);
        UNWIND range(0, 20) AS id
        CREATE (:__Community__ {id: '0-' + id, level: 0, summary: 'of Leiden', title: 'old', embedding: [1.0], community_rank: 99})""");
        List<List<Map<String, Object>>> results = night("13-graphrag", false);
        assertBuildersShape();
        assertThat(column("MATCH (c:__Community__) RETURN coalesce(c.summary, c.embedding)"))
                .containsOnlyNulls()
                .hasSameSizeAs(results.get(results.size() - 2));
        assertThat(column("MATCH (c:__Community__) RETURN DISTINCT [c.level, c.community_rank, c.weight]"))
                .containsOnly(List.of(0L, 2L, 20L), List.of(1L, 8L, 80L));
        assertThat(column("MATCH (:__Entity__ {n: 0})-[:IN_COMMUNITY]->(c) RETURN c.title"))
                .containsExactly("sails");
        assertThat(column("MATCH (e)-[:IN_COMMUNITY]->(c) WITH c, count(DISTINCT e.n / 20) AS themes RETURN themes"))
                .hasSize(12)
                .containsOnly(1L);

        List<Map<String, Object>> table = results.get(results.size() - 1);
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
    }

    @Test
    void eachCommunityIsSummarisedOnceAndAgainOnlyWhenItsDigestChanges() throws IOException {
        run(KnowledgeGraph.CREATE + ";\nMATCH (e:__Entity__) WHERE 20 <= e.n < 80 DETACH DELETE e");
        assertThat(summarised(false)).containsExactlyInAnyOrderElementsOf(topicsOf("true"));
        assertThat(column("MATCH (e:__Entity__) WHERE e.n IS NOT NULL RETURN DISTINCT size(e.topicPath)"))
                .as("a shallow leaf")
                .containsOnly(1L, 2L);
        assertThat(summarised(false)).isEmpty();

        run("MATCH (e:__Entity__ {n: 100}) SET e.description = e.description + ', it is said'");
        assertThat(summarised(true)).containsExactlyInAnyOrderElementsOf(topicsOf("e.n = 100"));

        run(copying("o.n = 200"));
        assertThat(CYPHER.call(
                        "communities.assign.write", Map.of("nodeLabels", "__Entity__", "communityProperty", "topic")))
                .containsEntry("communityCount", 1L);
        run("MATCH (e:__Entity__ {n: 201}) DETACH DELETE e");
        assertThat(summarised(false)).containsExactlyInAnyOrderElementsOf(topicsOf("e.n = 200"));

        run("MATCH (e:__Entity__ {n: 121}) DETACH DELETE e");
        assertThat(summarised(true)).isEmpty();
        run("MATCH (e:__Entity__ {n: 122}) DETACH DELETE e");
        assertThat(summarised(true)).isEqualTo(column("MATCH (e:__Entity__ {n: 120}) RETURN e.topicPath[-1]"));
    }

    @Test
    void summariesOutliveADeeperTreeAndEntitiesNeedNoDescription() throws IOException {
        run(
                KnowledgeGraph.CREATE + ";\nMATCH (e:__Entity__) WHERE e.n >= 60 AND e.n % 80 >= 20 DETACH DELETE e;\n"
                        + "MATCH (e:__Entity__) WHERE 20 <= e.n < 60 DETACH DELETE e;\nMATCH (e:__Entity__) REMOVE e.description");
        assertThat(summarised(false)).hasSize(3);
        run(copying("o.n < 15"));
        assertThat(summarised(false)).containsExactlyInAnyOrderElementsOf(topicsOf("e.n % 1000 < 20"));
        assertThat(CYPHER.value("MATCH (c:__Community__) RETURN max(c.level) > 0"))
                .isEqualTo(true);
    }

    private static Map<String, Object> bestFor(String question, Object embedding) throws IOException {
        return recipe("15-graphrag-search", Map.of("question", question, "embedding", embedding))
                .get(3)
                .get(0);
    }

    @Test
    void aQuestionFindsItsCommunityAndNonsenseScoresLow() throws IOException {
        run(KnowledgeGraph.CREATE);
        Object operas =
                CYPHER.value("MATCH (e:__Entity__ {n: 125}) WITH e, e.embedding AS held DETACH DELETE e RETURN held");
        Object noise = CYPHER.value("RETURN [i IN range(0, 39) | sin(i * i * 5.1)]");
        night("13-graphrag", false);
        Map<String, Object> best = bestFor("Who writes an opera?", operas);
        assertThat(best).containsEntry("caption", "operas");
        double withoutWords = (Double) bestFor("", operas).get("score");
        assertThat((Double) best.get("score")).isGreaterThan(withoutWords);
        assertThat((Double) bestFor("qwzx vbnk", noise).get("score")).isLessThan(withoutWords / 2);
        // As syntax, each would be an error, or would exclude the word.
        for (String question :
                List.of("NOT opera AND", "-opera^ (x:[\"/ {~*? && || !\\", "opera " + "語".repeat(3000))) {
            assertThat(bestFor(question, operas)).as(question).isEqualTo(best);
        }
    }

    private static String copying(String originals) {
        return "MATCH (o:__Entity__) WHERE " + originals
                + " CREATE (e:__Entity__ {id: 'copy ' + o.n, n: 1000 + o.n, description: o.description, embedding: o.embedding})-[:RELATED]->(o)";
    }

    /** Every entity has one chain, whose ids and levels are those that the Builder derives from its list. */
    private static void assertBuildersShape() {
        assertThat(column("""
        MATCH (e:__Entity__) WHERE e.n IS NOT NULL
        RETURN DISTINCT
          COLLECT { MATCH (e)-[:IN_COMMUNITY]->()-[:PARENT_COMMUNITY*0..]->(c:__Community__) RETURN [c.level, c.id] ORDER BY c.level }
          = [i IN range(0, size(e.communities) - 1) | [i, toString(i) + '-' + toString(e.communities[i])]]""")).containsExactly(true);
        assertThat(column("MATCH (e:__Entity__) WHERE e.n IS NOT NULL RETURN DISTINCT size(e.communities)"))
                .hasSize(1);
    }
}
