package org.attributedcommunities.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The peers in GDS, on a projection of a stored data set. */
record Gds(Stored stored) {
    static final String LEIDEN = "leiden";
    static final String SLLPA = "sllpa";

    /** Replaces any earlier projection of the data. */
    Gds project(String... properties) {
        run("CALL gds.graph.drop($graph, false) YIELD graphName RETURN graphName");
        run(
                "CALL gds.graph.project($graph, $graph, {LINK: {orientation: 'UNDIRECTED'}}, {readConcurrency: 2, nodeProperties: "
                        + Arrays.stream(properties)
                                .map(name -> "'" + name + "'")
                                .toList() + "}) YIELD nodeCount RETURN nodeCount");
        return this;
    }

    List<Map<String, Object>> run(String query) {
        return stored.cypher().rows(query, Map.of("graph", stored.label()));
    }

    private static String settings(String algorithm) {
        return algorithm.equals(LEIDEN) ? "{concurrency: 2, randomSeed: 42}" : "{concurrency: 2, maxIterations: 50}";
    }

    List<int[]> communities(String algorithm) {
        String ids = algorithm.equals(LEIDEN) ? "communityId AS id" : "values UNWIND values.communityIds AS id";
        return run("CALL gds." + algorithm + ".stream($graph, " + settings(algorithm) + ") YIELD nodeId, " + ids
                        + " RETURN id, collect(gds.util.asNode(nodeId).n) AS members")
                .stream()
                .map(row -> Stored.numbers(row.get("members")))
                .toList();
    }

    double seconds(String algorithm) {
        return Measure.seconds(() -> compute(algorithm));
    }

    void compute(String algorithm) {
        run("CALL gds." + algorithm + ".stats($graph, " + settings(algorithm)
                + ") YIELD computeMillis RETURN computeMillis");
    }
}
