package org.attributedcommunities.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.attributedcommunities.demo.Cypher;

/** The peers in GDS, on a projection of a stored data set. */
public record Gds(Stored stored) {
    public static final String LEIDEN = "leiden";
    static final String SLLPA = "sllpa";

    /** Replaces any earlier projection of the data. */
    public Gds project(String... properties) {
        drop();
        run(
                "CALL gds.graph.project($graph, $graph, {LINK: {orientation: 'UNDIRECTED'}}, {readConcurrency: 2, nodeProperties: "
                        + Arrays.stream(properties)
                                .map(name -> "'" + name + "'")
                                .toList() + "}) YIELD nodeCount RETURN nodeCount");
        return this;
    }

    public void drop() {
        run("CALL gds.graph.drop($graph, false) YIELD graphName RETURN graphName");
    }

    List<Map<String, Object>> run(String query) {
        return stored.cypher().rows(query, Map.of("graph", stored.label()));
    }

    private static String settings(String algorithm) {
        return algorithm.equals(LEIDEN) ? "{concurrency: 2, randomSeed: 42}" : "{concurrency: 2, maxIterations: 50}";
    }

    public List<int[]> communities(String algorithm) {
        return grouped(algorithm, settings(algorithm));
    }

    /** Each node's id from Louvain. A negative seed is none. One thread makes it repeatable. */
    public int[] louvain(int[] seeds) {
        stored.cypher()
                .rows(
                        "MATCH (p:" + stored.label() + ") WHERE $seeds[p.n] >= 0 SET p.seed = $seeds[p.n]",
                        Map.of(
                                "seeds",
                                Arrays.stream(seeds).asLongStream().boxed().toList()));
        boolean seeded = Arrays.stream(seeds).anyMatch(seed -> seed >= 0);
        Gds projected = seeded ? project("seed") : project();
        String settings = seeded ? "{concurrency: 1, seedProperty: 'seed'}" : "{concurrency: 1}";
        return projected
                .run("CALL gds.louvain.stream($graph, " + settings + ") YIELD nodeId, communityId"
                        + " RETURN communityId ORDER BY gds.util.asNode(nodeId).n")
                .stream()
                .mapToInt(row -> (int) Cypher.number(row.get("communityId")))
                .toArray();
    }

    /** Leiden's intermediate communities, from the finest level up. */
    List<List<int[]>> levels() {
        return run(
                        "CALL gds.leiden.stream($graph, {concurrency: 2, randomSeed: 42, includeIntermediateCommunities: true})"
                                + " YIELD nodeId, intermediateCommunityIds AS ids UNWIND range(0, size(ids) - 1) AS level"
                                + " WITH level, ids[level] AS id, collect(gds.util.asNode(nodeId).n) AS members RETURN level, collect(members) AS groups ORDER BY level")
                .stream()
                .map(row -> ((List<?>) row.get("groups"))
                        .stream().map(Stored::numbers).toList())
                .toList();
    }

    /** Leiden on the links together with an edge from each node to its 10 nearest others, which is kNN's default. */
    public List<int[]> nearestAndLeiden(String property) {
        project(property);
        run(
                "CALL gds.knn.mutate($graph, {nodeProperties: '" + property
                        + "', concurrency: 2, mutateRelationshipType: 'NEAR', mutateProperty: 'score'}) YIELD ranIterations RETURN ranIterations");
        run(
                "CALL gds.graph.relationships.toUndirected($graph, {relationshipType: 'NEAR', mutateRelationshipType: 'ALIKE', concurrency: 2}) YIELD computeMillis RETURN computeMillis");
        return grouped(LEIDEN, "{relationshipTypes: ['LINK', 'ALIKE'], concurrency: 2, randomSeed: 42}");
    }

    public List<int[]> kMeans(String property, int count) {
        return project(property).clusters(property, count, 10);
    }

    /** k-means on the property, once FastRP has spread it three steps along the links. */
    public List<int[]> fastRpAndKMeans(String property, int count) {
        fastRp(property);
        return clusters("embedded", count, 3);
    }

    /** For its time: k-means stops as early as its defaults let it, and returns no members. */
    void quickFastRpAndKMeans(String property, int count) {
        fastRp(property);
        run("CALL gds.kmeans.stats($graph, {nodeProperty: 'embedded', k: " + count
                + ", numberOfRestarts: 3, concurrency: 2, randomSeed: 42}) YIELD computeMillis RETURN computeMillis");
    }

    private void fastRp(String property) {
        project(property)
                .run(
                        "CALL gds.fastRP.mutate($graph, {featureProperties: ['" + property
                                + "'], propertyRatio: 1.0, embeddingDimension: 256, iterationWeights: [1.0, 1.0, 1.0], nodeSelfInfluence: 1.0, mutateProperty: 'embedded', concurrency: 2, randomSeed: 42}) YIELD computeMillis RETURN computeMillis");
    }

    /** The same for a graph without content, where FastRP starts from random vectors. */
    public List<int[]> fastRpAndKMeans(int count) {
        project()
                .run(
                        "CALL gds.fastRP.mutate($graph, {embeddingDimension: 256, mutateProperty: 'embedded', concurrency: 2, randomSeed: 42}) YIELD computeMillis RETURN computeMillis");
        return clusters("embedded", count, 3);
    }

    /** The {@code starts} compete, except among so many clusters that one takes minutes. */
    private List<int[]> clusters(String property, int count, int starts) {
        return grouped(
                "kmeans",
                "{nodeProperty: '" + property + "', k: " + count + ", numberOfRestarts: " + (count <= 100 ? starts : 1)
                        + ", initialSampler: 'kmeans++', maxIterations: 30, deltaThreshold: 0.001, concurrency: 2, randomSeed: 42}");
    }

    private List<int[]> grouped(String algorithm, String settings) {
        String ids = algorithm.equals(SLLPA) ? "values UNWIND values.communityIds AS id" : "communityId AS id";
        return run("CALL gds." + algorithm + ".stream($graph, " + settings + ") YIELD nodeId, " + ids
                        + " RETURN id, collect(gds.util.asNode(nodeId).n) AS members")
                .stream()
                .map(row -> Stored.numbers(row.get("members")))
                .toList();
    }

    /** The search alone, with its defaults. */
    void nearest(String property) {
        run("CALL gds.knn.stats($graph, {nodeProperties: '" + property
                + "', concurrency: 2}) YIELD computeMillis RETURN computeMillis");
    }

    double seconds(String algorithm) {
        return Measure.seconds(() -> compute(algorithm));
    }

    void compute(String algorithm) {
        run("CALL gds." + algorithm + ".stats($graph, " + settings(algorithm)
                + ") YIELD computeMillis RETURN computeMillis");
    }
}
