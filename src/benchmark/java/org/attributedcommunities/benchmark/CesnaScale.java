package org.attributedcommunities.benchmark;

import java.util.HashMap;
import java.util.Map;
import org.attributedcommunities.core.compute.MemoryBudget;
import org.attributedcommunities.demo.Cypher;

/** CESNA's time and heap as graphs grow. */
final class CesnaScale {
    private static final String STATS = "cesna.stats";
    private static final String COUNT = "communityCount";
    /** Collections for measuring the heap take about a tenth of a sizing run. */
    private static final double REST = 10;

    private CesnaScale() {}

    static void million() {
        Table table = Table.ofRatios("CESNA: ten times the graph");
        Benchmark.on(Planted.overlap(1_000_000, 1), large -> {
            Runnable call = () -> large.call(STATS, COUNT, 20_000);
            Benchmark.on(
                    Planted.overlap(100_000, 1),
                    small -> table.compare(
                            "overlap(1M) against overlap(100k)",
                            Measure.inTurn(call, () -> small.call(STATS, COUNT, 2000))));
            table.print();
            System.out.println("Peak heap on overlap(1M): "
                    + MemoryBudget.describe(Measure.peak(call, 3).bytes())
                    + " of " + MemoryBudget.describe(Runtime.getRuntime().maxMemory()) + "; estimate "
                    + large.call("cesna.estimate", COUNT, 20_000).get("requiredMemory"));
            System.out.println("F1 on overlap(1M): "
                    + Table.show(large.data()
                            .score(large.members("cesna", COUNT, 20_000))
                            .f1()));
            Map<String, Object> written =
                    large.call("cesna.write", COUNT, 20_000, "writeProperty", "c", "batchSize", 10_000);
            System.out.println("Batched write under a 1 GB transaction limit: " + written.get("nodePropertiesWritten")
                    + " properties in " + written.get("writeMillis") + " ms");
        });
    }

    /** One call for each size, with the count chosen. The table is printed as it grows, in case the heap runs out. */
    static void ceiling() {
        Table table = new Table(
                "CESNA: sizing",
                "Nodes",
                "Edges",
                "Communities",
                "Seconds",
                "Share in projection",
                "Microseconds per edge",
                "Heap samples",
                "Peak heap",
                "Bytes per edge",
                "bytesMax");
        for (int nodes : new int[] {1_000_000, 3_000_000, 10_000_000}) {
            Benchmark.on(Planted.overlap(nodes, 1), "0", stored -> addSize(stored, table));
            table.print();
        }
    }

    private static void addSize(Stored stored, Table table) {
        Map<String, Object> estimate = stored.call("cesna.estimate");
        Map<String, Object> stats = new HashMap<>();
        Measure.Peak peak = Measure.peak(() -> stats.putAll(stored.call(STATS)), REST);
        double projection = Cypher.number(stats.get("preProcessingMillis")) / 1000;
        double whole = projection + Cypher.number(stats.get("computeMillis")) / 1000;
        int edges = stored.data().graph().edgeCount();
        table.add(
                stored.data().nodeCount(),
                edges,
                stats.get(COUNT) + " of " + stored.data().truth().size(),
                peak.seconds(),
                projection / whole,
                1e6 * peak.seconds() / edges,
                peak.samples(),
                MemoryBudget.describe(peak.bytes()),
                peak.bytes() / edges,
                MemoryBudget.describe((Long) estimate.get("bytesMax")));
    }
}
