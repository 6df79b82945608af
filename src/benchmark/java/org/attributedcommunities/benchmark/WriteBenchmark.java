package org.attributedcommunities.benchmark;

import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.attributedcommunities.demo.Cypher;

/** What storing a result costs, and whether a small call pays for the results of others. */
final class WriteBenchmark {
    private static final int SMALL_CALLS = 300;
    private static final int OTHER_COMMUNITIES = 6000;

    private WriteBenchmark() {}

    static void run() {
        Table writes = new Table("Rewriting overlap(30k) with CESNA", "Write", "Milliseconds", "Over properties alone");
        Benchmark.on(Planted.overlap(30_000, 1), stored -> {
            Map<String, Object> plain = stored.config("writeProperty", "p");
            Map<String, Object> linked = stored.config("writeProperty", "c", "communityLabel", "Circle");
            addWrite(writes, "With community nodes", stored, linked, plain);
            addWrite(writes, "In batches of 10,000", stored, Cypher.with(linked, "batchSize", 10_000), plain);
            addWrite(writes, "Seeded", stored, Cypher.with(linked, "seedProperty", "c"), plain);
        });
        writes.print();

        Table small =
                new Table("A call on 20 nodes", "Mode", "Beside 6,000 community nodes, over beside 6,000 other nodes");
        Benchmark.onServer(first -> Benchmark.onServer(second -> {
            prepare(first, "_AttributedCommunity");
            prepare(second, "Other");
            for (String mode : new String[] {"stats", "write"}) {
                Measure.Pair seconds = Measure.inTurn(() -> smallCalls(first, mode), () -> smallCalls(second, mode));
                small.add(mode, seconds.first() / seconds.second());
            }
        }));
        small.print();
    }

    private static void addWrite(
            Table table, String name, Stored stored, Map<String, Object> config, Map<String, Object> plain) {
        Measure.Pair seconds = Measure.reportedInTurn(writeSeconds(stored, config), writeSeconds(stored, plain));
        table.add(name, Math.round(1000 * seconds.first()), seconds.first() / seconds.second());
    }

    /** The whole call less its computing, because writeMillis leaves out the caller's commit. */
    private static DoubleSupplier writeSeconds(Stored stored, Map<String, Object> config) {
        return () -> {
            long start = System.nanoTime();
            Map<String, Object> row = stored.cypher().call("cesna.write", config);
            return (System.nanoTime() - start) / 1e9
                    - (Cypher.number(row.get("preProcessingMillis")) + Cypher.number(row.get("computeMillis"))) / 1000;
        };
    }

    private static void prepare(Cypher cypher, String label) {
        cypher.rows("UNWIND range(0, 19) AS n CREATE (:Small {n: n, city: 'c' + n / 10})");
        cypher.rows("MATCH (a:Small), (b:Small) WHERE a.n < b.n AND a.city = b.city CREATE (a)-[:R]->(b)");
        cypher.rows("UNWIND range(1, " + OTHER_COMMUNITIES + ") AS id CREATE (:" + label
                + ":Team {writeProperty: 'other', id: id})");
    }

    private static void smallCalls(Cypher cypher, String mode) {
        Map<String, Object> config =
                Map.of("nodeLabels", "Small", "attributes", "city", "writeProperty", "c", "communityLabel", "Circle");
        IntStream.range(0, SMALL_CALLS).forEach(call -> cypher.call("cesna." + mode, config));
    }
}
