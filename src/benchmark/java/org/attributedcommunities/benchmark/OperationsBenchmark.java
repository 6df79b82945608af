package org.attributedcommunities.benchmark;

import java.util.Map;
import org.attributedcommunities.core.compute.MemoryBudget;
import org.attributedcommunities.demo.Cypher;

/**
 * For each method: the memory estimate against the measured peak, how fast it stops, and a seeded rerun after 1% of the
 * edges change.
 */
final class OperationsBenchmark {
    private final Table memory =
            new Table("Memory", "Method", "Edges", "bytesMin", "Measured peak", "bytesMax", "bytesMax over peak");
    private final Table reruns = new Table(
            "Reruns after 1% of the edges change",
            "Method", "Same strongest id", "Still in that community", "Time of stats over a fresh run's");

    private final Table stops = new Table("Termination at ten moments of a write", "Method", "Slowest stop, s");

    private OperationsBenchmark() {}

    static void run() {
        OperationsBenchmark benchmark = new OperationsBenchmark();
        Benchmark.on(Planted.overlap(100_000, 1), stored -> benchmark.measure("cesna", stored));
        // Without communities to break the graph up, CESNA holds the most for each edge.
        Benchmark.on(Planted.random(100_000, 1), stored -> benchmark.addMemory("cesna", stored, stored.config()));
        FocusGraph focus = FocusGraph.of(new FocusGraph.Recipe("large", 500, 150, 100, 100, 0.0002, 20, 3), 1);
        Benchmark.on(
                focus.data(),
                stored -> benchmark.measure("focusco", stored, "exemplars", stored.elementIds(focus.exemplars())));
        Dataset tagged = Skewed.disjoint(100_000).tagged(1);
        Benchmark.on(
                tagged,
                stored -> benchmark.measure(
                        "focusco",
                        stored,
                        "exemplars",
                        stored.elementIds(TopicTrial.of(tagged, 0).exemplars())));
        SubspaceGraph subspace = SubspaceGraph.of(SubspaceGraph.Form.NUMERIC, 100_000, 0.2, 1);
        Benchmark.on(
                subspace.data(),
                stored -> benchmark.measure("acm", stored, "concernedAttributes", subspace.concerned()));
        Benchmark.on(Planted.partition(50_000, 1), stored -> {
            benchmark.measure("lict", stored);
            benchmark.addMemory("lict", stored, stored.config("maxCommunitySize", 10));
        });
        benchmark.memory.print();
        benchmark.reruns.print();
        benchmark.stops.print();
    }

    private void addMemory(String method, Stored stored, Map<String, Object> config) {
        Cypher cypher = stored.cypher();
        Map<String, Object> estimate = cypher.call(method + ".estimate", config);
        long peak = Measure.peakBytes(() -> cypher.call(method + ".stats", config));
        memory.add(
                method + (config.containsKey("maxCommunitySize") ? " with a cap" : "")
                        + (config.containsKey("seedProperty") ? ", seeded," : "") + " on "
                        + stored.data().name(),
                estimate.get("relationshipCount"),
                MemoryBudget.describe((Long) estimate.get("bytesMin")),
                MemoryBudget.describe(peak),
                MemoryBudget.describe((Long) estimate.get("bytesMax")),
                Cypher.number(estimate.get("bytesMax")) / peak);
    }

    private void measure(String method, Stored stored, Object... settings) {
        Cypher cypher = stored.cypher();
        Map<String, Object> config = stored.config(settings);
        addMemory(method, stored, config);

        stops.add(
                method,
                Measure.slowestStop(cypher, method + ".write", Cypher.with(config, "writeProperty", "stopped")));

        cypher.call(method + ".write", Cypher.with(config, "writeProperty", "before"));
        Rewiring.change(stored, 0.01);
        Map<String, Object> seeded = Cypher.with(config, "seedProperty", "before");
        addMemory(method, stored, seeded);
        Measure.Pair seconds = Measure.inTurn(
                () -> cypher.call(method + ".stats", seeded), () -> cypher.call(method + ".stats", config));
        cypher.call(method + ".write", Cypher.with(seeded, "writeProperty", "after"));
        reruns.add(
                method,
                Rewiring.share(stored, "p.after = p.before"),
                Rewiring.share(stored, "p.before IN p.afterIds"),
                seconds.first() / seconds.second());
    }
}
