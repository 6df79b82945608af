package org.attributedcommunities.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.attributedcommunities.core.compute.MemoryBudget;
import org.attributedcommunities.demo.Cypher;

/** Time and heap of CESNA and LICT on ten times the graph, and LICT on a million embeddings. */
final class Scaling {
    /** Collections for measuring the heap take about a quarter of such a run. */
    private static final double REST = 3;

    private final Table times;
    private final Table growth = new Table(
            "Ten times the graph",
            "Data",
            "Method",
            "Peak heap",
            "Over the small one",
            "bytesMax over peak",
            "Work on one thread",
            "Speed-up at 16 cores, estimated");

    private Scaling(Table times) {
        this.times = times;
    }

    static void run(Table times) {
        Scaling benchmark = new Scaling(times);
        benchmark.compare(Skewed.of(100_000).tagged(1), Skewed.of(1_000_000).tagged(1));
        benchmark.compare(Skewed.embedded(20_000, 768, 1), Skewed.embedded(200_000, 768, 1));
        benchmark.growth.print();
    }

    private void compare(Dataset small, Dataset large) {
        Benchmark.on(
                large,
                "0",
                second -> Benchmark.on(
                        small, "0", first -> Speed.METHODS.forEach(method -> compare(method, first, second))));
    }

    /** The large call is timed once, between those of the small one. Its heap takes another run, which also fills the page cache. */
    private void compare(String method, Stored small, Stored large) {
        String stats = method + ".stats";
        Object[] keys = {"readConcurrency", 2};
        long smallPeak = Measure.peakBytes(() -> small.call(stats, keys));
        long largePeak = Measure.peak(() -> large.call(stats, keys), REST).bytes();
        DoubleSupplier smallCall = () -> Measure.once(() -> small.call(stats, keys));
        double[] before =
                DoubleStream.generate(smallCall).limit(Measure.RUNS / 2).toArray();
        ThreadUse use = ThreadUse.of(() -> large.call(stats, keys));
        times.compare(
                large.data().name() + ": " + stats + " over a tenth of it",
                use.seconds(),
                Measure.median(DoubleStream.concat(Arrays.stream(before), DoubleStream.generate(smallCall))));
        growth.add(
                large.data().name(),
                method,
                MemoryBudget.describe(largePeak),
                largePeak / (double) smallPeak,
                Cypher.number(large.call(method + ".estimate").get("bytesMax")) / largePeak,
                use.aloneShare(),
                use.speedUp(16));
    }

    /** One call, whose collections are left out of its time. */
    static void lictAtScale() {
        Table table = new Table(
                "LICT: sizing",
                "Nodes",
                "Edges",
                "Communities",
                "NMI",
                "Seconds",
                "Heap samples",
                "Peak heap",
                "bytesMax");
        Dataset data = new Skewed(1_000_000, 29, 0.3, 0).embedded(128, 1);
        Benchmark.on(data, "0", stored -> {
            List<int[]> found = new ArrayList<>();
            Measure.Peak peak = Measure.peak(() -> found.addAll(stored.members("lict")), REST);
            table.add(
                    data.nodeCount(),
                    data.graph().edgeCount(),
                    found.size() + " of " + data.truth().size(),
                    data.nmi(found),
                    peak.seconds(),
                    peak.samples(),
                    MemoryBudget.describe(peak.bytes()),
                    MemoryBudget.describe((Long) stored.call("lict.estimate").get("bytesMax")));
        });
        table.print();
    }
}
