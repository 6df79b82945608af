package org.attributedcommunities.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.ToNumberPolicy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Chromium;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Transaction;

/** The code of docs/python.md, with the official Python driver. */
class PythonIT extends WithGroups {
    private static final String PYTHON = Objects.requireNonNullElse(System.getenv("PYTHON"), "python3");
    private static final Gson JSON = new GsonBuilder()
            .setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE)
            .create();
    private static final Map<String, Object> SCOPE = Map.of(
            "nodeLabels", "Person", "relationshipTypes", "KNOWS", "attributes", List.of("school", "skills", "age"));
    private static final String MARKUP = "\"'></iframe></script><img src=x> &amp; Łódź 東京";
    private static final List<String> NAMES =
            List.of(MARKUP, "=1+1", "+1", "-1", "@A1", "\t=1", "'quoted", "", "NA", "007", "a,\"b\"\r\nc\rd");
    private static final double IN_EMBEDDING = 0.123456789;

    /** While this is held, the page's write cannot end, so its progress must show on any machine. */
    private static final String LOCK = "MATCH (p:Person {id: 'p0'}) SET p.locked = true";

    @TempDir
    Path folder;

    private Process python;

    record Frame(List<String> types, List<List<Object>> rows, List<String> cells) {}

    record Recipe(Frame people, Frame groups, List<String> receivedTypes, String received) {}

    record Failures(String error, List<Object> jobsAfterInterrupt, Frame empty, String routing) {}

    private static boolean hasModules() throws InterruptedException {
        try {
            return new ProcessBuilder(PYTHON, "-c", "import IPython, neo4j, pandas, pyarrow.parquet")
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException absent) {
            return false;
        }
    }

    /** Without the modules the test is skipped, unless REQUIRE_TOOLS is set, as it is in CI. */
    @BeforeEach
    void loadTheExample() throws IOException, InterruptedException {
        Assumptions.assumeTrue(
                System.getenv("REQUIRE_TOOLS") != null || hasModules(),
                "Set PYTHON to a Python with neo4j, pandas, pyarrow and IPython");
        try {
            Cypher.statements(Files.readString(Path.of("cypher", "01-load-csv.cypher")))
                    .forEach(server::rows);
        } finally {
            server.rows("DROP CONSTRAINT person_id IF EXISTS");
        }
        server.rows(
                "UNWIND range(0, size($config.names) - 1) AS i MATCH (p:Person {id: 'p' + i}) SET p.name = $config.names[i]",
                Map.of("names", NAMES));
        server.rows("MATCH (p:Person) SET p.skills = [s IN p.skills | replace(s, 'climbing', '=climbing')]");
        server.rows("CREATE (:Person {id: 'loner'})");
        server.rows(
                "MATCH (p:Person) SET p.embedding = [i IN range(1, 64) | $config.number]",
                Map.of("number", IN_EMBEDDING));
    }

    @AfterEach
    void stopPython() {
        if (python != null) {
            python.destroyForcibly();
        }
    }

    /** Returns when the page has shown the progress of its write. */
    private void runUntilWriting(String scenario) throws IOException {
        List<String> cells = Pattern.compile("```python\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs", "python.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        Files.writeString(folder.resolve("cells.json"), JSON.toJson(cells));
        ProcessBuilder builder = new ProcessBuilder(
                        PYTHON, "src/test/resources/python/notebook.py", folder.toString(), scenario)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile());
        builder.environment()
                .putAll(Map.of(
                        "NEO4J_URI", server.uri(),
                        "NEO4J_USERNAME", "neo4j",
                        "NEO4J_PASSWORD", LocalServer.PASSWORD,
                        "IPYTHONDIR", folder.toString(),
                        // Files must be UTF-8 also where that is not the default, as on Windows.
                        "LC_ALL", "C",
                        "PYTHONUTF8", "0",
                        "PYTHONIOENCODING", "utf-8"));
        python = builder.start();
        Pattern progress = Pattern.compile("[1-9]\\d% writing");
        Server.await("progress", () -> {
            assertThat(python.isAlive()).as(this::output).isTrue();
            return progress.matcher(output()).find();
        });
    }

    private String output() {
        try {
            return new String(Files.readAllBytes(folder.resolve("output")), StandardCharsets.UTF_8);
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    private <T> T finish(Class<T> seen) throws IOException, InterruptedException {
        assertThat(python.waitFor(1, TimeUnit.MINUTES)).as(this::output).isTrue();
        assertThat(python.exitValue()).as(this::output).isZero();
        return JSON.fromJson(Files.readString(folder.resolve("seen.json")), seen);
    }

    private static List<List<Object>> expected(String query) {
        return server.rows(query + " AS row", SCOPE).stream()
                .map(row -> Cypher.listOf(Object.class, row.get("row")))
                .toList();
    }

    @Test
    void theBlocksSaveFramesAndShowProgressWarningsAndTheReport() throws IOException, InterruptedException {
        try (Transaction other = server.hold(LOCK)) {
            runUntilWriting("recipe");
            other.rollback();
        }
        Recipe seen = finish(Recipe.class);

        assertThat(seen.people().types())
                .containsExactly("string", "string", "int64", "list<item: int64>", "list<item: double>");
        assertThat(seen.people().rows())
                .hasSize(121)
                .anySatisfy(row -> assertThat(row).containsExactly("loner", null, null, List.of(), List.of()))
                .isEqualTo(expected("""
                        CALL cesna.stream($config) YIELD node, communityId, communityIds, scores
                        RETURN [node.id, node.name, communityId, communityIds, scores]"""));
        assertThat(seen.groups().types()).containsExactly("int64", "int64", "string", "list<item: string>");
        assertThat(seen.groups().rows()).hasSize(6).isEqualTo(expected("""
                CALL cesna.communities($config) YIELD communityId, size, caption, members
                RETURN [communityId, size, caption, [m IN members[..3] | m.name]]"""));
        assertThat(seen.people().cells()).contains("'=1+1", "'007").noneMatch(PythonIT::isFormula);
        assertThat(seen.groups().cells()).contains("'=climbing").noneMatch(PythonIT::isFormula);

        assertThat(seen.receivedTypes()).containsExactly("NoneType", "float", "int", "str");
        assertThat(seen.received()).contains("loner", "<!doctype html>").doesNotContain(String.valueOf(IN_EMBEDDING));

        List<String> warnings =
                Cypher.listOf(String.class, server.call("cesna.stats", SCOPE).get("warnings"));
        assertThat(warnings)
                .isNotEmpty()
                .allSatisfy(warning -> assertThat(output()).contains("Warning: " + warning));

        assertThat(folder.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(server.call("communities.report", Cypher.with(SCOPE, "communityProperty", "community"))
                        .get("html"));
        assertTheReportWorksInItsSandbox();
    }

    private static boolean isFormula(String cell) {
        return Pattern.compile("\\s*[=+@-]").matcher(cell).lookingAt();
    }

    private void assertTheReportWorksInItsSandbox() {
        try (Chromium browser = Chromium.start()) {
            browser.driver().get(folder.resolve("notebook.html").toUri().toString());
            assertThat(browser.all("body *"))
                    .extracting(part -> part.getTagName())
                    .containsExactly("div", "iframe");
            browser.driver().switchTo().frame(browser.one("iframe"));
            browser.await(() -> browser.all("#map circle").size() == 6);
            assertThat(browser.one("header").getCssValue("display")).isEqualTo("flex");
            browser.one("#search").sendKeys("iframe");
            assertThat(browser.texts("#found-nodes button"))
                    .singleElement()
                    .asString()
                    .contains(MARKUP);
            assertThat(browser.all("img")).isEmpty();
            assertThat(browser.complaints()).isEmpty();
            assertThatThrownBy(() -> browser.driver().executeScript("return parent.document.title"))
                    .hasMessageContaining("cross-origin");
        }
    }

    @Test
    void errorsSurfaceAnInterruptEndsTheCallAndAnEmptyResultKeepsItsTypes() throws IOException, InterruptedException {
        Failures seen;
        try (Transaction other = server.hold(LOCK)) {
            runUntilWriting("failures");
            new ProcessBuilder("sh", "-c", "kill -INT " + python.pid()).start().waitFor();
            seen = finish(Failures.class);
            other.rollback();
        }
        assertThat(seen.error()).contains("nodeLabel", "nodeLabels");
        assertThat(seen.jobsAfterInterrupt()).isEmpty();
        assertThat(server.value("MATCH (p:Person) RETURN count(p.community)")).isEqualTo(0L);
        assertThat(seen.empty().rows()).isEmpty();
        assertThat(seen.empty().types()).containsExactly("int64", "int64", "string", "list<item: string>");
        assertThat(seen.routing()).contains("bolt://");
    }
}
