package org.attributedcommunities.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.store.Entities;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** Placing and inspecting nodes: how often that is right, and its time in graphs of two sizes. */
final class AssignBenchmark {
    private static final int DRAWS = 3;
    private static final int TENTHS = 10;
    private static final int NEW_NODES = 100;
    private static final int CALLS = 40;

    private AssignBenchmark() {}

    static void run() {
        PublicData.configured()
                .ifPresent(data -> Benchmark.onServer(cypher -> {
                    fromATenth(data, cypher);
                    wrongLabels(data, cypher);
                    agreement(data, cypher);
                }));
        Benchmark.on(
                Planted.overlap(100_000, 1),
                small -> Benchmark.on(Planted.overlap(1_000_000, 1), large -> time(small, large)));
    }

    static void fromATenth(PublicData data, Cypher cypher) {
        Table table = new Table(
                "Placed rightly from the classes of a tenth, over " + TENTHS + " draws", "Data", "Share", "Worst draw");
        Stream.concat(
                        Stream.concat(PublicData.NINE.stream(), Stream.of("email"))
                                .map(data::labelled),
                        Stream.of(data.college("Rice31").without("dorm")))
                .forEach(set -> {
                    Stored stored = Stored.load(cypher, set);
                    DoubleSummaryStatistics shares = IntStream.rangeClosed(1, TENTHS)
                            .mapToDouble(seed -> FewLabels.accuracy(stored, seed))
                            .summaryStatistics();
                    table.add(set.name(), shares.getAverage(), shares.getMin());
                });
        table.print();
    }

    static void wrongLabels(PublicData data, Cypher cypher) {
        Table table = new Table(
                "AUC for the 2% of labels that were made wrong", "Data", "fit", "Neighbours with the same label");
        List<double[]> all = new ArrayList<>();
        for (String name : PublicData.NINE) {
            Stored stored = Stored.load(cypher, data.labelled(name));
            List<double[]> rows = IntStream.rangeClosed(1, DRAWS)
                    .mapToObj(seed -> {
                        WrongLabels labels = WrongLabels.store(stored, seed);
                        return new double[] {labels.auc(labels.fits()), labels.auc(labels.agreements())};
                    })
                    .toList();
            table.addMeans(name, rows);
            all.addAll(rows);
        }
        table.addMeans("Mean", all);
        table.print();
    }

    static void agreement(PublicData data, Cypher cypher) {
        Table table = new Table(
                "Held back, and placed as the full run placed them",
                "Data",
                "LICT",
                "LICT, count given",
                "CESNA",
                "LICT without community nodes",
                "Run without them: kept by a rerun",
                "The same for the others");
        List<double[]> rows = new ArrayList<>();
        for (String name : PublicData.NINE) {
            Stored stored = Stored.load(cypher, data.labelled(name));
            stored.call("lict.write", "writeProperty", "lict", "communityLabel", stored.label() + "Lict");
            stored.call(
                    "lict.write",
                    "writeProperty",
                    "given",
                    "communityLabel",
                    stored.label() + "Given",
                    "communityCount",
                    stored.data().truth().size());
            stored.call("cesna.write", "writeProperty", "cesna", "communityLabel", stored.label() + "Cesna");
            stored.call("lict.write", "writeProperty", "bare");
            List<HeldBack> draws = IntStream.rangeClosed(1, DRAWS)
                    .mapToObj(seed -> HeldBack.of(stored, seed))
                    .toList();
            draws.get(0).addLater("early");
            stored.call("lict.write", "seedProperty", "early", "writeProperty", "late");
            rows.add(DoubleStream.concat(
                            Stream.of("lict", "given", "cesna", "bare")
                                    .mapToDouble(property -> draws.stream()
                                            .mapToDouble(draw -> draw.agreement(property))
                                            .average()
                                            .orElseThrow()),
                            Arrays.stream(draws.get(0).kept("early", "late")))
                    .toArray());
            table.addMeans(name, List.of(rows.get(rows.size() - 1)));
            cypher.rows("MATCH (c:_AttributedCommunity) DETACH DELETE c");
        }
        table.addMeans("Mean", rows);
        table.print();
    }

    private static void time(Stored small, Stored large) {
        Stream.of(small, large)
                .forEach(stored -> stored.call(
                        "cesna.write", "writeProperty", "c", "communityLabel", "Circle", "batchSize", 10_000));
        double rerun = Measure.once(() -> large.call("cesna.stats", "seedProperty", "c"));
        SplittableRandom random = new SplittableRandom(1);
        List<Measure.Pair> calls = Stream.generate(
                        () -> new Measure.Pair(assignCopies(large, random), assignCopies(small, random)))
                .limit(2 * CALLS)
                .toList()
                .subList(CALLS, 2 * CALLS);
        double inLarge = median(calls.stream().mapToDouble(Measure.Pair::first));
        Table table = Table.ofRatios("Assigning " + NEW_NODES + " nodes, with the write");
        table.compare(
                "overlap(1M) against overlap(100k)",
                inLarge,
                median(calls.stream().mapToDouble(Measure.Pair::second)));
        table.compare("overlap(1M): a seeded rerun, without its write, against that", rerun, inLarge);
        table.compare("overlap(1M): inspecting one node against assigning it, without a write", oneNode(large, random));
        table.print();
    }

    private static Measure.Pair oneNode(Stored stored, SplittableRandom random) {
        List<Measure.Pair> calls = random.ints(2 * CALLS, 0, stored.data().nodeCount())
                .mapToObj(number -> {
                    try (Transaction transaction = stored.cypher().database().beginTx()) {
                        return List.of(Entities.byId(transaction, number).getElementId());
                    }
                })
                .map(nodes -> new Measure.Pair(
                        Measure.once(
                                () -> stored.call("communities.inspect", "nodes", nodes, "communityProperty", "c")),
                        Measure.once(() ->
                                stored.call("communities.assign.stream", "nodes", nodes, "communityProperty", "c"))))
                .toList()
                .subList(CALLS, 2 * CALLS);
        return new Measure.Pair(
                median(calls.stream().mapToDouble(Measure.Pair::first)),
                median(calls.stream().mapToDouble(Measure.Pair::second)));
    }

    /** Adds nodes with the tags and the links of random others, and times their placing. Imported nodes have their number as id. */
    private static double assignCopies(Stored stored, SplittableRandom random) {
        List<String> copies = new ArrayList<>();
        try (Transaction transaction = stored.cypher().database().beginTx()) {
            for (int number : Planted.sample(random, NEW_NODES, stored.data().nodeCount())) {
                Node copy = transaction.createNode(Label.label(stored.label()));
                copy.setProperty("tags", Entities.byId(transaction, number).getProperty("tags"));
                for (int other : stored.data().graph().row(number)) {
                    copy.createRelationshipTo(Entities.byId(transaction, other), RelationshipType.withName("LINK"));
                }
                copies.add(copy.getElementId());
            }
            transaction.commit();
        }
        return Measure.once(() -> stored.call("communities.assign.write", "nodes", copies, "communityProperty", "c"));
    }

    private static double median(DoubleStream seconds) {
        return seconds.sorted().toArray()[CALLS / 2];
    }
}
