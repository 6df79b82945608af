package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.attributedcommunities.config.AttributeKeys;
import org.attributedcommunities.config.Key;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.config.MethodKeys;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.config.ViaPath;
import org.attributedcommunities.core.names.Decimals;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.demo.Demo;
import org.attributedcommunities.demo.ExamplePeople;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.harness.Neo4j;

/** The manual against the code. The database is new, so that its node ids are those that a reader gets. */
class DocsTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("```cypher\n(.*?)```\n(?:\n((?:\\|[^\n]*\n)+))?", Pattern.DOTALL);
    private static Neo4j neo4j;
    private static Cypher cypher;
    private static String reference;

    @BeforeAll
    static void runTheDemo() throws IOException {
        reference = Files.readString(Path.of("docs", "reference.md"));
        neo4j = InHarness.start();
        cypher = new Cypher(neo4j.defaultDatabaseService());
        for (Path recipe : Demo.recipes()) {
            Cypher.statements(Files.readString(recipe)).forEach(cypher::rows);
        }
    }

    @AfterAll
    static void stop() {
        neo4j.close();
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of("README.md", "CHANGELOG.md", "CONTRIBUTING.md")
                                    .map(Path::of),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void examplesGiveTheOutputShownAndLinksLeadSomewhere(Path page) throws IOException {
        String text = Files.readString(page).replace("\r", "");
        EXAMPLE.matcher(text).results().forEach(example -> {
            String output = cypher.table(example.group(1));
            if (example.group(2) != null) {
                assertThat(output).isEqualTo(example.group(2));
            }
        });
        Pattern.compile("]\\(([^)#:]+)[)#]")
                .matcher(text)
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }

    /** The first two cells of the rows under a heading. */
    private static Map<String, String> table(String page, String heading) {
        Matcher section = Pattern.compile("# " + heading + "\\R(.*?)(\\R#|\\z)", Pattern.DOTALL)
                .matcher(page);
        assertThat(section.find()).as(heading).isTrue();
        return Pattern.compile("(?m)^\\| `(\\w+)` \\|([^|]*)\\|")
                .matcher(section.group(1))
                .results()
                .collect(Collectors.toMap(
                        row -> row.group(1), row -> row.group(2).strip().replaceAll("[`']", "")));
    }

    private static Map<String, String> defaults(List<Key<?>> keys) {
        return keys.stream()
                .collect(Collectors.toMap(
                        Key::name,
                        key -> key.name().equals("concurrency")
                                ? "processors"
                                : key.fallback() instanceof Double number
                                        ? Decimals.plain(number)
                                        : Objects.toString(key.fallback(), "")));
    }

    @Test
    void theReferenceHasEveryKeyWithItsDefault() throws IOException {
        assertThat(table(reference, "Keys of all methods")).isEqualTo(defaults(Keys.METHOD));
        for (MethodKeys method : Methods.ALL) {
            assertThat(table(reference, "Keys of " + method.name())).isEqualTo(defaults(method.keys()));
        }
        Map.of("evaluate", Keys.EVALUATE, "explain", Keys.EXPLAIN, "assign", Keys.ASSIGN)
                .forEach((helper, keys) -> assertThat(table(reference, "Keys of " + helper))
                        .isEqualTo(defaults(keys.stream()
                                .filter(key -> !Keys.SCOPE.contains(key))
                                .toList())));
        assertThat(table(Files.readString(Path.of("docs", "attributes.md")), "Keys of an entry"))
                .isEqualTo(defaults(AttributeKeys.ALL));
        assertThat(table(Files.readString(Path.of("docs", "several-kinds.md")), "Keys of via"))
                .isEqualTo(defaults(ViaPath.KEYS));
    }

    @Test
    void theReferenceHasEveryColumnAndNoOther() {
        Map<String, Set<String>> actual = new TreeMap<>();
        cypher.rows("""
                SHOW PROCEDURES YIELD name, returnDescription WHERE name =~ '(cesna|focusco|acm|lict|communities)[.].*'
                RETURN CASE split(name, '.')[-1] WHEN 'write', 'mutate' THEN 'stats' WHEN 'explain' THEN 'communities' ELSE split(name, '.')[-1] END AS mode, [column IN returnDescription | column.name] AS columns""")
                .forEach(row -> actual.computeIfAbsent((String) row.get("mode"), mode -> new TreeSet<>())
                        .addAll(Cypher.listOf(String.class, row.get("columns"))));
        assertThat(actual)
                .hasSize(9)
                .allSatisfy((mode, columns) -> assertThat(
                                table(reference, "Columns of " + mode).keySet())
                        .isEqualTo(columns));
    }

    @Test
    void theJarIsNamedByTheCurrentVersion() {
        Object version = cypher.value("RETURN communities.version()");
        Stream.of("README.md", "compose.yaml")
                .forEach(file -> assertThat(Path.of(file))
                        .content(StandardCharsets.UTF_8)
                        .contains("attributed-communities-" + version + ".jar"));
        assertThat(Path.of("CHANGELOG.md")).content(StandardCharsets.UTF_8).contains("## " + version);
    }

    @Test
    void theExampleFilesAreWhatTheirGeneratorMakes() {
        ExamplePeople.files()
                .forEach((name, content) ->
                        assertThat(Path.of("test-data", name)).hasContent(content));
    }
}
