package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Captions, shares and explanations, from the methods and from communities.explain. */
class ReadableResultsTest extends InHarness {
    @BeforeEach
    void create() {
        CYPHER.rows(Groups.CREATE);
    }

    private static void set(String assignments) {
        CYPHER.rows(Groups.setting(assignments));
    }

    /** The rows of a procedure, in the order of the groups. */
    private static List<Map<String, Object>> rows(String procedure, Map<String, Object> config) {
        return CYPHER.rows("CALL " + procedure + """
                ($config) YIELD communityId, members, conductance, caption, attributes, relevance, insideShares, outsideShares
                RETURN communityId, conductance, caption, attributes, relevance, insideShares, outsideShares, [m IN members | m.n] AS members
                ORDER BY members[0] / 12""", Map.of("config", config));
    }

    private static List<Map<String, Object>> communities(String method, Object... pairs) {
        return rows(method + ".communities", config(method, pairs));
    }

    private static List<Map<String, Object>> explained(String property, Object... pairs) {
        return rows("communities.explain", Cypher.with(Map.of("communityProperty", property), pairs));
    }

    private static List<String> names(Map<String, Object> row) {
        return Cypher.listOf(String.class, row.get("attributes"));
    }

    private static List<String> captions(List<Map<String, Object>> rows) {
        return rows.stream().map(row -> (String) row.get("caption")).toList();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void sharesCountTheHoldersInsideAndOutside(String method) {
        set("p.city = CASE n WHEN 13 THEN 'Oslo' WHEN 7 THEN null ELSE p.city END");
        Map<String, Object> oslo = communities(method, "attributes", "city").get(0);
        List<Long> members = Cypher.listOf(Long.class, oslo.get("members"));
        long inside =
                members.stream().filter(n -> n == 13 || (n < 12 && n != 7)).count();
        assertThat(oslo)
                .containsEntry("caption", "city=Oslo")
                .containsEntry("insideShares", List.of(inside / (double) members.size()))
                .containsEntry("outsideShares", List.of((12 - inside) / (36.0 - members.size())));
    }

    @Test
    void aNameWithoutAValueHasTheSharesOfTheCommonestOne() {
        List<Map<String, Object>> rows = communities("focusco", "focusWeights", Map.of("age", 2, "active", 1));
        assertThat(rows.get(0))
                .containsEntry("caption", "age in [20, 40), active")
                .containsEntry("insideShares", List.of(1.0, 1.0));
        assertThat(rows.get(1))
                .containsEntry("attributes", List.of("age", "active"))
                .containsEntry("outsideShares", List.of(0.0, 0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "lict"})
    void neighbouringBinsReadAsOneRangeAlsoWhenWritten(String method) {
        Object[] keys = {"attributes", Map.of("property", "n", "bins", 6), "writeProperty", "c"};
        assertThat(communities(method, keys))
                .allSatisfy(row -> assertThat(row)
                        .containsEntry("insideShares", List.of(1.0))
                        .containsEntry("outsideShares", List.of(0.0)))
                .extracting(row -> names(row).get(0))
                .containsExactly("n in [0, 12)", "n in [12, 24)", "n in [24, 35]");
        call(method, "write", keys);
        assertThat(CYPHER.value("MATCH (p:P {n: 0}) RETURN p.cAttributes")).isEqualTo(new String[] {"n in [0, 12)"});
    }

    @ParameterizedTest
    @MethodSource("methods")
    void anEmbeddingTakesOnePlaceAfterTheReadableAttributes(String method) {
        set("p.embedding = [d IN range(1, 96) | sin(d * d * (g + 1.0)) + 0.001 * sin(d * 17.0 * (n + 1))]");
        Object[] keys = method.equals("focusco")
                ? new Object[] {
                    "attributes", List.of("embedding", "city"), "focusWeights", Map.of("city", 1, "embedding", 3)
                }
                : new Object[] {"attributes", List.of("embedding", "city")};
        assertThat(communities(method, keys)).hasSize(3).allSatisfy(row -> {
            assertThat(names(row)).hasSize(2).endsWith("embedding");
            assertThat(Cypher.listOf(Double.class, row.get("relevance")))
                    .isSortedAccordingTo(Comparator.reverseOrder());
            assertThat(row)
                    .containsEntry("insideShares", List.of(1.0, 1.0))
                    .containsEntry("outsideShares", List.of(0.0, 0.0));
            assertThat((String) row.get("caption")).matches("city=\\w+");
        });
        assertThat(((Map<?, ?>) call(method, "stats", keys).get("attributeRelevance")).keySet())
                .noneMatch(name -> name.toString().contains("["));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void placesAreAlikeAcrossTheDateLine(String method) {
        set(
                "p.city = point({latitude: [-17, 60, 42][g] + n % 3 / 10.0, longitude: [179.9 * (n % 2 * 2 - 1), 11, 12][g]})");
        assertThat(members(method, "attributes", "city")).isEqualTo(Groups.TRUTH);
        assertThat(communities(method, "attributes", "city").get(0))
                .containsEntry("insideShares", List.of(1.0))
                .containsEntry("outsideShares", List.of(0.0))
                .extractingByKey("caption")
                .asString()
                .matches("city near 16.9°S 180°[EW] ±\\d\\d km");
    }

    @Test
    void pointsInAPlaneAreRecommendedAndNamedByTheirCentre() {
        set("p.spot = point({x: 1e7 + 100 * g + n % 2, y: 0})");
        assertThat(CYPHER.call("communities.profile", Map.of("attributes", "spot")))
                .containsEntry("type", "point")
                .containsEntry("recommended", true);
        assertThat(captions(communities("cesna", "attributes", "spot")))
                .first()
                .isEqualTo("spot near (10000000.5, 0) ±0.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "lict"})
    void topicsComeBeforeFillerAndStopWordsNever(String method) {
        run("""
                UNWIND range(36, 107) AS n CREATE (:P {n: n});
                MATCH ()-[r]->() DELETE r;
                MATCH (a:P), (b:P) WHERE a.n / 36 = b.n / 36 AND b.n - a.n IN [1, 2, 3, 5, 8, 13, 21] CREATE (a)-[:R]->(b)""");
        set(
                "p.note = [['oars', 'keel'], ['malt', 'hops'], ['wax', 'hive']][n / 36][n % 2] + CASE WHEN n < 36 OR n % 3 = 0 THEN ' is what she wrote of in her diary' ELSE ' item' END");
        set("p.note = replace(p.note, 'oars', CASE n WHEN 0 THEN 'oar' ELSE 'oars' END)");
        assertThat(names(communities(method, "attributes", Map.of("property", "note", "type", "text"))
                        .get(0)))
                .startsWith("note=keel", "note=oars")
                .isSubsetOf("note=keel", "note=oars", "note=wrote", "note=diary");
        assertThat(explanations(method, "attributes", Map.of("property", "note", "stopWords", List.of("oar"))))
                .contains("note=keel")
                .doesNotContain("note=oars");
    }

    @ParameterizedTest
    @ValueSource(strings = {"note=kilns", "note=kiln", "note=the", "note"})
    void aCallMayStillNameAnySpellingAStopWordOrAWholeSentence(String concerned) {
        set(
                "p.note = CASE g WHEN 0 THEN 'one of the kilns is a new kiln' ELSE 'nothing to say about it in ' + p.city END");
        Object note = concerned.equals("note") ? "note" : Map.of("property", "note", "type", "text");
        assertThat(names(communities("acm", "attributes", note, "concernedAttributes", concerned)
                        .get(0)))
                .contains(concerned);
    }

    @Test
    void withoutATellingAttributeTheLeadingMembersGiveTheName() {
        set("p.id = p.city");
        assertThat(captions(communities("lict", "attributes", List.of()))).containsExactly("Oslo", "Rome", "Lima");
        set("p.name = '<b>' + n, p.city = null, p.coin = n % 2 = 0");
        assertThat(communities("lict", "attributes", "coin"))
                .allSatisfy(row -> assertThat(row.get("caption"))
                        .isEqualTo(Cypher.listOf(Long.class, row.get("members")).stream()
                                .limit(3)
                                .map(n -> "<b>" + n)
                                .collect(Collectors.joining(", "))));
        set("p.name = null, p.id = 'k' + n, p.password = 'secret'");
        assertThat(communities("lict", "attributes", List.of()))
                .allSatisfy(row -> assertThat(row).containsEntry("caption", "Community " + row.get("communityId")));
    }

    @Test
    void captionsAreShortAndDistinct() {
        set("p.city = null, p.team = CASE g WHEN 2 THEN reduce(s = '', i IN range(1, 99) | s + '😀') ELSE 'red' END");
        assertThat(captions(communities("lict", "attributes", "team")))
                .doesNotHaveDuplicates()
                .contains("team=red")
                .allSatisfy(caption -> assertThat(caption)
                        .startsWith("team=")
                        .hasSizeLessThanOrEqualTo(60)
                        .isEqualTo(new String(caption.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8)));
    }

    @Test
    void aKeptNodeKeepsItsCaptionAndALostEditIsReported() {
        Object[] write = {"attributes", "city", "writeProperty", "c", "communityLabel", "Circle"};
        Map<String, Object> seeded = Cypher.with(config("lict", write), "seedProperty", "c");
        String stored = "MATCH (c:Circle) RETURN c.caption ORDER BY c.caption";
        call("lict", "write", write);
        assertThat(call("lict", "write", write)).containsEntry("warnings", List.of());
        assertThat(column(stored)).containsExactly("city=Lima", "city=Oslo", "city=Rome");
        run("""
                MATCH (c:Circle {caption: 'city=Oslo'}) SET c.caption = 'city=Rome';
                MATCH (:P {n: 12})-->(c:Circle) REMOVE c.caption, c.writtenCaption""");
        CYPHER.call("lict.write", seeded);
        assertThat(column(stored))
                .satisfiesExactly(
                        caption -> assertThat(caption).isEqualTo("city=Lima"),
                        caption -> assertThat(caption).isEqualTo("city=Rome"),
                        caption -> assertThat(caption).asString().startsWith("city=Rome #"));
        assertThat(call("lict", "write", write).get("warnings").toString()).contains("1 earlier community nodes");
        assertThat(column(stored)).containsExactly("city=Lima", "city=Oslo", "city=Rome");
    }

    @Test
    void explainDescribesAStoredResultAsItsMethodDid() {
        call("lict", "write", "writeProperty", "c");
        List<Map<String, Object>> found = communities("lict");
        List<Map<String, Object>> stored = explained("c");
        for (String column : List.of(
                "communityId", "conductance", "caption", "attributes", "relevance", "insideShares", "outsideShares")) {
            assertThat(stored.stream().map(row -> row.get(column)))
                    .as(column)
                    .hasSize(3)
                    .isEqualTo(found.stream().map(row -> row.get(column)).toList());
        }
    }

    @Test
    void explainTakesAnyIdsAndSegmentsThatIgnoreTheLinks() {
        set("p.segment = CASE WHEN n < 34 THEN ['even', 'odd'][n % 2] END, p.plan = ['free', 'paid'][n % 2]");
        assertThat(explained("segment", "topAttributes", 1))
                .extracting(row -> row.get("communityId") + ": " + row.get("attributes"))
                .containsExactlyInAnyOrder("even: [plan=free]", "odd: [plan=paid]");
        set("p.both = [g, 10 + n % 2], p.day = date({year: 2020 + g})");
        assertThat(explained("both"))
                .extracting(row -> row.get("communityId"))
                .containsExactlyInAnyOrder(0L, 1L, 2L, 10L, 11L);
        assertThat(explained("both", "minCommunitySize", 13)).hasSize(2);
        assertThat(explained("day", "attributes", "city").get(0))
                .containsEntry("communityId", LocalDate.of(2020, 1, 1))
                .containsEntry("caption", "city=Oslo");
        assertThatThrownBy(() -> explained("segmnt")).hasMessageContaining("Did you mean 'segment'?");
    }

    @Test
    void explainFindsWhatMarksALoneSegmentAndNothingForTheWholeScope() {
        set("p.vip = CASE WHEN n % 6 = 0 THEN 'yes' END, p.one = 1");
        run(
                "UNWIND range(36, 199) AS n CREATE (:P {n: n}); \nMATCH (p:P) SET p.tier = CASE WHEN p.vip IS NULL THEN 't' + p.n % 2 ELSE 'gold' END");
        assertThat(captions(explained("vip"))).singleElement().asString().startsWith("tier=gold");
        assertThat(names(explained("one", "attributes", List.of("age", "tags")).get(0)))
                .isEmpty();
    }

    @Test
    void longIdsAreShownByTheirEnds() {
        set("p.segment = 'https://data.example.org/a/long/path/to/the/segments/' + g");
        assertThat(captions(explained("segment", "attributes", List.of())))
                .first()
                .asString()
                .startsWith("Community …")
                .endsWith("segments/0");
    }
}
