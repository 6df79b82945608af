package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.attributedcommunities.benchmark.FocusGraph;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.benchmark.Stored;
import org.attributedcommunities.benchmark.SubspaceGraph;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest extends InHarness {
    private static Object[] pairs(String cypherMap) {
        return ((Map<?, ?>) CYPHER.value("RETURN {" + cypherMap + "}"))
                .entrySet().stream()
                        .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
                        .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            cesna # comunityCount: 3 # Did you mean 'communityCount'?
            cesna # minCommunities: 5, maxCommunities: 2 # minCommunities (5) is above maxCommunities
            cesna # communityCount: 3, maxCommunities: 9 # communityCount and maxCommunities
            cesna # communityCount: 2.5 # communityCount must be an integer
            cesna # concurrency: 0 # concurrency must be
            cesna # attributeWeight: 'high' # or 'auto'
            cesna # initialization: 'random' # one of 'auto', 'neighborhoods', 'modularity'
            cesna # attributes: 7 # or 'auto'
            cesna # topK: 5 # It is a key of lict
            acm # communityCount: 5 # It is a key of cesna and lict
            acm # maxCommunitySize: 5 # It is a key of lict
            acm # largestAllowedGroup: 5 # Its keys are
            cesna # via: 'p' # Did you mean 'P'?
            acm # attributes: null, writeProperty: 'city' # would overwrite the attribute 'city'
            focusco # attributes: null, writeProperty: 'city' # would overwrite the attribute 'city'
            cesna # via: [] # via is empty
            cesna # typeWeights: {RR: 2} # Did you mean 'R'?
            cesna # typeWeights: {R: -1} # typeWeights must be
            cesna # typeWeights: 2 # typeWeights must be
            cesna # typeWeights: {R: 2}, links: [] # cannot be used together
            cesna # attributes: [{property: 'city', language: 'xx'}] # 'de', 'fr'
            cesna # attributes: [{property: 'age', aggregate: 'sum'}] # Pass relationshipType
            cesna # attributes: ['ctiy'] # Did you mean 'city'?
            cesna # attributes: ['age', 'age'] # twice
            cesna # attributes: [{property: 'age', bin: 3}] # Did you mean 'bins'?
            cesna # nodeLabels: 'p' # Did you mean 'P'?
            cesna # relationshipTypes: ['RR'] # Did you mean 'R'?
            cesna # nodes: [1] # not a node
            cesna # nodes: ['nonsense'] # not the element id
            cesna # links: [[1]] # [node, node]
            cesna # links: [], relationshipTypes: 'R' # cannot be used together
            cesna # seedProperty: 'city' # whole numbers
            cesna # writeProperty: 'age' # would overwrite the attribute 'age'
            cesna # communityLabel: 'P' # one of the nodeLabels
            cesna # writeProperty: null # writeProperty is required
            focusco # focusWeights: null, exemplars: [] # at least one node
            focusco # focusWeights: {cty: 1} # Did you mean 'city'?
            focusco # focusWeights: {city: -1} # focusWeights must be
            focusco # keepExemplars: true # need exemplars
            acm # concernedAttributes: null # concernedAttributes is required
            acm # concernedAttributes: 'tags' # property=value
            acm # attributes: [] # needs at least one
            lict # linkWeight: 2 # linkWeight must be
            lict # topK: 5000 # from 1 to 1000
            """)
    void badInputIsNamedAndNothingIsWritten(String method, String keys, String expected) {
        CYPHER.rows(Groups.CREATE);
        assertThatThrownBy(() ->
                        CYPHER.call(method + ".write", Cypher.with(config(method, "writeProperty", "c"), pairs(keys))))
                .hasMessageContaining(expected);
        assertThat(CYPHER.value("MATCH (p) RETURN count(p.c)")).isEqualTo(0L);
    }

    @Test
    void keysIgnoreCaseNullsAreAbsentAndWholeFloatsAreIntegers() {
        CYPHER.rows(Groups.CREATE);
        assertThat(stream("cesna", "COMMUNITYCOUNT", 2.0, "tolerance", null))
                .isEqualTo(stream("cesna", "communityCount", 2));
        assertThat(warnings("lict", "attributes", List.of(), "topK", 3)).contains("topK has no effect");
    }

    @Test
    void listsMayComeFromStoredProperties() {
        CYPHER.rows(Groups.CREATE);
        CYPHER.rows("CREATE (:Settings {nodeLabels: ['P'], gaps: [20, 21]})");
        assertThat(CYPHER.value(
                                "MATCH (s:Settings) CALL cesna.stats({nodeLabels: s.nodeLabels, attributes: [{property: 'age', missingValues: s.gaps}]}) YIELD warnings RETURN warnings")
                        .toString())
                .contains("missing on 8 of 36");
    }

    /** What a caller can see of a run. Each takes a run of its own, so a comparison stops at the first that differs. */
    private static List<Supplier<Object>> observed(Stored stored, String method, Map<String, Object> config) {
        return List.of(
                () -> stored.cypher().rows("CALL " + method + ".stream($config)", Map.of("config", config)),
                () -> stored.cypher()
                        .rows(
                                "CALL " + method + ".communities($config) YIELD attributes, relevance",
                                Map.of("config", config)),
                () -> stored.cypher().call(method + ".stats", config).get("ranIterations"));
    }

    private static void assertEachMatters(Stored stored, String method, Map<String, Object> base, String... options) {
        Map<Integer, Object> plain = new HashMap<>();
        for (String option : options) {
            List<Supplier<Object>> views = observed(stored, method, Cypher.with(base, pairs(option)));
            assertThat(IntStream.range(0, views.size())
                            .allMatch(view -> views.get(view)
                                    .get()
                                    .equals(plain.computeIfAbsent(
                                            view,
                                            first -> observed(stored, method, base)
                                                    .get(view)
                                                    .get()))))
                    .as(option + " changes nothing")
                    .isFalse();
        }
    }

    @Test
    void thePaperPresetSetsItsKeysAndThoseGivenBesideItWin() {
        Stored stored = Stored.load(CYPHER, Planted.overlap(1000, 1));
        Map<String, Object> stats =
                stored.call("cesna.stats", "preset", "paper", "communityCount", 20, "sparsity", 0.5);
        assertThat(stats.get("configuration"))
                .asInstanceOf(InstanceOfAssertFactories.MAP)
                .containsEntry("degreeCorrection", false)
                .containsEntry("initialization", "neighborhoods")
                .containsEntry("repair", false)
                .containsEntry("sparsity", 0.5);
        assertThat(stored.data()
                        .score(stored.members("cesna", "preset", "paper", "communityCount", 20))
                        .f1())
                .isGreaterThan(0.75);
    }

    @Test
    void everyOptionOfCesnaAndLictMatters() {
        Stored stored = Stored.load(CYPHER, Planted.overlap(600, 1));
        assertEachMatters(
                stored,
                "cesna",
                stored.config(),
                "communityCount: 5",
                "minCommunities: 20",
                "maxCommunities: 4",
                "countSelection: 'heldOut'",
                "countSelection: 'broad'",
                "assignAll: true",
                "degreeCorrection: false",
                "preset: 'paper'",
                "attributeWeight: 0.8",
                "regularization: 5",
                "membershipThreshold: 0.4",
                "initialization: 'modularity'",
                "sparsity: 0",
                "repair: false",
                "maxMemberships: 1",
                "tolerance: 0",
                "minCommunitySize: 80",
                "topAttributes: 1",
                "randomSeed: 1, initialization: 'modularity'");
        // The default is among the values that 'auto' tries, and wins with some seeds.
        assertThat(IntStream.range(0, 6)
                        .mapToObj(seed -> stored.call("cesna.stats", "regularization", "auto", "randomSeed", seed))
                        .map(stats -> ((Map<?, ?>) stats.get("metrics")).get("regularization")))
                .anyMatch(chosen -> !chosen.equals(1.0));
        assertEachMatters(stored, "cesna", stored.config("tolerance", 0), "maxIterations: 1");
        assertThat(stored.call("cesna.stats", "tolerance", 0, "maxIterations", 1))
                .containsEntry("didConverge", false);
        assertEachMatters(
                stored,
                "lict",
                stored.config(),
                "communityCount: 5",
                "topK: 4",
                "similarityCutoff: 0.9",
                "linkWeight: 0.1",
                "dimensions: 0",
                "smoothing: 1",
                "refine: true",
                "resolution: 3",
                "edgeWeights: 'exact'",
                "clustering: 'spectral'",
                "preset: 'paper'",
                "maxIterations: 1",
                "randomSeed: 1");
        assertEachMatters(stored, "lict", stored.config("refine", true), "refinement: 'paper'", "maxIterations: 1");
    }

    @Test
    void everyOptionOfFocusCoMatters() {
        FocusGraph graph = FocusGraph.of(FocusGraph.Recipe.STANDARD, 1);
        Stored stored = Stored.load(CYPHER, graph.data());
        List<String> exemplars =
                stored.elementIds(IntStream.concat(Arrays.stream(graph.exemplars()), IntStream.of(graph.outliers()[0]))
                        .toArray());
        assertEachMatters(
                stored,
                "focusco",
                stored.config("exemplars", exemplars),
                "keepExemplars: true",
                "expandFrom: 'exemplars'",
                "gamma: 0.1",
                "weightLearning: 'metric'",
                "kernel: 'inverse'",
                "outlierRule: 'bestStructuralNode'",
                "focusWeights: {a5: 1}",
                "counterExamples: '"
                        + stored.elementIds(new int[] {graph.outliers()[1]}).get(0) + "'");
    }

    @Test
    void everyOptionOfAcmMatters() {
        SubspaceGraph graph = SubspaceGraph.of(SubspaceGraph.Form.NUMERIC, 1000, 0.4, 1);
        Stored stored = Stored.load(CYPHER, graph.data());
        Map<String, Object> base = stored.config("concernedAttributes", graph.concerned());
        assertEachMatters(stored, "acm", base, "backboneTolerance: 1", "theta: 0.3", "search: 'fitness'");
        assertEachMatters(
                stored,
                "acm",
                Cypher.with(base, "search", "fitness", "communityOverlap", 0.01, "subspaceOverlap", 0),
                "communityOverlap: 1",
                "subspaceOverlap: 1");
        assertThat(CYPHER.call("acm.stats", Cypher.with(base, "backboneTolerance", 0))
                        .get("warnings")
                        .toString())
                .contains("No edge joins", "backboneTolerance");
    }
}
