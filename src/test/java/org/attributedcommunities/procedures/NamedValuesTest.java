package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What concernedAttributes and focusWeights may name, through Cypher. */
class NamedValuesTest extends InHarness {
    private static final String SCOPE = "nodeLabels: 'Member', relationshipTypes: 'MEETS', ";

    /** Four cliques of twelve in a chain, and one loner. The first two are in the US. Member 5 writes like those of another club. */
    @BeforeEach
    void clubs() {
        run("""
    WITH [['jazz', 'piano', 'concert', 'melody', 'chord', 'rhythm', 'violin', 'choir', 'opera'],
          ['goal', 'league', 'striker', 'penalty', 'referee', 'stadium', 'coach', 'tackle', 'keeper'],
          ['oven', 'flour', 'butter', 'recipe', 'dough', 'garlic', 'pepper', 'sauce', 'roast'],
          ['orbit', 'comet', 'planet', 'rocket', 'galaxy', 'nebula', 'lunar', 'solar', 'meteor']] AS words
    UNWIND range(0, 48) AS n
    WITH n, n / 12 % 4 AS club, words[CASE n WHEN 5 THEN 2 ELSE n / 12 % 4 END] AS own
    CREATE (:Member {n: n, country: ['US', 'US', 'Norway', 'Peru'][club], floor: 10 * club, rate: [0.1, 0.11, 5, 9][club],
                  joined: datetime('2020-01-15T10:00:00+02:00') + duration({days: [0, 1, 400, 900][club]}), paid: club = 3,
      address: 'Flat ' + CASE WHEN club = 0 THEN 0 ELSE n END + ' at 12 Long Street in Oslo',
      bio: reduce(text = 'About', i IN range(0, 8) | text + CASE i WHEN n % 9 THEN '' WHEN n % 4 THEN '' ELSE ' ' + own[i] END)});
    MATCH (a:Member), (b:Member) WHERE a.n < b.n < 48 AND (a.n / 12 = b.n / 12 OR b.n = a.n + 1) CREATE (a)-[:MEETS]->(b);
    """);
    }

    private static List<Object> clubsOf(String method, String keys) {
        return column("CALL " + method + ".communities({" + SCOPE + keys
                + "}) YIELD members, size WITH members[0].n / 12 AS club, size RETURN club + ':' + size ORDER BY club");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "country=US | 0:12 1:12",
                "Country=norway | 2:12",
                "floor=10 | 1:12",
                "floor=20.0 | 2:12",
                "rate=0.1 | 0:12",
                "joined=2020-01-15T10:00:00+02:00 | 0:12",
                "joined=2020-01-16T08:00 | 1:12",
                "floor<10 | 0:12",
                "Floor >= 20 | 2:12 3:12",
                "floor>0', 'floor<=2e1 | 1:12 2:12",
                "joined>2021-01-01 | 2:12 3:12",
                "joined<=2020-01-15T10:00+02:00 | 0:12",
                "paid=true | 3:12",
                "paid=false | 0:12 1:12 2:12",
                "country | 0:12 1:12 2:12 3:12"
            })
    void aConcernMayBeOneValueOrARange(String concern, String clubs) {
        assertThat(clubsOf("acm", "concernedAttributes: ['" + concern + "']"))
                .containsExactly((Object[]) clubs.split(" "));
    }

    @Test
    void aRangeIsNamedAsItWasGivenAndSaysWhyItCannotHold() {
        assertThat(
                        column(
                                "CALL acm.communities({" + SCOPE
                                        + "concernedAttributes: 'rate >= 5', attributes: 'rate'}) YIELD attributes RETURN 'rate>=5' IN attributes"))
                .containsExactly(true, true);
        assertThat(column("CALL acm.stats({" + SCOPE
                                + "concernedAttributes: 'floor<0'}) YIELD warnings RETURN warnings")
                        .toString())
                .contains("No node in scope has floor<0");
        assertThatThrownBy(() -> clubsOf("acm", "concernedAttributes: 'country>5'"))
                .hasMessageContaining("is read as categorical");
        assertThatThrownBy(() -> clubsOf("acm", "concernedAttributes: 'joined>5'"))
                .hasMessageContaining("'joined>=1970-01-01'");
        assertThatThrownBy(() -> clubsOf("acm", "concernedAttributes: 'floor>high'"))
                .hasMessageContaining("cannot be compared");
    }

    @ParameterizedTest
    @CsvSource({"country, country=Peru, 0", "floor, floor=30, 0", "paid, paid=true, 0", "paid, paid=false, 25"})
    void theResultNamesTheValueAndGivesItsExactShares(String property, String concern, int holdersOutside) {
        Map<String, Object> row = CYPHER.rows("CALL acm.communities({" + SCOPE + "attributes: ['" + property
                        + "'], concernedAttributes: '" + concern + "'})")
                .get(0);
        assertThat(row)
                .containsEntry("attributes", List.of(concern))
                .containsEntry("caption", concern)
                .containsEntry("insideShares", List.of(1.0))
                .containsEntry("outsideShares", List.of(holdersOutside / 37.0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'country=Norwey' | country=Norway",
                "'country=US', 'country=Peru' | Make a call for each value",
                "'floor=11' | no node in scope has that value"
            })
    void aValueThatCannotBeMetIsRefusedWithARemedy(String concerns, String remedy) {
        assertThatThrownBy(() -> clubsOf("acm", "concernedAttributes: [" + concerns + "]"))
                .hasMessageContaining(remedy);
    }

    @Test
    void aWholeTextRanksTheOddWriterFirstAndALonerHasNoDeviation() {
        String stream = "CALL focusco.stream({" + SCOPE + "focusWeights: {bio: 1}}) YIELD node, deviation ";
        assertThat(column(stream + "WHERE deviation > 0.8 RETURN node.n")).containsExactly(5L);
        assertThat(column(stream + "WHERE deviation IS NULL RETURN node.n")).containsExactly(48L);
    }

    @Test
    void aTopicIsNamedByItsPropertyAndCaptionedByAWordOfItsOwn() {
        Map<String, Object> row = CYPHER.rows(
                        "MATCH (m:Member) WHERE 36 <= m.n < 41 WITH collect(m) AS some CALL focusco.communities({"
                                + SCOPE
                                + "focusWeights: {bio: 1}, exemplars: some}) YIELD size, attributes, caption RETURN size, attributes, caption")
                .get(0);
        assertThat(row).containsEntry("size", 12L).containsEntry("attributes", List.of("bio"));
        assertThat(row.get("caption"))
                .isIn("orbit", "comet", "planet", "rocket", "galaxy", "nebula", "lunar", "solar", "meteor");
    }

    @Test
    void addressesAreStillMatchedExactlyAndAWarningSaysHowToChangeThat() {
        assertThat(clubsOf("focusco", "focusWeights: {address: 1}")).containsExactly("0:12");
        assertThat(column("CALL focusco.stats({" + SCOPE
                                + "focusWeights: {address: 1}}) YIELD warnings RETURN warnings")
                        .toString())
                .contains("compared as categories", "type: 'text'");
    }
}
