package org.attributedcommunities.explain.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.demo.Demo;
import org.attributedcommunities.store.read.NodeNames;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReportTest extends InHarness {
    @BeforeEach
    void groups() {
        run(Groups.CREATE);
        run(Groups.setting("p.name = 'P' + n, p.password = 'hunter' + n"));
    }

    private static String html(String property, Object... pairs) {
        return Demo.page(CYPHER, Cypher.with(Map.of("communityProperty", property), pairs));
    }

    private static Page page(String property, Object... pairs) {
        return Pages.dataOf(html(property, pairs));
    }

    @Test
    void itAgreesWithExplainAtAnyConcurrencyAndShowsNoOtherProperty() {
        Page page = page("city");
        List<Map<String, Object>> rows = CYPHER.rows(
                "CALL communities.explain({communityProperty: 'city'}) YIELD communityId, caption, members, attributes, insideShares RETURN communityId, caption, [m IN members | m.name] AS names, attributes, insideShares");
        assertThat(page.communities()).hasSize(3).zipSatisfy(rows, (group, row) -> {
            assertThat(row)
                    .containsEntry("communityId", group.id())
                    .containsEntry("caption", group.caption())
                    .containsEntry("names", Pages.names(page, group));
            assertThat(group.traits().stream().map(Page.Share::name).toList())
                    .isNotEmpty()
                    .isEqualTo(row.get("attributes"));
            assertThat(group.traits().stream().map(Page.Share::inside))
                    .containsExactlyElementsOf(Cypher.listOf(Double.class, row.get("insideShares")).stream()
                            .map(Page::rounded)
                            .toList());
        });
        assertThat(page.omissions()).isEmpty();
        assertThat(html("city", "concurrency", 1))
                .isEqualTo(html("city", "concurrency", 4))
                .doesNotContain("hunter");
    }

    @Test
    void aListOverlapsAndMinusOneIsNone() {
        run(Groups.setting("p.c = CASE WHEN n = 35 THEN [-1] WHEN n < 4 THEN [g, 1, g] ELSE [g] END"));
        Page page = page("c");
        assertThat(page.totals())
                .extracting(Page.Totals::unassigned, Page.Totals::inSeveral, Page.Totals::levels)
                .containsExactly(1, 4, 1);
        assertThat(page.communities())
                .extracting(group -> group.id() + ":" + group.size())
                .containsExactly("1:16", "0:12", "2:11");
        assertThat(page.communities().get(0).ties().overlaps()).containsExactly(new Page.Tie(1, 4));
        assertThat(page("c", "minCommunitySize", 12).totals().unassigned()).isEqualTo(12);
    }

    @Test
    void intermediateCommunitiesOfGdsAreLevelsThoughTheirIdsRepeat() {
        run(Groups.setting("p.c = [n / 6, g]"));
        Page page = page("c");
        assertThat(page.communities())
                .extracting(group -> group.id() + "<" + group.parent())
                .containsExactly("0<-1", "1<-1", "2<-1", "0<0", "1<0", "2<1", "3<1", "4<2", "5<2");
        assertThat(page.totals().inSeveral()).isZero();
    }

    @Test
    void ourTreeKeepsEditedCaptionsUnderAnyOfItsNames() {
        call("lict", "write", "writeProperty", "c", "communityLabel", "Topic", "maxCommunitySize", 6);
        run("MATCH (t:Topic) SET t.caption = 'Mine ' + t.id");
        assertThat(page("c").communities())
                .hasSameSizeAs(column("MATCH (t:Topic) RETURN t"))
                .hasSizeGreaterThan(8)
                .allMatch(group -> group.caption().equals("Mine " + group.id()));
        for (String part : List.of("cIds", "cPath", "cScores")) {
            assertThat(html(part)).isEqualTo(html("c"));
        }
    }

    @Test
    void aResultForAnotherScopeLendsNoCaptionAndTwoInScopeAreToldOf() {
        run("MATCH (p:P) WHERE p.n < 12 SET p:A;\nMATCH (p:P) WHERE p.n >= 12 SET p:B");
        for (String label : List.of("A", "B")) {
            call(
                    "lict",
                    "write",
                    "nodeLabels",
                    label,
                    "communityCount",
                    1,
                    "writeProperty",
                    "c",
                    "communityLabel",
                    "Of" + label);
            run("MATCH (c:Of" + label + ") SET c.caption = '" + label + "'");
        }
        assertThat(page("c", "nodeLabels", "A").communities())
                .extracting(Page.Group::caption)
                .containsExactly("A");
        assertThat(page("c", "nodeLabels", "B").communities())
                .extracting(Page.Group::caption)
                .containsExactly("B");
        assertThat(page("c", "nodeLabels", "B").warnings()).noneMatch(warning -> warning.contains("several results"));
        assertThat(page("c").warnings()).anyMatch(warning -> warning.contains("several results"));
    }

    @Test
    void aNodeWithoutANameGoesByItsIdOrElseItsElementId() {
        run(
                "MATCH (p:P) WHERE p.n < 2 REMOVE p.name;\nMATCH (p:P) WHERE p.n IN [1, 2] SET p.id = 100 + p.n, p.description = 'private'");
        assertThat(page("city").nodes())
                .contains(
                        new NodeNames.Label((String) CYPHER.value("MATCH (p:P {n: 0}) RETURN elementId(p)"), null),
                        new NodeNames.Label("101", null),
                        new NodeNames.Label("P2", "102"));
    }

    @Test
    void onlyAResultThatCouldBeChanceIsSaidToBe() {
        run(Groups.setting("p.c = n % 4"));
        call("focusco", "write", "writeProperty", "focus");
        call("acm", "write", "writeProperty", "one", "concernedAttributes", "city=Oslo");
        assertThat(page("c").warnings()).first().asString().contains("no better than chance");
        for (String property : List.of("city", "focus", "one")) {
            assertThat(page(property).warnings()).as(property).isEmpty();
        }
    }

    @Test
    void aMistypedPropertyIsRefused() {
        assertThatThrownBy(() -> html("cty"))
                .hasMessageContaining("communityProperty")
                .hasMessageContaining("'city'");
    }

    @Test
    void aPageOfLongMarkupIsHalvedUntilItFitsAndSaysSo() {
        CYPHER.rows(
                "UNWIND range(0, 7499) AS n CREATE (:Wide {name: n + $long, c: n / 3})",
                Map.of("long", "<".repeat(300)));
        String html = html("c", "nodeLabels", "Wide");
        Page page = Pages.dataOf(html);
        assertThat(html.getBytes(StandardCharsets.UTF_8).length).isLessThan(5_000_000);
        assertThat(page.totals().communities()).isEqualTo(2500);
        assertThat(page.communities()).hasSize(1000);
        assertThat(page.omissions()).singleElement().asString().contains("1,000 largest of 2,500");
    }
}
