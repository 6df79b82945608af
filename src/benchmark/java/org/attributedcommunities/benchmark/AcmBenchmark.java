package org.attributedcommunities.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.scoring.Agreement;

/** ACM on generated graphs, on Harvard beside Leiden, and on Cora's words. */
final class AcmBenchmark {
    private static final String CONCERN = "concernedAttributes";

    private AcmBenchmark() {}

    static void run() {
        Table accuracy = new Table("ACM: means over 5 seeds", "Form and mixing", "Q", "Precision", "Subspace Jaccard");
        for (SubspaceGraph.Form form : SubspaceGraph.Form.values()) {
            Benchmark.onServer(cypher -> DoubleStream.of(0.2, 0.6, 0.8)
                    .forEach(mixing -> accuracy.addMeans(
                            form.name().toLowerCase(Locale.ROOT) + ", " + mixing,
                            LongStream.range(100, 105)
                                    .mapToObj(seed -> scores(cypher, SubspaceGraph.of(form, 5000, mixing, seed)))
                                    .toList())));
        }
        accuracy.print();
        Table speed = Table.ofRatios("ACM: speed");
        speed.compare("50,000 nodes against 5,000", scaling());
        PublicData.configured().ifPresent(data -> {
            Benchmark.on(data.college("Harvard1"), stored -> {
                double leiden = new Gds(stored).project().seconds(Gds.LEIDEN);
                report("Harvard1, defaults", stored, leiden, speed, CONCERN, List.of("major", "dorm"));
                report(
                        "Harvard1, the paper's settings",
                        stored,
                        leiden,
                        speed,
                        CONCERN,
                        List.of("major", "dorm"),
                        "search",
                        "fitness",
                        "backboneTolerance",
                        1);
            });
            // The concern is the two words that best mark LICT's largest community.
            Benchmark.on(
                    data.labelled("cora"),
                    stored -> report(
                            "Cora, two words",
                            stored,
                            new Gds(stored).project().seconds(Gds.LEIDEN),
                            speed,
                            CONCERN,
                            stored.communities("lict").get(0).attributes().subList(0, 2)));
        });
        speed.print();
    }

    private static double[] scores(Cypher cypher, SubspaceGraph graph) {
        List<Stored.Found> found =
                Stored.load(cypher, graph.data()).communities("acm", CONCERN, graph.concerned(), "topAttributes", 20);
        List<int[]> members = found.stream().map(Stored.Found::members).toList();
        Agreement agreement = graph.data().score(members);
        return new double[] {
            agreement.recall(),
            agreement.precision(),
            graph.subspaceJaccard(
                    members, found.stream().map(Stored.Found::attributes).toList())
        };
    }

    private static Measure.Pair scaling() {
        SubspaceGraph large = SubspaceGraph.of(SubspaceGraph.Form.NUMERIC, 50_000, 0.2, 1);
        SubspaceGraph small = SubspaceGraph.of(SubspaceGraph.Form.NUMERIC, 5000, 0.2, 1);
        return Benchmark.with(
                large.data(),
                first -> Benchmark.with(
                        small.data(),
                        second -> Measure.inTurn(
                                () -> first.call("acm.stats", CONCERN, large.concerned()),
                                () -> second.call("acm.stats", CONCERN, small.concerned()))));
    }

    private static void report(String name, Stored stored, double leiden, Table speed, Object... settings) {
        List<int[]> found = stored.members("acm", settings);
        String summary = found.size() + " communities of mean size "
                + Table.show(found.stream()
                        .mapToInt(members -> members.length)
                        .average()
                        .orElse(0));
        speed.compare(
                name + " (" + summary + ") against Leiden",
                Measure.seconds(() -> stored.call("acm.stats", settings)),
                leiden);
    }
}
