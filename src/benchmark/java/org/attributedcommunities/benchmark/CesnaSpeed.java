package org.attributedcommunities.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.attributedcommunities.cesna.Cesna;
import org.attributedcommunities.cesna.CesnaParameters;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.compute.MemoryBudget;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.graph.Shape;
import org.attributedcommunities.projection.Projection;

/** CESNA's time and heap, beside its peers' and as graphs grow. */
final class CesnaSpeed {
    private static final String STATS = "cesna.stats";

    private CesnaSpeed() {}

    static void run() {
        Table table = Table.ofRatios("CESNA: speed");
        Benchmark.on(Planted.overlap(10_000, 1), stored -> {
            double ours = Measure.seconds(() -> stored.call(STATS, "communityCount", 200));
            table.compare(
                    "overlap(10k): whole call against its compute",
                    ours,
                    Cypher.number(stored.call(STATS, "communityCount", 200).get("computeMillis")) / 1000);
            Snap.configured().ifPresent(snap -> {
                Snap.Run run = snap.run(stored.data(), 200);
                table.compare("overlap(10k): SNAP against ours", run.seconds(), ours);
                System.out.println("F1 on overlap(10k), count given: SNAP "
                        + Table.show(stored.data().score(run.communities()).f1()) + ", ours "
                        + Table.show(stored.data()
                                .score(stored.members("cesna", "communityCount", 200))
                                .f1()));
            });
        });
        Benchmark.on(Planted.overlap(100_000, 1), stored -> againstGds(stored, table));
        Snap.configured()
                .ifPresent(snap -> Benchmark.on(Planted.fire(300_000, 1), stored -> {
                    double ours = Measure.seconds(() -> stored.call(STATS, "communityCount", 10));
                    Map<?, ?> metrics =
                            (Map<?, ?>) stored.call(STATS, "communityCount", 10).get("metrics");
                    Snap.Run run = snap.run(stored.data(), 10);
                    table.compare("fire(300k): SNAP against ours", run.seconds(), ours);
                    System.out.println("Likelihood on fire(300k): SNAP " + Table.show(run.likelihood()) + ", ours "
                            + Table.show(Cypher.number(metrics.get("linkLogLikelihood"))
                                    + Cypher.number(metrics.get("attributeLogLikelihood")) / 2));
                }));
        table.print();
    }

    private static void againstGds(Stored stored, Table table) {
        Gds gds = new Gds(stored);
        double given = Measure.seconds(() -> stored.call(STATS, "communityCount", 2000));
        table.compare("overlap(100k): ours against SLLPA", given, gds.project().seconds(Gds.SLLPA));
        table.compare("overlap(100k): ours against Leiden", given, gds.seconds(Gds.LEIDEN));
        table.compare("overlap(100k): count chosen against given", Measure.seconds(() -> stored.call(STATS)), given);
        table.compare(
                "overlap(100k): compute on 1 thread against 2",
                median(stored, "computeMillis", "communityCount", 2000, "concurrency", 1),
                median(stored, "computeMillis", "communityCount", 2000));
        table.compare(
                "overlap(100k): our projection against GDS's",
                median(stored, "preProcessingMillis", "communityCount", 1, "attributes", List.of()),
                Measure.seconds(gds::project));
    }

    private static double median(Stored stored, String column, Object... pairs) {
        return DoubleStream.generate(
                        () -> Cypher.number(stored.call(STATS, pairs).get(column)) / 1000)
                .limit(3)
                .sorted()
                .toArray()[1];
    }

    static void million() {
        Table table = Table.ofRatios("CESNA: ten times the graph");
        double tenth = Benchmark.with(
                Planted.overlap(100_000, 1),
                stored -> Measure.seconds(() -> stored.call(STATS, "communityCount", 2000)));
        Benchmark.on(Planted.overlap(1_000_000, 1), stored -> {
            long peak = Measure.peakBytes(() -> stored.call(STATS, "communityCount", 20_000));
            Map<String, Object> written =
                    stored.call("cesna.write", "communityCount", 20_000, "writeProperty", "c", "batchSize", 10_000);
            table.compare(
                    "overlap(1M) against overlap(100k)",
                    (Cypher.number(written.get("preProcessingMillis")) + Cypher.number(written.get("computeMillis")))
                            / 1000,
                    tenth);
            System.out.println("Batched write under a 1 GB transaction limit: " + written.get("nodePropertiesWritten")
                    + " properties in " + written.get("writeMillis") + " ms");
            System.out.println("Peak heap on overlap(1M): " + MemoryBudget.describe(peak) + "; estimate "
                    + stored.call("cesna.estimate", "communityCount", 20_000).get("requiredMemory"));
        });
        table.print();
    }

    /** The method alone, on arrays: loading 100 million relationships into a store would take most of the time. */
    static void ceiling() {
        Table table = new Table(
                "CESNA: sizing",
                "Nodes",
                "Edges",
                "Seconds",
                "Microseconds per edge",
                "Estimated heap",
                "Bytes per edge",
                "F1");
        for (int nodes : new int[] {100_000, 1_000_000, 3_000_000, 10_000_000}) {
            Dataset data = Planted.overlap(nodes, 1);
            List<int[]> found = new ArrayList<>();
            double seconds =
                    Measure.once(() -> found.addAll(Cesna.run(data.input(), CesnaParameters.DEFAULTS, Job.unattended(2))
                            .memberLists()));
            int edges = data.graph().edgeCount();
            Shape shape = new Shape(
                    nodes,
                    edges,
                    false,
                    data.attributes().get(0).entryCount(),
                    data.attributes().get(0).width(),
                    2);
            long bytes = Projection.heldBytes(shape) + Cesna.bytes(shape, CesnaParameters.DEFAULTS);
            table.add(
                    nodes,
                    edges,
                    seconds,
                    1e6 * seconds / edges,
                    MemoryBudget.describe(bytes),
                    bytes / edges,
                    data.score(found).f1());
            table.print();
        }
    }
}
