package org.attributedcommunities.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.demo.Demo;
import org.attributedcommunities.store.values.NativeVectorProbe;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.KnowledgeGraph;
import org.attributedcommunities.testing.Sentences;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;

/** The packaged jar in an untouched server without GDS. */
@Tag(Server.VERSION_DEPENDENT)
class PluginIT {
    private static Server server;

    @BeforeAll
    static void start() throws IOException {
        server = Server.untouched();
        server.rows(Groups.CREATE);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void readersInTransactionsOfTheirOwnGiveTheSameResult() {
        for (String method : Groups.METHODS) {
            String query = "CALL " + method + ".communities($config) YIELD size, attributes, digest RETURN *";
            assertThat(server.rows(query, Cypher.with(Groups.config(method), "readConcurrency", 3)))
                    .isNotEmpty()
                    .isEqualTo(server.rows(query, Groups.config(method)));
        }
    }

    @Test
    void theJarHoldsOnlyOurOwnAndRelocatedClasses() throws IOException {
        try (JarFile jar = new JarFile(Server.JAR.toFile())) {
            assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
                    .allMatch(name -> name.startsWith("org/attributedcommunities/"))
                    .anyMatch(name -> name.contains("shaded/fastutil"))
                    .noneMatch(name -> name.contains("/demo/") || name.contains("/benchmark/"));
            assertThat(jar.stream().map(JarEntry::getName))
                    .noneMatch(name -> name.startsWith("META-INF/services/") || name.startsWith("org/apache"));
            assertThat(Files.size(Server.JAR)).isLessThan(10_000_000);
        }
    }

    @Test
    void theJarHasANoticeForEverythingThatItBundles() throws IOException {
        Map<String, String> libraries = Map.of(
                "fastutil",
                "fastutil",
                "hipparchus",
                "Hipparchus",
                "ejml",
                "EJML",
                "pabeles",
                "EJML",
                "commonstext",
                "Commons Text",
                "lucene",
                "Lucene",
                "snowball",
                "Snowball",
                "gson",
                "Gson");
        try (JarFile jar = new JarFile(Server.JAR.toFile())) {
            List<String> names = jar.stream().map(JarEntry::getName).toList();
            String notice = new String(
                    jar.getInputStream(jar.getEntry("META-INF/NOTICE")).readAllBytes(), StandardCharsets.UTF_8);
            assertThat(names.stream()
                            .map(Pattern.compile(".*/shaded/(\\w+)/.*")::matcher)
                            .filter(Matcher::matches)
                            .map(folder -> folder.group(1))
                            .distinct())
                    .containsExactlyInAnyOrderElementsOf(libraries.keySet());
            assertThat(notice).contains(libraries.values()).contains("D3");
            assertThat(Pattern.compile("(?:META-INF|org)/\\S*(?:LICENSE|NOTICE)(?:\\.txt)?")
                            .matcher(notice)
                            .results()
                            .map(MatchResult::group))
                    .hasSizeGreaterThan(6)
                    .isSubsetOf(names);
            assertThat(names).noneMatch(name -> name.startsWith("browser/"));
        }
    }

    @Test
    void theReportHasItsScriptsAndData() {
        assertThat((String) server.call("communities.report", Map.of("nodeLabels", "P", "communityProperty", "city"))
                        .get("html"))
                .contains("d3js.org", "\"id\":\"Oslo\"", "\"size\":12");
    }

    @Test
    void itStartsCleanlyAndDescribesEveryProcedure() throws IOException {
        assertThat(server.log()).doesNotContain("org.attributedcommunities");
        assertThat(Server.JAR.toString()).endsWith("-" + server.value("RETURN communities.version()") + ".jar");
        assertThat(
                        server.rows(
                                "SHOW PROCEDURES YIELD name, description WHERE name =~ '(cesna|focusco|acm|lict|communities)[.].*' AND size(description) > 50"))
                .hasSize(4 * 6 + 8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "focusco", "acm", "lict"})
    void everyModeWorksInEveryCypherVersion(String method) {
        Map<String, Object> config =
                Cypher.with(Groups.config(method), "writeProperty", method, "communityLabel", "Group");
        for (String version : Server.VERSION.startsWith("5.")
                ? List.of("CYPHER 5 CALL ")
                : List.of("CYPHER 5 CALL ", "CYPHER 25 CALL ")) {
            assertThat(server.rows(version + method + ".stream($config)", config))
                    .hasSize(36);
            assertThat(server.rows(version + method + ".communities($config)", config))
                    .extracting(row -> row.get("size"))
                    .containsExactly(12L, 12L, 12L);
            assertThat(server.rows(version + method + ".estimate($config)", config)
                            .get(0))
                    .containsEntry("nodeCount", 36L);
            assertThat(server.rows(version + method + ".write($config)", config).get(0))
                    .containsEntry("nodePropertiesWritten", 180L);
            assertThat(server.rows(version + method + ".write($config)", Cypher.with(config, "batchSize", 10))
                            .get(0))
                    .containsEntry("communityCount", 3L);
        }
    }

    @Test
    void cesnaTakesItsPresetAndCountsAndSaysWhatItLeftOut() {
        server.rows("UNWIND range(1, 10) AS n CREATE (:Pair)-[:R]->(:Pair)");
        try {
            Map<String, Object> config = Cypher.with(Groups.config("cesna"), "nodeLabels", List.of("P", "Pair"));
            assertThat(server.call("cesna.stats", config).get("warnings").toString())
                    .contains("20 of the 56 nodes", "assignAll: true");
            assertThat(server.call("cesna.stats", Cypher.with(config, "assignAll", true, "countSelection", "broad")))
                    .containsEntry("communityCount", 3L)
                    .containsEntry("unassignedCount", 0L);
            assertThat(server.rows(
                            "CALL cesna.communities($config)",
                            Cypher.with(config, "preset", "paper", "nodeLabels", "P")))
                    .extracting(row -> row.get("size"))
                    .containsExactly(12L, 12L, 12L);
        } finally {
            server.rows("MATCH (p:Pair) DETACH DELETE p");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "lict"})
    void aRandomGraphIsSaidToBeOne(String method) {
        withShape(
                Shapes.noise(2),
                () -> assertThat(server.call(method + ".stats", Map.of("nodeLabels", "Shape", "attributes", List.of()))
                                .get("warnings")
                                .toString())
                        .contains("no better than chance"));
    }

    static Stream<Named<Dataset>> shapes() {
        return Stream.of(
                Named.of("households", Shapes.households(0)),
                Named.of("ten stars", Shapes.stars(10)),
                Named.of("groups in the weights", Shapes.heavyBlocks(3, 10, 1, 50)),
                Named.of("six blocks", Shapes.blocks(6, 40, 0.3, 0.01, 1)));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void cesnaFindsRingsStarsWeightsAndBlocksExactly(Dataset shape) {
        List<List<Long>> truth = shape.truth().stream()
                .map(group -> Arrays.stream(group).asLongStream().boxed().toList())
                .toList();
        withShape(shape, () -> {
            server.rows(
                    "UNWIND $config.teams AS team MATCH (s:Shape) WHERE s.n IN team SET s.team = 't' + team[0]",
                    Map.of("teams", truth));
            assertThat(server.rows(
                            "CALL cesna.communities($config) YIELD members RETURN COLLECT { UNWIND members AS m RETURN m.n ORDER BY m.n } AS numbers",
                            Map.of(
                                    "nodeLabels",
                                    "Shape",
                                    "attributes",
                                    List.of("team"),
                                    "relationshipWeightProperty",
                                    "w")))
                    .extracting(row -> Cypher.listOf(Long.class, row.get("numbers")))
                    .containsExactlyInAnyOrderElementsOf(truth);
        });
    }

    @Test
    void lictKeepsToTheClubsWhateverAnUnrelatedAttributeSays() {
        withShape(Shapes.blocks(4, 50, 0.12, 0.002, 1), () -> {
            server.rows("MATCH (s:Shape) SET s.plan = ['basic', 'plus', 'max'][s.n % 3], s.club = s.n / 50", Map.of());
            Map<String, Object> config =
                    Map.of("nodeLabels", "Shape", "attributes", List.of("plan"), "writeProperty", "found");
            assertThat(server.call("lict.write", config).get("warnings").toString())
                    .contains("No attribute follows the links");
            assertThat(server.call(
                            "communities.evaluate",
                            Map.of("nodeLabels", "Shape", "communityProperty", "found", "truthProperty", "club")))
                    .extractingByKey("nmi")
                    .satisfies(nmi -> assertThat((Double) nmi).isGreaterThan(0.97));
            assertThat(server.call(
                            "lict.stats",
                            Map.of("nodeLabels", "Shape", "attributes", List.of("plan"), "resolution", 8)))
                    .extractingByKey("communityCount")
                    .satisfies(count -> assertThat((Long) count).isGreaterThan(8));
        });
    }

    @Test
    void thePapersLictFindsBlocks() {
        withShape(Shapes.blocks(4, 30, 0.3, 0.02, 1), () -> {
            server.rows("MATCH (s:Shape) SET s.team = 't' + s.n / 30", Map.of());
            assertThat(server.rows(
                            "CALL lict.communities($config) YIELD members RETURN COLLECT { UNWIND members AS m RETURN DISTINCT m.team } AS teams",
                            Map.of(
                                    "nodeLabels",
                                    "Shape",
                                    "attributes",
                                    List.of("team"),
                                    "preset",
                                    "paper",
                                    "communityCount",
                                    4)))
                    .extracting(row -> row.get("teams").toString())
                    .containsExactlyInAnyOrder("[t0]", "[t1]", "[t2]", "[t3]");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lict.communities({nodeLabels: 'Shape', attributes: []})",
                "lict.communities({nodeLabels: 'Shape', attributes: ['flagged']})",
                "acm.communities({nodeLabels: 'Shape', attributes: ['flagged'], concernedAttributes: ['flagged']})"
            })
    void aRingComesBeforeItsHangersOn(String call) {
        withShape(Shapes.ringsWithHangersOn(), () -> {
            server.rows("MATCH (s:Shape) SET s.flagged = s.n < 12", Map.of());
            assertThat(server.rows(
                            "CALL " + call
                                    + " YIELD members WHERE any(m IN members WHERE m.flagged) RETURN [m IN members[..6] WHERE NOT m.flagged | m.n] AS early",
                            Map.of()))
                    .isNotEmpty()
                    .allSatisfy(row -> assertThat(Cypher.listOf(Long.class, row.get("early")))
                            .isEmpty());
        });
    }

    @Test
    void everyLanguageIsReadBesideTheServersOwnLucene() {
        withShape(Shapes.blocks(2, 8, 1, 0, 1), () -> {
            for (Sentences.Sample sample : Sentences.ALL) {
                server.rows(
                        "MATCH (s:Shape) SET s.bio = CASE WHEN s.n < 8 THEN $config.text ELSE '123 456' END",
                        Map.of("text", sample.text()));
                Map<String, Object> config =
                        Map.of("nodeLabels", "Shape", "attributes", Map.of("property", "bio", "type", "text"));
                assertThat(server.call("communities.profile", config))
                        .containsEntry("languages", List.of(sample.language()));
                assertThat(server.rows(
                                "CALL lict.communities($config) YIELD attributes UNWIND attributes AS name RETURN name",
                                Cypher.with(config, "topAttributes", 50)))
                        .extracting(row -> row.get("name").toString().substring("bio=".length()))
                        .contains(sample.forms().get(0))
                        .doesNotContain(sample.stopWord())
                        .filteredOn(sample.forms()::contains)
                        .hasSize(1);
            }
            server.rows("CREATE FULLTEXT INDEX bios FOR (s:Shape) ON EACH [s.bio]");
            server.rows("CALL db.awaitIndexes()");
            assertThat(server.rows("CALL db.index.fulltext.queryNodes('bios', '456')"))
                    .hasSize(8);
            server.rows("DROP INDEX bios");
        });
    }

    @Test
    void aFirstCallOnATwoModeGraphIsReadable() {
        withShape(Shapes.blocks(3, 12, 0, 0, 1), () -> {
            server.rows("""
                    MATCH (s:Shape) WITH s, s.n / 12 AS g
                    SET s.home = point({latitude: 20 * g, longitude: 180 - s.n % 2 * 359.9}), s.clubId = g,
                        s.age = CASE s.n % 3 WHEN 0 THEN toString(20 + 10 * g) ELSE 20 + 10 * g END,
                        s.embedding = [d IN range(1, 40) | sin(d * d * (g + 1.0)) + sin(d * s.n) / 9]
                    MERGE (v:Venue {fee: 5 * g}) CREATE (s)-[:AT]->(v)""");
            try {
                Map<String, Object> scope =
                        Map.of("nodeLabels", "Shape", "via", "Venue", "typeWeights", Map.of("AT", 2));
                assertThat(server.call("cesna.stats", Map.of("nodeLabels", "Shape"))
                                .get("warnings")
                                .toString())
                        .contains("via: 'Venue'");
                assertThat(server.rows("CALL cesna.communities($config)", scope))
                        .hasSize(3)
                        .allSatisfy(row -> {
                            assertThat((String) row.get("caption")).contains("home near", "age in");
                            assertThat(Cypher.listOf(String.class, row.get("attributes")))
                                    .hasSize(3)
                                    .endsWith("embedding");
                            assertThat(row).containsEntry("insideShares", List.of(1.0, 1.0, 1.0));
                        });
                Map<String, Object> fees = Map.of("relationshipType", "AT", "property", "fee", "aggregate", "max");
                assertThat(server.rows(
                                "CALL communities.explain($config)",
                                Cypher.with(scope, "communityProperty", "clubId", "attributes", fees)))
                        .extracting(row -> row.get("communityId") + ": " + row.get("caption"))
                        .containsExactly("0: AT.fee in [0, 5)", "1: AT.fee in [5, 10)", "2: AT.fee in [10, 10]");
            } finally {
                server.rows("MATCH (v:Venue) DETACH DELETE v");
            }
        });
    }

    /** Stores the links among nodes labelled Shape, for as long as the check runs. */
    private static void withShape(Dataset shape, Runnable check) {
        Graph graph = shape.graph();
        List<List<Number>> links = IntStream.range(0, graph.slotCount())
                .filter(slot -> graph.source(slot) < graph.target(slot))
                .mapToObj(slot -> List.<Number>of(graph.source(slot), graph.target(slot), (double) graph.weight(slot)))
                .toList();
        server.rows(
                "UNWIND range(0, $config.nodes - 1) AS n CREATE (:Shape {n: n})", Map.of("nodes", graph.nodeCount()));
        try {
            server.rows(
                    "UNWIND $config.links AS link MATCH (a:Shape {n: link[0]}), (b:Shape {n: link[1]}) CREATE (a)-[:R {w: link[2]}]->(b)",
                    Map.of("links", links));
            check.run();
        } finally {
            server.rows("MATCH (s:Shape) DETACH DELETE s");
        }
    }

    /** Community Edition cannot store a vector, so the value is made with the server's classes instead. */
    @Test
    void nativeVectorsAreReadWhereTheServerHasThem() throws IOException {
        Assumptions.assumeFalse(Server.VERSION.startsWith("5."), "Neo4j 5 has no vector type.");
        String classPath = String.join(
                File.pathSeparator,
                Server.JAR.toString(),
                "target/test-classes",
                Server.JARS.resolve("neo4j-" + Server.VERSION) + File.separator + "*");
        Process probe = new ProcessBuilder(
                        Path.of(System.getProperty("server.java"), "bin", "java")
                                .toString(),
                        "-cp",
                        classPath,
                        NativeVectorProbe.class.getName())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(probe.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("FLOAT_LIST [1.5, -2.0]");
    }

    @Test
    void aReadOnlyTransactionStreamsButCannotWrite() {
        Map<String, Object> parameters =
                Map.of("config", Cypher.with(Groups.config("cesna"), "writeProperty", "denied", "batchSize", 10));
        try (Session session = server.driver()
                .session(SessionConfig.builder()
                        .withDefaultAccessMode(AccessMode.READ)
                        .build())) {
            assertThat(session.run("CALL cesna.stream($config)", parameters).list())
                    .hasSize(36);
            assertThatThrownBy(() ->
                            session.run("CALL cesna.write($config)", parameters).consume())
                    .hasMessageContaining("not allowed");
        }
        assertThat(server.value("MATCH (p) RETURN count(p.denied)")).isEqualTo(0L);
    }

    @Test
    void graphNameWithoutGdsIsAClearError() {
        assertThatThrownBy(() -> server.call("cesna.stats", Map.of("graphName", "g", "attributes", List.of())))
                .hasMessageContaining("GDS is not installed");
    }

    @Test
    void everyRecipeRunsInCypherShellWithoutDeprecations() throws IOException, InterruptedException {
        StringBuilder output = new StringBuilder();
        for (Path recipe : Demo.recipes()) {
            output.append(server.shell(recipe));
            server.assertNothingDeprecated(recipe);
        }
        assertThat(output)
                .contains("school=Northgate", "skills=java", "HAS_SKILL.name=climbing", "bio=jazz", "Kai Cedar");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "lict"})
    void aRerunKeepsAPinnedNodeAndReportsItsMoveOnceItIsFree(String method) {
        String night = "CALL " + method + ".write({nodeLabels: 'Trader', attributes: [], seedProperty: 'ring',"
                + " writeProperty: 'ring', communityLabel: 'Ring', inertia: 0, pinProperty: 'confirmed'}) YIELD changes RETURN"
                + " changes.movedNodeCount AS moved, [detail IN changes.details | detail.joined + detail.left] AS flows";
        server.rows("""
        UNWIND range(0, 29) AS n CREATE (t:Trader {n: n}) WITH collect(t) AS all
        UNWIND all AS a UNWIND all AS b WITH a, b WHERE a.n < b.n AND a.n / 10 = b.n / 10 CREATE (a)-[:PAYS]->(b)""");
        try {
            server.rows(night);
            server.rows("MATCH (a:Trader {n: 5}), (b:Trader {n: 20}) SET a.ring = b.ring, a.confirmed = true");
            assertThat(server.rows(night).get(0)).containsEntry("moved", 0L);
            server.rows("MATCH (t:Trader) REMOVE t.confirmed");
            assertThat(server.rows(night)).containsExactly(Map.of("moved", 1L, "flows", List.of(1L, 1L)));
        } finally {
            server.rows("MATCH (n:Trader|Ring) DETACH DELETE n");
        }
    }

    @Test
    void theFraudRecipeFindsEachRingWithItsIdentifiers() throws IOException, InterruptedException {
        Path recipe = Path.of("cypher", "14-fraud-rings.cypher");
        try {
            String output = server.shell(recipe);
            assertThat(output).contains("1 of the :Phone nodes", "maxDegree").doesNotContain("000-0000");
            for (int ring = 0; ring < 4; ring++) {
                assertThat(output)
                        .contains(
                                IntStream.range(6 * ring, 6 * ring + 6).boxed().toList() + ", [\"device-" + ring
                                        + "\", \"555-000" + ring + "\"]");
            }
            server.assertNothingDeprecated(recipe);
        } finally {
            server.rows("MATCH (n:Account|Phone|Device) DETACH DELETE n");
        }
    }

    @Test
    void pathsRangesExclusionsAndDocumentsWithoutLinksWork() {
        server.rows("""
        UNWIND range(0, 5) AS n CREATE (i:Item {n: n, price: 1 + n % 2}) WITH i UNWIND range(0, 11) AS k
        WITH i, i.n / 2 AS g, i.n / 2 * 12 + k AS n
        MERGE (t:Trader {n: n, balance: 100 * g - 50, label: 'class' + g,
          text: ['the cat and the dog chase a mouse', 'the bank raised its interest rate again', 'the rocket reached orbit around the moon'][g] + ' item' + n})
        CREATE (t)-[:PLACED]->(:Basket)-[:HOLDS]->(i)""");
        try {
            String path =
                    "nodeLabels: 'Trader', via: {path: ['Basket', 'Item'], minShared: 2, weightProperty: 'price'}";
            assertThat(server.rows("CALL acm.communities({" + path
                            + ", concernedAttributes: 'balance<0'}) YIELD size, sharedNeighbours"
                            + " RETURN size, [item IN sharedNeighbours | item.n] AS items"))
                    .containsExactly(Map.of("size", 12L, "items", List.of(1L, 0L)));
            assertThat(
                            server.rows(
                                    "CALL lict.stats({nodeLabels: 'Trader', links: [], excludeAttributes: ['label', 'balance']})"
                                            + " YIELD communityCount, configuration RETURN communityCount, configuration.attributes AS attributes"))
                    .containsExactly(Map.of("communityCount", 3L, "attributes", List.of("text")));
        } finally {
            server.rows("MATCH (n:Trader|Basket|Item) DETACH DELETE n");
        }
    }

    /** Filters and parts compare by classes of Neo4j's that are not promised stable. */
    @Test
    void aDriverCanSendBackAConfigurationWithFiltersListedRelationshipsAndTenants() {
        server.rows("""
        UNWIND range(0, 23) AS n CREATE (t:Trader {n: n, tenant: [1, 1.0, '1', '1'][n % 4]}) WITH collect(t) AS all
        UNWIND all AS a UNWIND all AS b WITH a, b WHERE a.n < b.n
        CREATE (a)-[:PAYS {at: datetime('2024-01-01T00:00Z') + duration({days: abs(a.n / 12 - b.n / 12)}), kind: 'card', sum: a.n - 5}]->(b)""");
        try {
            String result =
                    " YIELD relationshipCount, communityCount, configuration RETURN relationshipCount, communityCount, configuration";
            Map<String, Object> first = server.rows("""
            MATCH ()-[r:PAYS]->() WITH collect(r) AS links CALL lict.stats({nodeLabels: 'Trader', links: links, partitionProperty: 'tenant', connected: true,
              filters: {PAYS: {at: {lt: datetime('2024-01-01T12:00+02:00')}, kind: ['card']}}, weighAttributes: false, linkWeight: 1,
              attributes: {relationshipType: 'PAYS', relationshipProperty: 'sum', direction: 'OUTGOING', aggregate: 'min'}})""" + result).get(0);
            assertThat(first).containsEntry("relationshipCount", 60L).containsEntry("communityCount", 4L);
            assertThat(server.rows("CALL lict.stats($config.configuration)" + result, first))
                    .containsExactly(first);
        } finally {
            server.rows("MATCH (n:Trader) DETACH DELETE n");
        }
    }

    @Test
    void theRecipesForAGrowingGraphRunWithoutDeprecations() throws IOException, InterruptedException {
        server.assertNothingDeprecated(Path.of("cypher", "12-ingestion.cypher"));
        server.rows(KnowledgeGraph.CREATE);
        try {
            Path recipe = Path.of("cypher", "13-graphrag.cypher");
            assertThat(server.shell(recipe)).contains("\"0-14\", \"operas\", 20");
            server.assertNothingDeprecated(recipe);
            assertThat(bestTopicFor("NOT an (opera", 125)).isEqualTo("operas");
            server.rows("CREATE (:__Entity__ {id: 'new', description: 'ships and sails'})");
            assertThat(server.rows("""
        MATCH (e:__Entity__ {id: 'new'}), (other:__Entity__ {n: 3}) CREATE (e)-[:RELATED]->(other)
        WITH e, other CALL communities.assign.write({nodes: [e], nodeLabels: '__Entity__', communityProperty: 'topic'}) YIELD nodeCount
        RETURN e.topicPath = other.topicPath AS same""")).containsExactly(Map.of("same", true));
        } finally {
            server.rows("MATCH (n:__Entity__|__Community__|__Topic__|Chunk|Document) DETACH DELETE n");
        }
    }

    /** Runs the search recipe with an entity's embedding as that of the question. */
    private static Object bestTopicFor(String question, int entity) throws IOException {
        Path recipe = Path.of("cypher", "15-graphrag-search.cypher");
        Object embedding = server.value("MATCH (e:__Entity__ {n: " + entity + "}) RETURN e.embedding");
        try (Session session = server.driver().session()) {
            List<List<Object>> captions = Cypher.statements(Files.readString(recipe)).stream()
                    .map(statement -> session.run(statement, Map.of("question", question, "embedding", embedding))
                            .list(row -> row.get("caption").asObject()))
                    .toList();
            server.assertNothingDeprecated(recipe);
            return captions.get(captions.size() - 1).get(0);
        }
    }
}
