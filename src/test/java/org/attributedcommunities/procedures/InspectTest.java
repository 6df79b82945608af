package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.attributedcommunities.benchmark.Skewed;
import org.attributedcommunities.benchmark.Stored;
import org.attributedcommunities.benchmark.WrongLabels;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Asking why a node is in its stored community. */
class InspectTest extends WithNewNodes {
    private static List<Map<String, Object>> inspect(Object... pairs) {
        return CYPHER.rows("""
        CALL communities.inspect($config) YIELD node, communityId, fit, insideShare, neighbours, attributes, differences, alternativeId, warnings
        RETURN node.n AS n, communityId, fit, insideShare, [m IN neighbours | m.n] AS neighbours, attributes, differences, alternativeId, warnings
        ORDER BY fit, n""", Map.of("config", Cypher.with(config("lict", "communityProperty", "c"), pairs)));
    }

    private static List<Object> nodes(Integer... numbers) {
        return column("MATCH (p:P) WHERE p.n IN " + List.of(numbers) + " RETURN elementId(p)");
    }

    private static Map<String, Object> differs(String attribute, Object value, Object typical) {
        return Map.of("attribute", attribute, "value", value, "typical", typical);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aNodeInTheWrongCommunityFitsWorstAndItsRowSaysWhy(boolean listed) {
        run(Groups.setting("p.c = 'team ' + CASE WHEN n = 2 THEN 1 ELSE g END"));
        List<Map<String, Object>> rows = inspect("nodes", listed ? nodes(2, 20) : null);
        assertThat(rows).hasSize(listed ? 2 : 36);
        assertThat(rows.get(0))
                .containsEntry("n", 2L)
                .containsEntry("communityId", "team 1")
                .containsEntry("alternativeId", "team 0")
                .containsEntry("neighbours", List.of(17L))
                .containsEntry("insideShare", CYPHER.value("RETURN 1.0 / COUNT { (:P {n: 2})--() }"))
                .containsEntry(
                        "differences",
                        List.of(
                                differs("city", "Oslo", "Rome"),
                                differs("age", 22L, 41L),
                                differs("tags", List.of("t0", "x2"), List.of("t1")),
                                differs("active", true, false)));
        assertThat((Double) rows.get(0).get("fit")).isBetween(0.0, 0.2);
        assertThat(rows.subList(1, rows.size())).allSatisfy(row -> {
            assertThat((Double) row.get("fit")).isBetween(0.8, 1.0);
            assertThat(row).containsEntry("differences", List.of());
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "focusco", "acm", "lict"})
    void aMemberHoldsWhatExplainSaysOfItsCommunity(String method) {
        store(method);
        run("MATCH (p:P {n: 20}) SET p.age = 99, p.tags = null");
        List<String> explaining = Cypher.listOf(
                String.class,
                CYPHER.rows(
                                "CALL communities.explain($config) YIELD members, attributes WHERE any(m IN members WHERE m.n = 20) RETURN attributes",
                                Map.of("config", config("lict", "communityProperty", "c")))
                        .get(0)
                        .get("attributes"));
        List<Map<String, Object>> rows = inspect("nodes", nodes(20, 21));
        assertThat(rows.get(0)).containsEntry("n", 20L).containsEntry("differences", List.of(differs("age", 99L, 41L)));
        assertThat(Cypher.listOf(String.class, rows.get(0).get("attributes")))
                .contains("city=Rome")
                .isSubsetOf(explaining)
                .noneMatch(name -> name.startsWith("age") || name.startsWith("tags=t"));
        assertThat(Cypher.listOf(String.class, rows.get(1).get("attributes")))
                .contains("city=Rome", "tags=t1")
                .isSubsetOf(explaining)
                .anyMatch(name -> name.startsWith("age in"));
    }

    @Test
    void aNodeCannotVouchForItself() {
        run(Groups.setting("p.c = CASE WHEN n = 5 THEN 9 ELSE g END, p.tags = p.tags + ['own' + n]"));
        assertThat(inspect().get(0))
                .containsEntry("n", 5L)
                .containsEntry("insideShare", 0.0)
                .containsEntry("alternativeId", 0L);
        assertThat(inspect("minCommunitySize", 2)).hasSize(35);
        assertThat(inspect("minCommunitySize", 2, "nodes", nodes(5)).get(0)).containsEntry("communityId", null);
    }

    @Test
    void anOverlapHasARowForEachCommunityAndATreeOneForTheLeaf() {
        run(Groups.setting("p.c = CASE WHEN n = 0 THEN [0, 1] ELSE [g] END"));
        List<Map<String, Object>> rows = inspect("nodes", nodes(0));
        assertThat(rows).extracting(row -> row.get("communityId")).containsExactly(1L, 0L);
        assertThat(rows).extracting(row -> row.get("alternativeId")).doesNotContain(0L, 1L);
        store("lict", "maxCommunitySize", 4, "overwrite", true);
        for (List<Object> listed :
                Arrays.asList(null, nodes(IntStream.range(0, 36).boxed().toArray(Integer[]::new)))) {
            assertThat(inspect("nodes", listed).stream().map(row -> List.of(row.get("n"), row.get("communityId"))))
                    .containsExactlyInAnyOrderElementsOf(column("MATCH (p:P) RETURN [p.n, p.cPath[-1]]").stream()
                            .map(pair -> Cypher.listOf(Object.class, pair))
                            .toList());
        }
    }

    @Test
    void itKeepsToTheTenantsOfTheWriteUnasked() {
        run(Groups.setting("p.tenant = n % 2"));
        store("lict", "partitionProperty", "tenant");
        assertThat(inspect())
                .isEqualTo(inspect("partitionProperty", "tenant"))
                .allMatch(row -> (Double) row.get("fit") > 0.5);
    }

    @Test
    void withoutEvidenceTheFitIsAHalfAndTooFewFellowMembersAreAWarning() {
        run(Groups.setting("p.c = g")
                + ";\nUNWIND range(1000, 6999) AS n CREATE (:P {n: n, c: n / 500 + 5, city: 'Kyiv'})");
        assertThat(inspect("nodes", nodes(6999), "attributes", List.of()).get(0))
                .containsEntry("fit", 0.5);
        assertThat(inspect("nodes", nodes(6999)).get(0).get("warnings").toString())
                .contains("too few fellow members");
        run("MATCH (p:P {n: 6999}) SET p.c = 1");
        assertThat(inspect("nodes", nodes(6999)).get(0))
                .containsEntry("differences", List.of(differs("city", "Kyiv", "Rome")))
                .containsEntry("warnings", List.of());
    }

    @Test
    void theHeaviestNeighboursComeFirst() {
        run(Groups.setting("p.c = g") + ";\nMATCH (:P {n: 20})-[r]-(q) SET r.w = q.n");
        assertThat(inspect("nodes", nodes(20), "relationshipWeightProperty", "w")
                        .get(0)
                        .get("neighbours"))
                .isEqualTo(column("MATCH (:P {n: 20})--(q) RETURN q.n ORDER BY q.n DESC LIMIT 10"));
    }

    @Test
    void aNodeInNoCommunityOrOutOfScopeIsNamedAsSuch() {
        assertThatThrownBy(() -> inspect("communityProperty", "nowhere", "nodes", nodes(1)))
                .hasMessageContaining("nowhere");
        store("lict");
        add(100, Map.of(), 14, 15);
        Map<String, Object> row = inspect("nodes", nodes(100)).get(0);
        assertThat(row)
                .containsEntry("communityId", null)
                .containsEntry("fit", null)
                .containsEntry("alternativeId", CYPHER.value("MATCH (p:P {n: 14}) RETURN p.c"));
        assertThat(row.get("warnings").toString()).contains("1 of the nodes are in no community");
        assertThatThrownBy(() -> inspect("nodes", nodes(1, 14), "filters", Map.of("P", Map.of("city", "Rome"))))
                .hasMessageContaining("out of scope");
    }

    @Test
    void wrongLabelsFitWorstAtAnyConcurrencyAndWhateverIsRead() {
        Stored stored = Stored.load(CYPHER, Skewed.disjoint(1000).tagged(1));
        WrongLabels labels = WrongLabels.store(stored, 1);
        double[] fits = labels.fits("concurrency", 1);
        assertThat(labels.fits("concurrency", 4)).isEqualTo(fits);
        assertThat(labels.auc(fits)).isGreaterThan(0.97);
        List<String> all = stored.elementIds(
                IntStream.range(0, 1000).filter(node -> node % 10 == 0).toArray());
        double[] some = labels.fits("nodes", all);
        assertThat(IntStream.range(0, 100)
                        .mapToDouble(i -> Math.abs(some[10 * i] - fits[10 * i]))
                        .average()
                        .orElseThrow())
                .isLessThan(0.05);
    }
}
