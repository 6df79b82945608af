package org.attributedcommunities.benchmark;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.attributedcommunities.demo.Cypher;

/** CESNA's time beside its peers'. */
final class CesnaSpeed {
    private static final String STATS = "cesna.stats";

    private CesnaSpeed() {}

    static void run() {
        Table table = Table.ofRatios("CESNA: speed");
        Benchmark.on(Planted.overlap(10_000, 1), stored -> againstSnap(stored, table));
        Benchmark.on(Planted.overlap(100_000, 1), stored -> againstGds(stored, table));
        Snap.configured()
                .ifPresent(snap -> Benchmark.on(Planted.fire(300_000, 1), stored -> {
                    double ours = Measure.seconds(() -> stored.call(STATS, "communityCount", 10));
                    Map<String, Object> stats = stored.call(STATS, "communityCount", 10);
                    // Only the paper's model has a likelihood that can be compared with SNAP's.
                    Map<?, ?> metrics = (Map<?, ?>) stored.call(STATS, "communityCount", 10, "degreeCorrection", false)
                            .get("metrics");
                    addProjection("fire(300k)", stats, table);
                    Snap.Run run = snap.run(stored.data(), 10);
                    table.compare("fire(300k): our model against SNAP", ours, run.seconds());

                    System.out.println("Likelihood on fire(300k): SNAP " + Table.show(run.likelihood()) + ", ours "
                            + Table.show(Cypher.number(metrics.get("linkLogLikelihood"))
                                    + Cypher.number(metrics.get("attributeLogLikelihood")) / 2));
                }));
        table.print();
    }

    /** Our model and the paper's, each beside the same run of the authors' program. */
    static void againstSnap(Stored stored, Table table) {
        addProjection("overlap(10k)", stored.call(STATS, "communityCount", 200), table);
        Snap.configured().ifPresent(snap -> {
            Snap.Run run = snap.run(stored.data(), 200);
            System.out.println("F1 on overlap(10k), count given: SNAP "
                    + Table.show(stored.data().score(run.communities()).f1()));
            for (String preset : List.of("default", "paper")) {
                Object[] keys = {"communityCount", 200, "preset", preset};
                String name = preset.equals("paper") ? "preset: 'paper'" : "our model";
                table.compare(
                        "overlap(10k): " + name + " against SNAP",
                        Measure.seconds(() -> stored.call(STATS, keys)),
                        run.seconds());
                System.out.println("F1 on overlap(10k), count given: " + name + " "
                        + Table.show(stored.data()
                                .score(stored.members("cesna", keys))
                                .f1()));
            }
        });
    }

    private static void addProjection(String name, Map<String, Object> stats, Table table) {
        table.compare(
                name + ": projection against compute",
                Cypher.number(stats.get("preProcessingMillis")) / 1000,
                Cypher.number(stats.get("computeMillis")) / 1000);
    }

    private static void againstGds(Stored stored, Table table) {
        Gds gds = new Gds(stored).project();
        Runnable given = () -> stored.call(STATS, "communityCount", 2000);
        Runnable chosen = () -> stored.call(STATS);
        table.compare(
                "overlap(100k): ours, count chosen, against SLLPA",
                Measure.inTurn(chosen, () -> gds.compute(Gds.SLLPA)));
        addProjection("overlap(100k)", stored.call(STATS, "communityCount", 2000), table);

        table.compare("overlap(100k): count chosen against given", Measure.inTurn(chosen, given));
        table.compare(
                "overlap(100k): compute on 1 thread against 2",
                Measure.reportedInTurn(
                        () -> seconds(stored, "computeMillis", "communityCount", 2000, "concurrency", 1),
                        () -> seconds(stored, "computeMillis", "communityCount", 2000)));
        table.compare(
                "overlap(100k): our projection against GDS's",
                Measure.medianOfThree(DoubleStream.generate(
                        () -> seconds(stored, "preProcessingMillis", "communityCount", 1, "attributes", List.of()))),
                Measure.seconds(gds::project));
    }

    private static double seconds(Stored stored, String column, Object... pairs) {
        return Cypher.number(stored.call(STATS, pairs).get(column)) / 1000;
    }
}
