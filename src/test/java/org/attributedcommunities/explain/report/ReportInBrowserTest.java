package org.attributedcommunities.explain.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.demo.Demo;
import org.attributedcommunities.testing.Chromium;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.attributedcommunities.testing.KnowledgeGraph;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class ReportInBrowserTest extends InHarness {
    private static Chromium browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() {
        browser = Chromium.start();
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void nothingFailedOrWasRequested() {
        assertThat(browser.complaints()).isEmpty();
    }

    private void open(Object... pairs) throws IOException {
        Path file = Files.writeString(
                Files.createTempFile(folder, "report", ".html"), Demo.page(CYPHER, Cypher.with(Map.of(), pairs)));
        browser.driver().get(file.toUri().toString());
    }

    private static void search(String text) {
        browser.one("#search").sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    @Test
    void theExampleShowsItsCaptionsSharesOverlapsAndOutliers() throws IOException {
        for (String recipe : List.of("01-load-csv", "03-cesna", "04-focusco")) {
            run(Files.readString(Path.of("cypher", recipe + ".cypher")));
        }
        run("DROP CONSTRAINT person_id");
        open(
                "nodeLabels",
                "Person",
                "communityProperty",
                "community",
                "attributes",
                List.of("school", "skills", "age"));
        assertThat(browser.texts("#map text"))
                .hasSize(6)
                .anyMatch(text -> text.contains("Northgate") && text.endsWith("36"));
        assertThat(browser.all("#map line.overlap")).isNotEmpty();

        browser.all("#map circle").get(0).click();
        assertThat(browser.texts("h2")).containsExactly("school=Northgate, age in [24, 34)");
        assertThat(browser.texts("#traits li"))
                .contains("school=Northgate\n100% inside\n0% outside", "skills=cooking weak\n25% inside\n15% outside");
        assertThat(browser.all("#members li")).hasSize(8);
        browser.one("#members button").click();
        assertThat(browser.texts("#members li")).hasSize(36).contains("Ada Alder (p0)");
        browser.one("#overlaps button").click();
        assertThat(browser.one("h2").getText()).isIn("climbing", "java, cypher");

        search("LAKEVIEW");
        assertThat(browser.texts("#found-communities .name")).containsExactly("school=Lakeview, age in [54, 74]");
        assertThat(browser.all("#map circle.dimmed")).hasSize(5);
        search("no such thing");
        assertThat(browser.one("#panel").getText()).contains("Nothing on this page matches");

        open("nodeLabels", "Person", "communityProperty", "focus");
        search("kai cedar");
        browser.one("#found-nodes button").click();
        assertThat(browser.texts("#outliers li")).singleElement().asString().contains("Kai Cedar", "differs in age");
    }

    @Test
    void aClickOpensOneLevelAtATime() throws IOException {
        run(KnowledgeGraph.CREATE);
        CYPHER.call("lict.write", Map.of("nodeLabels", "__Entity__", "maxLevels", 2, "writeProperty", "topic"));
        open("nodeLabels", "__Entity__", "communityProperty", "topic");
        assertThat(browser.one("#totals").getText()).contains("15 communities on 2 levels", "1 in none");
        assertThat(browser.texts("#map tspan.size")).containsExactly("80", "80", "80");
        WebElement child = browser.all("#map circle").get(3);
        child.click();
        assertThat(browser.one("#panel").getText()).contains("80 members", "level 0", "Parts (4)");
        assertThat(browser.texts("#map tspan.size")).contains("20");
        child.click();
        assertThat(browser.one("#panel").getText()).contains("20 members", "level 1");
        browser.one("#panel > button").click();
        assertThat(browser.one("#panel").getText()).contains("level 0");
    }

    @Test
    void usersTextStaysText() throws IOException {
        String markup =
                "</script><!--<script><img src=x onerror=alert(1)> \" ' \\ $1 {{data}} &amp; \u00e9\ud83d\ude00";
        run(Groups.CREATE);
        CYPHER.rows(
                "MATCH (p:P) SET p.name = $text + p.n, p.`<b>c` = $text + p.city, p.`<i>` = $text + p.n / 12",
                Map.of("text", markup));
        open("communityProperty", "<b>c", "attributes", List.of(Map.of("property", "<i>", "type", "categorical")));
        assertThat(browser.one("h1").getText()).contains("<b>c");
        browser.one("#communities button").click();
        assertThat(browser.texts("#members li")).hasSize(8).allMatch(name -> name.startsWith(markup));
        assertThat(browser.one("#traits .name").getText()).startsWith("<i>=" + markup);
        search("<img");
        assertThat(browser.one("#found-nodes h3").getText()).isEqualTo("Members (36)");
        assertThat(browser.all("img, b, i")).isEmpty();
        assertThat(browser.all("script")).hasSize(3);
    }

    @Test
    void anEmptyResultAndASampleSaySo() throws IOException {
        run("UNWIND range(0, 2099) AS n CREATE (:P {c: n, none: -1})");
        open("communityProperty", "none");
        assertThat(browser.one("#panel").getText()).contains("The result is empty");
        open("communityProperty", "c");
        assertThat(browser.one("#notices").getText()).contains("This page is a sample", "2,000 largest of 2,100");
        assertThat(browser.driver().executeScript("return document.querySelectorAll('circle').length"))
                .isEqualTo(2000L);
    }
}
