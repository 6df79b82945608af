package org.attributedcommunities.benchmark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.demo.Cypher;

/** Whole calls with the count chosen, beside GDS and beside one bare sweep over the same edges. */
final class Race {
    static final List<String> METHODS = List.of("cesna", "lict");
    private static final int PROPERTIES = 30;

    private final Table leiden = new Table(
            "Against Leiden",
            "Data",
            "Method",
            "Ours, s",
            "Leiden, s",
            "Ours over Leiden",
            "Share in projection",
            "Bare sweep, ms",
            "Ours over the sweep");
    private final Table nearest = Table.ofRatios("Against kNN");

    private Race() {}

    static void run() {
        Race race = new Race();
        PublicData.configured()
                .ifPresent(data -> Stream.of("amazon-photo", "coauthor-cs", "facebook-pages")
                        .forEach(name -> Benchmark.on(data.labelled(name), race::againstLeiden)));
        Benchmark.on(Skewed.of(100_000).tagged(1), race::againstLeiden);
        Benchmark.on(Planted.overlap(100_000, 1), race::againstLeiden);
        race.leiden.print();
        Benchmark.on(Skewed.embedded(20_000, 768, 1), race::againstNearest);
        race.nearest.print();
        manyProperties();
    }

    private void againstLeiden(Stored stored) {
        Gds gds = new Gds(stored).project();
        double sweep = BareSweep.seconds(stored.data().graph());
        for (String method : METHODS) {
            Map<String, Object> last = new HashMap<>();
            Measure.Pair seconds =
                    Measure.inTurn(() -> last.putAll(stored.call(method + ".stats")), () -> gds.compute(Gds.LEIDEN));
            double projection = Cypher.number(last.get("preProcessingMillis"));
            leiden.add(
                    stored.data().name(),
                    method,
                    seconds.first(),
                    seconds.second(),
                    seconds.first() / seconds.second(),
                    projection / (projection + Cypher.number(last.get("computeMillis"))),
                    1000 * sweep,
                    seconds.first() / sweep);
        }
    }

    /** kNN takes so long that both methods take their turns between the same runs of it. */
    private void againstNearest(Stored stored) {
        Gds gds = new Gds(stored).project("embedding");
        List<double[]> rounds = Stream.generate(() -> DoubleStream.concat(
                                DoubleStream.of(Measure.once(() -> gds.nearest("embedding"))),
                                METHODS.stream()
                                        .mapToDouble(method -> Measure.once(() -> stored.call(method + ".stats"))))
                        .toArray())
                .limit(4)
                .toList();
        IntToDoubleFunction afterWarmUp =
                side -> Measure.medianOfThree(rounds.stream().skip(1).mapToDouble(round -> round[side]));
        for (int i = 0; i < METHODS.size(); i++) {
            nearest.compare(
                    stored.data().name() + ": " + METHODS.get(i) + " against kNN",
                    afterWarmUp.applyAsDouble(i + 1),
                    afterWarmUp.applyAsDouble(0));
        }
    }

    /** The same numbers in two databases, and no edges, so that the projection is all reading of values. */
    private static void manyProperties() {
        int nodes = 100_000;
        float[][] lists = new float[nodes][PROPERTIES];
        for (int at = 0; at < nodes * PROPERTIES; at++) {
            lists[at / PROPERTIES][at % PROPERTIES] = (float) Hashing.unit(1, at);
        }
        Attribute.Vectors list = (Attribute.Vectors) Dataset.vectors("list", lists);
        List<Attribute> apart = IntStream.range(0, PROPERTIES)
                .mapToObj(i -> Dataset.numbers("p" + i, list.coordinate(i).values()))
                .toList();
        Dataset together =
                new Dataset("list", new GraphBuilder(nodes, false).build(Job.unattended(1)), List.of(list), List.of());
        Table table = Table.ofRatios("Reading " + PROPERTIES + " values from each of " + nodes + " nodes");
        Benchmark.on(
                together.withAttributes(apart),
                first -> Benchmark.on(
                        together,
                        second -> table.compare(
                                "As properties, against one list",
                                Measure.reportedInTurn(
                                        () -> projectionSeconds(first), () -> projectionSeconds(second)))));
        table.print();
    }

    private static double projectionSeconds(Stored stored) {
        return Cypher.number(stored.call("cesna.stats").get("preProcessingMillis")) / 1000;
    }
}
