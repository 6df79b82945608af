package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How stored values are read. */
class AttributesTest extends InHarness {
    @BeforeEach
    void create() {
        CYPHER.rows(Groups.CREATE);
    }

    /** Sets {@code v} on every node from an expression in its number {@code n} and its group {@code g}. */
    private static void set(String expression) {
        CYPHER.rows(Groups.setting("p.v = " + expression));
    }

    private static Object[] only(String entryKeys) {
        return new Object[] {
            "attributes",
            List.of(CYPHER.value("RETURN {property: 'v'" + (entryKeys == null ? "" : ", " + entryKeys) + "}"))
        };
    }

    @Test
    void typesWorkAsStoredAndAreNamedPlainly() {
        assertThat(explanations("cesna"))
                .contains("city=Oslo", "tags=t1", "active")
                .anyMatch(name -> name.startsWith("age in ["));
        assertThat(explanations("acm")).contains("city", "age", "tags=t1", "active");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            toString(g = 1) # # g = 1
            toUpper(toString(g = 1)) # # g = 1
            toString(g + 0.5) # # g + 0.5
            ' ' + g + ' ' # # g
            CASE WHEN n % 2 = 0 THEN g ELSE toFloat(g) END # # g
            toString(date({year: 2020 + g})) # # date({year: 2020 + g})
            '202' + g + '-01-01 10:00:00' # # localdatetime({year: 2020 + g, month: 1, day: 1, hour: 10})
            'P' + (g + 1) + 'D' # # duration({days: g + 1})
            g + ',5' # decimalSeparator: ',' # g + 0.5
            '1.00' + g + ',5' # decimalSeparator: ',' # 1000.5 + g
            '03/04/202' + g # dateFormat: 'd/M/yyyy' # date({year: 2020 + g, month: 4, day: 3})
            'a' + g + '; b;' # separator: ';' # ['a' + g, 'b']
            '[\\'a' + g + '\\', \\'b\\']' # separator: ',' # ['a' + g, 'b']
            '[' + g + '.5, 1]' # separator: ',', type: 'vector' # [g + 0.5, 1.0]
            [toFloat(g), 7.0] # type: 'tags' # [g, 7]
            CASE n WHEN 3 THEN 'N/A' ELSE toString(g) END # # CASE n WHEN 3 THEN null ELSE g END
            CASE n WHEN 3 THEN -1 ELSE g END # missingValues: [-1] # CASE n WHEN 3 THEN null ELSE g END
            CASE n WHEN 3 THEN 0.0 / 0.0 WHEN 4 THEN 1.0 / 0.0 ELSE g END # # CASE WHEN n IN [3, 4] THEN null ELSE g END
            CASE n WHEN 3 THEN '  ' ELSE 'c' + g END # # CASE n WHEN 3 THEN null ELSE 'c' + g END
            g % 2 # type: 'boolean' # g = 1
            CASE n % 12 WHEN 0 THEN 'N/A' WHEN 1 THEN 'Infinity' WHEN 2 THEN toString(34 + g) WHEN 3 THEN '３' + ['４', '５', '６'][g] ELSE 34 + g END # # CASE WHEN n % 12 > 1 THEN 34 + g END
            CASE n % 2 WHEN 0 THEN g + 0.125 ELSE g + ',125' END # decimalSeparator: ',' # g + 0.125
            CASE n % 2 WHEN 0 THEN g = 1 ELSE toString(g = 1) END # # g = 1
            CASE n % 2 WHEN 0 THEN date({year: 2020 + g}) ELSE '202' + g + '-01-01' END # # date({year: 2020 + g})
            CASE WHEN g = 0 THEN 7 ELSE g + ';9' END # separator: ';' # CASE WHEN g = 0 THEN [7] ELSE [g, 9] END
            CASE WHEN g = 0 THEN 7 ELSE 'c' + g END # # CASE WHEN g = 0 THEN '7' ELSE 'c' + g END
            date({year: CASE n WHEN 3 THEN 1900 ELSE 2020 + g END}) # missingValues: '1900-01-01' # CASE WHEN n <> 3 THEN date({year: 2020 + g}) END
            """)
    void untidyValuesGiveTheSameResultAsTidyOnes(String untidy, String keys, String tidy) {
        set(tidy);
        List<Object> expected = List.of(stream("cesna", only(null)), explanations("cesna", only(null)));
        set(untidy);
        assertThat(explanations("cesna", only(keys))).isNotEmpty();
        assertThat(List.of(stream("cesna", only(keys)), explanations("cesna", only(keys))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            toString(100 + g) # type: 'categorical'
            '00' + g # read as codes
            '1.00' + g # decimalSeparator
            'a;b' + g # separator: ';'
            CASE n WHEN 3 THEN 'n/a' ELSE g + '.5' END # missingValues: ['n/a']
            '$' + g # Convert it
            g + '%' # units
            'one two three four five six' + g # type: 'text'
            7 # is constant
            'id' + n # unique to each node
            CASE WHEN n < 2 THEN null ELSE g END # missing on 2 of 36
            """)
    void aDoubtfulReadingDrawsAWarning(String values, String expected) {
        set(values);
        assertThat(warnings("cesna", only(null))).contains("'v'", expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            g + ',5' # # decimalSeparator
            '03/04/202' + g # # dateFormat
            CASE n WHEN 3 THEN 'about 5' ELSE toString(g) END # # 'about 5'
            CASE n WHEN 3 THEN 'x' ELSE g END # # a number
            CASE n WHEN 3 THEN date() ELSE g END # # a date
            CASE n WHEN 3 THEN ['x'] ELSE 'x' END # # a list of strings
            CASE n WHEN 3 THEN [1.5] ELSE [1.5, 2.5] END # # two lengths
            CASE n WHEN 3 THEN '1.5' ELSE '2,5' END # decimalSeparator: ',' # '1.5'
            (28 + g) + '/02/2021' # dateFormat: 'd/M/yyyy' # is no date in the dateFormat
            [point({x: n, y: g})] # # cannot be an attribute
            point(CASE n WHEN 3 THEN {x: 1, y: 2} ELSE {latitude: 1, longitude: g} END) # # one coordinate system
            CASE n WHEN 3 THEN 'Oslo' ELSE point({x: n, y: g}) END # # a point
            g # type: 'point' # cannot be read
            'c' + g # type: 'numeric' # cannot be read
            [g] # type: 'categorical' # cannot be read
            g # type: 'boolean' # cannot be read
            """)
    void anUnreadableValueIsAnErrorThatNamesANode(String values, String keys, String expected) {
        set(values);
        assertThatThrownBy(() -> stream("cesna", only(keys))).hasMessageContainingAll("'v'", expected, "on node 4:");
    }

    @Test
    void spellingsOfOneWordAreOneCategoryInAnyLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            set(
                    "[['Oslo', ' oslo ', 'OSLO', 'Oslo'], ['Caf\u00e9', 'Cafe\u0301', 'CAF\u00c9', 'caf\u00e9'], ['Lima', 'LIMA', 'lima\u00a0', 'Lima']][g][n % 4]");
            assertThat(explanations("cesna", only(null))).containsExactlyInAnyOrder("v=Oslo", "v=Caf\u00e9", "v=Lima");
            assertThat(explanations("lict", only("caseSensitive: true"))).contains("v=Oslo", "v=OSLO");
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void gapsConstantsAndEmptyListsLeaveTheCommunitiesAlone(String method) {
        CYPHER.rows(
                "MATCH (p:P) SET p.v = 1, p.age = CASE p.n WHEN 1 THEN null WHEN 14 THEN 0.0 / 0.0 ELSE p.age END, p.tags = CASE p.n WHEN 7 THEN [] ELSE p.tags END");
        Object[] keys = {"attributes", List.of("city", "age", "tags", "v")};
        assertThat(members(method, keys)).isEqualTo(Groups.TRUTH);
        assertThat(warnings(method, keys)).contains("missing on 2", "constant");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "lict"})
    void aConfinedTagOutranksACommonOne(String method) {
        set("CASE WHEN g = 0 THEN ['common', 'confined'] WHEN n = 20 OR n = 30 THEN [] ELSE ['common'] END");
        assertThat(explanations(method, only(null))).first().isEqualTo("v=confined");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void textVectorsAndNeighboursExplainCommunities(String method) {
        CYPHER.rows("""
                MATCH (p:P) SET p.bio = 'Loves ' + p.city + ', truly.', p.embedding = [p.n / 12 + p.n % 2 / 99.0, 1.0 - p.n / 12]
                MERGE (s:Skill {name: 'S' + p.n / 12}) CREATE (p)-[:HAS]->(s)""");
        Object[] attributes = {
            "attributes",
            List.of(
                    "city",
                    "embedding",
                    Map.of("property", "bio", "type", "text"),
                    Map.of("relationshipType", "HAS", "property", "name"))
        };
        Object[] exemplars = {
            "focusWeights",
            null,
            "gamma",
            2,
            "exemplars",
            CYPHER.value("MATCH (p:P) WHERE p.n < 9 RETURN collect(elementId(p))")
        };
        Object[] keys = Stream.concat(
                        Arrays.stream(attributes), method.equals("focusco") ? Arrays.stream(exemplars) : Stream.empty())
                .toArray();
        assertThat(explanations(method, keys))
                .contains("bio=Oslo", "HAS.name=S0", "embedding")
                .noneMatch(name -> name.startsWith("embedding["));
    }

    @Test
    void gapsInEveryFocusAttributeLeaveTheClustersAlone() {
        CYPHER.rows("MATCH (p:P) SET p.v = p.n / 12, p.w = p.city");
        CYPHER.rows("MATCH (p:P) WHERE p.n % 12 < 8 SET p[['city', 'age', 'v', 'w'][p.n % 4]] = null");
        assertThat(members(
                        "focusco",
                        "attributes",
                        List.of("city", "age", "v", "w"),
                        "focusWeights",
                        Map.of("city", 1, "age", 1, "v", 1, "w", 1)))
                .isEqualTo(Groups.TRUTH);
    }

    @Test
    void anAttributeThatMostNodesLackStillExplains() {
        set("CASE WHEN n % 12 < 4 THEN 'c' + g END");
        assertThat(explanations("cesna", only(null))).containsExactlyInAnyOrder("v=c0", "v=c1", "v=c2");
    }

    @Test
    void oneBooleanIsContentEnough() {
        CYPHER.rows("MATCH ()-[r]->() DELETE r");
        assertThat(members("lict", "attributes", "active", "communityCount", 2))
                .contains(LongStream.range(0, 12).boxed().toList());
    }

    @Test
    void binsMinCountAndWeightEachChangeTheResult() {
        set("n");
        assertThat(explanations("lict", only("bins: 3")))
                .containsExactlyInAnyOrder("v in [0, 12)", "v in [12, 24)", "v in [24, 35]");
        assertThat(stream("cesna", only("weight: 5"))).isNotEqualTo(stream("cesna", only(null)));
        set("CASE WHEN n < 6 THEN 'rare' ELSE 'c' + g END");
        assertThat(explanations("lict", only(null))).contains("v=rare");
        assertThat(explanations("lict", only("minCount: 7"))).doesNotContain("v=rare");
    }

    /** They take two passes over the store, and the long strings drop out of theirs halfway. */
    @Test
    void manyPropertiesAreEachReadAsTheyAreAlone() {
        List<String> forms = List.of(
                "g",
                "g + n / 100.0",
                "g = 1",
                "'c' + g",
                "[g, 7]",
                "CASE WHEN n > 3 THEN g END",
                "reduce(s = 'c', i IN range(1, 60 * g) | s + 'x')");
        List<String> names = IntStream.range(0, 40).mapToObj(i -> "v" + i).toList();
        IntStream.range(0, 40)
                .forEach(i -> CYPHER.rows(Groups.setting("p.v" + i + " = " + forms.get(i % forms.size()))));
        Function<List<String>, List<Map<String, Object>>> profile =
                chosen -> CYPHER.rows("CALL communities.profile({attributes: $names})", Map.of("names", chosen));

        assertThat(profile.apply(names))
                .hasSize(40)
                .containsExactlyInAnyOrderElementsOf(names.stream()
                        .flatMap(name -> profile.apply(List.of(name)).stream())
                        .toList());
    }
}
